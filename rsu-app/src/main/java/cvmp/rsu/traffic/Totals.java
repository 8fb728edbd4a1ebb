package cvmp.rsu.traffic;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.Link;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** All that one unit tells its neighbours: sums for each movement and link, and nothing about any one vehicle. */
public final class Totals {
    /** The forecast of what leaves by each exit has this many spans, the first of which begins now. */
    @API(status = INTERNAL)
    public static final int FORECAST_SPANS = 10;

    @API(status = INTERNAL)
    public static final int FORECAST_SPAN_S = 4;

    /** One of the paper's movements (i,o), by position in the totals' links. */
    record Route(int from, int to) {}

    /** No honest sum is larger, so a wrong neighbour has a bounded say. */
    private static final double LARGEST = 1e5;

    final String site;
    final List<String> links;
    final List<Route> routes;
    private final int[] routeFrom;
    final double[] ratios;
    /** By weight, then by route, as the signal upstream counts them. */
    final double[][] weights;

    final double[] queuesM;
    final double[] outflowsVps;
    /** By link, then by span. */
    final double[][] forecastsVeh;

    final boolean[] hasForecast;
    /** By weight. Those of an earlier release lack some. */
    final boolean[] hasWeight = new boolean[Weight.ALL.length];

    Totals(String site, List<String> links, List<Route> routes) {
        this.site = site;
        this.links = links;
        this.routes = routes;
        routeFrom = routes.stream().mapToInt(Route::from).toArray();
        ratios = new double[routes.size()];
        weights = new double[Weight.ALL.length][routes.size()];
        queuesM = new double[links.size()];
        outflowsVps = new double[links.size()];
        forecastsVeh = new double[links.size()][FORECAST_SPANS];
        hasForecast = new boolean[links.size()];
        Arrays.fill(hasWeight, true);
    }

    static Totals of(Junction junction) {
        return new Totals(
                junction.site().id(),
                junction.site().links().stream().map(Link::id).toList(),
                IntStream.range(0, junction.linkMovements())
                        .mapToObj(m -> junction.waysOfLinkMovement(m)[0])
                        .map(way -> new Route(way.approach(), way.exit()))
                        .toList());
    }

    public String siteId() {
        return site;
    }

    /** A copy, into which {@link #copyFrom} can take snapshots for another thread. */
    public Totals copy() {
        Totals copy = new Totals(site, links, routes);
        copy.copyFrom(this);
        return copy;
    }

    /** Takes over the numbers of the same unit's totals, without allocating. */
    public void copyFrom(Totals other) {
        System.arraycopy(other.ratios, 0, ratios, 0, ratios.length);
        System.arraycopy(other.queuesM, 0, queuesM, 0, queuesM.length);
        System.arraycopy(other.outflowsVps, 0, outflowsVps, 0, outflowsVps.length);
        for (int w = 0; w < weights.length; w++) {
            System.arraycopy(other.weights[w], 0, weights[w], 0, ratios.length);
        }
        System.arraycopy(other.hasWeight, 0, hasWeight, 0, hasWeight.length);
        System.arraycopy(other.hasForecast, 0, hasForecast, 0, hasForecast.length);
        for (int link = 0; link < forecastsVeh.length; link++) {
            System.arraycopy(other.forecastsVeh[link], 0, forecastsVeh[link], 0, FORECAST_SPANS);
        }
    }

    /** The estimated queue on an approach, and the flow of unseen vehicles into an exit. */
    public void setEstimate(int link, double queueM, double outflowVps) {
        queuesM[link] = queueM;
        outflowsVps[link] = outflowVps;
    }

    /** The vehicles, connected or not, that are expected to leave by this exit in this span. It holds until cleared. */
    @API(status = INTERNAL)
    public void setForecast(int link, int span, double vehicles) {
        forecastsVeh[link][span] = vehicles > 0 ? Math.min(LARGEST, vehicles) : 0;
        hasForecast[link] = true;
    }

    /** Says that this unit has no forecast now, for any exit. */
    @API(status = INTERNAL)
    public void clearForecast() {
        Arrays.fill(hasForecast, false);
        for (double[] spans : forecastsVeh) {
            Arrays.fill(spans, 0);
        }
    }

    /** Fills in what these totals say about a link of another site. Returns false if they are not about it. */
    public boolean newsOf(Link theirs, LinkNews into) {
        Link.Neighbour neighbour = theirs.neighbour();
        int link = neighbour != null && neighbour.site().equals(site) ? links.indexOf(neighbour.link()) : -1;
        if (link < 0) {
            return false;
        }
        Arrays.fill(into.values, 0);
        into.clearExtras();
        for (Weight weight : Weight.ALL) {
            if (hasWeight[weight.ordinal()]) {
                into.setDownstream(weight, downstream(weight, link));
            }
        }
        if (hasForecast[link]) {
            System.arraycopy(forecastsVeh[link], 0, into.extras, LinkNews.FORECAST, FORECAST_SPANS);
        }
        for (int r = 0; r < ratios.length; r++) {
            if (routeFrom[r] == link) {
                into.values[LinkNews.CONCENTRATION] += ratios[r] * ratios[r];
            }
        }
        into.values[LinkNews.QUEUE_M] = Math.min(theirs.lengthM(), queuesM[link]);
        into.values[LinkNews.OUTFLOW_VPS] = Math.min(LARGEST, outflowsVps[link]);
        return true;
    }

    private double downstream(Weight weight, int link) {
        double term = 0;
        for (int r = 0; r < ratios.length; r++) {
            if (routeFrom[r] == link) {
                term += ratios[r] * Math.min(LARGEST, weights[weight.ordinal()][r]);
            }
        }
        return term;
    }
}
