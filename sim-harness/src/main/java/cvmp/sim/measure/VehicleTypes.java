package cvmp.sim.measure;

import cvmp.sim.net.Scenario;
import cvmp.sim.net.XmlFile;
import cvmp.sim.world.RoadUser;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The vehicle types of a scenario's files, with SUMO's defaults for what they leave out. */
final class VehicleTypes {
    private static final int MAX_INCLUDE_DEPTH = 8;

    /** {@code wishedMps} is the speed that a mean rider or driver keeps to where no limit is lower. */
    record Type(RoadUser user, double lengthM, double topMps, double wishedMps) {
        double freeSpeedMps(double limitMps, double speedFactor) {
            return Math.min(topMps, Math.min(limitMps, wishedMps) * speedFactor);
        }
    }

    private final Map<String, Type> types = new HashMap<>(Map.of("DEFAULT_BIKETYPE", standard("bicycle")));

    VehicleTypes(Scenario scenario) {
        scenario.additionalFiles().forEach(file -> read(file, 0));
        scenario.routeFiles().forEach(file -> read(file, 0));
    }

    /** SUMO names a type that it has changed for one vehicle "type@vehicle". */
    Type named(String id) {
        Type type = types.getOrDefault(id, types.get(id.split("@", 2)[0]));
        return type == null ? standard("passenger") : type;
    }

    private void read(Path file, int depth) {
        XmlFile.read(file, element -> {
            if (element.name().equals("include") && depth < MAX_INCLUDE_DEPTH) {
                read(file.resolveSibling(element.text("href")), depth + 1);
            } else if (element.name().equals("vType") && element.has("id")) {
                Type standard = standard(element.text("vClass", "passenger"));
                // A bicycle's maxSpeed also stands for the speed that its rider wishes.
                double wishedMps = standard.user() == RoadUser.CYCLIST
                        ? element.number("maxSpeed", standard.wishedMps())
                        : standard.wishedMps();
                types.put(
                        element.text("id"),
                        new Type(
                                standard.user(),
                                element.number("length", standard.lengthM()),
                                element.number("maxSpeed", standard.topMps()),
                                element.number("desiredMaxSpeed", wishedMps)));
            }
        });
    }

    private static Type standard(String vehicleClass) {
        RoadUser user = RoadUser.of(vehicleClass);
        double any = Double.POSITIVE_INFINITY;
        return switch (user) {
            case CAR, OTHER -> new Type(user, 5, (vehicleClass.equals("moped") ? 60 : 200) / 3.6, any);
            case LORRY -> new Type(user, vehicleClass.equals("trailer") ? 16.5 : 7.1, 130 / 3.6, any);
            case BUS -> new Type(user, 12, 100 / 3.6, any);
            case TRAM -> new Type(user, 22, 80 / 3.6, any);
            case EMERGENCY -> new Type(user, 6.5, 200 / 3.6, any);
            case CYCLIST -> new Type(user, 1.6, 50 / 3.6, 20 / 3.6);
            case PEDESTRIAN -> new Type(user, 0.2, 37.6 / 3.6, 5 / 3.6);
        };
    }
}
