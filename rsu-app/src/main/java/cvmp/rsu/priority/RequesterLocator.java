package cvmp.rsu.priority;

import cvmp.rsu.match.LaneMatch;
import cvmp.rsu.match.LaneMatcher;
import cvmp.rsu.signal.StageOrder;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.MapNumbers;
import cvmp.rsu.site.Site;
import cvmp.rsu.traffic.Junction;
import cvmp.rsu.traffic.Right;
import cvmp.rsu.traffic.Traffic;
import cvmp.rsu.traffic.Turns;
import cvmp.rsu.traffic.Way;
import cvmp.v2x.message.VehicleMessage;
import java.util.List;

/** Follows a requester along its approach, and works out which movement it wants and which stages serve that. */
final class RequesterLocator {
    private static final int NONE = PriorityRequest.NONE;

    /** A waiting vehicle may report itself this far over the line. */
    private static final double OVER_THE_LINE_M = 4;

    private static final double NEAR_LINE_M = 40;

    /** Within this distance drivers have chosen their lane, so the movements of other lanes are less likely by this. */
    private static final double LANE_CHOSEN_M = 80;

    private static final double OTHER_LANE_ODDS = 0.1;

    /** Its own messages come more often than its requests and give its length, so they go first while they are fresh. */
    private static final long OWN_MESSAGES_MS = 1500;

    private static final double FASTEST_MPS = 50;
    private static final double SURE_SHARE = 0.8;

    /** Opening its own movement outweighs opening the rest of its lane, which outweighs right of way. */
    private static final double OWN_SCORE = 100;

    private static final double LANE_SCORE = 10;
    private static final double RIGHT_OF_WAY_SCORE = 3;

    private final Site site;
    private final Junction junction;
    private final Turns turns;
    private final MapNumbers numbers;
    private final LaneMatcher matcher;
    private final LaneMatch match = new LaneMatch();
    private final VehicleMessage position = new VehicleMessage();
    private final double[] chances;
    private final double[] scores;
    private final int plannedStages;
    private final int stagesInUse;

    RequesterLocator(Site site, Traffic traffic) {
        junction = traffic.junction();
        turns = traffic.turns();
        this.site = site;
        numbers = new MapNumbers(site);
        matcher = new LaneMatcher(site);
        chances = new double[junction.mostWaysOnALink()];
        scores = new double[junction.stages()];
        stagesInUse = site.stagesInUse();
        plannedStages = site.fixedPlan().steps().stream()
                .mapToInt(step -> 1 << site.stageIndex(step.stage()))
                .reduce(0, (a, b) -> a | b);
    }

    /** The approach that a request comes from, or NONE. Where position and name disagree, the position wins. */
    int approachOf(PriorityRequest request) {
        if (!request.hasPosition()) {
            return named(request);
        }
        if (matcher.match(positionOf(request, Double.NaN), match)) {
            return match.onApproach() && match.distanceM() > -OVER_THE_LINE_M ? match.link() : NONE;
        }
        // Lane numbers that are not known to be ours could be those of the junction before.
        return namesUs(request) ? named(request) : NONE;
    }

    /** Whether a request is for this junction wherever its vehicle is. */
    boolean namesUs(PriorityRequest request) {
        return request.link != NONE || request.intersectionId == site.priority().intersectionId();
    }

    /** Takes in the requester's latest request. Returns false if it has left its approach. */
    boolean hear(Requester requester, long nowMs) {
        PriorityRequest request = requester.request;
        if (!requester.hasFix()) {
            int approach = approachOf(request);
            if (approach != requester.link && approach != NONE) {
                requester.enter(approach, nowMs);
            }
        }
        boolean ownMessages = requester.hasFix() && nowMs - requester.ownMessageMs <= OWN_MESSAGES_MS;
        return !request.hasPosition() || ownMessages || move(requester, positionOf(request, requester.lengthM), nowMs);
    }

    /** Takes in one of its BSMs, CAMs or reports. Returns false if it has left its approach. */
    boolean follow(Requester requester, VehicleMessage message, long nowMs) {
        requester.ownMessageMs = nowMs;
        requester.lengthM = message.lengthM;
        return move(requester, message, nowMs);
    }

    /** Notes the exit of a vehicle that has passed, for the next unit's sake. */
    void findExit(Requester requester, VehicleMessage message) {
        if (matcher.match(message, match) && !match.onApproach()) {
            requester.exit = match.link();
        }
    }

    /** Sets its likeliest movement, its exit if that is sure, and the stages that serve it best. */
    void route(Requester requester) {
        Way[] ways = junction.waysOfLink(requester.link);
        double total = weigh(requester, ways, true);
        total = total > 0 ? total : weigh(requester, ways, false);
        Way likeliest = null;
        for (Way way : ways) {
            chances[way.local()] /= total;
            likeliest = likeliest == null || chances[way.local()] > chances[likeliest.local()] ? way : likeliest;
        }
        requester.way = likeliest;
        requester.stages = 0;
        if (likeliest == null) {
            return;
        }
        double toExit = 0;
        for (Way way : ways) {
            toExit += way.exit() == likeliest.exit() ? chances[way.local()] : 0;
        }
        requester.exit = toExit >= SURE_SHARE ? likeliest.exit() : NONE;
        boolean preempts = requester.service == PriorityKind.PREEMPTION;
        boolean keepsOrder = preempts ? StageOrder.bindsPreemption(site) : site.fixedStageOrder();
        int allowed = keepsOrder ? plannedStages : preempts ? -1 : stagesInUse;
        double best = 0;
        for (int stage = 0; stage < scores.length; stage++) {
            scores[stage] = (allowed >>> stage & 1) == 0 ? 0 : score(stage, ways, likeliest);
            best = Math.max(best, scores[stage]);
        }
        for (int stage = 0; stage < scores.length; stage++) {
            requester.stages |= scores[stage] > 0 && scores[stage] > best - 1 ? 1 << stage : 0;
        }
    }

    private double score(int stage, Way[] ways, Way likeliest) {
        double own = 0;
        for (Way way : ways) {
            Right right = junction.right(stage, way.group());
            own += chances[way.local()]
                    * (right == Right.STOP ? 0 : OWN_SCORE + (right == Right.GO ? RIGHT_OF_WAY_SCORE : 0));
        }
        Way[] lane = junction.waysOfQueue(likeliest.queue());
        double open = 0;
        for (Way way : lane) {
            open += junction.right(stage, way.group()) == Right.STOP ? 0 : 1;
        }
        return own == 0 ? 0 : own + LANE_SCORE * open / lane.length;
    }

    /** Fills in the odds of each movement, and returns their sum. */
    private double weigh(Requester requester, Way[] ways, boolean asRequested) {
        PriorityRequest request = requester.request;
        boolean laneChosen = requester.hasFix() && requester.lane != NONE && requester.fixM < LANE_CHOSEN_M;
        double total = 0;
        for (Way way : ways) {
            boolean fits = numbers.fits(way.index(), request.inbound, request.outbound)
                    && (request.exit == NONE || request.exit == way.exit())
                    && (request.group == NONE || request.group == way.group())
                    && (request.turn == null || request.turn == way.turn());
            if (!asRequested) {
                // The lanes that it named do not connect, so the movement that is most like theirs stands in.
                int nearest = numbers.movementIndex(request.inbound, request.outbound);
                fits = nearest == MapNumbers.NONE
                        || junction.ways()[nearest].approach() != requester.link
                        || nearest == way.index();
            }
            double laneOdds = laneChosen && !junction.feeds(requester.lane, way.queue()) ? OTHER_LANE_ODDS : 1;
            chances[way.local()] = fits ? turns.ratio(way) * laneOdds : 0;
            total += chances[way.local()];
        }
        return total;
    }

    private boolean move(Requester requester, VehicleMessage message, long nowMs) {
        double eastM = matcher.frame().eastM(message.lonDeg);
        double northM = matcher.frame().northM(message.latDeg);
        double goneEastM = eastM - requester.fixEastM;
        double goneNorthM = northM - requester.fixNorthM;
        double goneM = requester.hasFix() ? Math.sqrt(goneEastM * goneEastM + goneNorthM * goneNorthM) : 0;
        if (message.speedMps >= 0) {
            requester.speedMps = Math.min(FASTEST_MPS, message.speedMps);
        } else if (requester.hasFix() && nowMs > requester.fixMs) {
            requester.speedMps = Math.min(FASTEST_MPS, goneM * 1000 / (nowMs - requester.fixMs));
        }
        boolean crossed =
                requester.lane != NONE && requester.fixM < NEAR_LINE_M && goneM > requester.fixM + OVER_THE_LINE_M;
        if (!matcher.match(message, message.headingDeg, requester.lane, requester.link, match)) {
            if (requester.lane == NONE && requester.link != NONE) {
                placeBeyondLanes(requester, eastM, northM, nowMs);
            }
            return !crossed;
        }
        if (!match.onApproach()) {
            // With no heading, a position can fall on the exit beside its approach.
            boolean left = requester.hasFix() && (crossed || !Double.isNaN(message.headingDeg));
            requester.exit = left ? match.link() : requester.exit;
            return !left;
        }
        if (match.distanceM() < -OVER_THE_LINE_M || (match.link() != requester.link && match.distanceM() <= 0)) {
            return !requester.hasFix();
        }
        if (match.link() != requester.link) {
            requester.enter(match.link(), nowMs);
        }
        requester.lane = match.lane();
        requester.fix(match.distanceM(), eastM, northM, nowMs);
        return true;
    }

    /** A site's lanes may end well within a radio's range. Beyond them, the straight distance to the line stands in. */
    private void placeBeyondLanes(Requester requester, double eastM, double northM, long nowMs) {
        Way[] ways = junction.waysOfLink(requester.link);
        if (ways.length > 0) {
            List<GeoPoint> points =
                    site.lanes().get(junction.queueLane(ways[0].queue())).points();
            GeoPoint line = points.get(points.size() - 1);
            double awayEastM = eastM - matcher.frame().eastM(line.lonDeg());
            double awayNorthM = northM - matcher.frame().northM(line.latDeg());
            requester.fix(Math.sqrt(awayEastM * awayEastM + awayNorthM * awayNorthM), eastM, northM, nowMs);
        }
    }

    private int named(PriorityRequest request) {
        return request.link != NONE ? request.link : numbers.linkIndex(request.inbound);
    }

    private VehicleMessage positionOf(PriorityRequest request, double lengthM) {
        position.latDeg = request.latDeg;
        position.lonDeg = request.lonDeg;
        position.headingDeg = request.headingDeg;
        position.speedMps = request.speedMps;
        position.lengthM = lengthM;
        position.positionIsFront = request.source == PriorityRequest.Source.SREM;
        return position;
    }
}
