package cvmp.sim.importer;

import cvmp.rsu.site.Movement;
import cvmp.rsu.site.Site;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.Shape;
import java.util.List;
import java.util.Map;

/**
 * A site with its ties to SUMO, which the unit never sees.
 *
 * @param signal SUMO's id
 * @param links in the order of SUMO's state string
 * @param lanes the site's lanes by id
 */
public record ImportedSignal(
        String signal, Site site, List<SignalLink> links, List<Connection> connections, Map<String, PlacedLane> lanes) {

    /**
     * One letter of SUMO's state.
     *
     * @param group its position in the site's groups, or -1 for a link that never has green
     * @param closedLetter what SUMO shows for red
     */
    public record SignalLink(int group, char closedLetter) {}

    /**
     * Where a lane lies.
     *
     * @param shape the site's lane in SUMO's plane
     * @param endM for an approach lane, how far SUMO's lane ends before the stop line
     */
    public record PlacedLane(Shape shape, double endM) {}

    /** Whether a site's movement stands for this connection of SUMO's. */
    public static boolean joins(Movement movement, Connection connection) {
        return movement.fromLane().equals(connection.from().id())
                && movement.toLane().equals(connection.to().id());
    }

    public ImportedSignal with(Site other) {
        return new ImportedSignal(signal, other, links, connections, lanes);
    }

    /** The middle of the stop lines, where the unit's antenna is taken to be. */
    public Shape.Point centre() {
        List<Shape.Point> ends =
                connections.stream().map(c -> c.from().shape().last()).toList();
        return new Shape.Point(
                ends.stream().mapToDouble(Shape.Point::x).average().orElseThrow(),
                ends.stream().mapToDouble(Shape.Point::y).average().orElseThrow());
    }

    /** A stop-line lane, then the lanes that run most directly into it, going upstream. */
    public List<String> column(String stopLane) {
        return DetectorPlacement.column(site.lanes(), lanes, stopLane);
    }
}
