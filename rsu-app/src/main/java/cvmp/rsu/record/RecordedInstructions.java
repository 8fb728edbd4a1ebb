package cvmp.rsu.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import cvmp.rsu.manual.ManualCommand;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import java.nio.ByteBuffer;

/** Commands and reloaded sites as a recording holds them. */
final class RecordedInstructions {
    private RecordedInstructions() {}

    static int bytesOf(ManualCommand command) {
        return 1 + Long.BYTES + Short.BYTES + Character.BYTES * command.target().length();
    }

    /** Never allocates. */
    static void put(ByteBuffer into, ManualCommand command) {
        into.put((byte) command.kind().ordinal()).putLong(command.durationMs()).putShort((short)
                command.target().length());
        for (int i = 0; i < command.target().length(); i++) {
            into.putChar(command.target().charAt(i));
        }
    }

    static ManualCommand command(ByteBuffer from) {
        ManualCommand.Kind kind = ManualCommand.Kind.values()[from.get()];
        long durationMs = from.getLong();
        StringBuilder target = new StringBuilder();
        for (int left = from.getShort(); left > 0; left--) {
            target.append(from.getChar());
        }
        return new ManualCommand(kind, target.toString(), durationMs);
    }

    /** A whole block. */
    static byte[] blockOf(Site site) {
        byte[] text = SiteFile.toExactYaml(site).getBytes(UTF_8);
        return ByteBuffer.allocate(1 + text.length)
                .put(RecordingBlocks.SITE)
                .put(text)
                .array();
    }

    /** Reads to the end of the block. */
    static Site site(String name, ByteBuffer from) {
        return SiteFile.parse(name, UTF_8.decode(from).toString()).site();
    }
}
