package cvmp.rsu.deploy;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.hardware.HardwareSettings;
import cvmp.rsu.broadcast.BroadcastSettings;
import cvmp.rsu.cabinet.CabinetSettings;
import cvmp.rsu.events.EventSettings;
import cvmp.rsu.record.RecordingSettings;
import cvmp.rsu.sitefile.Section;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.sitefile.Value;
import cvmp.v2x.transport.Broker;
import java.net.InetSocketAddress;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * How one unit is wired and connected: the deployment sections of its site file. A null part is switched off. Reading
 * them touches no device, port or secret, so a site can be checked anywhere.
 *
 * @param stateFolder null where the file names none
 */
public record Deployment(
        HardwareSettings hardware,
        @Nullable CabinetSettings cabinet,
        MqttSettings mqtt,
        @Nullable Udp udp,
        @Nullable Serial serial,
        @Nullable InetSocketAddress http,
        @Nullable BroadcastSettings broadcast,
        @Nullable Path stateFolder,
        EventSettings events,
        RecordingSettings recording) {

    /** Where the status page is unless the site says otherwise. */
    public static final InetSocketAddress USUAL_HTTP = InetSocketAddress.createUnresolved("127.0.0.1", 8080);

    /** The state folder of the installed service. */
    public static final Path USUAL_STATE_FOLDER = Path.of("/var/lib/cvmp");

    /** Datagrams from a radio unit, each behind a vendor header of this length. */
    public record Udp(InetSocketAddress listen, int headerBytes) {}

    /** Frames from a radio on a serial port. */
    public record Serial(Path port, int baud, int headerBytes) {}

    /** What the command line puts in place of the file's settings; null leaves the file's. */
    public record Overrides(
            @Nullable Broker broker,
            @Nullable InetSocketAddress udp,
            @Nullable InetSocketAddress http,
            @Nullable Path stateFolder,
            boolean console) {
        public static final Overrides NONE = new Overrides(null, null, null, null, false);
    }

    /** Throws a {@code BadInputException} with line and remedy. Relative paths start at the folder of {@code path}. */
    public static Deployment read(SiteFile file, Path path) {
        return read(file, path, Overrides.NONE);
    }

    public static Deployment read(SiteFile file, Path path, Overrides overrides) {
        Section root = file.root();
        Function<Value, Path> paths = value -> beside(path, value);
        HardwareSettings hardware = HardwareSection.read(root, file.site(), paths);
        CabinetSettings cabinet = CabinetSettings.read(file, paths).orElse(null);
        boolean relays = hardware.output() != HardwareSettings.Output.CONSOLE;
        if (cabinet != null && relays) {
            throw root.error("cabinet", "a unit has relays or a cabinet, not both. Remove one of the two sections.");
        }
        if (cabinet != null && file.site().schedule().hasFlash()) {
            throw root.error(
                    "schedule",
                    "the unit cannot have a cabinet flash. Take flash out of the schedule, and put it in the controller's own.");
        }
        // The unit reads this section for itself, but whoever checks a site is to hear of a mistake in it.
        ClockSettings.read(file);
        BroadcastSettings broadcast = BroadcastSettings.read(file).orElse(null);
        boolean pretending = overrides.console() && (relays || cabinet != null);
        Path stateFolder =
                root.section("storage", "folder").find("folder").map(paths).orElse(null);
        return new Deployment(
                overrides.console() ? HardwareSettings.console() : hardware,
                overrides.console() ? null : cabinet,
                MqttSettings.read(root, paths).at(overrides.broker()),
                udp(root, overrides.udp()),
                serial(root, hardware, paths),
                http(root, overrides.http()),
                // Vehicles must not be told of lamps that only the console shows.
                pretending ? null : broadcast,
                overrides.stateFolder() != null ? overrides.stateFolder() : stateFolder,
                EventSettings.read(file),
                RecordingSettings.read(file));
    }

    public boolean drivesRelays() {
        return hardware.output() != HardwareSettings.Output.CONSOLE;
    }

    /** Refuses to let a draft, or a site with conflicting greens, near relays or a cabinet's controller. */
    public void requireReview(SiteFile file) {
        requireReviewedWiring(file);
        if (drivesRelays() || (cabinet != null && cabinet.mode() == CabinetSettings.Mode.CONTROL)) {
            file.refuseConflictingGreens();
        }
    }

    /** Enough for switching the relays off, which must work whatever the stages are. */
    @API(status = INTERNAL)
    public void requireReviewedWiring(SiteFile file) {
        if (drivesRelays() && !file.site().reviewed()) {
            throw file.root()
                    .error(
                            "reviewed",
                            "this site is not reviewed, so it drives no hardware. Have an engineer check it and set"
                                    + " \"reviewed: true\", or try it with --output console.");
        }
    }

    /** The site's own warnings, and those of its wiring. */
    @API(status = INTERNAL)
    public List<String> warnings(SiteFile file) {
        return Stream.of(file.warnings(), InputWarnings.of(file, this), WiringWarnings.of(file, this))
                .flatMap(List::stream)
                .toList();
    }

    /** The sections that differ in another. The event log's zone is left out, since it follows the site's at the next start. */
    @API(status = INTERNAL)
    public List<String> sectionsChangedIn(Deployment other) {
        Map<String, Function<Deployment, @Nullable Object>> sections = new LinkedHashMap<>();
        sections.put("hardware", Deployment::hardware);
        sections.put("cabinet", Deployment::cabinet);
        sections.put("mqtt", Deployment::mqtt);
        sections.put("udp", Deployment::udp);
        sections.put("serial", Deployment::serial);
        sections.put("http", Deployment::http);
        sections.put("broadcast", Deployment::broadcast);
        sections.put("storage", Deployment::stateFolder);
        sections.put("events", d -> List.of(d.events.enabled(), d.events.deviceId(), d.events.maxBytes()));
        sections.put("recording", Deployment::recording);
        return sections.entrySet().stream()
                .filter(section -> !Objects.equals(
                        section.getValue().apply(this), section.getValue().apply(other)))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The folder that holds the fault latch of a unit with relays. */
    public Path stateFolderOrUsual() {
        return stateFolder != null ? stateFolder : USUAL_STATE_FOLDER;
    }

    /** Reads {@code HOST:PORT}, or throws an {@link IllegalArgumentException} with the remedy. */
    public static InetSocketAddress address(String text) {
        String address = text.strip();
        int colon = address.lastIndexOf(':');
        String port = address.substring(colon + 1);
        if (colon < 1 || address.contains("/") || !port.matches("\\d{1,5}") || Integer.parseInt(port) > 65_535) {
            throw new IllegalArgumentException("write the address as HOST:PORT, such as 127.0.0.1:8080");
        }
        return InetSocketAddress.createUnresolved(address.substring(0, colon), Integer.parseInt(port));
    }

    /** Parses a value, and gives the parser's complaint the value's file and line. */
    static <T> T parsed(Value value, Function<String, T> parser) {
        try {
            return parser.apply(value.text());
        } catch (IllegalArgumentException e) {
            throw value.error(e.getMessage() + ".");
        }
    }

    static int headerBytes(Section section) {
        return section.integer("headerBytes", 0, 0, 1024);
    }

    private static @Nullable Udp udp(Section root, @Nullable InetSocketAddress override) {
        Section udp = root.section("udp", "listen", "headerBytes");
        InetSocketAddress own = root.has("udp") ? parsed(udp.get("listen"), Deployment::address) : null;
        InetSocketAddress listen = override != null ? override : own;
        return listen == null ? null : new Udp(listen, headerBytes(udp));
    }

    private static @Nullable Serial serial(Section root, HardwareSettings hardware, Function<Value, Path> paths) {
        if (!root.has("serial")) {
            return null;
        }
        Section serial = root.section("serial", "port", "baud", "headerBytes");
        Path port = paths.apply(serial.get("port"));
        if (hardware.modbus() != null && hardware.modbus().port().equals(port.toString())) {
            throw serial.error("port", "the relay board is on this port too. Give the radio a port of its own.");
        }
        return new Serial(port, serial.integer("baud", 115_200, 1200, 4_000_000), headerBytes(serial));
    }

    private static @Nullable InetSocketAddress http(Section root, @Nullable InetSocketAddress override) {
        Section http = root.section("http", "listen");
        InetSocketAddress own = http.text("listen", "").equalsIgnoreCase("off")
                ? null
                : http.find("listen").map(v -> parsed(v, Deployment::address)).orElse(USUAL_HTTP);
        return override != null ? override : own;
    }

    private static Path beside(Path siteFile, Value value) {
        try {
            return siteFile.toAbsolutePath().resolveSibling(value.text()).normalize();
        } catch (InvalidPathException e) {
            throw value.error("this is not a path that this system can open. Keep to plain letters and digits.");
        }
    }
}
