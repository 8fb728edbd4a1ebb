package cvmp.rsu.estimate;

import java.util.Arrays;

/**
 * Turns the estimate into a {@link Column} for each queue, weighted by upstream less downstream pressure.
 *
 * @deprecated The look-ahead no longer reads columns, which cannot say how sure a count is.
 */
@Deprecated
public final class Forecast {
    private static final double LEAST_LUMP_VEH = 0.02;

    private final LaneForecaster forecaster;
    private final Column[] columns;
    private final double[] headwaysS;

    public Forecast(Estimate estimate) {
        forecaster = new LaneForecaster(estimate, ExpectedArrivals.HORIZON_S - 1);
        columns = new Column[estimate.queues.length];
        Arrays.setAll(columns, queue -> new Column(estimate.junction.stages()));
        headwaysS = new double[estimate.junction.stages()];
    }

    /** By queue. The same objects for ever; {@link #update} refills them. */
    public Column[] columns() {
        return columns;
    }

    public void update(int horizonS) {
        forecaster.update();
        for (int queue = 0; queue < columns.length; queue++) {
            fill(columns[queue], forecaster.lanes()[queue], Math.min(horizonS, ExpectedArrivals.HORIZON_S - 1));
        }
    }

    private void fill(Column column, LaneForecast lane, int horizonS) {
        column.clear();
        for (int stage = 0; stage < headwaysS.length; stage++) {
            headwaysS[stage] = 1 / lane.steadyVps(stage);
        }
        int last = -1;
        for (int second = 0; second <= horizonS; second++) {
            double vehicles = since(lane.arrivedVeh, last, second);
            if (vehicles > LEAST_LUMP_VEH) {
                boolean rolling = since(lane.rollingVeh, last, second) > vehicles / 2;
                boolean heard = since(lane.varianceVeh2, last, second) < vehicles / 2;
                column.add(second, vehicles, since(lane.weight, last, second) / vehicles, heard, rolling, headwaysS);
                last = second;
            }
        }
    }

    private static double since(double[] sums, int last, int second) {
        return sums[second] - (last < 0 ? 0 : sums[last]);
    }
}
