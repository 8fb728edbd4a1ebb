package cvmp.sim.importer;

import static cvmp.sim.net.Markup.escape;
import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.sim.net.Network;
import cvmp.sim.net.Programme;
import cvmp.sim.net.Programme.Phase;
import cvmp.sim.net.Scenario;
import cvmp.sim.net.Timetable;
import cvmp.sim.net.TimetableFreeCopy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apiguardian.api.API;

/**
 * The programmes that SUMO is given for a run. Under the own and the street timings, a baseline takes over just the
 * signals that would have a unit, with a unit's clearances. Every other signal does the same under every policy.
 */
@API(status = INTERNAL)
public final class SumoProgrammes {
    private static final String ID = "cvmp";

    /** Who runs the signals that have a site. */
    public enum Role {
        UNITS,
        FIXED,
        ACTUATED
    }

    private final Scenario scenario;
    private final Network network;
    private final StringBuilder xml = new StringBuilder();
    private final Set<String> untimetabled = new TreeSet<>();
    private final BaselineProgrammes baseline;

    public SumoProgrammes(Scenario scenario, TimingSet timings, Role role, List<ImportedSignal> signals) {
        this.scenario = scenario;
        network = scenario.network();
        baseline = new BaselineProgrammes(network, timings, role);
        Set<String> withSites = new TreeSet<>();
        signals.forEach(signal -> withSites.add(signal.signal()));
        for (Programme programme : network.programmes()) {
            boolean hasSite = withSites.contains(programme.signal());
            String held = hasSite ? null : network.heldState(programme);
            if (held != null && (role == Role.UNITS || timings != TimingSet.LAB)) {
                write(
                        new Programme(programme.signal(), ID, "static", 0, List.of(new Phase(held, 3600, Double.NaN))),
                        ID);
            } else if (role == Role.UNITS) {
                if (hasSite && network.switchesProgrammes(programme.signal())) {
                    untimetabled.add(programme.signal());
                }
            } else if (hasSite || timings == TimingSet.LAB) {
                takeOver(programme, timings);
            }
        }
    }

    /** Elements for an additional file that is loaded after {@link #additionalFiles}. */
    public String xml() {
        return xml.toString();
    }

    /** One sentence that says what the baseline is; empty where units run the signals. */
    public String description() {
        return baseline.description();
    }

    /** The scenario's additional files. One that needs changing is replaced by a copy in {@code folder}. */
    public List<Path> additionalFiles(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path file : scenario.additionalFiles()) {
            Optional<String> copy =
                    untimetabled.isEmpty() ? Optional.empty() : TimetableFreeCopy.copyOf(file, untimetabled);
            Path name = Path.of("untimetabled-" + (files.size() + 1) + ".add.xml");
            if (copy.isPresent()) {
                Files.createDirectories(folder);
                Files.writeString(folder.resolve(name), copy.get());
            }
            files.add(copy.isPresent() ? name : file.toAbsolutePath());
        }
        return files;
    }

    private void takeOver(Programme programme, TimingSet timings) {
        Timetable timetable = network.timetable(programme.signal());
        if (timetable == null || timings == TimingSet.LAB) {
            baseline.inPlaceOf(programme).ifPresent(other -> write(other, ID));
        } else if (timings == TimingSet.STREET) {
            retime(programme.signal(), timetable);
        }
    }

    /** The same switches, between the programmes that stand in for the timetable's. */
    private void retime(String signal, Timetable timetable) {
        untimetabled.add(signal);
        Map<String, String> ids = new HashMap<>();
        for (String id : timetable.programmes()) {
            Optional<Programme> other =
                    Optional.ofNullable(network.programme(signal, id)).flatMap(baseline::inPlaceOf);
            other.ifPresent(programme -> write(programme, ID + "-" + id));
            ids.put(id, other.isPresent() ? ID + "-" + id : id);
        }
        String waut = ID + "-" + signal;
        String period = timetable.periodS() > 0 ? attribute("period", timetable.periodS()) : "";
        line("<WAUT" + attribute("id", waut) + attribute("refTime", timetable.referenceS())
                + attribute("startProg", ids.getOrDefault(timetable.firstProgramme(), "")) + period + ">");
        for (Timetable.Switch change : timetable.switches()) {
            line("<wautSwitch" + attribute("time", change.timeS())
                    + attribute("to", ids.getOrDefault(change.programme(), "")) + "/>");
        }
        line("</WAUT>");
        line("<wautJunction" + attribute("wautID", waut) + attribute("junctionID", signal) + "/>");
    }

    private void write(Programme programme, String id) {
        line("<tlLogic" + attribute("id", programme.signal()) + attribute("type", programme.type())
                + attribute("programID", id) + attribute("offset", programme.offsetS()) + ">");
        programme
                .parameters()
                .forEach((key, value) -> line("<param" + attribute("key", key) + attribute("value", value) + "/>"));
        for (Phase phase : programme.phases()) {
            String text = "<phase" + attribute("duration", phase.durationS()) + attribute("state", phase.state());
            if (!programme.isStatic()) {
                text += optional("minDur", phase.minDurationS()) + optional("maxDur", phase.maxDurationS());
            }
            Programme.NemaTimes nema = phase.nema();
            if (nema != null) {
                text += attribute("yellow", nema.yellowS())
                        + attribute("red", nema.redS())
                        + attribute("vehext", nema.passageS());
            }
            line(text + (phase.name().isEmpty() ? "" : attribute("name", phase.name())) + "/>");
        }
        line("</tlLogic>");
    }

    private void line(String text) {
        xml.append(text).append('\n');
    }

    private static String optional(String key, double value) {
        return Double.isNaN(value) ? "" : attribute(key, value);
    }

    private static String attribute(String key, Object value) {
        return " " + key + "='" + escape(value.toString()) + "'";
    }
}
