package cvmp.sim.world;

import cvmp.rsu.site.BadInputException;

/**
 * What vehicles send, and how well it arrives.
 *
 * @param rangeM from the middle of the junction; infinite for a unit that hears all of its lanes
 * @param loss the chance that a unit misses a message
 * @param positionErrorM the standard deviation, east and north, of an error that drifts
 * @param idChangeS how often a vehicle takes a new id; 0 for never
 */
public record RadioSettings(
        Messages messages, int rateHz, double rangeM, double loss, int delayMs, double positionErrorM, int idChangeS) {

    public enum Messages {
        BSM,
        CAM,
        REPORT
    }

    public RadioSettings {
        require(rateHz >= 1 && rateHz <= 10, "--rate must be 1 to 10 messages a second");
        require(rangeM > 0, "--range must be more than 0 metres");
        require(loss >= 0 && loss <= 1, "--loss must be 0 to 1; write 10 % as 0.1");
        require(delayMs >= 0 && delayMs <= 10_000, "--delay must be 0 to 10000 milliseconds");
        require(positionErrorM >= 0 && positionErrorM <= 100, "--position-error must be 0 to 100 metres");
        require(idChangeS >= 0, "--id-change must be 0 or more seconds");
    }

    /** One message a second, which arrives at once and is exact. */
    public static RadioSettings perfect(Messages messages) {
        return new RadioSettings(messages, 1, Double.POSITIVE_INFINITY, 0, 0, 0, 0);
    }

    /** Whether a vehicle sends at the tick that has this time. */
    boolean sendsAt(long tickMs) {
        long tick = Math.floorMod(tickMs / World.TICK_MS, World.TICKS_PER_STEP);
        return tick * rateHz % World.TICKS_PER_STEP < rateHz;
    }

    static void require(boolean holds, String message) {
        if (!holds) {
            throw new BadInputException(message + ".");
        }
    }
}
