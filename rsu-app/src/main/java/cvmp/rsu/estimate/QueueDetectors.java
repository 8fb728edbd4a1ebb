package cvmp.rsu.estimate;

import cvmp.rsu.traffic.DetectorPlace;
import cvmp.rsu.traffic.Junction;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The site's detectors, sorted by the queue that each one watches. */
final class QueueDetectors {
    private final Junction junction;
    private final DetectorReading[] sensors;
    private final @Nullable DetectorReading[] atLine;
    private final @Nullable DetectorReading[] advance;

    /** By approach: the rate when a detector last felt anyone there, and the vehicles due at that rate since. */
    private final double[] lastRatesVps;

    private final double[] missedVeh;
    private final boolean[] felt;
    private final boolean[] equipped;
    private final boolean[] silent;
    private boolean proven;

    QueueDetectors(Junction junction) {
        sensors = junction.site().detectors().stream()
                .map(detector -> new DetectorReading(new DetectorPlace(junction, detector)))
                .toArray(DetectorReading[]::new);
        atLine = new DetectorReading[junction.queues()];
        advance = new DetectorReading[junction.queues()];
        this.junction = junction;
        lastRatesVps = new double[junction.links()];
        missedVeh = new double[junction.links()];
        felt = new boolean[junction.links()];
        silent = felt.clone();
        equipped = felt.clone();
        for (DetectorReading sensor : sensors) {
            for (int queue : sensor.place.queues()) {
                equipped[junction.queueLink(queue)] = true;
            }
        }
    }

    void sample(long occupied) {
        proven |= occupied != 0;
        for (int n = 0; n < sensors.length; n++) {
            sensors[n].sample((occupied >>> n & 1) != 0);
        }
    }

    /** Call once a second. */
    void update(LaneQueue[] queues, ArrivalRates demand) {
        Arrays.fill(atLine, null);
        Arrays.fill(advance, null);
        Arrays.fill(felt, false);
        for (DetectorReading sensor : sensors) {
            boolean green = sensor.place.queues().length > 0;
            double rateVps = 0;
            for (int queue : sensor.place.queues()) {
                // Before a fork, a queue for any one of the lanes may stand on it.
                green &= queues[queue].greenS > 0;
                rateVps += demand.rateVps(queue);
            }
            boolean wasChattering = sensor.isChattering();
            sensor.endSecond(green, rateVps);
            for (int queue : sensor.place.queues()) {
                felt[junction.queueLink(queue)] |= sensor.freeS == 0;
                if (sensor.isChattering() && !wasChattering) {
                    queues[queue].forgetCounts();
                    demand.forgetUnseen(queue);
                }
            }
        }
        for (int link = 0; link < felt.length; link++) {
            lastRatesVps[link] = felt[link] || lastRatesVps[link] == 0 ? demand.approachVps(link) : lastRatesVps[link];
            missedVeh[link] = felt[link] ? 0 : missedVeh[link] + lastRatesVps[link];
            // Where connected vehicles show that the street is quiet, clear detectors are no surprise.
            silent[link] = equipped[link]
                    && missedVeh[link] > DetectorReading.STUCK_OFF_EXPECTED_VEH
                    && demand.needed(link) > EstimateTrust.HARMLESS_NEED;
        }
        for (int queue = 0; queue < queues.length; queue++) {
            if (silent[queues[queue].link] && queues[queue].detectors.isWorking()) {
                demand.forgetUnseen(queue);
            }
        }
        for (DetectorReading sensor : sensors) {
            if (proven && sensor.healthy()) {
                assign(sensor);
            }
        }
    }

    /** Whether all of an approach's detectors have been clear for so long that their common cable or card may be dead. */
    boolean isSilent(int link) {
        return silent[link];
    }

    boolean healthy(int detector) {
        return sensors[detector].healthy();
    }

    @Nullable
    DetectorReading atLine(int queue) {
        return atLine[queue];
    }

    /** The loop that counts the queue's arrivals. A zone cannot. */
    @Nullable
    DetectorReading advance(int queue) {
        return advance[queue];
    }

    /** A queue's own detector goes before one that it shares. Then the longest at the line, and the farthest ahead. */
    private void assign(DetectorReading sensor) {
        boolean nearLine = sensor.place.atLine();
        if (!nearLine && sensor.place.isZone()) {
            return;
        }
        @Nullable DetectorReading[] chosen = nearLine ? atLine : advance;
        for (int queue : sensor.place.queues()) {
            DetectorReading other = chosen[queue];
            if (silent[junction.queueLink(queue)]) {
                continue;
            }
            if (other == null
                    || (other.place.fansOut() == sensor.place.fansOut()
                            ? sensor.place.reachM() > other.place.reachM()
                            : other.place.fansOut())) {
                chosen[queue] = sensor;
            }
        }
    }
}
