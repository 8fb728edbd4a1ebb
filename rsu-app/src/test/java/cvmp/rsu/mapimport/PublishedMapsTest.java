package cvmp.rsu.mapimport;

import static cvmp.rsu.mapimport.ImportedSites.assertConflictsAsRingsAndBarrier;
import static cvmp.rsu.mapimport.ImportedSites.conflictsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.v2x.message.Turn;
import cvmp.v2x.testing.Checkout;
import cvmp.v2x.testing.PublishedMessages;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Drafts of real junctions, from the MAPs that their owners have published. */
class PublishedMapsTest {
    @Test
    void soundMapsGetTheirUsualPhasingWithNoWarning() {
        List<PublishedMessages.Sample> samples = PublishedMessages.with("MapData");
        assertThat(samples).hasSize(10);
        for (PublishedMessages.Sample sample : samples) {
            if (sample.name().equals("pojos-map-03")) {
                assertThatThrownBy(() -> ImportedSites.site(sample.bytes()))
                        .hasMessageContaining("cannot be imported: the signalled connection from lane 42 to 249");
            } else {
                assertThat(SiteFile.parse(
                                        sample.name(),
                                        ImportedSites.draft(sample.bytes()).text())
                                .warnings())
                        .isEmpty();
            }
        }
        Site tucson = ImportedSites.site("speedway-mountain");
        assertThat(tucson.lanes()).hasSize(22);
        assertThat(tucson.movements()).hasSize(18).contains(new Movement("10", "16", Turn.LEFT, "8", 1600));
        assertThat(plan(tucson)).containsExactly("s2-6", "s1-5", "s4-8");
        assertThat(tucson.group("4").yieldsTo()).containsExactly("8");
        assertThat(tucson.group("2").yellowS()).isEqualTo(4.5);

        assertConflictsAsRingsAndBarrier(ImportedSites.site("ode-map"));
        Site elCamino = ImportedSites.site("mmitss-el-camino-page-mill");
        assertConflictsAsRingsAndBarrier(elCamino);
        assertThat(conflictsOf(elCamino, "14")).contains("4", "7", "8", "5").doesNotContain("2", "6");
        assertThat(plan(elCamino)).containsExactly("s2-6-14-10", "s1-5", "s4-8-16-12", "s3-7");

        Site hamburg = ImportedSites.site("mapem-bare");
        assertThat(conflictsOf(hamburg, "2")).containsExactly("1");
        assertThat(conflictsOf(hamburg, "8")).containsExactly("7");
        assertThat(conflictsOf(hamburg, "5")).containsExactly("4");
        assertThat(hamburg.group("2").crossing().lengthM()).isCloseTo(11, within(1.0));
        assertThat(hamburg.lane("21").use()).isEqualTo(Lane.Use.CYCLE);
    }

    @Test
    void awkwardMapsAreDraftedAsTheirJunctionsRun() throws IOException {
        Draft virginia = draft("virginia-156.hex");
        assertThat(plan(virginia.site())).containsExactly("s2-6-18-22", "s1-5", "s3-19", "s4-20");
        assertThat(virginia.notes()).anyMatch(note -> note.startsWith("Groups 3 and 4 are probably split phases"));
        assertThat(draft("virginia-156.json").text()).isEqualTo(virginia.text());

        Draft hamburg = draft("hamburg-42.hex");
        assertThat(hamburg.notes()).noneMatch(note -> note.contains("left out"));
        assertThat(SiteFile.parse("hamburg.yaml", hamburg.text()).warnings()).isEmpty();
        // The hex has a longitude one unit (7 mm) lower than the XML, also as tshark reads it.
        Draft fromXml = draft("hamburg-42.xml");
        assertThat(fromXml.map().lanes()).isEqualTo(hamburg.map().lanes());
        assertThat(fromXml.site().stages()).isEqualTo(hamburg.site().stages());
        assertThat(fromXml.notes()).isEqualTo(hamburg.notes());

        assertThat(plan(draft("no-frame.hex").site())).containsExactly("s2-6", "s1-5", "s4-8");
        assertThat(plan(draft("id-twice.hex").site())).containsExactly("s2-6-14-10", "s1-5", "s4-8-16-12", "s3-7");
        assertThat(plan(draft("colorado-12107.hex").site())).containsExactly("s2-6", "s1-5", "s4-8");

        Draft flagged = draft("colorado-12114.hex");
        assertThat(flagged.site().link(flagged.site().lane("5").link()).kind()).isEqualTo(Link.Kind.EXIT);
        assertThat(flagged.notes()).anyMatch(note -> note.endsWith("exits: lane 5, lane 6, lane 7, lane 8."));
    }

    private static Draft draft(String name) throws IOException {
        return ImportedSites.draft(Checkout.path("faults/maps/" + name));
    }

    private static List<String> plan(Site site) {
        return site.fixedPlan().steps().stream().map(FixedPlan.Step::stage).toList();
    }
}
