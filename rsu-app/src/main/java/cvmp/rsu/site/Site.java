package cvmp.rsu.site;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * One junction as the traffic engineer describes it. Parts name each other by id; the running unit uses positions in
 * these lists, which it looks up once at start-up.
 *
 * @param reviewed false for a draft, which drives no hardware
 * @param fixedStageOrder stages may only follow each other in the order of the fixed plan
 * @param fixedPlan the splits and offset of the default plan
 * @param examined pairs whose paths seem to cross, which an engineer has found safe to have right of way together
 */
public record Site(
        String id,
        boolean reviewed,
        PolicyName policy,
        Sequence sequence,
        Timings timings,
        List<SignalGroup> groups,
        List<Conflict> conflicts,
        List<Stage> stages,
        boolean fixedStageOrder,
        FixedPlan fixedPlan,
        List<Movement> movements,
        List<Detector> detectors,
        List<Link> links,
        List<Lane> lanes,
        List<GroupPair> examined,
        PrioritySettings priority,
        Schedule schedule) {

    /** Groups and detectors are bits of a long. */
    public static final int MAX_GROUPS = 64;

    public static final int MAX_DETECTORS = 64;
    public static final int MAX_STAGES = 16;
    public static final int MAX_MOVEMENTS = 256;
    public static final int MAX_LINKS = 64;
    public static final int MAX_LANES = 1024;

    /** The regional order of aspects. */
    public enum Sequence {
        AMERICAN,
        EUROPEAN
    }

    public Site(
            String id,
            boolean reviewed,
            PolicyName policy,
            Sequence sequence,
            Timings timings,
            List<SignalGroup> groups,
            List<Conflict> conflicts,
            List<Stage> stages,
            boolean fixedStageOrder,
            FixedPlan fixedPlan,
            List<Movement> movements,
            List<Detector> detectors,
            List<Link> links,
            List<Lane> lanes) {
        this(
                id,
                reviewed,
                policy,
                sequence,
                timings,
                groups,
                conflicts,
                stages,
                fixedStageOrder,
                fixedPlan,
                movements,
                detectors,
                links,
                lanes,
                List.of(),
                PrioritySettings.OFF,
                Schedule.NONE);
    }

    @API(status = INTERNAL)
    public Site(
            String id,
            boolean reviewed,
            PolicyName policy,
            Sequence sequence,
            Timings timings,
            List<SignalGroup> groups,
            List<Conflict> conflicts,
            List<Stage> stages,
            boolean fixedStageOrder,
            FixedPlan fixedPlan,
            List<Movement> movements,
            List<Detector> detectors,
            List<Link> links,
            List<Lane> lanes,
            List<GroupPair> examined) {
        this(
                id,
                reviewed,
                policy,
                sequence,
                timings,
                groups,
                conflicts,
                stages,
                fixedStageOrder,
                fixedPlan,
                movements,
                detectors,
                links,
                lanes,
                examined,
                PrioritySettings.OFF,
                Schedule.NONE);
    }

    public int groupIndex(String group) {
        return indexOf(groups, SignalGroup::id, group);
    }

    public int stageIndex(String stage) {
        return indexOf(stages, Stage::id, stage);
    }

    public int linkIndex(String link) {
        return indexOf(links, Link::id, link);
    }

    public int laneIndex(String lane) {
        return indexOf(lanes, Lane::id, lane);
    }

    public SignalGroup group(String groupId) {
        return groups.get(groupIndex(groupId));
    }

    public Stage stage(String stageId) {
        return stages.get(stageIndex(stageId));
    }

    public Link link(String linkId) {
        return links.get(linkIndex(linkId));
    }

    public Lane lane(String laneId) {
        return lanes.get(laneIndex(laneId));
    }

    /** A flat frame whose origin is the first movement's stop line. */
    public LocalFrame frame() {
        List<GeoPoint> points = lane(movements.get(0).fromLane()).points();
        return new LocalFrame(points.get(points.size() - 1));
    }

    /** This junction under another policy and timings. */
    public Site with(PolicyName otherPolicy, Timings otherTimings) {
        return new Site(
                id,
                reviewed,
                otherPolicy,
                sequence,
                otherTimings,
                groups,
                conflicts,
                stages,
                fixedStageOrder,
                fixedPlan,
                movements,
                detectors,
                links,
                lanes,
                examined,
                priority,
                schedule);
    }

    @API(status = INTERNAL)
    public Site withPlan(FixedPlan otherPlan) {
        List<TimingPlan> plans = new ArrayList<>(plans());
        plans.set(0, plan().with(otherPlan, plan().policy()));
        return schedule.plans().isEmpty()
                ? copy(reviewed, otherPlan, detectors, examined, priority)
                : with(schedule.withPlans(List.copyOf(plans)));
    }

    @API(status = INTERNAL)
    public Site with(Schedule other) {
        return retimed(policy, stages, other);
    }

    /** The default plan first. */
    @API(status = INTERNAL)
    public List<TimingPlan> plans() {
        return schedule.plans().isEmpty() ? List.of(new TimingPlan(TimingPlan.DEFAULT, fixedPlan)) : schedule.plans();
    }

    /** The default plan, which in a site {@link #under} a plan is that one. */
    @API(status = INTERNAL)
    public TimingPlan plan() {
        return plans().get(0);
    }

    /** This junction as one of its plans runs it: with that as its only plan, and with its policy and stage timings. */
    @API(status = INTERNAL)
    public Site under(TimingPlan plan) {
        return retimed(
                Objects.requireNonNullElse(plan.policy(), policy),
                stages.stream().map(plan::retime).toList(),
                new Schedule(schedule.zone(), schedule.plans().isEmpty() ? List.of() : List.of(plan), List.of()));
    }

    /** The stages that {@link #plan()} does not omit, as bits. */
    @API(status = INTERNAL)
    public int stagesInUse() {
        return IntStream.range(0, stages.size())
                .filter(stage -> !plan().omitted().contains(stages.get(stage).id()))
                .map(stage -> 1 << stage)
                .sum();
    }

    /** The longest that a group may wait: the maximum red, or for a crossing its own maximum wait. */
    @API(status = INTERNAL)
    public double waitLimitS(SignalGroup group) {
        SignalGroup.Crossing crossing = group.crossing();
        return crossing == null ? timings.maxRedS() : crossing.maxWaitS();
    }

    private Site retimed(PolicyName itsPolicy, List<Stage> itsStages, Schedule itsSchedule) {
        FixedPlan cycle = itsSchedule.plans().isEmpty()
                ? fixedPlan
                : itsSchedule.plans().get(0).cycle();
        return new Site(
                id,
                reviewed,
                itsPolicy,
                sequence,
                timings,
                groups,
                conflicts,
                itsStages,
                fixedStageOrder,
                cycle,
                movements,
                detectors,
                links,
                lanes,
                examined,
                priority,
                itsSchedule);
    }

    @API(status = INTERNAL)
    public Site withDetectors(List<Detector> otherDetectors) {
        return copy(reviewed, fixedPlan, otherDetectors, examined, priority);
    }

    /** This junction marked as reviewed, with these pairs as examined. */
    @API(status = INTERNAL)
    public Site asReviewed(List<GroupPair> examinedPairs) {
        return copy(true, fixedPlan, detectors, examinedPairs, priority);
    }

    @API(status = INTERNAL)
    public Site withPriority(PrioritySettings otherPriority) {
        return copy(reviewed, fixedPlan, detectors, examined, otherPriority);
    }

    private Site copy(
            boolean isReviewed,
            FixedPlan plan,
            List<Detector> allDetectors,
            List<GroupPair> pairs,
            PrioritySettings whoMayAsk) {
        return new Site(
                id,
                isReviewed,
                policy,
                sequence,
                timings,
                groups,
                conflicts,
                stages,
                fixedStageOrder,
                plan,
                movements,
                allDetectors,
                links,
                lanes,
                pairs,
                whoMayAsk,
                schedule);
    }

    private static <T> int indexOf(List<T> parts, Function<T, String> idOf, String wanted) {
        for (int i = 0; i < parts.size(); i++) {
            if (idOf.apply(parts.get(i)).equals(wanted)) {
                return i;
            }
        }
        throw new IllegalArgumentException("the site has nothing named " + wanted);
    }
}
