package cvmp.sim.streets;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A direction of travel, in the order of the compass. Northbound traffic comes from the south. */
@API(status = INTERNAL)
public enum TravelDirection {
    NB("north"),
    NE("northeast"),
    EB("east"),
    SE("southeast"),
    SB("south"),
    SW("southwest"),
    WB("west"),
    NW("northwest");

    private final String word;

    TravelDirection(String word) {
        this.word = word;
    }

    /** From a point of the compass in small letters, such as "n", "nb", "north" or "northeastbound"; else null. */
    public static @Nullable TravelDirection towards(String key) {
        String point = key.replaceFirst("(bound|b)$", "");
        return Stream.of(values())
                .filter(bound -> point.equals(bound.word)
                        || point.equalsIgnoreCase(bound.name().replace("B", "")))
                .findFirst()
                .orElse(null);
    }

    public static TravelDirection nearest(double bearingDeg) {
        return values()[Math.floorMod(Math.round(bearingDeg / 45), values().length)];
    }

    /** The angle between two bearings, from 0 to 180 degrees. */
    public static double apartDeg(double firstDeg, double secondDeg) {
        return Math.abs(Math.IEEEremainder(firstDeg - secondDeg, 360));
    }

    public double bearingDeg() {
        return 45.0 * List.of(values()).indexOf(this);
    }

    public TravelDirection opposite() {
        return nearest(bearingDeg() + 180);
    }

    /** The side of the junction that this traffic comes from, such as "south". */
    public String arm() {
        return opposite().word;
    }
}
