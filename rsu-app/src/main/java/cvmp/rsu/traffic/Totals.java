package cvmp.rsu.traffic;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.Link;
import cvmp.v2x.priority.VehicleRole;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** All that one unit tells its neighbours: sums for each movement and link, and when an emergency vehicle will reach them. It holds no vehicle id. */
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

    /** By exit: the next emergency vehicle's role, or null for none, and when it will reach the next signal. */
    final @Nullable VehicleRole[] emergencyRoles;

    final double[] emergencyArrivalsS;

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
        emergencyRoles = new VehicleRole[links.size()];
        emergencyArrivalsS = new double[links.size()];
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
        System.arraycopy(other.emergencyRoles, 0, emergencyRoles, 0, emergencyRoles.length);
        System.arraycopy(other.emergencyArrivalsS, 0, emergencyArrivalsS, 0, emergencyArrivalsS.length);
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

    @API(status = INTERNAL)
    public void clearEmergencies() {
        Arrays.fill(emergencyRoles, null);
    }

    /** Of several vehicles on one exit, the first to arrive is kept. */
    @API(status = INTERNAL)
    public void announceEmergency(int exit, VehicleRole role, double arrivalS) {
        if (emergencyRoles[exit] == null || arrivalS < emergencyArrivalsS[exit]) {
            emergencyRoles[exit] = role;
            emergencyArrivalsS[exit] = arrivalS;
        }
    }

    /** The role of an emergency vehicle that is coming along an approach of another site, or null. */
    @API(status = INTERNAL)
    public @Nullable VehicleRole emergencyOn(Link theirs) {
        int link = ownLink(theirs);
        return link < 0 || theirs.kind() != Link.Kind.APPROACH ? null : emergencyRoles[link];
    }

    /** For a link that has an {@link #emergencyOn}. */
    @API(status = INTERNAL)
    public double emergencyArrivalS(Link theirs) {
        return emergencyArrivalsS[ownLink(theirs)];
    }

    /** Fills in what these totals say about a link of another site. Returns false if they are not about it. */
    public boolean newsOf(Link theirs, LinkNews into) {
        int link = ownLink(theirs);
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

    private int ownLink(Link theirs) {
        Link.Neighbour neighbour = theirs.neighbour();
        return neighbour != null && neighbour.site().equals(site) ? links.indexOf(neighbour.link()) : -1;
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
