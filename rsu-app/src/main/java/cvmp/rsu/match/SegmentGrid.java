package cvmp.rsu.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the segments near a point. Cells are hashed into a fixed table, so a wide site takes no more room. */
final class SegmentGrid {
    private static final double CELL_M = 16;
    private static final int BUCKETS = 4096;

    /** By bucket: its place in {@link #lists}. Most cells along a road share a list, which then stays in cache. */
    private final char[] places = new char[BUCKETS];

    private final LaneSegment[][] lists;

    SegmentGrid(List<LaneSegment> segments, double reachM) {
        Map<List<Integer>, Integer> distinct = new LinkedHashMap<>();
        distinct.put(List.of(), 0);
        for (var bucket : byBucket(segments, reachM).entrySet()) {
            int place = distinct.computeIfAbsent(bucket.getValue(), near -> distinct.size());
            places[bucket.getKey()] = (char) place;
        }
        lists = distinct.keySet().stream()
                .map(near -> near.stream().map(segments::get).toArray(LaneSegment[]::new))
                .toArray(LaneSegment[][]::new);
    }

    /** Every segment within reach of the point, and perhaps others. */
    LaneSegment[] near(double eastM, double northM) {
        return lists[places[bucket(cell(eastM), cell(northM))]];
    }

    /** Positions in the list of segments, in rising order. */
    private static Map<Integer, List<Integer>> byBucket(List<LaneSegment> segments, double reachM) {
        Map<Integer, List<Integer>> found = new HashMap<>();
        for (int index = 0; index < segments.size(); index++) {
            LaneSegment segment = segments.get(index);
            double marginM = reachM + segment.halfWidthM() + CELL_M / 4;
            for (double atM = 0; atM < segment.lengthM() + segment.overrunM() + CELL_M / 2; atM += CELL_M / 2) {
                double eastM = segment.eastM() + atM * segment.east();
                double northM = segment.northM() + atM * segment.north();
                for (int x = cell(eastM - marginM); x <= cell(eastM + marginM); x++) {
                    for (int y = cell(northM - marginM); y <= cell(northM + marginM); y++) {
                        List<Integer> near = found.computeIfAbsent(bucket(x, y), bucket -> new ArrayList<>());
                        if (near.isEmpty() || near.get(near.size() - 1) != index) {
                            near.add(index);
                        }
                    }
                }
            }
        }
        return found;
    }

    private static int cell(double metres) {
        return (int) Math.floor(metres / CELL_M);
    }

    private static int bucket(int x, int y) {
        return (x * 0x9E3779B1 + y * 0x85EBCA6B) >>> 20;
    }
}
