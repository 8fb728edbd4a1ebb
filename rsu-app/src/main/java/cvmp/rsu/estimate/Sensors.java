package cvmp.rsu.estimate;

import cvmp.rsu.traffic.DetectorPlace;
import cvmp.rsu.traffic.Junction;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The site's detectors, sorted by the queue that each one watches. */
final class Sensors {
    private final Sensor[] sensors;
    private final @Nullable Sensor[] atLine;
    private final @Nullable Sensor[] advance;
    private boolean proven;

    Sensors(Junction junction) {
        sensors = junction.site().detectors().stream()
                .map(detector -> new Sensor(new DetectorPlace(junction, detector)))
                .toArray(Sensor[]::new);
        atLine = new Sensor[junction.queues()];
        advance = new Sensor[junction.queues()];
    }

    void sample(long occupied) {
        proven |= occupied != 0;
        for (int n = 0; n < sensors.length; n++) {
            sensors[n].sample((occupied >>> n & 1) != 0);
        }
    }

    /** Call once a second. */
    void update(Queue[] queues, Demand demand) {
        Arrays.fill(atLine, null);
        Arrays.fill(advance, null);
        for (Sensor sensor : sensors) {
            boolean green = sensor.place.queues().length > 0;
            double rateVps = 0;
            for (int queue : sensor.place.queues()) {
                // Before a fork, a queue for any one of the lanes may stand on it.
                green &= queues[queue].greenS > 0;
                rateVps += demand.rateVps(queue);
            }
            sensor.endSecond(green, rateVps);
            if (proven && sensor.healthy()) {
                assign(sensor);
            }
        }
    }

    boolean healthy(int detector) {
        return sensors[detector].healthy();
    }

    @Nullable
    Sensor atLine(int queue) {
        return atLine[queue];
    }

    /** The loop that counts the queue's arrivals. A zone cannot. */
    @Nullable
    Sensor advance(int queue) {
        return advance[queue];
    }

    /** A queue's own detector goes before one that it shares. Then the longest at the line, and the farthest ahead. */
    private void assign(Sensor sensor) {
        boolean nearLine = sensor.place.atLine();
        if (!nearLine && sensor.place.isZone()) {
            return;
        }
        @Nullable Sensor[] chosen = nearLine ? atLine : advance;
        for (int queue : sensor.place.queues()) {
            Sensor other = chosen[queue];
            if (other == null
                    || (other.place.fansOut() == sensor.place.fansOut()
                            ? sensor.place.reachM() > other.place.reachM()
                            : other.place.fansOut())) {
                chosen[queue] = sensor;
            }
        }
    }
}
