package cvmp.sim.importer;

import static java.nio.charset.StandardCharsets.UTF_8;

import cvmp.rsu.site.Link;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteCheck;
import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.Network.Edge;
import cvmp.sim.net.Programme;
import cvmp.sim.net.Timetable;
import cvmp.v2x.message.Turn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Turns each signal of a SUMO network into a site. */
public final class Importer {

    /** The sites, and notes on what was left on its own programme or cannot be done as the programme does. */
    public record Result(List<ImportedSignal> signals, List<String> notes) {}

    private final Network network;
    private final TimingSet timings;
    private final StraightRoads roads;
    private final Map<String, ProgrammeSite> drafts = new LinkedHashMap<>();
    private final Map<String, TimetablePlans> timetables = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    private Importer(Network network, TimingSet timings) {
        this.timings = timings;
        this.network = network;
        roads = new StraightRoads(network);
    }

    /** Under the lab timings. */
    public static Result importSignals(Network network, boolean detectors) {
        return importSignals(network, detectors, TimingSet.LAB);
    }

    public static Result importSignals(Network network, boolean detectors, TimingSet timings) {
        Importer importer = new Importer(network, timings);
        network.programmes().forEach(importer::draft);
        List<ImportedSignal> signals = importer.drafts.values().stream()
                .map(importer::finish)
                .map(signal -> detectors ? withDetectors(signal) : signal)
                .toList();
        return new Result(signals, List.copyOf(importer.notes));
    }

    /** The signal with the detectors that an import gives it, in place of any that it has. */
    public static ImportedSignal withDetectors(ImportedSignal signal) {
        Site site = signal.site();
        return signal.with(site.withDetectors(DetectorPlacement.place(site.movements(), site.lanes(), signal.lanes())));
    }

    /** How each note on a signal begins. */
    static String about(String signal) {
        return "Signal " + signal + " ";
    }

    /** The signal's own id where that is safe as a file name and a topic; otherwise a stub of it and a checksum. */
    static String siteId(String signal) {
        if (SiteCheck.isSafeId(signal)) {
            return signal;
        }
        CRC32 checksum = new CRC32();
        checksum.update(signal.getBytes(UTF_8));
        String stub = signal.replaceAll("[^A-Za-z0-9]+", "_").replaceFirst("^_|^$", "signal_");
        return stub.substring(0, Math.min(32, stub.length())) + "-" + Long.toHexString(checksum.getValue());
    }

    public static Turn turn(Connection connection) {
        return switch (connection.direction()) {
            case 'l', 'L' -> Turn.LEFT;
            case 'r', 'R' -> Turn.RIGHT;
            case 't', 'T' -> Turn.U_TURN;
            default -> Turn.STRAIGHT;
        };
    }

    private void draft(Programme programme) {
        if (network.heldState(programme) != null) {
            notes.add(about(programme.signal()) + "needs no unit: it never shows red, so it is held green.");
            return;
        }
        try {
            ProgrammeSite draft = withTimetable(ProgrammeSite.of(network, programme, timings));
            drafts.put(programme.signal(), draft);
            notes.addAll(new ProgrammeDifferences(draft).notes(network, timings));
        } catch (UncontrollableException e) {
            Timetable timetable = network.timetable(programme.signal());
            String when = timetable == null ? "" : "at the start of its timetable in " + timetable.file() + ", ";
            notes.add(about(programme.signal()) + "stays on its own programme: " + when + e.getMessage() + ".");
        }
    }

    /** Returns the draft that the site is built on, which under a timetable may be that of another programme. */
    private ProgrammeSite withTimetable(ProgrammeSite start) {
        String signal = start.programme().signal();
        Timetable timetable = network.timetable(signal);
        if (timetable == null) {
            return start;
        }
        try {
            TimetablePlans plans = TimetablePlans.of(network, start, timetable, timings);
            timetables.put(signal, plans);
            notes.add(
                    about(signal)
                            + "has a timetable (WAUT), which becomes its unit's schedule. The unit changes plan by a transition, where SUMO switches at once.");
            plans.notes().forEach(note -> notes.add(about(signal) + note));
            return plans.base();
        } catch (UncontrollableException e) {
            notes.add(about(signal) + "has a timetable (WAUT) that cannot be a schedule: " + e.getMessage()
                    + ". Its unit keeps to programme '" + start.programme().id()
                    + "', which is in force at the start.");
            return start;
        }
    }

    private ImportedSignal finish(ProgrammeSite draft) {
        ImportedSignal signal =
                draft.finish((kind, road) -> kind == Link.Kind.APPROACH ? before(draft, road) : after(draft, road));
        TimetablePlans plans = timetables.get(signal.signal());
        return plans == null ? signal : signal.with(plans.applyTo(signal.site()));
    }

    private Link.@Nullable Neighbour after(ProgrammeSite own, List<Edge> exit) {
        Edge end = exit.get(exit.size() - 1);
        ProgrammeSite next = other(own, roads.signalAtEnd(end));
        return next != null && next.layout().approaches().containsKey(end.id())
                ? new Link.Neighbour(siteId(next.programme().signal()), end.id())
                : null;
    }

    private Link.@Nullable Neighbour before(ProgrammeSite own, List<Edge> approach) {
        Edge start = approach.get(approach.size() - 1);
        for (Connection connection : roads.entering(start)) {
            ProgrammeSite previous = other(own, connection.signal());
            if (previous != null && previous.layout().exits().containsKey(start.id())) {
                return new Link.Neighbour(siteId(previous.programme().signal()), start.id());
            }
        }
        return null;
    }

    private @Nullable ProgrammeSite other(ProgrammeSite own, @Nullable String signal) {
        return signal == null || signal.equals(own.programme().signal()) ? null : drafts.get(signal);
    }
}
