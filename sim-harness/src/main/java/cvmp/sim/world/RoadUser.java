package cvmp.sim.world;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import org.apiguardian.api.API;

/** The classes of road user that results tell apart. */
@API(status = INTERNAL)
public enum RoadUser {
    CAR,
    LORRY,
    BUS,
    TRAM,
    EMERGENCY,
    CYCLIST,
    PEDESTRIAN,
    OTHER;

    /** From SUMO's {@code vClass}. */
    public static RoadUser of(String vehicleClass) {
        return switch (vehicleClass) {
            case "passenger", "private", "taxi", "hov", "vip", "evehicle", "delivery" -> CAR;
            case "truck", "trailer" -> LORRY;
            case "bus", "coach" -> BUS;
            case "tram", "rail_urban" -> TRAM;
            case "emergency" -> EMERGENCY;
            case "bicycle", "scooter" -> CYCLIST;
            case "pedestrian", "wheelchair" -> PEDESTRIAN;
            default -> OTHER;
        };
    }

    /** BSMs and CAMs come from motor vehicles and trams. */
    public boolean mayCarryRadio() {
        return this != CYCLIST && this != PEDESTRIAN;
    }

    public boolean asksForPriority() {
        return this == BUS || this == TRAM || this == EMERGENCY;
    }

    public static RoadUser named(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }

    public String plural() {
        return switch (this) {
            case LORRY -> "lorries";
            case BUS -> "buses";
            case EMERGENCY -> "emergency vehicles";
            case OTHER -> "other vehicles";
            default -> word() + "s";
        };
    }

    /** The spelling in results. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
