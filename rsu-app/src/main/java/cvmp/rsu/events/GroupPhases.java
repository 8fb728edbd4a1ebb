package cvmp.rsu.events;

import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import java.util.function.LongSupplier;

/** The unit's own signals: phase n is the site's n-th group, and detector n its n-th detector. */
final class GroupPhases implements LoggedPhases {
    private final SignalState signals;
    private SignalGroup[] groups;
    private final LongSupplier queuedGroups;
    private final long[] groupsOfDetector;
    private long vehicleCalls;
    private long pedestrianCalls;
    private long buttons;
    private long detectors;

    /** @param queuedGroups the groups that vehicles are thought to wait for, as bits */
    GroupPhases(Site site, SignalState signals, LongSupplier queuedGroups) {
        this.signals = signals;
        this.queuedGroups = queuedGroups;
        groups = site.groups().toArray(SignalGroup[]::new);
        groupsOfDetector = site.detectors().stream()
                .mapToLong(detector -> site.movements().stream()
                        .filter(movement -> movement.fromLane().equals(detector.lane()))
                        .mapToLong(movement -> 1L << site.groupIndex(movement.group()))
                        .reduce(0, (a, b) -> a | b))
                .toArray();
    }

    @Override
    public int count() {
        return groups.length;
    }

    /** A call stands from the first sign of a vehicle until its green, as with a controller's locking memory. */
    @Override
    public void update(Inputs inputs) {
        buttons = inputs.buttons;
        detectors = inputs.detectors;
        vehicleCalls |= queuedGroups.getAsLong();
        for (int d = 0; d < groupsOfDetector.length; d++) {
            vehicleCalls |= (detectors >>> d & 1) != 0 ? groupsOfDetector[d] : 0;
        }
        pedestrianCalls = 0;
        for (int g = 0; g < groups.length; g++) {
            Aspect aspect = vehicles(g);
            vehicleCalls &= aspect.isGreen() || aspect.isFlash() ? ~(1L << g) : -1;
            pedestrianCalls |= signals.callSinceMs(g) != SignalState.NO_CALL ? 1L << g : 0;
        }
    }

    @Override
    public Aspect vehicles(int phase) {
        return groups[phase].crossing() == null ? signals.aspect(phase) : Aspect.DARK;
    }

    @Override
    public Aspect crossing(int phase) {
        return groups[phase].crossing() == null ? Aspect.DARK : signals.aspect(phase);
    }

    @Override
    public long minGreenMs(int phase) {
        return Math.round(groups[phase].minGreenS() * 1000);
    }

    @Override
    public long redClearanceMs(int phase) {
        return Math.round(groups[phase].allRedS() * 1000);
    }

    @Override
    public long vehicleCalls() {
        return vehicleCalls;
    }

    @Override
    public long pedestrianCalls() {
        return pedestrianCalls;
    }

    @Override
    public long buttons() {
        return buttons;
    }

    @Override
    public long detectors() {
        return detectors;
    }

    @Override
    public int detectorNumber(int detector) {
        return detector + 1;
    }

    @Override
    public int crossingNumber(int group) {
        return group + 1;
    }

    @Override
    public long flashingArrows() {
        long arrows = 0;
        for (int g = 0; g < groups.length; g++) {
            arrows |= groups[g].flashingYellowArrow() && signals.aspect(g) == Aspect.PERMISSIVE ? 1L << g : 0;
        }
        return arrows;
    }

    @Override
    public Runnable prepare(Site site) {
        SignalGroup[] next = site.groups().toArray(SignalGroup[]::new);
        return () -> groups = next;
    }
}
