package cvmp.sim.importer;

import cvmp.rsu.signal.RedBound;
import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.Schedule;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.site.StageTimings;
import cvmp.rsu.site.TimingPlan;
import cvmp.rsu.site.Timings;
import cvmp.rsu.sitefile.Finding;
import cvmp.rsu.sitefile.SiteCheck;
import cvmp.sim.net.Network;
import cvmp.sim.net.Programme;
import cvmp.sim.net.Timetable;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A signal's timetabled programmes as the plans and schedule of one site. One programme, the base, gives the groups and
 * their clearances. The others add the stages that it lacks.
 */
final class TimetablePlans {
    private final ProgrammeSite base;
    private final ImportedSignal signal;
    private final List<Stage> stages = new ArrayList<>();
    private final List<SignalGroup> groups;
    private final Schedule schedule;
    private final List<String> notes = new ArrayList<>();
    private double maxRedS;
    private boolean fixedStageOrder;

    /** Tries each programme as the base, that of the start first, since one may have groups that another cannot tell apart. */
    static TimetablePlans of(Network network, ProgrammeSite start, Timetable timetable, TimingSet timings)
            throws UncontrollableException {
        Map<String, ProgrammeSite> drafts =
                new LinkedHashMap<>(Map.of(start.programme().id(), start));
        for (String id : timetable.programmes()) {
            Programme programme = network.programme(start.programme().signal(), id);
            if (programme == null) {
                throw new UncontrollableException("there is no programme '" + id + "'");
            }
            if (!drafts.containsKey(id) && !isUnlit(programme)) {
                drafts.put(id, draft(network, programme, timings));
            }
        }
        List<Schedule.DayPlan> days = TimetableDays.of(
                timetable, network.beginS(), id -> drafts.containsKey(id) ? planId(id) : TimingPlan.FLASH);
        UncontrollableException first = null;
        for (ProgrammeSite base : drafts.values()) {
            try {
                return new TimetablePlans(base, drafts.values(), days);
            } catch (UncontrollableException e) {
                first = first == null ? e : first;
            }
        }
        throw Objects.requireNonNull(first);
    }

    private TimetablePlans(ProgrammeSite base, Collection<ProgrammeSite> drafts, List<Schedule.DayPlan> days)
            throws UncontrollableException {
        this.base = base;
        signal = base.alone();
        groups = new ArrayList<>(signal.site().groups());
        signal.site().stages().forEach(stage -> stages.add(shared(stage.id(), stage, stage.timings())));
        Map<ProgrammeSite, Map<String, String>> stageIds = new LinkedHashMap<>();
        for (ProgrammeSite draft : drafts) {
            stageIds.put(draft, merge(draft));
        }
        schedule = new Schedule(
                ZoneId.of("UTC"),
                drafts.stream()
                        .map(draft -> plan(draft, Objects.requireNonNull(stageIds.get(draft))))
                        .toList(),
                days);
        if (stages.size() <= Site.MAX_STAGES) {
            maxRedS = Math.max(
                    maxRedS,
                    Math.min(FixedCycle.LONGEST_CYCLE_S, Math.ceil(RedBound.certainS(applyTo(signal.site())))));
        }
        List<Finding> errors = SiteCheck.errors(applyTo(signal.site()));
        if (!errors.isEmpty()) {
            throw new UncontrollableException(
                    "as one site, " + errors.get(0).message().replaceFirst("\\. .*|\\.$", ""));
        }
        if (schedule.hasFlash()) {
            notes.add(
                    "is switched off by its timetable at times. Its unit then flashes red, unless a group is given flashYellow.");
        }
    }

    ProgrammeSite base() {
        return base;
    }

    /** Each goes on from the signal's name. */
    List<String> notes() {
        return notes;
    }

    /** The base's site with all the plans. */
    Site applyTo(Site site) {
        Timings t = site.timings();
        return new Site(
                        site.id(),
                        site.reviewed(),
                        site.policy(),
                        site.sequence(),
                        new Timings(maxRedS, t.decisionStepS(), t.redAmberS(), t.startupFlashS(), t.startupAllRedS()),
                        List.copyOf(groups),
                        site.conflicts(),
                        List.copyOf(stages),
                        fixedStageOrder,
                        site.fixedPlan(),
                        site.movements(),
                        site.detectors(),
                        site.links(),
                        site.lanes())
                .with(schedule);
    }

    /** Takes in a programme's stages and minimums. Returns the id that each of its stages has in the site. */
    private Map<String, String> merge(ProgrammeSite draft) throws UncontrollableException {
        ImportedSignal other = draft.alone();
        maxRedS = Math.max(maxRedS, other.site().timings().maxRedS());
        fixedStageOrder |= other.site().fixedStageOrder();
        List<List<SignalGroup>> counterparts = IntStream.range(0, groups.size())
                .mapToObj(group -> counterparts(group, other))
                .toList();
        boolean otherClearances = false;
        for (int g = 0; g < groups.size(); g++) {
            SignalGroup own = groups.get(g);
            double minGreenS = counterparts.get(g).stream()
                    .mapToDouble(SignalGroup::minGreenS)
                    .reduce(own.minGreenS(), Math::min);
            otherClearances |= counterparts.get(g).stream()
                    .anyMatch(its -> its.yellowS() != own.yellowS() || its.allRedS() != own.allRedS());
            SignalGroup.Crossing c = own.crossing();
            groups.set(
                    g,
                    new SignalGroup(
                            own.id(),
                            minGreenS,
                            own.yellowS(),
                            own.allRedS(),
                            own.flashYellow(),
                            own.yieldsTo(),
                            c == null
                                    ? null
                                    : new SignalGroup.Crossing(
                                            c.lengthM(),
                                            c.recall(),
                                            Math.max(c.maxWaitS(), maxRedS),
                                            c.points(),
                                            c.leadS())));
        }
        if (otherClearances) {
            notes.add("has other clearances in programme '" + draft.programme().id() + "'. Its unit keeps those of '"
                    + base.programme().id() + "' under every plan.");
        }
        Map<String, String> ids = new HashMap<>();
        for (Stage stage : other.site().stages()) {
            ids.put(stage.id(), add(inOwnGroups(stage, counterparts, draft), draft));
        }
        return ids;
    }

    /** The groups of another programme that have the links of one of ours. */
    private List<SignalGroup> counterparts(int group, ImportedSignal other) {
        return IntStream.range(0, signal.links().size())
                .filter(link -> signal.links().get(link).group() == group
                        && other.links().get(link).group() >= 0)
                .mapToObj(link ->
                        other.site().groups().get(other.links().get(link).group()))
                .distinct()
                .toList();
    }

    private Stage inOwnGroups(Stage stage, List<List<SignalGroup>> counterparts, ProgrammeSite draft)
            throws UncontrollableException {
        List<String> green = new ArrayList<>();
        List<String> permissive = new ArrayList<>();
        for (int g = 0; g < groups.size(); g++) {
            List<String> its = counterparts.get(g).stream().map(SignalGroup::id).toList();
            if (!its.isEmpty() && stage.green().containsAll(its)) {
                green.add(groups.get(g).id());
            } else if (!its.isEmpty() && stage.permissive().containsAll(its)) {
                permissive.add(groups.get(g).id());
            } else if (its.stream().anyMatch(stage::opens)) {
                throw new UncontrollableException(
                        "programme '" + draft.programme().id() + "' groups the lights differently");
            }
        }
        return new Stage(stage.id(), green, permissive, stage.timings());
    }

    /** Returns the id of the stage with these greens, which is added if it is new. */
    private String add(Stage stage, ProgrammeSite draft) {
        for (int s = 0; s < stages.size(); s++) {
            Stage known = stages.get(s);
            if (known.green().equals(stage.green()) && known.permissive().equals(stage.permissive())) {
                stages.set(s, shared(known.id(), known, stage.timings()));
                return known.id();
            }
        }
        stages.add(shared(planId(draft.programme().id()) + "-" + stage.id(), stage, stage.timings()));
        return stages.get(stages.size() - 1).id();
    }

    /** With the shorter of two minimums. Maximum green and recall are left to each plan. */
    private static Stage shared(String id, Stage stage, StageTimings other) {
        StageTimings own = stage.timings();
        return new Stage(
                id,
                stage.green(),
                stage.permissive(),
                new StageTimings(
                        Math.min(own.minGreenS(), other.minGreenS()),
                        Double.POSITIVE_INFINITY,
                        own.passageS(),
                        StageTimings.Recall.NONE));
    }

    private TimingPlan plan(ProgrammeSite draft, Map<String, String> stageIds) {
        Site own = draft.alone().site();
        UnaryOperator<String> id = stage -> Objects.requireNonNull(stageIds.get(stage));
        Map<String, TimingPlan.StageSetting> settings = new LinkedHashMap<>();
        for (Stage stage : own.stages()) {
            StageTimings t = stage.timings();
            if (Double.isFinite(t.maxGreenS()) || t.recall() != StageTimings.Recall.NONE) {
                settings.put(
                        id.apply(stage.id()),
                        new TimingPlan.StageSetting(
                                id.apply(stage.id()),
                                Double.isFinite(t.maxGreenS()) ? t.maxGreenS() : Double.NaN,
                                t.recall() == StageTimings.Recall.NONE ? null : t.recall()));
            }
        }
        return new TimingPlan(
                planId(draft.programme().id()),
                new FixedPlan(
                        own.fixedPlan().offsetS(),
                        own.fixedPlan().steps().stream()
                                .map(step -> new FixedPlan.Step(id.apply(step.stage()), step.splitS()))
                                .toList()),
                null,
                List.copyOf(settings.values()),
                stages.stream()
                        .map(Stage::id)
                        .filter(stage -> !stageIds.containsValue(stage))
                        .toList(),
                List.of());
    }

    private static ProgrammeSite draft(Network network, Programme programme, TimingSet timings)
            throws UncontrollableException {
        try {
            return ProgrammeSite.of(network, programme, timings);
        } catch (UncontrollableException e) {
            throw new UncontrollableException("under programme '" + programme.id() + "', " + e.getMessage());
        }
    }

    private static boolean isUnlit(Programme programme) {
        return programme.isOff()
                || programme.phases().stream().allMatch(phase -> phase.state().matches("[oOs]*"));
    }

    private static String planId(String programme) {
        return programme.equalsIgnoreCase(TimingPlan.FLASH) ? "programme-" + programme : Importer.siteId(programme);
    }
}
