package cvmp.hal.guard;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.signal.Aspect;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * What the guard enforces. Groups are named by their position in {@code groups}.
 *
 * @param oncoming turns that wait in the junction for a gap, each with the group that it waits for
 */
public record GuardRules(List<Group> groups, List<Intergreen> intergreens, List<Yield> yields, List<Yield> oncoming) {
    /** Groups are bits of a long. */
    public static final int MAX_GROUPS = 64;

    /**
     * For a crossing, {@code minGreenMs} is the walk time and {@code yellowMs} the flashing don't-walk.
     *
     * @param redAmberMs 0 where green follows red directly; crossings ignore it
     * @param leadMs for a crossing, how long after the start of its walk no vehicle group may start
     * @param preemptedGreenMs what {@code minGreenMs} may be cut to for a preemption; never more than it
     */
    public record Group(
            String id,
            boolean pedestrian,
            long minGreenMs,
            long yellowMs,
            long allRedMs,
            long redAmberMs,
            boolean flashYellow,
            long leadMs,
            long preemptedGreenMs,
            Head head) {

        @API(status = INTERNAL)
        public Group(
                String id,
                boolean pedestrian,
                long minGreenMs,
                long yellowMs,
                long allRedMs,
                long redAmberMs,
                boolean flashYellow,
                long leadMs,
                long preemptedGreenMs) {
            this(
                    id,
                    pedestrian,
                    minGreenMs,
                    yellowMs,
                    allRedMs,
                    redAmberMs,
                    flashYellow,
                    leadMs,
                    preemptedGreenMs,
                    Head.PLAIN);
        }

        @API(status = INTERNAL)
        public Group(
                String id,
                boolean pedestrian,
                long minGreenMs,
                long yellowMs,
                long allRedMs,
                long redAmberMs,
                boolean flashYellow,
                long leadMs) {
            this(id, pedestrian, minGreenMs, yellowMs, allRedMs, redAmberMs, flashYellow, leadMs, minGreenMs);
        }

        public Group(
                String id,
                boolean pedestrian,
                long minGreenMs,
                long yellowMs,
                long allRedMs,
                long redAmberMs,
                boolean flashYellow) {
            this(id, pedestrian, minGreenMs, yellowMs, allRedMs, redAmberMs, flashYellow, 0);
        }

        public Group {
            if (minGreenMs < 0
                    || yellowMs < 0
                    || allRedMs < 0
                    || redAmberMs < 0
                    || leadMs < 0
                    || preemptedGreenMs < 0) {
                throw new IllegalArgumentException("group " + id + " has a negative time");
            }
            preemptedGreenMs = Math.min(preemptedGreenMs, minGreenMs);
        }

        /** What this group shows while the junction is in flash. */
        public Aspect flashAspect() {
            if (pedestrian) {
                return Aspect.DARK;
            }
            return flashYellow ? Aspect.FLASH_YELLOW : Aspect.FLASH_RED;
        }
    }

    /** The lamps of a vehicle group. */
    @API(status = INTERNAL)
    public enum Head {
        /** Red, yellow and green, and perhaps a pair of arrows. */
        PLAIN,
        /** Red, yellow and flashing yellow arrows, for a turn that never has right of way. */
        FLASHING_ARROW,
        /** The same and a green arrow. */
        FLASHING_AND_GREEN_ARROW
    }

    /** Two groups that conflict, and the least time from the end of one's green or walk to the start of the other's. */
    public record Intergreen(int first, int second, long firstToSecondMs, long secondToFirstMs) {}

    /** {@code group} has right of way only while {@code to} is closed. */
    public record Yield(int group, int to) {}

    /** With nothing said of the turns, every vehicle group that is given way to counts as oncoming. */
    public GuardRules(List<Group> groups, List<Intergreen> intergreens, List<Yield> yields) {
        this(groups, intergreens, yields, toVehicles(groups, yields));
    }

    public GuardRules {
        groups = List.copyOf(groups);
        intergreens = List.copyOf(intergreens);
        yields = List.copyOf(yields);
        oncoming = List.copyOf(oncoming);
        if (groups.isEmpty() || groups.size() > MAX_GROUPS) {
            throw new IllegalArgumentException("the guard needs 1 to " + MAX_GROUPS + " groups");
        }
        for (Intergreen pair : intergreens) {
            requirePair(pair.first(), pair.second(), groups.size());
            Group first = groups.get(pair.first());
            Group second = groups.get(pair.second());
            if (first.flashAspect() == Aspect.FLASH_YELLOW && second.flashAspect() == Aspect.FLASH_YELLOW) {
                throw new IllegalArgumentException(
                        first.id() + " and " + second.id() + " conflict, so only one of them may flash yellow");
            }
        }
        for (Yield pair : yields) {
            requirePair(pair.group(), pair.to(), groups.size());
        }
        if (!yields.containsAll(oncoming)) {
            throw new IllegalArgumentException("a turn must yield to each group that is oncoming to it");
        }
    }

    /** These rules with every time taken out. A running junction cannot change any of what is left. */
    List<Object> layout() {
        return List.of(
                groups.stream()
                        .map(g -> List.of(g.id(), g.pedestrian(), g.flashYellow(), g.head()))
                        .toList(),
                intergreens.stream()
                        .map(pair -> Set.of(pair.first(), pair.second()))
                        .collect(Collectors.toSet()),
                Set.copyOf(yields),
                Set.copyOf(oncoming));
    }

    /** The whole junction in flash, as a new array. */
    public Aspect[] flashAspects() {
        return groups.stream().map(Group::flashAspect).toArray(Aspect[]::new);
    }

    private static List<Yield> toVehicles(List<Group> groups, List<Yield> yields) {
        List<Integer> vehicles = IntStream.range(0, groups.size())
                .filter(g -> !groups.get(g).pedestrian())
                .boxed()
                .toList();
        return yields.stream().filter(pair -> vehicles.contains(pair.to())).toList();
    }

    private static void requirePair(int a, int b, int count) {
        if (a == b || a < 0 || b < 0 || a >= count || b >= count) {
            throw new IllegalArgumentException(a + " and " + b + " are not two of the " + count + " groups");
        }
    }
}
