package cvmp.rsu.status;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.policy.DetectorState;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.site.Site;
import cvmp.rsu.track.Track;
import cvmp.rsu.track.Tracker;
import cvmp.rsu.unit.OperatingState;
import cvmp.rsu.unit.PartAlarms;
import cvmp.rsu.unit.Unit;
import java.util.Arrays;
import java.util.List;

/** What the status pages tell of one tick. It holds no vehicle id, and taking it allocates nothing. */
final class StatusSnapshot {
    static final int MAX_VEHICLES = 1024;

    final Aspect[] aspects;
    final long[] aspectMs;
    final boolean[] called;
    final double[] pressures;
    final double[] queuedVeh;
    final double[] queuesM;
    final DetectorState[] detectors;
    /** False for a detector that misses the vehicles which are heard passing it. */
    final boolean[] detectorsPlausible;

    /** By position in {@link DistrustList#concerns}. */
    final boolean[] distrusted;

    final boolean[] neighboursFresh;
    /** East, north, heading and speed of each vehicle in turn. */
    final float[] vehicles = new float[4 * MAX_VEHICLES];

    final PriorityStatus priority = new PriorityStatus();
    final OperatingState operation;

    long ticks;
    long utcMs;
    int stage = SignalState.NO_STAGE;
    int wanted;
    boolean changing;
    boolean flashSwitch;
    int tracked;
    double connectedShare;
    double trust;
    long changes;
    long sinceChangeMs;
    String changeReason = "";

    private final DistrustList distrust;

    StatusSnapshot(Unit unit, DistrustList distrust) {
        this.distrust = distrust;
        distrusted = new boolean[distrust.concerns().size()];
        Site site = unit.site();
        operation = new OperatingState(site);
        operation.copyFrom(unit.operation());
        aspects = new Aspect[site.groups().size()];
        Arrays.fill(aspects, Aspect.DARK);
        aspectMs = new long[aspects.length];
        called = new boolean[aspects.length];
        pressures = new double[site.stages().size()];
        queuedVeh = new double[unit.traffic().junction().queues()];
        queuesM = new double[queuedVeh.length];
        detectors = new DetectorState[site.detectors().size()];
        Arrays.fill(detectors, DetectorState.WORKING);
        detectorsPlausible = new boolean[detectors.length];
        Arrays.fill(detectorsPlausible, true);
        neighboursFresh = new boolean[site.links().size()];
    }

    void take(Unit unit, long nowMs) {
        SignalState signals = unit.signals();
        stage = signals.stage();
        changing = stage != SignalState.NO_STAGE && signals.stageStartMs() > nowMs;
        wanted = unit.wantedStage();
        priority.take(unit);
        operation.copyFrom(unit.operation());
        flashSwitch = unit.inputs().flashSwitch;
        for (int group = 0; group < aspects.length; group++) {
            aspects[group] = signals.aspect(group);
            aspectMs[group] = nowMs - signals.aspectSinceMs(group);
            called[group] = signals.callSinceMs(group) != SignalState.NO_CALL;
        }
        for (int detector = 0; detector < detectors.length; detector++) {
            detectors[detector] = unit.detectorState(detector);
        }
        for (int concern = 0; concern < distrusted.length; concern++) {
            distrusted[concern] = distrust.holds(concern);
        }
        if (unit.alarms().hasFailed(PartAlarms.Part.TRAFFIC_MODEL)) {
            forgetTraffic();
        } else {
            takeTraffic(unit);
        }
    }

    List<DistrustList.Concern> concerns() {
        return distrust.concerns();
    }

    /** A model that has failed may be stale, or fail again when read. The lamps must still be shown. */
    private void forgetTraffic() {
        trust = 0;
        tracked = 0;
        connectedShare = Double.NaN;
        Arrays.fill(pressures, Double.NaN);
        Arrays.fill(queuedVeh, Double.NaN);
        Arrays.fill(queuesM, Double.NaN);
        Arrays.fill(detectorsPlausible, true);
        Arrays.fill(neighboursFresh, false);
    }

    private void takeTraffic(Unit unit) {
        connectedShare = unit.estimate().connectedShare();
        trust = unit.estimate().trust();
        for (int s = 0; s < pressures.length; s++) {
            pressures[s] = unit.pressure(s);
        }
        for (int queue = 0; queue < queuesM.length; queue++) {
            queuedVeh[queue] = unit.estimate().queuedVeh(queue);
            queuesM[queue] = unit.estimate().queueM(queue);
        }
        for (int detector = 0; detector < detectors.length; detector++) {
            detectorsPlausible[detector] = !unit.isImplausible(detector);
        }
        for (int link = 0; link < neighboursFresh.length; link++) {
            neighboursFresh[link] = unit.traffic().neighbours().isFresh(link);
        }
        Tracker tracker = unit.traffic().tracker();
        tracked = tracker.size();
        for (int i = 0; i < Math.min(tracked, MAX_VEHICLES); i++) {
            Track track = tracker.get(i);
            vehicles[4 * i] = (float) track.eastM();
            vehicles[4 * i + 1] = (float) track.northM();
            vehicles[4 * i + 2] = (float) track.headingDeg();
            vehicles[4 * i + 3] = (float) track.speedMps();
        }
    }
}
