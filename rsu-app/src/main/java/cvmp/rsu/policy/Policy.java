package cvmp.rsu.policy;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.estimate.Estimate;
import cvmp.rsu.priority.PriorityRequests;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.site.Site;
import cvmp.rsu.traffic.Junction;
import cvmp.rsu.traffic.Traffic;
import cvmp.rsu.traffic.Weight;
import org.apiguardian.api.API;

/** Names the stage that it wants, and nothing more: the sequencer decides what is legal. Never allocates. */
public interface Policy {
    /** How a policy is choosing stages at the moment. */
    @API(status = INTERNAL)
    enum Method {
        ADAPTIVE,
        ACTUATED,
        PLAN
    }

    static Policy of(Traffic traffic, Estimate estimate, SignalState signals) {
        return of(traffic.junction(), traffic, estimate, signals);
    }

    /** For the traffic's own junction under one of its plans. */
    @API(status = INTERNAL)
    static Policy of(Junction junction, Traffic traffic, Estimate estimate, SignalState signals) {
        Policy adaptive = switch (junction.site().policy()) {
            case CV_MP_PLUS -> new PlusPolicy(junction, estimate, signals);
            case CV_MP -> new MaxPressure(Weight.CV_MP, junction, traffic, signals);
            case Q_MP -> new MaxPressure(Weight.Q_MP, junction, traffic, signals);
            case PW_MP -> new MaxPressure(Weight.PW_MP, junction, traffic, signals);
            case D_MP -> new MaxPressure(Weight.D_MP, junction, traffic, signals);
            case TD_MP -> new MaxPressure(Weight.TD_MP, junction, traffic, signals);
            case HD_MP -> new MaxPressure(Weight.HD_MP, junction, traffic, signals);
            case CA_MP -> new MaxPressure(Weight.CA_MP, junction, traffic, signals);
            case FIXED, ACTUATED -> null;
        };
        return new SitePolicy(junction, signals, adaptive);
    }

    /**
     * What the site falls back on: {@code actuated} while it has working detectors, else the fixed plan. A site whose
     * policy is the plan keeps to it. It needs nothing but {@link #sampleDetectors} in every tick, also while it is
     * not asked.
     */
    static Policy fallBack(Site site, SignalState signals) {
        return new SitePolicy(new Junction(site), signals, null);
    }

    /** The site's fixed plan and nothing else. It needs no input but the clock. */
    static Policy plan(Site site) {
        return new FixedTime(site);
    }

    /**
     * Called every tick before {@link #wanted}, in flash too.
     *
     * @param occupied a bit for each of the site's detectors
     */
    default void sampleDetectors(long occupied, long nowMs) {}

    /** Has it give priority to the buses among these requests. Call it once, before the first tick. */
    @API(status = INTERNAL)
    default void serveBuses(PriorityRequests requests) {}

    /** Goes on from the policy that had the same place under the plan before, with what its detectors have shown. */
    @API(status = INTERNAL)
    default void takeOver(Policy before) {}

    /** As of the last {@link #wanted}. */
    @API(status = INTERNAL)
    default Method method() {
        return Method.ADAPTIVE;
    }

    /** The other stages for which someone is known to wait, as bits. */
    @API(status = INTERNAL)
    default int calledStages() {
        return 0;
    }

    default DetectorState detectorState(int detector) {
        return DetectorState.WORKING;
    }

    /**
     * Called every tick while a stage runs.
     *
     * @param fresh whether the traffic state was updated in this tick, which happens once a second
     */
    int wanted(long nowMs, long utcMs, boolean fresh);

    /** How much of its share of the fixed plan a group has to keep, because this policy cannot see its traffic now. */
    @API(status = INTERNAL)
    default double planShare(int group) {
        return 0;
    }

    /** As of the last decision. */
    double pressure(int stage);

    Reason reason();
}
