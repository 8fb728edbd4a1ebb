package cvmp.sim.measure;

import java.util.List;

/** A journey laid out along its route: for each sighting, the edge and the distance from the route's start. */
final class Trajectory {
    final Journey journey;
    final Journey.Trip trip;
    final double[] startsM;
    final int firstEdge;
    final int[] edges;
    final double[] alongM;
    private final List<Journey.Sighting> sightings;

    Trajectory(RouteGraph roads, Journey journey, Journey.Trip trip, double periodS) {
        sightings = journey.sightings(periodS);
        this.journey = journey;
        this.trip = trip;
        List<String> route = journey.route;
        startsM = roads.startsM(route);
        RouteGraph.Place entry = roads.place(trip.firstLane());
        firstEdge = entry == null ? 0 : Math.max(0, route.indexOf(entry.edge()));
        edges = new int[sightings.size()];
        alongM = new double[edges.length];
        int edge = firstEdge;
        double reachedM = startsM[edge];
        for (int i = 0; i < edges.length; i++) {
            Journey.Sighting sighting = sightings.get(i);
            RouteGraph.Place place = sighting.place();
            // One that overtakes on the other side of the road is on no edge of its route, and stays where it was.
            int ahead = route.subList(edge, route.size()).indexOf(place.edge());
            if (ahead >= 0) {
                edge += ahead;
                reachedM = startsM[edge]
                        + sighting.posM()
                        + (place.inJunction() ? roads.lengthM(place.edge()) + place.pastM() : 0);
            }
            edges[i] = edge;
            alongM[i] = reachedM;
        }
    }

    int size() {
        return edges.length;
    }

    Journey.Sighting at(int sighting) {
        return sightings.get(sighting);
    }

    /** Whether the vehicle had by then crossed the line at the end of this edge of its route. */
    boolean isPast(int sighting, int edge) {
        return edges[sighting] > edge
                || (edges[sighting] == edge && at(sighting).place().inJunction());
    }
}
