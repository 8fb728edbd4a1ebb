package cvmp.rsu.testing;

import cvmp.rsu.estimate.Estimate;
import cvmp.rsu.unit.PartAlarms;
import cvmp.rsu.unit.Unit;

/** What holds for a unit whatever it has heard. Cheap enough for every simulated second. */
public final class UnitInvariants {
    private UnitInvariants() {}

    public static void check(Unit unit) {
        for (PartAlarms.Alarm alarm : unit.alarms().all()) {
            throw new AssertionError(alarm.description(), alarm.error());
        }
        if (unit.failure() != null) {
            throw new AssertionError("the unit failed", unit.failure());
        }
        Estimate estimate = unit.estimate();
        within("trust", estimate.trust(), 0, 1);
        within("connected share", estimate.connectedShare(), 0, 1);
        for (int queue = 0; queue < unit.traffic().junction().queues(); queue++) {
            within("queued vehicles", estimate.queuedVeh(queue), 0, Double.MAX_VALUE);
            within("queue length", estimate.queueM(queue), 0, Double.MAX_VALUE);
            within("arrival rate", estimate.rateVps(queue), 0, Double.MAX_VALUE);
        }
        for (int stage = 0; stage < unit.site().stages().size(); stage++) {
            within("pressure", unit.pressure(stage), -Double.MAX_VALUE, Double.MAX_VALUE);
        }
    }

    private static void within(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new AssertionError(name + " is " + value);
        }
    }
}
