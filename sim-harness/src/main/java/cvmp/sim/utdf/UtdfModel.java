package cvmp.sim.utdf;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.DrivingSide;
import cvmp.sim.counts.CountedPeriod;
import cvmp.sim.junction.WebsterPlan;
import cvmp.sim.net.RingPlan;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.Manoeuvre;
import cvmp.sim.streets.SignalDesign;
import cvmp.sim.streets.StreetModel;
import cvmp.sim.streets.StreetModel.Node;
import cvmp.sim.streets.StreetModel.Turning;
import cvmp.sim.streets.StreetSource;
import cvmp.sim.utdf.UtdfFile.Records;
import cvmp.sim.utdf.UtdfMap.NodeType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** A Synchro model, or the part of it that the user picks. */
@API(status = INTERNAL)
public final class UtdfModel implements StreetSource {
    private static final int MAX_JUNCTIONS = 250;
    private static final int MAX_NODES_OF_CONTROLLER = 8;

    private final UtdfFile file;
    private final UtdfMap map;
    private final Assumptions notes;
    private final Map<Integer, String> signalOf = new TreeMap<>();
    private final Map<String, Optional<RingPlan>> plans = new LinkedHashMap<>();
    /** The first is the one that the user can give a position. */
    private final Set<Integer> chosen = new LinkedHashSet<>();

    private final UtdfStreets source;
    private final StreetModel streets;
    private final String volumesFrom;

    public UtdfModel(Path path, UtdfOptions options, Assumptions notes) {
        this.notes = notes;
        file = new UtdfFile(path);
        boolean metric = isMetric(options);
        map = new UtdfMap(file, metric, notes);
        findControllers();
        choose(options.nodes());
        Map<String, CountedPeriod> counts = new LinkedHashMap<>();
        if (options.counts() != null) {
            options.counts()
                    .withIds(chosen.stream().map(String::valueOf).toList())
                    .forEach(one -> counts.put(one.id(), one));
            chosen.stream()
                    .filter(node -> !counts.containsKey(String.valueOf(node)))
                    .forEach(node -> notes.assume(
                            "A node that is not in the counts keeps the model's volumes.", "node " + node));
        }
        source = new UtdfStreets(file, map, chosen, signalOf, side(options, metric), counts, notes);
        StreetModel given = source.model(options.at());
        if (options.at() != null) {
            notes.assume("The centre of node " + chosen.iterator().next()
                    + " is put at --at, with the model's Y axis pointing north. Check the sites' lanes against a map.");
        }
        for (String signal : chosen.stream()
                .map(signalOf::get)
                .filter(Objects::nonNull)
                .distinct()
                .toList()) {
            if (given.turningsUnder(signal).stream().allMatch(turning -> source.use(turning) == null)) {
                throw new BadInputException(path + ": signal " + signal
                        + " has no movement with a lane in [Lanes]. Add them, or leave it out with --nodes.");
            }
            plans.put(signal, UtdfTiming.read(file, Integer.parseInt(signal), notes));
        }
        boolean empty = given.turnings().stream().allMatch(turning -> turning.perHour() == 0);
        streets = empty ? withAssumedVolumes(given) : passingUncounted(given);
        volumesFrom = empty
                ? "ASSUMED volumes"
                : counts.values().stream()
                        .map(one -> "the counts of " + one.when())
                        .findFirst()
                        .orElse("its volumes");
        nameLostCounts(counts);
        if (!empty && counts.isEmpty()) {
            notes.assume("One hour is simulated. Its second quarter is as much busier as the peak-hour factor says.");
        }
        notes.assume(
                "Saturation flows, lane widths and grades are SUMO's and not the file's. Turn channels are not drawn.");
    }

    private boolean isMetric(UtdfOptions options) {
        double flag = file.setting("Metric", Double.NaN, 0, 1);
        if (options.units() == null && Double.isNaN(flag)) {
            throw new BadInputException(
                    file.path()
                            + ": [Network] has no row Metric, so lengths may be feet or metres. Give --units us or --units metric.");
        }
        return options.units() == null ? flag != 0 : options.units() == UtdfOptions.Units.METRIC;
    }

    private DrivingSide side(UtdfOptions options, boolean metric) {
        if (options.side() != DrivingSide.UNKNOWN) {
            return options.side();
        }
        if (metric) {
            throw new BadInputException(file.path() + ": UTDF does not say which side traffic keeps to, and a metric"
                    + " model could be from anywhere. Give --driving-side right or --driving-side left.");
        }
        notes.assume("Traffic keeps right, since the model is in feet. Otherwise give --driving-side left.");
        return DrivingSide.RIGHT;
    }

    /** A plan lists the nodes that its controller runs. */
    private void findControllers() {
        for (int controller : file.nodesIn("Timeplans")) {
            Records plan = file.of("Timeplans", controller);
            for (int i = 0; i < MAX_NODES_OF_CONTROLLER; i++) {
                int node = plan.node("Node " + i, plan.data());
                if (node != 0 && file.nodesIn("Nodes").contains(node) && map.type(node) == NodeType.SIGNAL) {
                    signalOf.putIfAbsent(node, Integer.toString(controller));
                }
            }
        }
        file.nodesIn("Nodes").stream()
                .filter(node -> map.type(node) == NodeType.SIGNAL)
                .forEach(node -> signalOf.putIfAbsent(node, Integer.toString(node)));
    }

    private void choose(List<Integer> wanted) {
        List<Integer> junctions = file.nodesIn("Nodes").stream()
                .filter(node -> map.isJunction(node) && !map.linksAt(node).isEmpty())
                .toList();
        String signals =
                Assumptions.some(signalOf.keySet().stream().map(String::valueOf).toList());
        for (int node : wanted) {
            if (!junctions.contains(node)) {
                throw new BadInputException(file.path() + ": node " + node
                        + " of --nodes is no junction. The signals are " + signals + ".");
            }
        }
        chosen.addAll(wanted.isEmpty() ? junctions : wanted);
        for (int node : junctions) {
            String signal = signalOf.get(node);
            if (signal != null
                    && wanted.stream().anyMatch(other -> signal.equals(signalOf.get(other)))
                    && chosen.add(node)) {
                notes.assume(
                        "A node is added to --nodes because it shares a controller with one of them.", "node " + node);
            }
        }
        if (chosen.stream().noneMatch(signalOf::containsKey)) {
            throw new BadInputException(file.path()
                    + (signalOf.isEmpty() || wanted.isEmpty()
                            ? ": has no signal. Give a model with a linked node of TYPE 0."
                            : ": --nodes names no signal. Add one of " + signals + "."));
        }
        if (chosen.size() > MAX_JUNCTIONS) {
            throw new BadInputException(file.path() + ": " + chosen.size() + " junctions are more than the limit of "
                    + MAX_JUNCTIONS + ". Pick some with --nodes, such as " + signals + ".");
        }
    }

    private void nameLostCounts(Map<String, CountedPeriod> counts) {
        Set<String> names = streets.turnings().stream().map(Turning::name).collect(Collectors.toSet());
        counts.forEach((node, counted) -> counted.vehicles().forEach((turn, volumes) -> {
            if (volumes.total() > 0 && !names.contains(node + " " + turn)) {
                notes.doubt("A counted movement is not in the model, and is left out.", node + " " + turn);
            }
        }));
    }

    private StreetModel withAssumedVolumes(StreetModel given) {
        notes.doubt(
                "The file has no volumes, so the traffic is made up: no lane is more than 60 % full under its plan, a side"
                        + " turn has up to 100 vehicles an hour in each lane, and what enters a road leaves it. A study then tells how"
                        + " control copes with that traffic, not with yours. Add real volumes to the file, or give --counts.");
        return AssumedVolumes.on(given, file.usualHeavyShare(), model -> {
            Map<String, SignalDesign> designs = new HashMap<>();
            plans.forEach((id, plan) -> plan.ifPresent(own -> designs.put(
                    id, new UtdfSignal(id, own, source, model, map.unitM(), new Assumptions()).withoutWalks())));
            return designs;
        });
    }

    private StreetModel passingUncounted(StreetModel given) {
        Set<Node> counted = given.turnings().stream()
                .filter(turning -> turning.perHour() > 0)
                .map(Turning::node)
                .collect(Collectors.toSet());
        return given.with(turning -> {
            if (counted.contains(turning.node())
                    || turning.volumes() == null
                    || turning.manoeuvre() != Manoeuvre.THROUGH) {
                return turning;
            }
            notes.doubt(
                    "A junction has no volumes, so only its neighbours' traffic passes it, straight on.",
                    "node " + turning.node().id());
            return turning.with(null);
        });
    }

    @Override
    public String description() {
        return file.path().getFileName() + ": " + chosen.size() + (chosen.size() == 1 ? " junction" : " junctions")
                + " and " + plans.size() + (plans.size() == 1 ? " controller" : " controllers") + ", with "
                + volumesFrom + ".";
    }

    @Override
    public StreetModel streets() {
        return streets;
    }

    @Override
    public List<SignalDesign> signals(Dimensions dimensions) {
        List<SignalDesign> designs = new ArrayList<>();
        plans.forEach((id, plan) -> {
            if (plan.isEmpty()) {
                notes.doubt("A signal has no timing plan in the file, so it gets a Webster plan.", "signal " + id);
            }
            designs.add(plan.map(own -> new UtdfSignal(id, own, source, streets, map.unitM(), notes).design(dimensions))
                    .orElseGet(() -> WebsterPlan.design(id, streets, dimensions, notes)));
        });
        return designs;
    }
}
