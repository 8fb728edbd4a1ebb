package cvmp.rsu.estimate;

import cvmp.rsu.site.Site;
import cvmp.rsu.traffic.Junction;
import cvmp.rsu.traffic.Traffic;
import cvmp.rsu.traffic.Turns;
import cvmp.rsu.traffic.Way;
import cvmp.rsu.tuning.Parameter;
import cvmp.rsu.tuning.Tuning;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Each queue's arrival rate and mix of turns, and each approach's share of connected vehicles. It starts from what the
 * plan was made for, moves to what is usual at this time of the week, and from there to the latest counts.
 */
final class ArrivalRates {
    /** Counts are taken in, and the rates worked out, this often. */
    private static final int PERIOD_S = 10;

    /** Days differ, so all the usual counts together say no more of today than this many vehicles. */
    private static final double USUAL_VEH = 25;

    /** The turning ratios of all hours count as this many vehicles. */
    private static final double TURNS_PRIOR_VEH = 6;

    /** The usual counts hold the recent ones too, so each is taken at less than its full weight. */
    private static final double RECENT_PART = 0.7;

    private static final double USUAL_PART = 0.5;

    private static final double MINUTE_MS = 60_000;

    /** What has been counted since the rates were last worked out. */
    final TrafficCounts latest;

    final HeardApproaches hearing;
    final WeekProfile week;

    private final Junction junction;
    private final Turns turns;
    private final Tuning tuning;
    private final TrafficCounts recent;
    private final TrafficCounts usual;
    private final TrafficCounts known;

    private final ConnectedShares shares;
    private final PlannedDemand planned;

    /** When the recent counts were last added to, in minutes of UTC; 0 if that is not known. */
    private final double[] countedMinute = new double[1];

    private final double[] priorVps;
    private final double[] ratesVps;
    private final double[] unseenVps;
    private final double[] unseenVariances;
    private final double[] evidenceVeh;
    private final double[] linkShares;
    private final double[] needed;
    private final double[] turnShares;
    private int seconds;

    ArrivalRates(Traffic traffic, Tuning tuning) {
        junction = traffic.junction();
        turns = traffic.turns();
        this.tuning = tuning;
        latest = new TrafficCounts(junction, 1);
        recent = new TrafficCounts(junction, 1);
        usual = new TrafficCounts(junction, 1);
        known = new TrafficCounts(junction, 1);
        week = new WeekProfile(junction);
        hearing = new HeardApproaches(traffic);
        shares = new ConnectedShares(junction);
        planned = new PlannedDemand(junction);
        priorVps = priorsVps(planned.capacityVps);
        ratesVps = priorVps.clone();
        unseenVps = priorVps.clone();
        unseenVariances = new double[priorVps.length];
        evidenceVeh = new double[junction.links()];
        linkShares = new double[junction.links()];
        needed = new double[junction.links()];
        Arrays.fill(needed, 1);
        turnShares = new double[junction.ways().length];
    }

    private double[] priorsVps(double[] capacitiesVps) {
        return Arrays.stream(capacitiesVps)
                .map(capacityVps -> capacityVps * tuning.get(Parameter.PLANNED_SATURATION))
                .toArray();
    }

    Runnable prepare(Site site) {
        double[] capacitiesVps = planned.capacitiesVps(site);
        double[] priorsVps = priorsVps(capacitiesVps);
        return () -> {
            System.arraycopy(capacitiesVps, 0, planned.capacityVps, 0, capacitiesVps.length);
            System.arraycopy(priorsVps, 0, priorVps, 0, priorsVps.length);
            week.zoned = site.schedule().zone() != null;
        };
    }

    Map<String, double[]> learned() {
        Map<String, double[]> tables = new HashMap<>(recent.learned(""));
        tables.putAll(week.learned());
        tables.put("countedMinute", countedMinute);
        return tables;
    }

    double share() {
        return hearing.heardApproaches() == 0 ? 0 : shares.junctionMean();
    }

    double share(int link) {
        return linkShares[link];
    }

    double rateVps(int queue) {
        return ratesVps[queue];
    }

    double approachVps(int link) {
        return sumOver(link, ratesVps);
    }

    /** What an approach carries if the plan fits its traffic. */
    double plannedVps(int link) {
        return sumOver(link, priorVps);
    }

    private double sumOver(int link, double[] byQueue) {
        double sum = 0;
        for (int queue = 0; queue < byQueue.length; queue++) {
            sum += junction.queueLink(queue) == link ? byQueue[queue] : 0;
        }
        return sum;
    }

    /** Drops the recent counts of a queue's unseen vehicles, which were false. */
    void forgetUnseen(int queue) {
        recent.forgetUnseen(queue);
        latest.forgetUnseen(queue);
    }

    double unseenVps(int queue) {
        return unseenVps[queue];
    }

    /** Of {@link #unseenVps}. */
    double unseenVariance(int queue) {
        return unseenVariances[queue];
    }

    /** The unseen vehicles that drive just ahead of a connected one, and again those just behind it. */
    double companionsVeh(int link) {
        return tuning.get(Parameter.COMPANIONS_VEH) * (1 - linkShares[link]);
    }

    /** Its share of its lane's traffic. */
    double turnShare(Way way) {
        return turnShares[way.index()];
    }

    /** How many vehicles the approach's rates rest on. */
    double evidenceVeh(int link) {
        return evidenceVeh[link];
    }

    /** How much of the plan's green the approach may need while it is not heard. */
    double needed(int link) {
        return needed[link];
    }

    /** Call once a second. Returns whether the rates were worked out again. */
    boolean update(ConnectedVehicles cars, long utcMs) {
        for (int queue = 0; queue < ratesVps.length; queue++) {
            latest.watchedS[queue] += hearing.isListening(junction.queueLink(queue)) ? 1 : 0;
        }
        boolean due = seconds == 0;
        seconds = (seconds + 1) % PERIOD_S;
        if (due) {
            takeInCounts(utcMs);
        }
        hearing.update(cars, known);
        if (due) {
            shares.update(known, priorVps, hearing);
            weighUnheard();
            Arrays.fill(evidenceVeh, 0);
            for (int queue = 0; queue < ratesVps.length; queue++) {
                weighRate(queue);
                weighTurns(queue);
            }
        }
        return due;
    }

    private void takeInCounts(long utcMs) {
        // After a stop, the counts from before it are as old as the clock says.
        double minute = week.clockSet ? Math.max(0, Math.min(1e9, utcMs / MINUTE_MS)) : 0;
        double ageS = countedMinute[0] == 0 ? PERIOD_S : Math.max(PERIOD_S, (minute - countedMinute[0]) * 60);
        countedMinute[0] = minute;
        recent.scale(0, StrictMath.exp(-ageS / tuning.get(Parameter.MEMORY_S)));
        recent.add(0, latest, 0, 1);
        week.add(latest, PERIOD_S, utcMs);
        latest.scale(0, 0);
        week.usualAt(utcMs, usual);
        known.scale(0, 0);
        known.add(0, recent, 0, 0.5);
        known.add(0, usual, 0, 1);
    }

    private void weighUnheard() {
        double leastShare = 1;
        int approaches = 0;
        for (int link = 0; link < needed.length; link++) {
            linkShares[link] = hearing.isHeard(link) ? shares.mean(link) : 0;
            leastShare = hearing.isHeard(link) ? Math.min(leastShare, linkShares[link]) : leastShare;
            approaches += junction.waysOfLink(link).length > 0 ? 1 : 0;
        }
        for (int link = 0; link < needed.length; link++) {
            boolean othersHeard =
                    !hearing.isHeard(link) && hearing.isListening(link) && 2 * hearing.heardApproaches() > approaches;
            needed[link] = othersHeard ? planned.needed(link, known, leastShare) : 1;
        }
    }

    /** Given the share, the rate has a gamma distribution. This sums its moments over the shares. */
    private void weighRate(int queue) {
        int link = junction.queueLink(queue);
        double usualVeh = usual.connectedVeh[queue] + Math.max(0, usual.unseenVeh[queue]);
        double usualPart = USUAL_PART / (1 + USUAL_PART * usualVeh / USUAL_VEH);
        double connected = RECENT_PART * recent.connectedVeh[queue] + usualPart * usual.connectedVeh[queue];
        double watchedS = RECENT_PART * recent.watchedS[queue] + usualPart * usual.watchedS[queue];
        double unseen = Math.max(0, RECENT_PART * recent.unseenVeh[queue] + usualPart * usual.unseenVeh[queue]);
        double unseenSpanS = RECENT_PART * recent.unseenSpanS[queue] + usualPart * usual.unseenSpanS[queue];
        boolean heard = hearing.isHeard(link);
        double priorS = tuning.get(Parameter.PRIOR_VEH) / (priorVps[queue] * Math.max(0.05, needed[link]));
        double vehicles = connected + unseen + tuning.get(Parameter.PRIOR_VEH);
        double[] chances = shares.chances(link);
        double rate = 0;
        double first = 0;
        double second = 0;
        for (int level = 0; level < chances.length; level++) {
            // On an unheard approach, silence is no evidence: only what was heard before it counts.
            double share = heard || connected > 1 ? ConnectedShares.LEVELS[level] : 0;
            double levelVps = vehicles / (share * watchedS + (1 - share) * unseenSpanS + priorS);
            double levelUnseenVps = heard ? (1 - share) * levelVps : levelVps;
            rate += chances[level] * levelVps;
            first += chances[level] * levelUnseenVps;
            second += chances[level] * levelUnseenVps * levelUnseenVps * (1 + 1 / vehicles);
        }
        double mostVps = junction.waysOfQueue(queue)[0].saturationVps();
        unseenVariances[queue] = Math.max(0, second - first * first);
        unseenVps[queue] = Math.min(
                mostVps, Math.max(0, first + tuning.get(Parameter.CAUTION) * Math.sqrt(unseenVariances[queue])));
        ratesVps[queue] = Math.min(mostVps, unseenVps[queue] + Math.max(0, rate - first));
        evidenceVeh[link] += connected + unseen;
    }

    private void weighTurns(int queue) {
        Way[] ways = junction.waysOfQueue(queue);
        double ratios = 0;
        double vehicles = TURNS_PRIOR_VEH;
        for (Way way : ways) {
            ratios += turns.ratio(way);
            vehicles += known.turnedVeh[way.index()];
        }
        for (Way way : ways) {
            turnShares[way.index()] =
                    (known.turnedVeh[way.index()] + TURNS_PRIOR_VEH * turns.ratio(way) / ratios) / vehicles;
        }
    }
}
