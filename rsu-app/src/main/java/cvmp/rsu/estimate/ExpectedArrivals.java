package cvmp.rsu.estimate;

import cvmp.rsu.traffic.Junction;
import cvmp.rsu.traffic.Neighbours;
import cvmp.rsu.tuning.Parameter;
import cvmp.rsu.tuning.Tuning;
import java.util.Arrays;
import java.util.Map;

/** When vehicles that cannot be heard yet will reach each stop line. */
final class ExpectedArrivals {
    static final int HORIZON_S = 90;

    /** A power of two. */
    private static final int HISTORY_S = 128;
    /** Travel time between signals is that at the limit, plus this time to cross and speed up. */
    private static final double CROSSING_S = 2;
    /** Robertson's platoon dispersion. */
    private static final double DISPERSION = 0.17;

    private static final double MEAN_MEMORY_S = 600;
    /** What the signal upstream does now, it is likely to keep doing for up to this long. */
    private static final double PERSISTENCE_S = 12;

    private static final int LONGEST_LEAD_S = 20;
    private static final double PEAK_RATIO = 5;
    private static final double LEAD_MEMORY_VEH = 100;

    private final Neighbours neighbours;
    private final double platoonShare;
    private final double[] freeFlowS;
    private final int[] travelS;
    private final double[] smoothedVps;
    private final double[] sentVeh;
    private final double[] sentSpanS;
    /** By approach and second of leaving the signal upstream: the flow as a multiple of its mean. */
    private final double[][] platoons;
    /** By approach and second: the connected vehicles first heard less than that long before the line. */
    private final double[] heardLateVeh;

    private final double[] heardVeh;
    private final PlatoonForecast[] counted;
    private final double[] correlations;

    /** By approach: how long before the line its vehicles are counted for {@link PlatoonForecast}, and this second's count. */
    private final int[] leadS;

    private final double[] passedVeh;
    private final double ownShare;
    private int second;

    ExpectedArrivals(Junction junction, Neighbours neighbours, Tuning tuning) {
        platoonShare = tuning.get(Parameter.PLATOON_SHARE);

        this.neighbours = neighbours;
        int links = junction.links();
        freeFlowS = new double[links];
        Arrays.setAll(
                freeFlowS,
                link -> junction.link(link).lengthM() / junction.link(link).speedLimitMps());
        travelS = new int[links];
        Arrays.setAll(travelS, link -> (int) Math.min(HISTORY_S - 1, CROSSING_S + freeFlowS[link]));
        smoothedVps = new double[links];
        sentVeh = new double[links];
        sentSpanS = new double[links];
        platoons = new double[links][HISTORY_S];
        Arrays.stream(platoons).forEach(history -> Arrays.fill(history, 1));
        heardLateVeh = new double[links * HORIZON_S];
        heardVeh = new double[links];
        correlations = new double[links * PlatoonForecast.LAGS];
        counted = new PlatoonForecast[links];
        Arrays.setAll(counted, link -> new PlatoonForecast(correlations, link));
        leadS = new int[links];
        passedVeh = new double[links];
        ownShare = tuning.get(Parameter.OWN_RHYTHM_SHARE);
    }

    Map<String, double[]> learned() {
        return Map.of("heardLateVeh", heardLateVeh, "heardVeh", heardVeh, "correlations", correlations);
    }

    /** Call once a second. */
    void update() {
        second = (second + 1) % HISTORY_S;
        for (int link = 0; link < platoons.length; link++) {
            double ratio = 1;
            if (neighbours.isFresh(link)) {
                double flowVps = neighbours.inflowVps(link);
                smoothedVps[link] += (flowVps - smoothedVps[link]) / (1 + DISPERSION * travelS[link]);
                sentVeh[link] += flowVps - sentVeh[link] / MEAN_MEMORY_S;
                sentSpanS[link] += 1 - sentSpanS[link] / MEAN_MEMORY_S;
                // Only the rhythm is used, so an error in the neighbour's rates does not carry over.
                ratio = sentVeh[link] < 1
                        ? 1
                        : Math.min(PEAK_RATIO, smoothedVps[link] * sentSpanS[link] / sentVeh[link]);
            }
            platoons[link][second] = 1 + platoonShare * (ratio - 1);
        }
    }

    /** Counts each approach's arrivals: by its advance loops if it has any, or else its connected vehicles. */
    void count(LaneQueue[] queues, ConnectedVehicles cars) {
        Arrays.fill(passedVeh, 0);
        for (int link = 0; link < counted.length; link++) {
            double loopLeadS = 0;
            int loops = 0;
            for (LaneQueue queue : queues) {
                if (queue.link == link && queue.detectors.isCounted()) {
                    loops++;
                    loopLeadS += queue.detectors.countedAheadS() + DetectorEvidence.JOINING_S;
                    passedVeh[link] += queue.detectors.arrivedVeh();
                }
            }
            if (loops > 0) {
                leadS[link] = (int) (loopLeadS / loops);
            } else {
                int lead = 0;
                while (lead < LONGEST_LEAD_S && unheard(link, lead + 1) < 0.3) {
                    lead++;
                }
                leadS[link] = lead;
                for (int position = 0; position < cars.size(); position++) {
                    ConnectedVehicle car = cars.get(position);
                    if (car.link == link && !car.counted && car.dueS <= lead) {
                        car.counted = true;
                        passedVeh[link]++;
                    }
                }
            }
            counted[link].update(passedVeh[link]);
        }
    }

    /** The flow of unseen vehicles due at the line in so many seconds, as a multiple of the mean. */
    double rhythm(int link, int inS) {
        if (!neighbours.isFresh(link)) {
            return ownRhythm(link, inS);
        }
        int agoS = travelS[link] - inS;
        if (agoS >= 0) {
            return platoons[link][(second - agoS) & (HISTORY_S - 1)];
        }

        return -agoS >= PERSISTENCE_S ? 1 : 1 + (platoons[link][second] - 1) * (1 + agoS / PERSISTENCE_S);
    }

    /** The same by the approach's own counts alone. A neighbour tells only of the unseen vehicles that it sends. */
    double ownRhythm(int link, int inS) {
        return 1 + ownShare * (counted[link].ratio(inS - leadS[link]) - 1);
    }

    void firstHeard(ConnectedVehicle car) {
        double kept = 1 - 1 / LEAD_MEMORY_VEH;
        heardVeh[car.link] = heardVeh[car.link] * kept + 1;
        for (int s = 0; s < HORIZON_S; s++) {
            int at = car.link * HORIZON_S + s;
            heardLateVeh[at] = heardLateVeh[at] * kept + (car.etaS < s ? 1 : 0);
        }
    }

    /** Of the connected vehicles due in so many seconds, the part that is not in range or on the road yet. */
    double unheard(int link, int inS) {
        double prior = inS > freeFlowS[link] ? 1 : 0;
        return (heardLateVeh[link * HORIZON_S + Math.min(inS, HORIZON_S - 1)] + prior) / (heardVeh[link] + 1);
    }
}
