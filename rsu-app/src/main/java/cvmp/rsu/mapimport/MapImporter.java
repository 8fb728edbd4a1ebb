package cvmp.rsu.mapimport;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.signal.RedBound;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.site.Timings;
import cvmp.rsu.sitefile.Defaults;
import cvmp.rsu.sitefile.Finding;
import cvmp.rsu.sitefile.SiteCheck;
import cvmp.v2x.map.Intersection;
import cvmp.v2x.message.Turn;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;

/** Drafts a site from one junction of a MAP. */
public final class MapImporter {
    private static final double ASSUMED_EUROPEAN_MPS = 13.9;
    private static final double ASSUMED_AMERICAN_MPS = 15.6;
    /** A longer clearance goes into the intergreens. */
    private static final double LONGEST_ALL_RED_S = 6;

    private static final double TURNING_FLOW_VPH = 1600;
    private static final double STRAIGHT_GREEN_S = 25;
    private static final double TURNING_GREEN_S = 10;

    private final String siteId;
    private final Site.Sequence sequence;
    private final DraftNotes notes = new DraftNotes();
    private final LaneLines lines;
    private final MapRoads roads;
    private final MapSignalGroups signals;
    private final ConflictFinder conflicts;
    private final StageProposal stages;
    private final ClearanceProposal clearances;

    private MapImporter(Intersection map, String siteId, Site.Sequence sequence, List<String> fileNotes) {
        this.siteId = siteId;
        this.sequence = sequence;
        fileNotes.forEach(notes::add);
        LaneRepairs repaired = new LaneRepairs(map, notes);
        lines = repaired.lines();
        double assumedMps = sequence == Site.Sequence.EUROPEAN ? ASSUMED_EUROPEAN_MPS : ASSUMED_AMERICAN_MPS;
        roads = new MapRoads(map, repaired.lanes(), lines, assumedMps, notes);
        signals = new MapSignalGroups(repaired.lanes(), lines, roads, notes);
        conflicts = new ConflictFinder(signals, roads, sequence, notes);
        stages = new StageProposal(signals, conflicts);
        clearances = new ClearanceProposal(roads, sequence);
    }

    /** Throws a {@link BadInputException} with the reason if the MAP cannot make a valid site. */
    public static Draft draft(Intersection map, String siteId, Site.Sequence sequence) {
        return draft(map, siteId, sequence, List.of());
    }

    /** The same, with what was guessed in reading the MAP as the first of its notes. */
    @API(status = INTERNAL)
    public static Draft draft(Intersection map, String siteId, Site.Sequence sequence, List<String> fileNotes) {
        try {
            MapImporter importer = new MapImporter(map, siteId, sequence, fileNotes);
            Site site = importer.site();
            return new Draft(site, map, importer.notes.all());
        } catch (BadInputException e) {
            throw new BadInputException("intersection " + map.id() + " cannot be imported: " + e.getMessage()
                    + ". Ask the MAP's owner to correct it, or write the site file by hand.");
        }
    }

    private Site site() {
        if (stages.all.size() == 1) {
            notes.add(
                    "No two groups conflict, so the one stage stays green. The MAP may show only part of the junction.");
        }
        // Splits and longest waits follow from the changes between stages, which are worked out from a site.
        List<FixedPlan.Step> anySteps =
                stages.plan.stream().map(s -> new FixedPlan.Step(s.id(), 1)).toList();
        Site untimed = valid(site(stages.all, anySteps, Double.POSITIVE_INFINITY, Defaults.MAX_WAIT_S));
        // A maximum red must leave time to visit every stage, so stages beyond the plan's are kept only while cheap.
        if (RedBound.certainS(untimed) > Defaults.MAX_RED_S) {
            untimed = site(stages.plan, anySteps, Double.POSITIVE_INFINITY, Defaults.MAX_WAIT_S);
        }
        List<FixedPlan.Step> steps = steps(untimed);
        double longestS = Math.max(RedBound.certainS(untimed), new FixedPlan(0, steps).cycleS());
        double waitS = 10 * Math.ceil(longestS / 10);
        if (waitS > Defaults.MAX_RED_S) {
            notes.add("Serving every stage can take " + Math.round(waitS) + " s, so maxRedS and maxWaitS are that long."
                    + " Fewer stages or shorter crossings would lower them.");
        }
        return valid(site(
                untimed.stages(), steps, Math.max(Defaults.MAX_RED_S, waitS), Math.max(Defaults.MAX_WAIT_S, waitS)));
    }

    private static Site valid(Site site) {
        List<Finding> errors = SiteCheck.errors(site);
        if (!errors.isEmpty()) {
            // The rest of the message is a remedy for a file, and there is none yet.
            throw new BadInputException(errors.get(0).message().replaceFirst("\\. .*", ""));
        }
        return site;
    }

    private Site site(List<Stage> offered, List<FixedPlan.Step> steps, double maxRedS, double maxWaitS) {
        List<SignalGroup> groups = new ArrayList<>();
        signals.connections.forEach((id, connections) -> groups.add(vehicleGroup(id, connections)));
        signals.crosswalks.forEach((id, crosswalks) -> groups.add(crossing(id, crosswalks, maxWaitS)));
        Timings timings = new Timings(
                maxRedS,
                Defaults.DECISION_STEP_S,
                Defaults.redAmberS(sequence),
                Defaults.STARTUP_FLASH_S,
                Defaults.STARTUP_ALL_RED_S);
        return new Site(
                siteId,
                false,
                PolicyName.CV_MP_PLUS,
                sequence,
                timings,
                List.copyOf(groups),
                conflicts(groups),
                offered,
                false,
                new FixedPlan(0, steps),
                movements(),
                List.of(),
                roads.links(),
                roads.lanes());
    }

    private SignalGroup vehicleGroup(String id, List<SignalledConnection> connections) {
        double allRedS = Math.min(LONGEST_ALL_RED_S, clearances.allRedS(connections));
        return new SignalGroup(
                id,
                Defaults.MIN_GREEN_S,
                clearances.yellowS(connections),
                allRedS,
                false,
                conflicts.yieldsTo(id),
                null);
    }

    /** On recall, since a MAP does not say whether there is a push button. */
    private SignalGroup crossing(String id, List<Polyline> crosswalks, double maxWaitS) {
        Polyline longest = crosswalks.stream()
                .max(Comparator.comparingDouble(Polyline::lengthM))
                .orElseThrow();
        double lengthM = Math.ceil(longest.lengthM() * 10) / 10;
        return new SignalGroup(
                id,
                Defaults.WALK_S,
                Defaults.clearanceS(sequence, lengthM),
                Defaults.CROSSING_ALL_RED_S,
                false,
                List.of(),
                new SignalGroup.Crossing(lengthM, true, maxWaitS, longest.on(lines.frame())));
    }

    private List<Conflict> conflicts(List<SignalGroup> groups) {
        List<Conflict> list = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            SignalGroup first = groups.get(i);
            for (SignalGroup second : groups.subList(i + 1, groups.size())) {
                if (conflicts.conflict(first.id(), second.id())) {
                    list.add(new Conflict(first.id(), second.id(), intergreenS(first), intergreenS(second)));
                }
            }
        }
        return List.copyOf(list);
    }

    private double intergreenS(SignalGroup ending) {
        return ending.yellowS() + Math.max(ending.allRedS(), clearances.allRedS(signals.connectionsOf(ending.id())));
    }

    private List<Movement> movements() {
        return signals.all().stream()
                .filter(path -> roads.has(path.from()) && roads.has(path.to()))
                .map(path -> new Movement(
                        String.valueOf(path.from().id()),
                        String.valueOf(path.to().id()),
                        path.turn(),
                        path.group(),
                        path.turn() == Turn.STRAIGHT ? Defaults.SATURATION_FLOW_VPH : TURNING_FLOW_VPH))
                .toList();
    }

    private List<FixedPlan.Step> steps(Site site) {
        StageChanges changes = new StageChanges(site);
        List<FixedPlan.Step> steps = new ArrayList<>();
        for (int i = 0; i < stages.plan.size(); i++) {
            Stage stage = stages.plan.get(i);
            double greenS = Math.max(
                    stages.hasStraightTraffic(stage) ? STRAIGHT_GREEN_S : TURNING_GREEN_S,
                    changes.walkAndClearMs(i) / 1000.0);
            double changeS = changes.changeMs(i, (i + 1) % stages.plan.size()) / 1000.0;
            steps.add(new FixedPlan.Step(stage.id(), Math.ceil(greenS + changeS)));
        }
        return List.copyOf(steps);
    }
}
