package cvmp.rsu.events;

import cvmp.hal.cabinet.CabinetStatus;
import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.cabinet.CabinetSignals;
import cvmp.rsu.cabinet.PhaseMap;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;

/** The phases and detectors that a site names in its cabinet, under the controller's numbers and as it reports them. */
final class CabinetPhases implements LoggedPhases {
    private final CabinetStatus status;
    private final int named;
    private final int walkPhases;
    private final long namedDetectors;
    private final PhaseMap map;
    private long[] minGreenMs;
    private long[] redClearanceMs;
    private int running;

    CabinetPhases(Site site, CabinetSignals signals) {
        status = signals.report();
        map = signals.phaseMap();
        named = map.allPhases();
        walkPhases = map.walkPhases();
        namedDetectors = map.detectors().stream()
                .filter(number -> number > 0)
                .mapToLong(number -> 1L << (number - 1))
                .reduce(0, (a, b) -> a | b);
        minGreenMs = map.longestMs(site, false, SignalGroup::minGreenS);
        redClearanceMs = map.longestMs(site, false, SignalGroup::allRedS);
    }

    @Override
    public int count() {
        return CabinetStatus.MAX_PHASES;
    }

    @Override
    public void update(Inputs inputs) {
        running = status.connected && !status.flash ? named : 0;
    }

    @Override
    public Aspect vehicles(int phase) {
        if (!has(running, phase)) {
            return Aspect.DARK;
        }
        return has(status.greens, phase) ? Aspect.GREEN : has(status.yellows, phase) ? Aspect.YELLOW : Aspect.RED;
    }

    @Override
    public Aspect crossing(int phase) {
        if (!has(running & walkPhases, phase)) {
            return Aspect.DARK;
        }
        if (has(status.walks, phase)) {
            return Aspect.WALK;
        }
        return has(status.pedClears, phase) ? Aspect.PED_CLEAR : Aspect.DONT_WALK;
    }

    @Override
    public long minGreenMs(int phase) {
        return status.minGreenS[phase] > 0 ? status.minGreenS[phase] * 1000L : minGreenMs[phase];
    }

    @Override
    public long redClearanceMs(int phase) {
        return redClearanceMs[phase];
    }

    @Override
    public long vehicleCalls() {
        return status.vehicleCalls & running;
    }

    @Override
    public long pedestrianCalls() {
        return status.pedCalls & ~status.walks & running & walkPhases;
    }

    /** The buttons themselves are not reported, so each call stands for one press. */
    @Override
    public long buttons() {
        return pedestrianCalls();
    }

    @Override
    public long detectors() {
        return status.connected ? status.detectors & namedDetectors : 0;
    }

    @Override
    public int detectorNumber(int detector) {
        return map.detectors().get(detector);
    }

    @Override
    public int crossingNumber(int group) {
        return Integer.numberOfTrailingZeros(map.groups().get(group).phases()) + 1;
    }

    /** Those are overlaps of the controller, which it logs itself. */
    @Override
    public long flashingArrows() {
        return 0;
    }

    @Override
    public Runnable prepare(Site site) {
        long[] nextGreenMs = map.longestMs(site, false, SignalGroup::minGreenS);
        long[] nextRedMs = map.longestMs(site, false, SignalGroup::allRedS);
        return () -> {
            minGreenMs = nextGreenMs;
            redClearanceMs = nextRedMs;
        };
    }

    private static boolean has(int phases, int phase) {
        return (phases >> phase & 1) != 0;
    }
}
