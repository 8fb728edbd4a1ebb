package cvmp.rsu.estimate;

import cvmp.rsu.traffic.Junction;
import cvmp.rsu.traffic.Traffic;
import java.util.Arrays;

/** Which approaches are heard. Silence may mean an empty road or a blocked radio, so a long one counts for neither. */
final class HeardApproaches {
    /** Silence while so many connected vehicles were due is no longer chance: on one approach, and on all together. */
    private static final double MISSED_VEH = 6;

    private static final double MISSED_EVERYWHERE_VEH = 9;

    /** A signal upstream can hold everyone back for this long. */
    private static final int LONGEST_PAUSE_S = 150;

    /** An approach has been heard, now or at this time on other days, if its counts hold this much. */
    private static final double HEARD_VEH = 0.1;

    /** After the tracker's table overflowed, real vehicles may be missing from it for this long. */
    private static final int FLOODED_S = 60;

    private static final int LONGEST_COUNT_S = 86_400;

    private final Junction junction;
    private final Traffic traffic;
    private final double[] missedVeh;
    private final int[] silentS;
    private final boolean[] present;
    private final boolean[] heard;
    private double missedEverywhereVeh;
    private int silentEverywhereS;
    private int heardApproaches;
    private int floodedS;

    HeardApproaches(Traffic traffic) {
        this.traffic = traffic;
        junction = traffic.junction();
        missedVeh = new double[junction.links()];
        silentS = new int[junction.links()];
        present = new boolean[junction.links()];
        heard = new boolean[junction.links()];
    }

    boolean isHeard(int link) {
        return heard[link];
    }

    /** For how long no vehicle has been heard on its way to the line. */
    int silentS(int link) {
        return silentS[link];
    }

    int heardApproaches() {
        return heardApproaches;
    }

    /** Whether time on this approach counts as time in which nobody came. */
    boolean isListening(int link) {
        return !isBlind(link)
                && (missedVeh[link] < MISSED_VEH || silentS[link] < LONGEST_PAUSE_S)
                && (missedEverywhereVeh < MISSED_EVERYWHERE_VEH || silentEverywhereS < LONGEST_PAUSE_S / 2);
    }

    void flooded() {
        floodedS = FLOODED_S;
    }

    /** False senders hide the true ones. */
    private boolean isBlind(int link) {
        return floodedS > 0 || traffic.isBlind(link);
    }

    /** Call once a second. */
    void update(ConnectedVehicles cars, TrafficCounts known) {
        Arrays.fill(present, false);
        boolean anyone = false;
        for (int position = 0; position < cars.size(); position++) {
            ConnectedVehicle car = cars.get(position);
            present[car.link] |= car.proven && car.approached;
            anyone |= car.proven && car.approached;
        }
        heardApproaches = 0;
        floodedS = Math.max(0, floodedS - 1);
        silentEverywhereS = anyone ? 0 : Math.min(LONGEST_COUNT_S, silentEverywhereS + 1);
        missedEverywhereVeh = anyone ? 0 : missedEverywhereVeh;
        for (int link = 0; link < heard.length; link++) {
            double vehicles = 0;
            double dueVps = 0;
            for (int queue = 0; queue < junction.queues(); queue++) {
                if (junction.queueLink(queue) == link) {
                    vehicles += known.connectedVeh[queue];
                    dueVps += known.connectedVeh[queue] / Math.max(LONGEST_PAUSE_S, known.watchedS[queue]);
                }
            }
            silentS[link] = present[link] ? 0 : Math.min(LONGEST_COUNT_S, silentS[link] + 1);
            missedVeh[link] = present[link] ? 0 : missedVeh[link] + dueVps;
            missedEverywhereVeh += anyone ? 0 : dueVps;
            heard[link] = isListening(link) && (present[link] || vehicles > HEARD_VEH);
            heardApproaches += heard[link] ? 1 : 0;
        }
    }
}
