package cvmp.v2x.priority;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What a requesting vehicle is being used for, in the order of the wire. */
@API(status = INTERNAL)
public enum VehicleRole {
    BASIC("basic"),
    PUBLIC_TRANSPORT("public-transport"),
    SPECIAL_TRANSPORT("special-transport"),
    DANGEROUS_GOODS("dangerous-goods"),
    ROAD_WORK("road-work"),
    ROAD_RESCUE("road-rescue"),
    EMERGENCY("emergency"),
    SAFETY_CAR("safety-car"),
    UNKNOWN("unknown"),
    TRUCK("truck"),
    MOTORCYCLE("motorcycle"),
    ROADSIDE_SOURCE("roadside-source"),
    POLICE("police"),
    FIRE("fire"),
    AMBULANCE("ambulance"),
    DOT("dot"),
    TRANSIT("transit"),
    SLOW_MOVING("slow-moving"),
    STOP_AND_GO("stop-and-go"),
    CYCLIST("cyclist"),
    PEDESTRIAN("pedestrian"),
    NON_MOTORIZED("non-motorized"),
    MILITARY("military"),
    /** Only ETSI has it. In J2735 it is sent as {@link #TRANSIT}. */
    TRAM("tram");

    private final String word;

    VehicleRole(String word) {
        this.word = word;
    }

    public String word() {
        return word;
    }
}
