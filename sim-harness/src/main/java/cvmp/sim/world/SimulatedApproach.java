package cvmp.sim.world;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.Lane;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Connection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * One of a site's approaches, with its ties to SUMO.
 *
 * @param site the signal's position among those of the run
 * @param direction such as "eastbound"
 */
@API(status = INTERNAL)
public record SimulatedApproach(int site, ImportedSignal signal, String link, String direction) {
    /** The name that no other approach has. */
    public String name() {
        return signal.site().id() + "/" + link;
    }

    /** The ways across the junction. */
    public List<Connection> connections() {
        List<String> own = laneIds().toList();
        return signal.connections().stream()
                .filter(way -> way.carriesVehicles() && own.contains(way.from().id()))
                .toList();
    }

    /** Their positions in the site. */
    public List<Integer> detectors() {
        List<String> own = laneIds().toList();
        return IntStream.range(0, signal.site().detectors().size())
                .filter(i -> own.contains(signal.site().detectors().get(i).lane()))
                .boxed()
                .toList();
    }

    List<Network.Edge> edges(Network network) {
        return laneIds()
                .map(network::lane)
                .filter(Objects::nonNull)
                .map(Network.RoadLane::edge)
                .distinct()
                .toList();
    }

    private Stream<String> laneIds() {
        return signal.site().lanes().stream()
                .filter(lane -> lane.link().equals(link))
                .map(Lane::id);
    }
}
