package cvmp.sim.importer;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.broadcast.BroadcastSettings;
import cvmp.rsu.broadcast.Broadcaster;
import cvmp.rsu.mapimport.ImportedSites;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.MapNumbers;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.Site;
import cvmp.sim.run.Testbed;
import cvmp.sim.testing.Scenarios;
import cvmp.v2x.envelope.MessageType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** SUMO judges {@code import-map}: a junction of its network goes out as a MAP, and the draft of that must know its foes. */
class MapRoundTripTest {
    @Test
    void groupsWhoseMovementsSumoCallsFoesConflictOrGiveWay() throws Exception {
        int checked = 0;
        for (Path config : List.of(Scenarios.own("corridor"), Scenarios.town())) {
            Path file = config.resolveSibling(config.getFileName().toString().replace(".sumocfg", ".net.xml"));
            Document network = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile());
            for (ImportedSignal signal : Testbed.load(config, false).signals()) {
                checked += checkFoes(network, signal.site());
            }
        }
        assertThat(checked).isGreaterThan(100);
    }

    /** A node's table of foes has a row for each connection, in the order of its incoming lanes. */
    private static int checkFoes(Document network, Site site) {
        Element node = elements(network.getElementsByTagName("junction")).stream()
                .filter(junction -> junction.getAttribute("id").equals(site.id()))
                .findFirst()
                .orElse(null);
        if (node == null) {
            return 0; // a signal over several nodes
        }
        List<Element> rows = elements(node.getElementsByTagName("request"));
        Map<String, Integer> rowOf = new HashMap<>();
        for (String lane : node.getAttribute("incLanes").split(" ", -1)) {
            for (Element c : elements(network.getElementsByTagName("connection"))) {
                if (lane.equals(c.getAttribute("from") + "_" + c.getAttribute("fromLane"))) {
                    rowOf.put(lane + " " + c.getAttribute("to") + "_" + c.getAttribute("toLane"), rowOf.size());
                }
            }
        }
        Site draft = ImportedSites.site(map(site));
        MapNumbers numbers = new MapNumbers(site);
        int checked = 0;
        for (Movement a : site.movements()) {
            String foes = rows.get(rowOf.get(a.fromLane() + " " + a.toLane())).getAttribute("foes");
            String first = String.valueOf(numbers.signalGroup(site.groupIndex(a.group())));
            for (Movement b : site.movements()) {
                String second = String.valueOf(numbers.signalGroup(site.groupIndex(b.group())));
                boolean oneRoad = site.lane(a.fromLane())
                        .link()
                        .equals(site.lane(b.fromLane()).link());
                boolean foe = foes.charAt(foes.length() - 1 - rowOf.get(b.fromLane() + " " + b.toLane())) == '1';
                if (foe && !oneRoad && !first.equals(second)) {
                    assertThat(areKeptApart(draft, first, second))
                            .as(a + " and " + b)
                            .isTrue();
                    checked++;
                }
            }
        }
        return checked;
    }

    private static boolean areKeptApart(Site draft, String first, String second) {
        return draft.group(first).yieldsTo().contains(second)
                || draft.group(second).yieldsTo().contains(first)
                || draft.conflicts().stream()
                        .anyMatch(c -> List.of(c.first(), c.second()).containsAll(List.of(first, second)));
    }

    private static byte[] map(Site site) {
        List<byte[]> maps = new ArrayList<>();
        DirectControl control = new DirectControl(site, (aspects, atMs) -> {}, StartMode.FIELD);
        new Broadcaster(site, BroadcastSettings.usual(site, 1), control, true, (type, bytes, length) -> {
                    if (type == MessageType.MAP || type == MessageType.MAPEM) {
                        maps.add(Arrays.copyOf(bytes, length));
                    }
                })
                .tick(0, 0, Broadcaster.Operation.FIXED_TIME);
        return maps.get(0);
    }

    private static List<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }
}
