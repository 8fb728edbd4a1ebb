package cvmp.sim.build;

import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.RingPlan;
import cvmp.sim.net.RingPlan.LinkKind;
import cvmp.sim.net.RingPlan.LinkPhases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Mends a network in which two turns give way to each other, as a permissive left and the opposite right on red do.
 * netconvert writes that, but SUMO then refuses the programme. The turn on red stops first anyway, so it gets the priority.
 */
final class MutualYields {
    private static final Pattern JUNCTION = Pattern.compile("<junction .* incLanes=\"([^\"]*)\"");
    private static final Pattern RESPONSE = Pattern.compile("<request index=\"(\\d+)\" +response=\"([01]+)\"");

    private MutualYields() {}

    static void resolve(Path file, Map<String, RingPlan> plans) throws IOException {
        Network network = Network.read(file);
        List<String> lines = new ArrayList<>();
        List<Connection> links = List.of();
        for (String line : Files.readAllLines(file)) {
            Matcher junction = JUNCTION.matcher(line);
            Matcher request = RESPONSE.matcher(line);
            StringBuilder mended = new StringBuilder(line);
            if (junction.find()) {
                // The rows are numbered lane by lane, and those of vehicles come first.
                links = Stream.of(junction.group(1).split(" ", -1))
                        .map(network::lane)
                        .filter(Objects::nonNull)
                        .flatMap(lane -> network.leaving(lane).stream())
                        .filter(Connection::motor)
                        .toList();
            } else if (request.find() && Integer.parseInt(request.group(1)) < links.size()) {
                int row = Integer.parseInt(request.group(1));
                for (int column = 0; column < links.size(); column++) {
                    int own = claim(links.get(row), plans);
                    int other = claim(links.get(column), plans);
                    if (other > 0
                            && (own > other || (own == other && row < column))
                            && network.yields(links.get(column), links.get(row))) {
                        mended.setCharAt(request.end(2) - 1 - column, '0');
                    }
                }
            }
            lines.add(mended.toString());
        }
        Files.write(file, lines);
    }

    /** 0 for a link that is never open without right of way, and so is left as it is. */
    private static int claim(Connection connection, Map<String, RingPlan> plans) {
        RingPlan plan = plans.get(connection.signal());
        if (plan == null) {
            return 0;
        }
        LinkPhases link = plan.links().get(connection.link());
        return link.kind() == LinkKind.TURN_ON_RED ? 2 : link.permittedBy().isEmpty() ? 0 : 1;
    }
}
