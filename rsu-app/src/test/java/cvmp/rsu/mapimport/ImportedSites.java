package cvmp.rsu.mapimport;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.map.MapReader;
import cvmp.v2x.testing.Checkout;
import cvmp.v2x.testing.MadeMap;
import cvmp.v2x.testing.PublishedMessages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Sites drafted from MAPs, as they read back from their files. */
public final class ImportedSites {
    private ImportedSites() {}

    public static Site site(String sample) {
        return site(PublishedMessages.named(sample).bytes());
    }

    /** Two junctions that the tests make, and these published ones where the outside data is there. */
    public static List<Site> sites(String... samples) {
        List<Site> sites = new ArrayList<>(List.of(
                site(MadeMap.eightPhases().crosswalk(MadeMap.EAST, 16).bytes(Standard.J2735)),
                site(MadeMap.european().bytes(Standard.ETSI))));
        if (Checkout.has("data/v2x")) {
            List.of(samples).forEach(sample -> sites.add(site(sample)));
        }
        return sites;
    }

    public static Site site(byte[] map) {
        return SiteFile.parse("draft.yaml", draft(map).text()).site();
    }

    static Draft draft(byte[] map) {
        MapReader.MapData data = MapReader.read(map, 0).orElseThrow();
        return MapImporter.draft(data.intersections().get(0), "draft", sequence(data.standard()));
    }

    static Draft draft(Path path) throws IOException {
        MapFile file = new MapFile(path, 0);
        MapFile.Junction junction = file.junction(null);
        return MapImporter.draft(junction.map(), "draft", sequence(junction.standard()), file.notes(junction, false));
    }

    static List<String> conflictsOf(Site site, String group) {
        return site.conflicts().stream()
                .filter(c -> c.first().equals(group) || c.second().equals(group))
                .map(c -> c.first().equals(group) ? c.second() : c.first())
                .toList();
    }

    /** Two of NEMA's eight phases conflict if they share a ring, or lie on different sides of the barrier. */
    static void assertConflictsAsRingsAndBarrier(Site site) {
        for (int phase = 1; phase <= 8; phase++) {
            List<String> expected = new ArrayList<>();
            for (int other = 1; other <= 8; other++) {
                boolean sameRing = (phase - 1) / 4 == (other - 1) / 4;
                boolean sameSide = (phase - 1) % 4 / 2 == (other - 1) % 4 / 2;
                if (other != phase && (sameRing || !sameSide)) {
                    expected.add(String.valueOf(other));
                }
            }
            assertThat(conflictsOf(site, String.valueOf(phase)))
                    .as("phase " + phase)
                    .filteredOn(id -> id.length() == 1)
                    .isEqualTo(expected);
        }
    }

    private static Site.Sequence sequence(Standard standard) {
        return standard == Standard.ETSI ? Site.Sequence.EUROPEAN : Site.Sequence.AMERICAN;
    }
}
