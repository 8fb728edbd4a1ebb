package cvmp.hal.lamp;

import java.util.Locale;

/** One lamp of a signal head. */
public enum Lamp {
    RED,
    YELLOW,
    GREEN,
    GREEN_ARROW,
    YELLOW_ARROW,
    WALK,
    DONT_WALK,
    /** The flashing yellow arrow of a permissive turn. */
    FLASHING_ARROW;

    /** A green, a green or flashing arrow, or a walk. */
    public boolean releasesTraffic() {
        return this == GREEN || this == GREEN_ARROW || this == FLASHING_ARROW || this == WALK;
    }

    boolean isPedestrian() {
        return this == WALK || this == DONT_WALK;
    }

    /** Whether no flasher, ours or the cabinet's, ever lights it. */
    public boolean isDarkInFlash() {
        return this != RED && this != YELLOW;
    }

    String label() {
        return this == DONT_WALK
                ? "don't walk"
                : name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
