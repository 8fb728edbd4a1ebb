package cvmp.sim.world;

import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.SignalOutput;
import cvmp.rsu.site.SignalGroup;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.importer.ImportedSignal.SignalLink;
import cvmp.sim.sumo.Traci;
import java.util.Arrays;

/** Simulated relays: what a unit last output, as one of SUMO's signal states. */
final class SimulatedRelays implements SignalOutput {
    /** SUMO has no flashing don't-walk. It begins as yellow, like any green that ends, and is red from then on. */
    private static final double SHORTEST_YELLOW_S = 3;

    private final ImportedSignal signal;
    private final Aspect[] shown;
    private final long[] clearingMs;
    private final long clearanceYellowMs;
    private final byte[] state;

    SimulatedRelays(ImportedSignal signal) {
        this.signal = signal;
        shown = new Aspect[signal.site().groups().size()];
        Arrays.fill(shown, Aspect.RED);
        clearingMs = new long[shown.length];
        clearanceYellowMs = Math.round(1000
                * signal.site().groups().stream()
                        .filter(group -> group.crossing() == null)
                        .mapToDouble(SignalGroup::yellowS)
                        .reduce(SHORTEST_YELLOW_S, Math::max));
        state = new byte[signal.links().size()];
    }

    @Override
    public void show(Aspect[] aspects, long nowMs) {
        System.arraycopy(aspects, 0, shown, 0, shown.length);
    }

    /** Queues the state for the next step if it has changed, and says whether it did. */
    boolean queue(Traci traci, long stepMs) {
        for (int group = 0; group < shown.length; group++) {
            clearingMs[group] = shown[group] == Aspect.PED_CLEAR ? clearingMs[group] + stepMs : 0;
        }
        boolean changed = false;
        for (int i = 0; i < state.length; i++) {
            byte letter = (byte) letter(signal.links().get(i));
            changed |= letter != state[i];
            state[i] = letter;
        }
        if (changed) {
            traci.setSignal(signal.signal(), state);
        }
        return changed;
    }

    private char letter(SignalLink link) {
        if (link.group() < 0) {
            return link.closedLetter();
        }
        return switch (shown[link.group()]) {
            case GREEN, ARROW_YELLOW, WALK -> 'G';
            case PERMISSIVE -> 'g';
            case YELLOW -> 'y';
            case PED_CLEAR -> clearingMs[link.group()] <= clearanceYellowMs ? 'y' : 'r';
            case RED, DONT_WALK -> link.closedLetter();
            case RED_AMBER -> 'u';
            case FLASH_RED -> 's';
            case FLASH_YELLOW, DARK -> 'o';
        };
    }
}
