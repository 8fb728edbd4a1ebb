package cvmp.rsu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.testing.TestSites;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class CheckCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private Path site;

    @BeforeEach
    void writeSite(@TempDir Path folder) throws Exception {
        site = folder.resolve("site.yaml");
        Files.writeString(
                site,
                SiteFile.toYaml(TestSites.copy(TestSites.withLeftTurns())
                        .renameLane("north-in-0", "<b>x</b>")
                        .build()));
    }

    private int cvmp(String... args) {
        return Commands.commandLine(new Main())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err, true))
                .execute(args);
    }

    @Test
    void printsLanesStagesTimingsAndWarnings() {
        assertThat(cvmp("check", site.toString())).isZero();
        assertThat(out.toString().replaceAll(" +", " "))
                .contains(
                        "Maximum red 120 s",
                        "2 north-left 5 s 3 s 2 s red south",
                        "ns 30 s north, south north-left, south-left",
                        "\"<b>x</b>\" north-in approach straight to south-out-0 (north)",
                        "yellowS of group north is 3. Expected at least 3.5.",
                        "left-turns is valid, with 4 warnings.");
    }

    @Test
    void drawsIdsAsText() throws Exception {
        Path svg = site.resolveSibling("site.svg");
        assertThat(cvmp("check", site.toString(), "--svg", svg.toString())).isZero();
        Document drawing =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
        assertThat(drawing.getElementsByTagName("b").getLength()).isZero();
        assertThat(drawing.getDocumentElement().getTextContent())
                .contains("<b>x</b>", "Stage north-only", "Group west-left");
    }

    @Test
    void refusesBadInputWithStatusTwo() throws Exception {
        assertThat(cvmp("check", site.toString(), "--svg", site.toString())).isEqualTo(2);
        assertThat(cvmp("check", site + ".missing")).isEqualTo(2);
        Files.writeString(site, Files.readString(site).replace("policy:", "polcy:"));
        assertThat(cvmp("check", site.toString())).isEqualTo(2);
        assertThat(err.toString())
                .contains("would replace the site file", "no such file", "site.yaml:4: unknown key \"polcy\"");
    }
}
