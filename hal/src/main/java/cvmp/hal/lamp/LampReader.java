package cvmp.hal.lamp;

import cvmp.hal.guard.GuardRules;
import cvmp.hal.signal.Aspect;
import java.util.Arrays;

/**
 * Reads aspects back from relay contacts, as a driver in the street would. Where a head shows too many lamps the
 * boldest counts, so that a welded green is seen as green. Call it at every change and a few times a second.
 */
public final class LampReader {
    /** A lamp that stays lit for this long is not flashing. */
    private static final long STEADY_MS = LampMap.FLASH_LIT_MS + 300;

    private final LampMap map;
    private final GuardRules rules;
    private final int enableChannel;
    private final long[] blinkedMs;

    /** While the enable relay is open, the lamps belong to the outside flasher. */
    public LampReader(LampMap map, int enableChannel) {
        this.map = map;
        this.rules = map.rules();
        this.enableChannel = enableChannel;
        blinkedMs = new long[rules.groups().size()];
        Arrays.fill(blinkedMs, Long.MIN_VALUE / 2);
    }

    public void read(long contacts, long nowMs, Aspect[] into) {
        boolean flash = (contacts >> enableChannel & 1) == 0;
        for (int g = 0; g < into.length; g++) {
            GuardRules.Group group = rules.groups().get(g);
            if (flash) {
                into[g] = group.flashAspect();
            } else {
                into[g] = group.pedestrian() ? crossing(g, contacts, nowMs) : vehicle(g, contacts, nowMs);
            }
        }
        // A head without arrows shows one green ball for both, and its drivers give way to whoever else is moving.
        for (int i = 0; i < rules.yields().size(); i++) {
            GuardRules.Yield pair = rules.yields().get(i);
            Aspect other = into[pair.to()];
            boolean otherOpen =
                    other.isGreen() || other == Aspect.YELLOW || other == Aspect.WALK || other == Aspect.PED_CLEAR;
            if (otherOpen && into[pair.group()] == Aspect.GREEN && map.bit(pair.group(), Lamp.GREEN_ARROW) == 0) {
                into[pair.group()] = Aspect.PERMISSIVE;
            }
        }
    }

    private Aspect vehicle(int g, long contacts, long nowMs) {
        if (on(g, Lamp.GREEN_ARROW, contacts)) {
            return Aspect.GREEN;
        }
        if (on(g, Lamp.FLASHING_ARROW, contacts)) {
            blinkedMs[g] = nowMs;
            return Aspect.PERMISSIVE;
        }
        if (on(g, Lamp.YELLOW_ARROW, contacts)) {
            return Aspect.ARROW_YELLOW;
        }
        if (on(g, Lamp.GREEN, contacts)) {
            return map.bit(g, Lamp.GREEN_ARROW) == 0 ? Aspect.GREEN : Aspect.PERMISSIVE;
        }
        if (on(g, Lamp.YELLOW, contacts)) {
            return on(g, Lamp.RED, contacts) ? Aspect.RED_AMBER : Aspect.YELLOW;
        }
        if (on(g, Lamp.RED, contacts)) {
            return Aspect.RED;
        }
        // Between two flashes of an arrow, the head is dark.
        return nowMs - blinkedMs[g] < STEADY_MS ? Aspect.PERMISSIVE : Aspect.DARK;
    }

    private Aspect crossing(int g, long contacts, long nowMs) {
        boolean walk = on(g, Lamp.WALK, contacts);
        if (walk || !on(g, Lamp.DONT_WALK, contacts)) {
            blinkedMs[g] = nowMs;
        }
        if (walk) {
            return Aspect.WALK;
        }
        return nowMs - blinkedMs[g] < STEADY_MS ? Aspect.PED_CLEAR : Aspect.DONT_WALK;
    }

    private boolean on(int group, Lamp lamp, long contacts) {
        return (contacts & map.bit(group, lamp)) != 0;
    }
}
