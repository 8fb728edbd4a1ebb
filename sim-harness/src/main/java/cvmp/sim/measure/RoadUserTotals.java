package cvmp.sim.measure;

/** The running totals of one class of road user on one movement. */
final class RoadUserTotals {
    final QueueLog queue;
    int volume;
    int unserved;
    int stops;
    double delayS;
    double longestWaitS;

    RoadUserTotals(QueueLog queue) {
        this.queue = queue;
    }

    void add(double ownDelayS, int ownStops, double waitS, boolean served) {
        volume++;
        unserved += served ? 0 : 1;
        stops += ownStops;
        delayS += ownDelayS;
        longestWaitS = Math.max(longestWaitS, waitS);
    }
}
