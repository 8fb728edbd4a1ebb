package cvmp.sim.importer;

import cvmp.rsu.site.Site;
import cvmp.sim.importer.ImportedSignal.SignalLink;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.Network.RoadLane;
import cvmp.sim.net.Programme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Gathers the links of one approach, or one crossing, that show the same in every stage. */
final class LinkGrouping {
    private final Programme programme;
    private final Staging staging;
    private final Predicate<Connection> isMovement;
    private final List<LinkGroup> groups = new ArrayList<>();
    private final int[] groupOfLink;

    LinkGrouping(Programme programme, Staging staging, List<Connection> connections, Predicate<Connection> isMovement)
            throws UncontrollableException {
        this.programme = programme;
        this.staging = staging;
        this.isMovement = isMovement;
        groupOfLink = new int[staging.states().get(0).length()];
        Arrays.fill(groupOfLink, -1);
        Map<String, Integer> byKey = new LinkedHashMap<>();
        // Motor links come first, so that their groups keep their numbers whatever else the junction has.
        List<Connection> ordered = connections.stream()
                .sorted(Comparator.comparing((Connection c) -> !c.motor())
                        .thenComparing(c -> !c.isCrossing())
                        .thenComparing(isMovement.negate()::test)
                        .thenComparingInt(Connection::link))
                .toList();
        for (Connection connection : ordered) {
            add(connection, byKey);
        }
        UncontrollableException.requireAtMost(groups.size(), Site.MAX_GROUPS, "signal groups");
    }

    List<LinkGroup> groups() {
        return groups;
    }

    /** For each of SUMO's signal links, its group, and what it shows with no green. */
    List<SignalLink> links() {
        return IntStream.range(0, groupOfLink.length)
                .mapToObj(link -> new SignalLink(groupOfLink[link], closedLetter(programme, link)))
                .toList();
    }

    /** The letter of a link while it has no green: red, unless the programme always lets it turn after a stop. */
    static char closedLetter(Programme programme, int link) {
        List<Character> letters = programme.phases().stream()
                .filter(Programme.Phase::isGreen)
                .map(phase -> phase.state().charAt(link))
                .filter(letter -> !Programme.isGreen(letter))
                .distinct()
                .toList();
        return letters.size() == 1 ? letters.get(0) : 'r';
    }

    private void add(Connection connection, Map<String, Integer> byKey) throws UncontrollableException {
        int link = connection.link();
        String pattern = staging.pattern(link);
        if (pattern.chars().noneMatch(Programme::isGreen)) {
            if (programme.phases().stream()
                    .anyMatch(phase -> phase.durationS() > 0
                            && Programme.isGreen(phase.state().charAt(link)))) {
                throw new UncontrollableException("link " + link + " has green only while others show yellow");
            }
            return;
        }
        if (groupOfLink[link] < 0) {
            groupOfLink[link] = byKey.computeIfAbsent(key(connection, pattern), key -> groupFor(connection));
        }
        groups.get(groupOfLink[link]).connections().add(connection);
        int second = connection.secondLink();
        if (second >= 0 && groupOfLink[second] < 0) {
            if (!staging.pattern(second).equalsIgnoreCase(pattern)) {
                throw new UncontrollableException("links " + link + " and " + second + " signal one path differently");
            }
            groupOfLink[second] = groupOfLink[link];
        }
    }

    private static String key(Connection connection, String pattern) {
        RoadLane crossing = ControlledLinks.crossingOf(connection);
        if (crossing != null) {
            return crossing.id() + " " + pattern;
        }
        // Turns to either side give way to different streams, so they cannot share a permissive group.
        boolean left = "lLt".indexOf(connection.direction()) >= 0;
        return connection.from().edge().id() + " " + pattern + (pattern.contains("g") && left ? " left" : "");
    }

    /** A link that is neither a movement nor a crossing, such as a footway's, joins a group that shows the same. */
    private int groupFor(Connection connection) {
        String pattern = staging.pattern(connection.link());
        boolean crossing = connection.isCrossing();
        if (!isMovement.test(connection) && !crossing) {
            for (int i = 0; i < groups.size(); i++) {
                if (!groups.get(i).crossing() && groups.get(i).pattern().equals(pattern)) {
                    return i;
                }
            }
        }
        long number = groups.stream().filter(g -> g.crossing() == crossing).count() + 1;
        String id = (crossing ? "P" : "K") + number;
        groups.add(new LinkGroup(id, crossing ? pattern.replace('g', 'G') : pattern, crossing, new ArrayList<>()));
        return groups.size() - 1;
    }
}
