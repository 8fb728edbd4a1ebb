package cvmp.rsu.traffic;

import cvmp.rsu.site.Link;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** All that one unit tells its neighbours: sums for each movement and link, and nothing about any one vehicle. */
public final class Totals {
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
    }

    /** The estimated queue on an approach, and the flow of unseen vehicles into an exit. */
    public void setEstimate(int link, double queueM, double outflowVps) {
        queuesM[link] = queueM;
        outflowsVps[link] = outflowVps;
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
