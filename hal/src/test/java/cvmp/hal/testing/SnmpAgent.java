package cvmp.hal.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Debian's snmpd on loopback with NTCIP 1202's objects for 16 phases and 16 detectors. It stores values and has no
 * signal logic. Tests reach it through net-snmp's own tools, and name objects from after the controller's prefix.
 */
public final class SnmpAgent implements AutoCloseable {
    public static final String COMMUNITY = "s3cret-write";
    public static final String READ_ONLY = "s3cret-read";

    private static final String ASC = ".1.3.6.1.4.1.1206.4.2.1.";

    private final Path folder;
    private final int port;
    private Process snmpd;

    public SnmpAgent(Path folder, String suffix) throws IOException {
        this(folder, suffix, true);
    }

    /** @param whole false leaves out the objects that the unit can do without */
    public SnmpAgent(Path folder, String suffix, boolean whole) throws IOException {
        this.folder = folder;
        try (DatagramSocket free = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        List<String> lines = new ArrayList<>(List.of(
                "agentaddress udp:127.0.0.1:" + port,
                "rwcommunity " + COMMUNITY + " 127.0.0.1",
                "rocommunity " + READ_ONLY + " 127.0.0.1",
                object("3.3" + suffix, 5),
                object("3.6" + suffix, 2)));
        for (int group = 1; group <= 2; group++) {
            lines.add(object("2.4.1.2." + group, 0));
            lines.addAll(List.of(object("6.2.1.16." + group, 2), object("6.3.1.2." + group, 0)));
            for (int column = 2; column <= 11; column++) {
                lines.add(object("1.4.1." + column + "." + group, 0));
                lines.add(object("1.5.1." + column + "." + group, 0));
            }
        }
        if (whole) {
            lines.addAll(List.of(object("3.5" + suffix, 2), object("3.8" + suffix, 0), object("3.9" + suffix, 0)));
            for (int phase = 1; phase <= 16; phase++) {
                lines.add(object("1.2.1.4." + phase, 5));
            }
        } else {
            lines.removeIf(line -> line.contains(ASC + "1.4.1.8."));
        }
        Files.write(folder.resolve("agent.conf"), lines);
        start();
    }

    public int port() {
        return port;
    }

    public void start() throws IOException {
        String config = folder.resolve("agent.conf").toString();
        snmpd = tool("/usr/sbin/snmpd", "-f", "-C", "-c", config, "-I", "-smux")
                .redirectOutput(folder.resolve("agent.log").toFile())
                .start();
        Await.until("snmpd answers", () -> ask("snmpget", ASC + "1.4.1.4.1").equals("0"));
    }

    public int get(String object) throws IOException {
        return Integer.parseInt(ask("snmpget", ASC + object));
    }

    public void set(String object, int value) throws IOException {
        String answer = ask("snmpset", ASC + object, "i", String.valueOf(value));
        if (!answer.equals(String.valueOf(value))) {
            throw new AssertionError(answer);
        }
    }

    /** How many SET requests have reached the agent. */
    public int writes() throws IOException {
        return Integer.parseInt(ask("snmpget", ".1.3.6.1.2.1.11.17.0"));
    }

    @Override
    public void close() {
        snmpd.destroyForcibly().onExit().join();
    }

    private static String object(String name, int value) {
        return "override -rw " + ASC + name + " integer " + value;
    }

    private String ask(String program, String... arguments) throws IOException {
        ProcessBuilder builder = tool(program, "-v1", "-c", COMMUNITY, "-Oqv");
        // A repeated write would be counted twice.
        builder.command().addAll(program.equals("snmpset") ? List.of("-t20", "-r0") : List.of("-t0.2", "-r50"));
        builder.command().add("127.0.0.1:" + port);
        builder.command().addAll(List.of(arguments));
        List<String> lines = new String(builder.start().getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        return lines.isEmpty() ? "" : lines.get(lines.size() - 1);
    }

    private ProcessBuilder tool(String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("MIBS", "");
        builder.environment().put("SNMP_PERSISTENT_DIR", folder.resolve("snmp").toString());
        return builder;
    }
}
