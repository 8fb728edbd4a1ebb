package cvmp.rsu.site;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What a vehicle says that it is when it asks for priority. Each role's position is its number in an SRM or SREM. */
@API(status = INTERNAL)
public enum VehicleRole {
    BASIC,
    PUBLIC_TRANSPORT,
    SPECIAL_TRANSPORT,
    DANGEROUS_GOODS,
    ROAD_WORK,
    ROAD_RESCUE,
    EMERGENCY,
    SAFETY_CAR,
    UNKNOWN,
    TRUCK,
    MOTORCYCLE,
    ROADSIDE_SOURCE,
    POLICE,
    FIRE,
    AMBULANCE,
    DOT,
    TRANSIT,
    SLOW_MOVING,
    STOP_AND_GO,
    CYCLIST,
    PEDESTRIAN,
    NON_MOTORIZED,
    MILITARY,
    TRAM;

    private static final VehicleRole[] ALL = values();

    /** {@link #UNKNOWN} for a number that names no role. */
    public static VehicleRole of(int number) {
        return number >= 0 && number < ALL.length ? ALL[number] : UNKNOWN;
    }
}
