package cvmp.rsu.record;

import com.fasterxml.jackson.databind.ObjectMapper;
import cvmp.rsu.signal.StartMode;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first block of a recording's file: all that is needed to read it alone.
 *
 * @param revision the {@link Revision} of the controller that made it
 * @param run the same in all the files from one start of the unit
 * @param firstTick how many ticks of the run came before this file
 * @param start null where a cabinet's controller timed the lamps
 * @param reasons the policy's reasons in words, by the number that a frame gives
 * @param learned what the unit had learned before this file's first tick
 */
record RecordingHeader(
        int revision,
        long run,
        long firstTick,
        @Nullable StartMode start,
        List<String> reasons,
        String site,
        String learned) {
    private static final ObjectMapper JSON = new ObjectMapper();

    RecordingHeader {
        // Version 1 of the format names none.
        revision = Math.max(Revision.FIRST, revision);
    }

    static RecordingHeader of(byte[] bytes) throws IOException {
        RecordingHeader header = JSON.readValue(bytes, RecordingHeader.class);
        if (header == null || header.reasons == null || header.site == null || header.learned == null) {
            throw new IllegalArgumentException("a part of the header is missing");
        }
        return header;
    }

    byte[] bytes() throws IOException {
        return JSON.writeValueAsBytes(this);
    }
}
