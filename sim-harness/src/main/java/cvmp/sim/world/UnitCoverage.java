package cvmp.sim.world;

import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.net.Shape;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which units have a lane near a point: a grid, so that the cost for each junction does not grow with the city. */
final class UnitCoverage {
    private static final double CELL_M = 25;
    private static final int[] NOBODY = {};

    private final Map<Long, int[]> sitesByCell = new HashMap<>();

    UnitCoverage(List<ImportedSignal> signals) {
        for (int site = 0; site < signals.size(); site++) {
            ImportedSignal signal = signals.get(site);
            for (ImportedSignal.PlacedLane lane : signal.lanes().values()) {
                cover(lane.shape(), site);
            }
            for (var connection : signal.connections()) {
                Shape.Point stopLine = connection.from().shape().last();
                cover(new Shape(List.of(stopLine, connection.to().shape().first())), site);
            }
        }
    }

    int[] sitesNear(SimulatedVehicle vehicle) {
        return sitesByCell.getOrDefault(key(cell(vehicle.x), cell(vehicle.y)), NOBODY);
    }

    private void cover(Shape shape, int site) {
        for (int i = 1; i < shape.points().size(); i++) {
            Shape.Point from = shape.points().get(i - 1);
            Shape.Point to = shape.points().get(i);
            int steps = (int) (2 * from.distanceM(to) / CELL_M) + 1;
            for (int step = 0; step <= steps; step++) {
                Shape.Point at = from.towards(to, (double) step / steps);
                for (int around = 0; around < 9; around++) {
                    int right = around % 3 - 1;
                    int up = around / 3 - 1;
                    add(cell(at.x() + right * CELL_M), cell(at.y() + up * CELL_M), site);
                }
            }
        }
    }

    private void add(int x, int y, int site) {
        int[] sites = sitesByCell.getOrDefault(key(x, y), NOBODY);
        if (sites.length == 0 || sites[sites.length - 1] != site) {
            int[] more = Arrays.copyOf(sites, sites.length + 1);
            more[sites.length] = site;
            sitesByCell.put(key(x, y), more);
        }
    }

    private static int cell(double metres) {
        return (int) Math.floor(metres / CELL_M);
    }

    /** The odd multiplier spreads neighbouring cells over a hash table. */
    private static long key(int x, int y) {
        return x * 0x1_0000_0193L + y;
    }
}
