package cvmp.rsu.policy;

import cvmp.rsu.signal.SignalState;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.Detector;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Site;
import cvmp.rsu.traffic.DetectorPlace;
import cvmp.rsu.traffic.Junction;
import cvmp.rsu.traffic.Way;
import java.util.Arrays;
import java.util.List;

/** What the junction's detectors say, by signal group. It knows nothing of vehicle messages. */
final class GroupDetection {
    /** A stalled tick is not time in which a contact was watched. */
    private static final long LONGEST_STEP_MS = 1000;

    /** The groups that traffic or a failed detector calls, and those in which it stands and wants right of way. */
    long calls;

    long callsUnopposed;

    /** The groups whose traffic is still using its green. */
    long extending;

    /** The groups that have a working detector on each of their approaches. */
    long detected;

    private final SignalState signals;
    private final ShownGroups shown;
    private DetectorContact[] contacts;
    private DetectedLane[] lanes;

    /** By lane: whether some stage of the plan opens all its turns. */
    private final boolean[] servedWhole;

    private final long[] passagesMs;
    private final long[] groupsByApproach;
    private final long[] detectedByApproach;
    private long sampledMs = DetectorContact.NEVER;
    private boolean proven;
    private boolean working;

    GroupDetection(Junction junction, StageTable stages, SignalState signals) {
        this.signals = signals;
        Site site = junction.site();
        shown = new ShownGroups(signals, site.groups().size());
        contacts = site.detectors().stream().map(d -> contact(junction, d)).toArray(DetectorContact[]::new);
        lanes = new DetectedLane[junction.queues()];
        servedWhole = new boolean[lanes.length];
        Arrays.setAll(lanes, queue -> lane(junction, stages, queue));
        passagesMs = site.stages().stream()
                .mapToDouble(stage -> stage.timings().passageS())
                .mapToLong(passageS -> Double.isNaN(passageS) ? -1 : StageChanges.ms(passageS))
                .toArray();
        groupsByApproach = new long[junction.links()];
        Arrays.setAll(groupsByApproach, link -> groupsOf(junction.waysOfLink(link)));
        detectedByApproach = new long[junction.links()];
    }

    /** Takes the contacts and lanes themselves, which the other no longer samples. */
    void takeOver(GroupDetection before) {
        contacts = before.contacts;
        lanes = before.lanes;
        for (int queue = 0; queue < lanes.length; queue++) {
            lanes[queue].standstill.servedWhole = servedWhole[queue];
        }
        sampledMs = before.sampledMs;
        proven = before.proven;
    }

    DetectorState state(int detector) {
        return contacts[detector].state();
    }

    /** Whether any lane has a working detector. */
    boolean working() {
        return working;
    }

    /** Whether any detector has been occupied since start-up, which shows that they are wired at all. */
    boolean proven() {
        return proven;
    }

    /** Call every tick. */
    void sample(long occupied, long nowMs) {
        if (contacts.length == 0) {
            return;
        }
        long stepMs =
                Math.max(0, Math.min(LONGEST_STEP_MS, sampledMs == DetectorContact.NEVER ? 0 : nowMs - sampledMs));
        sampledMs = nowMs;
        proven |= occupied != 0;
        shown.update();
        long failed = 0;
        for (int n = 0; n < contacts.length; n++) {
            DetectorContact contact = contacts[n];
            contact.sample((occupied >>> n & 1) != 0, (contact.groups & shown.open) != 0, proven, nowMs, stepMs);
            failed |= contact.works() ? 0 : contact.groups;
        }
        sumLanes(nowMs);
        // A group with no working detector has its share of the plan in place of this call.
        calls |= failed & detected;
    }

    private void sumLanes(long nowMs) {
        long passageMs = signals.stage() == SignalState.NO_STAGE ? -1 : passagesMs[signals.stage()];
        calls = 0;
        callsUnopposed = 0;
        extending = 0;
        Arrays.fill(detectedByApproach, 0);
        for (DetectedLane lane : lanes) {
            lane.update(shown, passageMs, nowMs);
            calls |= lane.calls;
            callsUnopposed |= lane.callsUnopposed;
            extending |= lane.extending ? lane.groups & shown.open : 0;
            detectedByApproach[lane.approach] |= lane.detected() ? lane.groups : 0;
        }
        long somewhere = 0;
        long lacking = 0;
        for (int link = 0; link < groupsByApproach.length; link++) {
            somewhere |= detectedByApproach[link];
            lacking |= groupsByApproach[link] & ~detectedByApproach[link];
        }
        working = somewhere != 0;
        detected = somewhere & ~lacking;
    }

    private static DetectorContact contact(Junction junction, Detector detector) {
        DetectorPlace place = new DetectorPlace(junction, detector);
        long groups = Arrays.stream(place.queues())
                .mapToLong(queue -> groupsOf(junction.waysOfQueue(queue)))
                .reduce(0, (a, b) -> a | b);
        return new DetectorContact(place, groups);
    }

    private DetectedLane lane(Junction junction, StageTable stages, int queue) {
        Site site = junction.site();
        List<DetectorContact> own = Arrays.stream(contacts)
                .filter(contact -> Arrays.stream(contact.place.queues()).anyMatch(fed -> fed == queue))
                .toList();
        int link = junction.queueLink(queue);
        boolean cycles = site.lanes().get(junction.queueLane(queue)).use() == Lane.Use.CYCLE;
        double speedMps = ActuatedDefaults.speedMps(junction.link(link).speedLimitMps(), cycles);
        long groups = groupsOf(junction.waysOfQueue(queue));
        servedWhole[queue] = site.fixedPlan().steps().stream()
                .anyMatch(step -> (groups & ~stages.open(site.stageIndex(step.stage()))) == 0);
        return new DetectedLane(link, groups, own, speedMps, servedWhole[queue]);
    }

    private static long groupsOf(Way[] ways) {
        return Arrays.stream(ways).mapToLong(way -> 1L << way.group()).reduce(0, (a, b) -> a | b);
    }
}
