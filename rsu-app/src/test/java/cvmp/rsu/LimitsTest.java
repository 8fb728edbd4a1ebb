package cvmp.rsu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cvmp.rsu.decode.Entry;
import cvmp.rsu.decode.MessageFile;
import cvmp.rsu.deploy.ExampleSite;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Detector;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
import cvmp.rsu.traffic.TotalsJson;
import cvmp.rsu.unit.LearnedFile;
import cvmp.rsu.unit.MessageResult;
import cvmp.v2x.capture.CaptureFuzz;
import cvmp.v2x.codec.BsmEncoder;
import cvmp.v2x.codec.VehicleEncoder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits of docs/limits.md that no part's own tests reach, by the numbers that stand there. */
class LimitsTest {
    private final SteppedUnit rig = new SteppedUnit(TestSites.twoStage(), PolicyName.CV_MP);

    @TempDir
    Path folder;

    @Test
    void aSiteFileMayHave4Mib() throws IOException {
        String site = Files.readString(ExampleSite.FILE);
        Path file = Files.writeString(folder.resolve("site.yaml"), site + " ".repeat((4 << 20) + 1 - site.length()));
        assertThatThrownBy(() -> SiteFile.read(file)).hasMessageContaining("larger than the limit of 4194304 bytes");
    }

    @ParameterizedTest
    @CsvSource({"groups, 64", "stages, 16", "movements, 256", "detectors, 64", "links, 64", "lanes, 1024"})
    void aSiteWithOneItemTooManyIsRefused(String list, int most) {
        Site site = rig.site;
        TestSites.Copy copy = TestSites.copy(site);
        List<GeoPoint> points = site.lanes().get(0).points();
        switch (list) {
            case "groups" ->
                copy.groups(oneOver(most, site.groups(), id -> new SignalGroup(id, 5, 3, 2, false, List.of(), null)));
            case "stages" -> copy.stages(oneOver(most, site.stages(), id -> new Stage(id, List.of("ns"), List.of())));
            case "movements" ->
                copy.movements(
                        oneOver(most, site.movements(), id -> site.movements().get(0)));
            case "detectors" ->
                copy.detectors(oneOver(most, site.detectors(), id -> new Detector(id, "north-in-0", 30)));
            case "links" ->
                copy.links(oneOver(most, site.links(), id -> new Link(id, Link.Kind.EXIT, 200, 13.9, null)));
            default ->
                copy.lanes(oneOver(most, site.lanes(), id -> new Lane(id, "north-in", 3.5, 0, List.of(), points)));
        }
        String text = SiteFile.toYaml(copy.build());
        assertThatThrownBy(() -> SiteFile.parse("site.yaml", text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining((most + 1) + " " + list);
    }

    @Test
    void longTextAndLongListsInASiteAreRefused() {
        String site = SiteFile.toYaml(rig.site);
        assertThatThrownBy(() -> SiteFile.parse("site.yaml", site.replace("north-loop", "x".repeat(1025))))
                .hasMessageContaining("longer than 1024 characters");
        assertThatThrownBy(() -> SiteFile.parse("site.yaml", site.replace("[ns]", "[" + "ns,".repeat(4097) + "]")))
                .hasMessageContaining("more than 4096 items");
    }

    @Test
    void learnedStateMayHave32Mib() throws IOException {
        Path file = folder.resolve("learned.json");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((32 << 20) + 1);
        }
        assertThatThrownBy(() -> LearnedFile.read(file, rig.unit.learned())).hasMessageContaining("larger than");
    }

    @Test
    void totalsMayHave128Kib() {
        String totals = new String(TotalsJson.write(rig.unit.totals()), UTF_8);
        String full = totals + " ".repeat((128 << 10) - totals.length());
        assertThat(TotalsJson.read(full.getBytes(UTF_8))).isPresent();
        assertThat(TotalsJson.read((full + " ").getBytes(UTF_8))).isEmpty();
    }

    @Test
    void aTickTakes12000BareBsmsAndCountsWhatDoesNotFit() {
        byte[] bsm = new byte[VehicleEncoder.MAX_BYTES];
        int length = new BsmEncoder().encode(VehicleMessages.towards(1, "north", 50, 10), bsm);
        for (int i = 0; i < 13_000; i++) {
            rig.unit.inbox().offer(bsm, 0, length);
        }
        assertThat(rig.unit.counts().get(MessageResult.INBOX_FULL)).isBetween(1L, 1000L);
    }

    @Test
    void anOverlongLineIsOneErrorAndTheNextIsRead() throws IOException {
        byte[] text = ("ab".repeat((1 << 19) + 1) + "\n0014\n").getBytes(UTF_8);
        MessageFile file = new MessageFile(new ByteArrayInputStream(text));
        assertThat(file.next()).isEqualTo(new Entry.Unreadable(1, "longer than 1048576 characters"));
        assertThat(file.next()).isInstanceOf(Entry.Message.class);
    }

    @Test
    void aCapturedPacketMayHave1Mib() throws IOException {
        ByteBuffer pcap = ByteBuffer.allocate(2 << 20).put(CaptureFuzz.seeds().get(0));
        MessageFile file = new MessageFile(
                new ByteArrayInputStream(pcap.putInt(32, 1 << 20).array()));
        assertThat(file.next()).isInstanceOf(Entry.Message.class);
        file = new MessageFile(
                new ByteArrayInputStream(pcap.putInt(32, (1 << 20) + 1).array()));
        assertThat(file.next()).isInstanceOf(Entry.Unreadable.class);
        assertThat(file.next()).isNull();
    }

    private static <T> List<T> oneOver(int most, List<T> items, Function<String, T> named) {
        List<T> more = new ArrayList<>(items);
        while (more.size() <= most) {
            more.add(named.apply("extra" + more.size()));
        }
        return more;
    }
}
