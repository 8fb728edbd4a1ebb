package cvmp.sim.measure;

import java.util.ArrayList;
import java.util.List;

/** What SUMO's three outputs tell of one vehicle: its sightings, its route and its trip. */
final class Journey {
    /** One row of floating-car data. */
    record Sighting(double timeS, RouteGraph.Place place, float posM, float speedMps) {
        private boolean standsAt(Sighting other) {
            return speedMps == 0 && other.speedMps == 0 && posM == other.posM && place.equals(other.place);
        }
    }

    /** A stop that the route asks for, as at a bus stop. It is no delay. */
    record Call(double fromS, double untilS) {}

    /**
     * SUMO's record of a trip.
     *
     * @param entryWaitS how long it was due before it entered, or before the run ended
     * @param enteredS negative if it never entered
     * @param endedS infinite if the run ended first
     * @param completed it reached its destination, and was not taken off the road
     */
    record Trip(
            String vehicle,
            VehicleTypes.Type type,
            double speedFactor,
            double entryWaitS,
            double enteredS,
            String firstLane,
            double endedS,
            String lastLane,
            boolean completed) {}

    final List<Call> calls = new ArrayList<>();
    List<String> route = List.of();

    /** Of a standstill only the first and last are kept, so that a gridlock takes no more memory as it lasts. */
    private final List<Sighting> sightings = new ArrayList<>();

    void add(Sighting sighting) {
        int last = sightings.size() - 1;
        if (last > 0 && sighting.standsAt(sightings.get(last)) && sighting.standsAt(sightings.get(last - 1))) {
            sightings.set(last, sighting);
        } else {
            sightings.add(sighting);
        }
    }

    /** With those of each standstill filled in again. */
    List<Sighting> sightings(double periodS) {
        List<Sighting> all = new ArrayList<>();
        Sighting before = null;
        for (Sighting sighting : sightings) {
            long periods = before != null && sighting.standsAt(before)
                    ? Math.round((sighting.timeS() - before.timeS()) / periodS)
                    : 1;
            for (long back = periods - 1; back > 0; back--) {
                all.add(new Sighting(sighting.timeS() - back * periodS, sighting.place(), sighting.posM(), 0));
            }
            all.add(sighting);
            before = sighting;
        }
        return all;
    }

    boolean isCallingAt(double timeS) {
        for (Call call : calls) {
            if (timeS >= call.fromS() && timeS < call.untilS()) {
                return true;
            }
        }
        return false;
    }
}
