package cvmp.sim.importer;

import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.StageTimings;
import cvmp.rsu.sitefile.Defaults;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The street and the lab timings, which are the same for every group. */
final class UniformTimes implements SignalTimes {
    static final OfGroup STREET = new OfGroup(7, 4, 2, 0);

    private static final OfGroup LAB = new OfGroup(Defaults.MIN_GREEN_S, Defaults.YELLOW_S, 0, 0);
    private static final double STREET_MAX_RED_S = 150;
    private static final double WALKING_SPEED_MPS = 1.2;

    private final boolean street;
    private final OfGroup vehicles;
    private final Staging staging;
    private final List<LinkGroup> groups;
    private final IntToDoubleFunction leadOfLinkS;

    UniformTimes(TimingSet set, Staging staging, List<LinkGroup> groups, IntToDoubleFunction leadOfLinkS) {
        street = set == TimingSet.STREET;
        vehicles = street ? STREET : LAB;
        this.staging = staging;
        this.groups = groups;
        this.leadOfLinkS = leadOfLinkS;
    }

    @Override
    public OfGroup of(LinkGroup group) {
        if (!group.crossing()) {
            return vehicles;
        }
        double leadS = leadOfLinkS.applyAsDouble(group.link());
        double clearanceS = Math.max(vehicles.yellowS(), Math.ceil(group.path().lengthM() / WALKING_SPEED_MPS));
        return new OfGroup(leadS + Defaults.WALK_S, clearanceS, vehicles.allRedS(), leadS);
    }

    @Override
    public double intergreenS(LinkGroup ending, LinkGroup starting) {
        return of(ending).clearanceS();
    }

    @Override
    public StageTimings ofStage(int stage) {
        return StageTimings.UNSET;
    }

    /** On the street each split grows by as much as a change does. The lab keeps the cycle. */
    @Override
    public FixedPlan plan() {
        List<Double> splitsS = new ArrayList<>(staging.splitsS());
        List<Double> leastS =
                staging.steps().stream().map(step -> leastSplitS(step.stage())).toList();
        for (int i = 0; i < splitsS.size(); i++) {
            if (street) {
                splitsS.set(i, Math.max(leastS.get(i), splitsS.get(i) + STREET.clearanceS() - LAB.clearanceS()));
            } else {
                borrowFor(i, splitsS, leastS);
            }
        }
        return staging.plan(splitsS);
    }

    /** Whatever has no head start of its own waits for the longest. */
    private double leastSplitS(int stage) {
        List<OfGroup> open = groups.stream()
                .filter(group -> group.opensIn(stage))
                .map(this::of)
                .toList();
        double leadS = open.stream().mapToDouble(OfGroup::leadS).max().orElse(0);
        return open.stream()
                .mapToDouble(times -> (times.leadS() > 0 ? 0 : leadS) + times.minGreenS() + times.clearanceS())
                .reduce(vehicles.minGreenS() + vehicles.clearanceS(), Math::max);
    }

    /** A split below its least takes time from the one with most to spare. */
    private static void borrowFor(int step, List<Double> splitsS, List<Double> leastS) {
        double lackS = leastS.get(step) - splitsS.get(step);
        if (lackS > 0) {
            splitsS.set(step, leastS.get(step));
            List<Double> spareS = new ArrayList<>();
            for (int i = 0; i < splitsS.size(); i++) {
                spareS.add(splitsS.get(i) - leastS.get(i));
            }
            int donor = spareS.indexOf(Collections.max(spareS));
            splitsS.set(donor, splitsS.get(donor) - Math.min(lackS, spareS.get(donor)));
        }
    }

    @Override
    public double maxRedS() {
        return street ? STREET_MAX_RED_S : Defaults.MAX_RED_S;
    }

    @Override
    public double redAmberS() {
        return 0;
    }

    @Override
    public boolean recalls(LinkGroup crossing) {
        return false;
    }

    @Override
    public boolean fixesStageOrder() {
        return false;
    }
}
