package cvmp.sim.streets;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.DrivingSide;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What a driver does at a junction, with the suffix that it has in names such as NBL. */
@API(status = INTERNAL)
public enum Manoeuvre {
    U_TURN("U", 180, "u|uturns?|ut"),
    HARD_LEFT("L2", -135, "l2|hardleft|sharpleft"),
    LEFT("L", -90, "l|lt|left|leftturns?"),
    BEAR_LEFT("BL", -45, "bl|bearleft|slightleft"),
    THROUGH("T", 0, "t|th|thru|through|straight|ahead"),
    BEAR_RIGHT("BR", 45, "br|bearright|slightright"),
    RIGHT("R", 90, "r|rt|right|rightturns?|rightonred|rtor"),
    HARD_RIGHT("R2", 135, "r2|hardright|sharpright");

    private final String suffix;
    private final int angleDeg;
    private final Pattern keys;

    Manoeuvre(String suffix, int angleDeg, String keys) {
        this.suffix = suffix;
        this.angleDeg = angleDeg;
        this.keys = Pattern.compile(keys);
    }

    /** From a name in small letters without spaces; null if it is none. */
    public static @Nullable Manoeuvre named(String key) {
        return Stream.of(values())
                .filter(one -> one.keys.matcher(key).matches())
                .findFirst()
                .orElse(null);
    }

    public String suffix() {
        return suffix;
    }

    /** Clockwise from straight on. */
    public int angleDeg() {
        return angleDeg;
    }

    /** Negative for a turn to the kerb, and positive for one across the oncoming traffic. Lanes lie in this order. */
    public int fromKerbDeg(DrivingSide side) {
        return this == U_TURN || side == DrivingSide.LEFT ? angleDeg : -angleDeg;
    }

    public boolean crossesTraffic(DrivingSide side) {
        return fromKerbDeg(side) > 0;
    }

    public boolean turnsToKerb(DrivingSide side) {
        return fromKerbDeg(side) < 0;
    }
}
