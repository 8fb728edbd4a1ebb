package cvmp.sim.importer;

import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.StageTimings;

/** The times of one signal's groups and stages under a {@link TimingSet}. */
interface SignalTimes {
    /** For a crossing these are the walk, the flashing and the steady don't-walk, and the head start. */
    record OfGroup(double minGreenS, double yellowS, double allRedS, double leadS) {
        double clearanceS() {
            return Staging.rounded(yellowS + allRedS);
        }
    }

    OfGroup of(LinkGroup group);

    double intergreenS(LinkGroup ending, LinkGroup starting);

    StageTimings ofStage(int stage);

    FixedPlan plan();

    /** The maximum red, unless the plan needs a longer one. */
    double maxRedS();

    double redAmberS();

    /** Whether a crossing walks in every cycle, and not only when its button is pressed. */
    boolean recalls(LinkGroup crossing);

    boolean fixesStageOrder();
}
