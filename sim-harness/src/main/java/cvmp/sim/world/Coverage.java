package cvmp.sim.world;

import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.net.Shape;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which units have a lane near a point: a grid, so that the cost for each junction does not grow with the city. */
final class Coverage {
    private static final double CELL_M = 25;
    private static final int TILE_BITS = 4;
    private static final int TILE_CELLS = 1 << TILE_BITS;
    private static final int[] NOBODY = {};

    /** A square of cells. A vehicle remembers the one that it is in, so that few messages need the hash table. */
    static final class Tile {
        private final long key;
        private final int[][] sites = new int[TILE_CELLS * TILE_CELLS][];

        private Tile(long key) {
            this.key = key;
            Arrays.fill(sites, NOBODY);
        }
    }

    private final Map<Long, Tile> tiles = new HashMap<>();

    Coverage(List<ImportedSignal> signals) {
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

    int[] sitesNear(Vehicle vehicle) {
        int x = cell(vehicle.x);
        int y = cell(vehicle.y);
        Tile tile = vehicle.tile;
        if (tile == null || tile.key != tileKey(x, y)) {
            tile = tiles.get(tileKey(x, y));
            vehicle.tile = tile;
        }
        return tile == null ? NOBODY : tile.sites[place(x, y)];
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
        Tile tile = tiles.computeIfAbsent(tileKey(x, y), Tile::new);
        int[] sites = tile.sites[place(x, y)];
        if (sites.length == 0 || sites[sites.length - 1] != site) {
            int[] more = Arrays.copyOf(sites, sites.length + 1);
            more[sites.length] = site;
            tile.sites[place(x, y)] = more;
        }
    }

    private static int cell(double metres) {
        return (int) Math.floor(metres / CELL_M);
    }

    /** The odd multiplier spreads neighbouring squares over a hash table. */
    static long key(int x, int y) {
        return x * 0x1_0000_0193L + y;
    }

    private static long tileKey(int x, int y) {
        return key(x >> TILE_BITS, y >> TILE_BITS);
    }

    private static int place(int x, int y) {
        return (x & (TILE_CELLS - 1)) * TILE_CELLS + (y & (TILE_CELLS - 1));
    }
}
