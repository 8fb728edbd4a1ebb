package cvmp.rsu.cabinet;

import cvmp.hal.cabinet.CabinetStatus;
import cvmp.hal.signal.Aspect;
import java.util.List;

/**
 * How a site's parts are known to its cabinet. Each list runs in the site's order. A set of phases is an int, with bit
 * 0 for phase 1.
 *
 * @param detectors the cabinet's number for each detector, from 1, or 0 where it has none
 */
public record PhaseMap(List<Head> groups, List<Integer> stages, List<Integer> detectors) {
    public PhaseMap {
        groups = List.copyOf(groups);
        stages = List.copyOf(stages);
        detectors = List.copyOf(detectors);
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

    /** Every phase that is named. */
    public int allPhases() {
        return stages.stream().reduce(groups.stream().map(Head::all).reduce(0, (a, b) -> a | b), (a, b) -> a | b);
    }
}
