package cvmp.sim.measure;

import java.util.List;

/** Splits one vehicle's journey into its passages through signals, and counts each for its movement. */
final class SignalPassages {
    /** Delay counts from this far before the stop line, or before any stop within that stretch. */
    private static final double REACH_M = 300;

    private static final double STOPPED_MPS = 5 / 3.6;
    private static final double MOVING_AGAIN_MPS = 10 / 3.6;

    private final RouteGraph roads;
    private final MovementTotals tallies;
    private final Trajectory path;
    private final Journey.Trip trip;
    private final boolean[] queued;
    private final double dueS;
    private final double periodS;

    /** The first sighting that belongs to no passage yet. */
    private int next;

    private boolean atFirstSignal = true;

    private SignalPassages(RouteGraph roads, MovementTotals tallies, Trajectory path, double endS) {
        this.roads = roads;
        this.tallies = tallies;
        this.path = path;
        trip = path.trip;
        periodS = tallies.sampling.periodS();
        dueS = (trip.enteredS() < 0 ? endS : trip.enteredS()) - trip.entryWaitS();
        queued = new boolean[path.size()];
        // A bus that pulls in and out of its stop is slow, but in no queue.
        for (int i = 0; i < queued.length; i++) {
            double timeS = path.at(i).timeS();
            boolean calling = path.journey.isCallingAt(timeS)
                    || path.journey.isCallingAt(timeS + periodS)
                    || path.journey.isCallingAt(timeS - periodS);
            // One that enters from rest in a free lane has not been stopped.
            boolean starting = i == 0 && queued.length > 1 && path.at(1).speedMps() >= STOPPED_MPS;
            queued[i] = !calling
                    && !starting
                    && path.at(i).speedMps() < (i > 0 && queued[i - 1] ? MOVING_AGAIN_MPS : STOPPED_MPS);
        }
    }

    static void count(RouteGraph roads, MovementTotals tallies, Trajectory path, double endS) {
        new SignalPassages(roads, tallies, path, endS).count();
    }

    private void count() {
        List<String> route = path.journey.route;
        RouteGraph.Place exit = roads.place(trip.lastLane());
        int lastEdge = trip.completed() && exit != null ? route.lastIndexOf(exit.edge()) : route.size() - 1;
        for (int edge = path.firstEdge; edge < lastEdge; edge++) {
            RouteGraph.Join join = roads.join(route.get(edge), route.get(edge + 1));
            if (join != null && !join.signalled().isEmpty() && !pass(edge, join)) {
                return;
            }
        }
    }

    /** Returns whether the vehicle got over this stop line. */
    private boolean pass(int edge, RouteGraph.Join join) {
        double lineM = path.startsM[edge] + roads.lengthM(join.from());
        int crossed = next;
        while (crossed < path.size() && !path.isPast(crossed, edge)) {
            crossed++;
        }
        boolean served = crossed < path.size() || trip.completed();
        double fromM = lineM - REACH_M;
        int first = crossed;
        // One that is held up for good, or until SUMO teleports it, counts however far back it stands.
        if (crossed > next && (served ? queued[crossed - 1] : hasStopped(next, crossed))) {
            fromM = Math.min(fromM, path.alongM[crossed - 1] - REACH_M);
        }
        while (first > next && path.alongM[first - 1] >= fromM) {
            first--;
            fromM = queued[first] ? Math.min(fromM, path.alongM[first] - REACH_M) : fromM;
        }
        double entryWaitS = atFirstSignal ? trip.entryWaitS() : 0;
        if (served || first < crossed || entryWaitS >= periodS || trip.enteredS() < 0) {
            next = endOfPassage(crossed, edge);
            record(tallies.of(join, trip.type().user()), first, lineM, entryWaitS, served);
        }
        atFirstSignal = false;
        return served;
    }

    private boolean hasStopped(int from, int to) {
        for (int i = from; i < to; i++) {
            if (queued[i]) {
                return true;
            }
        }
        return false;
    }

    /** A passage takes in the junction itself, and then the time lost in gaining speed, up to the next stop line. */
    private int endOfPassage(int crossed, int edge) {
        List<String> route = path.journey.route;
        int nextLine = edge + 1;
        while (nextLine + 1 < route.size() && !isSignalled(route.get(nextLine), route.get(nextLine + 1))) {
            nextLine++;
        }
        int end = crossed;
        while (end < path.size()
                && !path.isPast(end, nextLine)
                && (path.edges[end] == edge
                        || (end > 0
                                && path.at(end).speedMps() > path.at(end - 1).speedMps()))) {
            end++;
        }
        return end;
    }

    private boolean isSignalled(String from, String to) {
        RouteGraph.Join join = roads.join(from, to);
        return join != null && !join.signalled().isEmpty();
    }

    private void record(RoadUserTotals tally, int first, double lineM, double entryWaitS, boolean served) {
        double delayS = entryWaitS;
        boolean heldOutside = entryWaitS >= periodS;
        double waitS = heldOutside ? entryWaitS : 0;
        int stops = heldOutside ? 1 : 0;
        if (heldOutside) {
            tally.queue.addOutside(dueS, dueS + entryWaitS);
        }
        for (int i = first; i < next; i++) {
            Journey.Sighting sighting = path.at(i);
            // A speed is that of the step just ended, and one that has only just entered has driven none.
            if (sighting.timeS() > trip.enteredS() && !path.journey.isCallingAt(sighting.timeS())) {
                double freeMps = trip.type().freeSpeedMps(sighting.place().limitMps(), trip.speedFactor());
                delayS += freeMps > 0 ? periodS * (1 - sighting.speedMps() / freeMps) : 0;
            }
            if (queued[i]) {
                stops += (i == 0 ? heldOutside : queued[i - 1]) ? 0 : 1;
                waitS += sighting.speedMps() < STOPPED_MPS ? periodS : 0;
                tally.queue.add(
                        sighting.timeS(), lineM - path.alongM[i] + trip.type().lengthM());
            }
        }
        tally.add(Math.max(0, delayS), stops, waitS, served);
    }
}
