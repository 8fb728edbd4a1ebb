package cvmp.sim.importer;

import java.util.Collection;

/** One turn of a stage in the cycle. Only {@link StageFinder} changes its times. */
final class CycleSlot {
    /** What each link shows: G, g or r. */
    String state;
    /** The timeline's span with which the programme starts it. */
    int span;
    /** How long the programme shows it, with any yellow of the stage before that runs on into it. */
    long shownMs;

    /** The crossings' head start, which is part of the green. */
    long leadMs;

    long greenMs;
    /** From the end of the green to the start of the next stage. */
    long changeMs;

    CycleSlot(String state, int span) {
        this.state = state;
        this.span = span;
    }

    boolean opens(int link) {
        return state.charAt(link) != 'r';
    }

    /** Whether it opens any of these links that the other does not. */
    boolean adds(CycleSlot other, Collection<Integer> links) {
        return links.stream().anyMatch(link -> opens(link) && !other.opens(link));
    }

    boolean losesRightOfWay(int link, CycleSlot next) {
        return state.charAt(link) == 'G' && next.state.charAt(link) == 'g';
    }

    long splitMs() {
        return greenMs + changeMs;
    }
}
