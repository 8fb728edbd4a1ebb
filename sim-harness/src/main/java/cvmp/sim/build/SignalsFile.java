package cvmp.sim.build;

import static cvmp.sim.net.RingPlan.tenths;

import cvmp.rsu.site.DrivingSide;
import cvmp.sim.build.BuiltNetwork.Corner;
import cvmp.sim.build.BuiltNetwork.LaidDetector;
import cvmp.sim.build.ControllerRules.PhaseInputs;
import cvmp.sim.net.Network.RoadLane;
import cvmp.sim.net.RingParameters;
import cvmp.sim.net.RingPlan;
import cvmp.sim.net.RingPlan.Operation;
import cvmp.sim.net.RingPlan.PhaseTiming;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.SignalDesign;
import cvmp.sim.streets.StreetModel.Crosswalk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes each signal's own programme, with the detectors and push buttons that it answers to. */
final class SignalsFile {
    /** SUMO's time in the cycle is the controller's clock, so that cycle must outlast any run. */
    private static final int CLOCK_S = 1_000_000_000;

    private final XmlText xml = new XmlText().open("additional");
    private final BuiltNetwork built;
    private final DrivingSide side;
    private final Assumptions notes;

    SignalsFile(BuiltNetwork built, DrivingSide side, Assumptions notes) {
        this.built = built;
        this.side = side;
        this.notes = notes;
        xml.comment("Written by cvmp-sim build. To change a time, change it in the input and build again.");
    }

    static void addFixedCycle(XmlText xml, RingPlan plan) {
        plan.fixedCycle().forEach(phase -> xml.add("phase", "duration", phase.durationS(), "state", phase.state()));
    }

    /** Those who start from one corner of a crossing have a type of their own, by which its button knows them. */
    static String pedestrianType(Crosswalk walk, int corner) {
        return "pedestrian-" + walk.name().replace(' ', '-') + "-" + (corner + 1);
    }

    /** Returns the plan as it is run. */
    RingPlan add(SignalDesign design, RingPlan wanted) {
        for (Crosswalk walk : design.walks().keySet()) {
            IntStream.range(0, 2)
                    .forEach(corner -> xml.add("vType", "id", pedestrianType(walk, corner), "vClass", "pedestrian"));
        }
        ControllerDisplay display = wanted.operation() == Operation.PRETIMED ? null : new ControllerDisplay(wanted);
        if (display == null || !display.fits()) {
            if (display != null) {
                notes.doubt(
                        "A controller has too many rings and overlaps to be simulated as actuated, so it runs pretimed.",
                        "signal " + design.id());
            }
            RingPlan plan = new RingPlan(
                    Operation.PRETIMED, wanted.supplied(), wanted.cycleS(), wanted.phases(), wanted.links());
            open(design, plan, "static");
            addFixedCycle(xml, plan);
            xml.close();
            return plan;
        }
        List<LaidDetector> detectors = design.detectors().stream()
                .flatMap(zone -> built.lay(zone).stream())
                .toList();
        Map<Integer, PhaseInputs> inputs = new HashMap<>();
        for (int i = 0; i < detectors.size(); i++) {
            LaidDetector detector = detectors.get(i);
            xml.add(
                    "inductionLoop",
                    "id",
                    loopId(design, i),
                    "lane",
                    detector.lane().id(),
                    "pos",
                    detector.startM(),
                    "length",
                    detector.lengthM(),
                    "friendlyPos",
                    true,
                    "freq",
                    86_400,
                    "file",
                    "NUL");
        }
        wanted.phases().forEach(phase -> inputs.put(phase.number(), inputs(design, detectors, phase)));
        open(design, wanted, "actuated");
        xml.add("param", "key", "coordinated", "value", true).add("param", "key", "cycleTime", "value", CLOCK_S);
        boolean hasPermissiveTurn = design.turnings().entrySet().stream()
                .anyMatch(turn -> turn.getKey().manoeuvre().crossesTraffic(side)
                        && !turn.getValue().permittedBy().isEmpty());
        new ControllerRules(wanted, inputs, hasPermissiveTurn).write(xml);
        display.write(xml);
        xml.close();
        return wanted;
    }

    void write(Path file) throws IOException {
        xml.write(file);
    }

    private void open(SignalDesign design, RingPlan plan, String type) {
        xml.open("tlLogic", "id", design.id(), "type", type, "programID", "own", "offset", 0);
        RingParameters.of(plan).forEach((key, value) -> xml.add("param", "key", key, "value", value));
    }

    private static String loopId(SignalDesign design, int index) {
        return "detector." + design.id() + "." + (index + 1);
    }

    /** A zone at the stop line calls while it is occupied. In a lane without one, a call is kept until the phase is served. */
    private PhaseInputs inputs(SignalDesign design, List<LaidDetector> detectors, PhaseTiming phase) {
        List<String> calls = new ArrayList<>();
        List<String> extensions = new ArrayList<>();
        List<LaidDetector> own = detectors.stream()
                .filter(detector -> detector.zone().phases().contains(phase.number()))
                .toList();
        for (LaidDetector detector : own) {
            String sinceS = "z:" + loopId(design, detectors.indexOf(detector));
            boolean laneHasZone = own.stream()
                    .anyMatch(other -> other.isAtStopLine()
                            && other.zone().road().equals(detector.zone().road())
                            && other.zone().lane() == detector.zone().lane());
            extensions.add(sinceS + " <= " + XmlText.plain(phase.passageS()));
            if (detector.isAtStopLine()) {
                calls.add(sinceS + " < 1");
            } else if (!laneHasZone) {
                calls.add(sinceS + " * 10 < now + " + tenths(phase.passageS()) + " - ended" + phase.number());
            }
        }
        List<String> buttons = new ArrayList<>();
        design.walks().forEach((walk, number) -> {
            List<Corner> corners = built.corners(walk);
            for (int i = 0; number == phase.number() && i < corners.size(); i++) {
                RoadLane area = corners.get(i).area();
                String id = "button." + walk.name().replace(' ', '.') + "." + (i + 1);
                xml.add(
                        "laneAreaDetector",
                        "id",
                        id,
                        "lane",
                        area.id(),
                        "pos",
                        0,
                        "length",
                        area.lengthM(),
                        "friendlyPos",
                        true,
                        "detectPersons",
                        "walk",
                        "vTypes",
                        pedestrianType(walk, i),
                        "freq",
                        86_400,
                        "file",
                        "NUL");
                buttons.add("a:" + id);
            }
        });
        return new PhaseInputs(any(calls), any(extensions), any(buttons));
    }

    private static String any(List<String> conditions) {
        return conditions.isEmpty() ? "0" : String.join(" or ", conditions);
    }
}
