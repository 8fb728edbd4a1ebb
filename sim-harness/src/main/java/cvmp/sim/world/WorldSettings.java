package cvmp.sim.world;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/**
 * The traffic of one run.
 *
 * @param scale multiplies the demand
 * @param durationS ends the run before the scenario does; infinite for the whole of it
 * @param priority buses, trams and emergency vehicles are connected, and ask for priority
 */
public record WorldSettings(
        int seed,
        double scale,
        double durationS,
        Penetration penetration,
        RadioSettings radio,
        List<InputFault> faults,
        boolean priority) {
    public WorldSettings {
        faults = List.copyOf(faults);
        RadioSettings.require(seed >= 0, "--seed must be 0 or more");
        RadioSettings.require(scale > 0 && scale <= 100, "--scale must be more than 0 and at most 100");
        RadioSettings.require(durationS >= 1, "--duration must be at least 1 second");
    }

    public WorldSettings(int seed, double scale, double durationS, Penetration penetration, RadioSettings radio) {
        this(seed, scale, durationS, penetration, radio, List.of(), false);
    }

    /** The whole scenario as it is, with BSMs over a perfect radio. */
    public static WorldSettings of(double share, int seed) {
        return new WorldSettings(
                seed,
                1,
                Double.POSITIVE_INFINITY,
                Penetration.of(share),
                RadioSettings.perfect(RadioSettings.Messages.BSM));
    }

    public WorldSettings lasting(double otherDurationS) {
        return new WorldSettings(seed, scale, otherDurationS, penetration, radio, faults, priority);
    }

    public WorldSettings with(RadioSettings otherRadio) {
        return new WorldSettings(seed, scale, durationS, penetration, otherRadio, faults, priority);
    }

    public WorldSettings with(Penetration otherPenetration, int otherSeed) {
        return new WorldSettings(otherSeed, scale, durationS, otherPenetration, radio, faults, priority);
    }

    @API(status = INTERNAL)
    public WorldSettings with(List<InputFault> otherFaults) {
        return new WorldSettings(seed, scale, durationS, penetration, radio, otherFaults, priority);
    }

    @API(status = INTERNAL)
    public WorldSettings withPriority(boolean asked) {
        return new WorldSettings(seed, scale, durationS, penetration, radio, faults, asked);
    }

    /** The same traffic for a policy that hears only requests: no car is connected, and no false one is sent. */
    @API(status = INTERNAL)
    public WorldSettings withoutRadios() {
        return with(Penetration.of(0), seed)
                .with(faults.stream()
                        .filter(fault ->
                                fault.kind().actsOnDetectors() || (priority && fault.kind() == InputFault.Kind.UNHEARD))
                        .toList());
    }
}
