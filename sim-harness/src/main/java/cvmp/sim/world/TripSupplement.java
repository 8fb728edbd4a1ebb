package cvmp.sim.world;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.sim.sumo.Traci;
import cvmp.sim.sumo.Traci.Domain;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** What SUMO's trip records leave out. Most of it is asked for as a run ends. */
@API(status = INTERNAL)
public final class TripSupplement {
    private final Map<String, RoadUser> userByType = new HashMap<>();
    private final Map<String, Double> standingSByPerson = new HashMap<>();
    private final Map<String, Integer> aboardByVehicle = new HashMap<>();

    TripSupplement() {}

    void noteAboard(String vehicle, int persons) {
        if (persons > 0) {
            aboardByVehicle.put(vehicle, persons);
        }
    }

    /** How many people a vehicle set out with, or 0 if its scenario does not say. */
    public int aboard(String vehicle) {
        return aboardByVehicle.getOrDefault(vehicle, 0);
    }

    void take(Traci traci) throws IOException {
        traci.get(Domain.VEHICLE_TYPE, Traci.IDS, "");
        traci.get(Domain.PERSON, Traci.IDS, "");
        traci.exchange();
        List<String> types = traci.readAnswer().readStrings();
        List<String> persons = traci.readAnswer().readStrings();
        types.forEach(type -> traci.get(Domain.VEHICLE_TYPE, Traci.VEHICLE_CLASS, type));
        persons.forEach(person -> traci.get(Domain.PERSON, Traci.WAITING_TIME, person));
        traci.exchange();
        for (String type : types) {
            userByType.put(type, RoadUser.of(traci.readAnswer().readString()));
        }
        for (String person : persons) {
            standingSByPerson.put(person, traci.readAnswer().readDouble());
        }
    }

    public RoadUser userOf(String vehicleType) {
        // SUMO gives a vehicle whose type it has changed a copy of its own, named type@vehicle.
        int at = vehicleType.indexOf('@');
        String original = at < 0 || userByType.containsKey(vehicleType) ? vehicleType : vehicleType.substring(0, at);
        return userByType.getOrDefault(original, RoadUser.OTHER);
    }

    /** How long a person had been standing when the run ended. */
    public double standingS(String person) {
        return standingSByPerson.getOrDefault(person, 0.0);
    }
}
