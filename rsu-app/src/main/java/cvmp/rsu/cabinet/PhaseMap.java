package cvmp.rsu.cabinet;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.cabinet.CabinetStatus;
import cvmp.hal.signal.Aspect;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * How a site's parts are known to its cabinet. Each list runs in the site's order. A set of phases is an int, with bit
 * 0 for phase 1.
 *
 * @param detectors the cabinet's number for each detector, from 1, or 0 where it has none
 * @param preempts the number of the preempt that dwells in each stage, or 0 where there is none
 */
public record PhaseMap(List<Head> groups, List<Integer> stages, List<Integer> detectors, List<Integer> preempts) {
    public PhaseMap {
        groups = List.copyOf(groups);
        stages = List.copyOf(stages);
        detectors = List.copyOf(detectors);
        preempts = List.copyOf(preempts);
    }

    public PhaseMap(List<Head> groups, List<Integer> stages, List<Integer> detectors) {
        this(groups, stages, detectors, Collections.nCopies(stages.size(), 0));
    }

    /**
     * The phases that drive one signal group.
     *
     * @param phases those in which it has right of way or, for a crossing, whose walk it shows
     * @param overlap it stays green through a change from one of its phases to another
     */
    public record Head(boolean crossing, int phases, int permissive, boolean overlap) {
        int all() {
            return phases | permissive;
        }

        /** What it shows under this status, having shown {@code before} a moment ago. */
        public Aspect aspect(CabinetStatus status, Aspect before) {
            if (crossing) {
                if ((status.walks & phases) != 0) {
                    return Aspect.WALK;
                }
                return (status.pedClears & phases) != 0 ? Aspect.PED_CLEAR : Aspect.DONT_WALK;
            }
            if ((status.greens & phases) != 0) {
                return Aspect.GREEN;
            }
            boolean carried = overlap && before.isGreen() && (status.next & all()) != 0;
            if (carried && before == Aspect.GREEN && (status.next & phases) != 0) {
                return Aspect.GREEN;
            }
            if (carried || (status.greens & permissive) != 0) {
                return (status.yellows & phases) != 0 ? Aspect.ARROW_YELLOW : Aspect.PERMISSIVE;
            }
            return (status.yellows & all()) != 0 ? Aspect.YELLOW : Aspect.RED;
        }
    }

    /** For each phase, the longest of this time among the groups that it drives, be they vehicles or crossings. */
    @API(status = INTERNAL)
    public long[] longestMs(Site site, boolean crossings, ToDoubleFunction<SignalGroup> seconds) {
        long[] longestMs = new long[CabinetStatus.MAX_PHASES];
        for (int g = 0; g < groups.size(); g++) {
            long ms = StageChanges.ms(seconds.applyAsDouble(site.groups().get(g)));
            for (int p = 0; p < longestMs.length; p++) {
                if (groups.get(g).crossing() == crossings && (groups.get(g).all() >> p & 1) != 0) {
                    longestMs[p] = Math.max(longestMs[p], ms);
                }
            }
        }
        return longestMs;
    }

    /** Cause and remedy, if these phases leave no way to some stage but through a yellow trap. */
    @API(status = INTERNAL)
    public Optional<String> unavoidableTrap(Site site) {
        return new StageRoutes(site, this).deadEnd();
    }

    /** Refuses a site that could be controlled only by leaving a stage unserved. */
    @API(status = INTERNAL)
    public void requireNoUnavoidableTrap(Site site) {
        unavoidableTrap(site).ifPresent(problem -> {
            throw new BadInputException(site.id() + ": " + problem);
        });
    }

    /** The phases that show a walk. */
    @API(status = INTERNAL)
    public int walkPhases() {
        return groups.stream().filter(Head::crossing).mapToInt(Head::phases).reduce(0, (a, b) -> a | b);
    }

    /** Every phase that is named. */
    public int allPhases() {
        return stages.stream().reduce(groups.stream().map(Head::all).reduce(0, (a, b) -> a | b), (a, b) -> a | b);
    }

    /** A stage's preempt as a set, with bit 0 for preempt 1. */
    int preemptOf(int stage) {
        return preempts.get(stage) == 0 ? 0 : 1 << (preempts.get(stage) - 1);
    }

    int allPreempts() {
        return IntStream.range(0, stages.size()).map(this::preemptOf).reduce(0, (a, b) -> a | b);
    }
}
