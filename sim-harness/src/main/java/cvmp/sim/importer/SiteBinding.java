package cvmp.sim.importer;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.sim.importer.ImportedSignal.PlacedLane;
import cvmp.sim.importer.ImportedSignal.SignalLink;
import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.Network.RoadLane;
import cvmp.sim.net.Programme;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Ties SUMO's signal links to the groups of a user's site. */
final class SiteBinding {
    /** How far a site's crossing may be drawn from SUMO's. */
    private static final double SAME_CROSSING_M = 5;

    private final Site site;
    private final Path file;
    private final List<Connection> connections;

    private SiteBinding(Site site, Path file, String signal, List<Connection> connections) {
        if (!site.id().equals(Importer.siteId(signal))) {
            throw new BadInputException(
                    file + ": the site's id is " + site.id() + ". Keep the id that the file is named after.");
        }
        this.site = site;
        this.file = file;
        this.connections = connections;
    }

    /** For a signal that was imported: through the movements' lane ids, and otherwise by way of the imported groups. */
    static ImportedSignal of(ImportedSignal signal, Site site, Path file) {
        SiteBinding binding = new SiteBinding(site, file, signal.signal(), signal.connections());
        List<SignalLink> links = new ArrayList<>();
        for (SignalLink link : signal.links()) {
            int index = links.size();
            Optional<String> group = binding.byMovement(index);
            if (group.isEmpty() && link.group() >= 0) {
                group = Optional.of(binding.byImport(signal, index));
            }
            links.add(new SignalLink(group.map(site::groupIndex).orElse(-1), link.closedLetter()));
        }
        return new ImportedSignal(signal.signal(), site, links, signal.connections(), signal.lanes());
    }

    /** For any other signal: through the movements' lane ids, and by where the crossings lie. */
    static ImportedSignal of(Network network, Programme programme, Site site, Path file) {
        List<Connection> connections = network.controlledBy(programme.signal());
        SiteBinding binding = new SiteBinding(site, file, programme.signal(), connections);
        int count = Math.max(
                programme.phases().isEmpty()
                        ? 0
                        : programme.phases().get(0).state().length(),
                connections.stream()
                        .mapToInt(c -> Math.max(c.link(), c.secondLink()) + 1)
                        .max()
                        .orElse(0));
        List<SignalLink> links = new ArrayList<>();
        for (int link = 0; link < count; link++) {
            int index = link;
            Optional<String> group = binding.byMovement(index).or(() -> binding.byPlace(network, index));
            Optional<Connection> lost = binding.on(index).stream().findFirst();
            if (group.isEmpty() && lost.isPresent()) {
                throw new BadInputException(file + ": nothing controls link " + link + " of SUMO's signal. "
                        + (ControlledLinks.crossingOf(lost.get()) != null
                                ? "Add a crossing whose points lie on SUMO's."
                                : "Add a movement from " + lost.get().from().id() + " to "
                                        + lost.get().to().id() + "."));
            }
            links.add(new SignalLink(group.map(site::groupIndex).orElse(-1), 'r'));
        }
        Map<String, PlacedLane> lanes = new LaneLayout(
                        network,
                        connections.stream().filter(Connection::carriesVehicles).toList())
                .placed();
        return new ImportedSignal(programme.signal(), site, links, connections, lanes);
    }

    private List<Connection> on(int link) {
        return connections.stream()
                .filter(connection -> connection.link() == link || connection.secondLink() == link)
                .toList();
    }

    private Optional<String> byMovement(int link) {
        return on(link).stream()
                .flatMap(connection ->
                        site.movements().stream().filter(movement -> ImportedSignal.joins(movement, connection)))
                .map(Movement::group)
                .findFirst();
    }

    private Optional<String> byPlace(Network network, int link) {
        RoadLane path = on(link).isEmpty() ? null : ControlledLinks.crossingOf(on(link).get(0));
        if (path == null) {
            return Optional.empty();
        }
        LocalFrame frame = new LocalFrame(network.projection()
                .geo(path.shape().first().towards(path.shape().last(), 0.5)));
        return site.groups().stream()
                .filter(group -> distanceM(group, frame) < SAME_CROSSING_M)
                .min(Comparator.comparingDouble(group -> distanceM(group, frame)))
                .map(SignalGroup::id);
    }

    private static double distanceM(SignalGroup group, LocalFrame frame) {
        SignalGroup.Crossing crossing = group.crossing();
        if (crossing == null || crossing.points().isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        GeoPoint first = crossing.points().get(0);
        GeoPoint last = crossing.points().get(crossing.points().size() - 1);
        return Math.hypot(
                        frame.eastM(first.lonDeg()) + frame.eastM(last.lonDeg()),
                        frame.northM(first.latDeg()) + frame.northM(last.latDeg()))
                / 2;
    }

    /** By the imported group's id, unless the site leaves out the link's cycle lane or track. */
    private String byImport(ImportedSignal signal, int link) {
        SignalGroup imported =
                signal.site().groups().get(signal.links().get(link).group());
        if (imported.crossing() == null && on(link).stream().noneMatch(Connection::motor)) {
            Optional<String> alike = alike(signal, link);
            if (alike.isPresent()) {
                return alike.get();
            }
        }
        if (site.groups().stream().noneMatch(edited -> edited.id().equals(imported.id()))) {
            throw new BadInputException(file + ": nothing controls link " + link + " of SUMO's signal. Keep"
                    + " its movement with the imported lane ids, or keep group " + imported.id() + ".");
        }
        return imported.id();
    }

    /**
     * A link that has no movement follows a movement that shows the same in every stage. Where there is none, such links
     * take the site's groups that have no movement, in turn. That is how the first release wrote them.
     */
    private Optional<String> alike(ImportedSignal signal, int link) {
        List<Integer> vehicleLinks = IntStream.range(0, signal.links().size())
                .filter(other -> signal.links().get(other).group() >= 0
                        && signal.site()
                                        .groups()
                                        .get(signal.links().get(other).group())
                                        .crossing()
                                == null)
                .boxed()
                .toList();
        List<String> lonely = vehicleLinks.stream()
                .map(other -> pattern(signal, other))
                .filter(pattern -> following(signal, vehicleLinks, pattern).isEmpty())
                .distinct()
                .toList();
        return following(signal, vehicleLinks, pattern(signal, link))
                .or(() -> site.groups().stream()
                        .filter(group -> group.crossing() == null)
                        .map(SignalGroup::id)
                        .filter(id -> site.movements().stream()
                                .noneMatch(m -> m.group().equals(id)))
                        .skip(lonely.indexOf(pattern(signal, link)))
                        .findFirst());
    }

    private Optional<String> following(ImportedSignal signal, List<Integer> links, String pattern) {
        return links.stream()
                .filter(other -> pattern(signal, other).equals(pattern))
                .flatMap(other -> byMovement(other).stream())
                .findFirst();
    }

    private static String pattern(ImportedSignal signal, int link) {
        String id = signal.site().groups().get(signal.links().get(link).group()).id();
        StringBuilder pattern = new StringBuilder();
        signal.site()
                .stages()
                .forEach(stage -> pattern.append(stage.green().contains(id) ? 'G' : stage.opens(id) ? 'g' : 'r'));
        return pattern.toString();
    }
}
