package cvmp.rsu.site;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.v2x.map.MapLane;
import cvmp.v2x.message.Turn;
import cvmp.v2x.priority.AccessPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * The numbers by which MAP, SPaT and priority requests know a site's lanes, roads, movements and signal groups. An index
 * is a place in one of the site's lists. The number 0 means that the MAP has none for it. No look-up allocates.
 */
@API(status = INTERNAL)
public final class MapNumbers {
    /** The index for a number that the MAP does not have. */
    public static final int NONE = -1;
    /** Of lanes and signal groups, for which 0 and 255 are reserved. */
    public static final int HIGHEST = 254;

    private static final int HIGHEST_CONNECTION = 255;

    private final int[] groups;
    private final int[] lanes;
    /** By end, then group. */
    private final int[][] crossingLanes;

    private final int[] roads;
    private final int[] linkOfLane;
    private final int[] fromLane;
    private final int[] toLane;
    private final boolean[] isStraight;

    public MapNumbers(Site site) {
        groups = numbers(site.groups().stream().map(SignalGroup::id).toList());
        fromLane = site.movements().stream()
                .mapToInt(m -> site.laneIndex(m.fromLane()))
                .toArray();
        toLane = site.movements().stream()
                .mapToInt(m -> site.laneIndex(m.toLane()))
                .toArray();
        linkOfLane = site.lanes().stream()
                .mapToInt(lane -> site.linkIndex(lane.link()))
                .toArray();
        isStraight = new boolean[fromLane.length];
        for (int movement = 0; movement < isStraight.length; movement++) {
            isStraight[movement] = site.movements().get(movement).turn() == Turn.STRAIGHT;
        }

        roads = new int[site.links().size()];
        int[] counts = new int[Link.Kind.values().length];
        for (int link = 0; link < roads.length; link++) {
            Link.Kind kind = site.links().get(link).kind();
            int number = ++counts[kind.ordinal()];
            roads[link] = number <= MapLane.MAX_APPROACH ? number : 0;
        }

        int[] drawn = IntStream.range(0, linkOfLane.length)
                .filter(lane -> site.lanes().get(lane).offsetM() == 0
                        || indexOf(fromLane, lane) != NONE
                        || indexOf(toLane, lane) != NONE)
                .toArray();
        int[] crossings = IntStream.range(0, groups.length)
                .filter(group -> isDrawnCrossing(site.groups().get(group)))
                .toArray();
        List<String> ids = new ArrayList<>();
        Arrays.stream(drawn).forEach(lane -> ids.add(site.lanes().get(lane).id()));
        IntStream.range(0, 2 * crossings.length).forEach(end -> ids.add(""));
        int[] numbers = numbers(ids);
        lanes = new int[linkOfLane.length];
        crossingLanes = new int[2][groups.length];
        int next = 0;
        for (int lane : drawn) {
            lanes[lane] = numbers[next++];
        }
        for (int[] end : crossingLanes) {
            for (int group : crossings) {
                end[group] = numbers[next++];
            }
        }
    }

    public int signalGroup(int groupIndex) {
        return groups[groupIndex];
    }

    /** Only a section that meets the junction has a number. */
    public int lane(int laneIndex) {
        return lanes[laneIndex];
    }

    /** The lane that stands for a crossing. A European MAP has a second one, with {@code end} 1, at the far kerb. */
    public int crossingLane(int groupIndex, int end) {
        return crossingLanes[end][groupIndex];
    }

    /** Approaches count from 1, and so do exits. */
    public int approach(int linkIndex) {
        return roads[linkIndex];
    }

    /** The connections of crossings follow those of the movements. */
    public int connection(int movementIndex) {
        return movementIndex < HIGHEST_CONNECTION ? movementIndex + 1 : 0;
    }

    /** The index of the approach link on which a request says that it enters, or {@link #NONE}. */
    public int linkIndex(AccessPoint inbound) {
        for (int movement = 0; inbound.isKnown() && movement < fromLane.length; movement++) {
            if (names(inbound, movement, fromLane[movement])) {
                return linkOfLane[fromLane[movement]];
            }
        }
        return NONE;
    }

    /** Whether a movement fits a request's way in and way out. An access point that names no place fits any. */
    public boolean fits(int movementIndex, AccessPoint inbound, AccessPoint outbound) {
        return (!inbound.isKnown() || names(inbound, movementIndex, fromLane[movementIndex]))
                && (!outbound.isKnown() || names(outbound, movementIndex, toLane[movementIndex]));
    }

    /**
     * The index of the movement that a request most likely means, or {@link #NONE} if its way in is not in the MAP. A
     * movement that fits the way out comes first, then one to the same exit road, and among equals one that goes straight.
     */
    public int movementIndex(AccessPoint inbound, AccessPoint outbound) {
        int exitLane =
                outbound.isKnown() && outbound.kind == AccessPoint.Kind.LANE ? indexOf(lanes, outbound.id) : NONE;
        int best = NONE;
        int bestScore = -1;
        for (int movement = 0; inbound.isKnown() && movement < fromLane.length; movement++) {
            boolean sameExit = exitLane != NONE && linkOfLane[exitLane] == linkOfLane[toLane[movement]];
            int score =
                    (fits(movement, inbound, outbound) ? 4 : 0) + (sameExit ? 2 : 0) + (isStraight[movement] ? 1 : 0);
            if (score > bestScore && names(inbound, movement, fromLane[movement])) {
                best = movement;
                bestScore = score;
            }
        }
        return best;
    }

    private boolean names(AccessPoint point, int movement, int lane) {
        return switch (point.kind) {
            case LANE -> lanes[lane] == point.id;
            case APPROACH -> roads[linkOfLane[lane]] == point.id;
            case CONNECTION -> connection(movement) == point.id;
            case NONE -> false;
        };
    }

    private static boolean isDrawnCrossing(SignalGroup group) {
        return group.crossing() != null && group.crossing().points().size() >= 2;
    }

    private static int indexOf(int[] values, int value) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] == value) {
                return i;
            }
        }
        return NONE;
    }

    /** An id that is such a number keeps it. The others take the free numbers in order, while those last. */
    private static int[] numbers(List<String> ids) {
        int[] numbers = new int[ids.size()];
        BitSet taken = new BitSet();
        for (int i = 0; i < numbers.length; i++) {
            int own = ids.get(i).matches("[1-9][0-9]{0,2}") ? Integer.parseInt(ids.get(i)) : 0;
            numbers[i] = own <= HIGHEST ? own : 0;
            taken.set(numbers[i]);
        }
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] == 0 && taken.nextClearBit(1) <= HIGHEST) {
                numbers[i] = taken.nextClearBit(1);
                taken.set(numbers[i]);
            }
        }
        return numbers;
    }
}
