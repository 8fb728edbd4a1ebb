package cvmp.rsu.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.decode.Describer;
import cvmp.rsu.decode.Entry;
import cvmp.rsu.decode.MessageFile;
import cvmp.rsu.deploy.Deployment;
import cvmp.rsu.deploy.ExampleSite;
import cvmp.rsu.mapimport.Draft;
import cvmp.rsu.mapimport.MapFile;
import cvmp.rsu.mapimport.MapImporter;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.testing.ScheduledSites;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.UnitInvariants;
import cvmp.rsu.unit.Unit;
import cvmp.v2x.capture.CaptureFuzz;
import cvmp.v2x.codec.DecoderFuzz;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.map.Intersection;
import cvmp.v2x.map.MapLane;
import cvmp.v2x.map.MapReader;
import cvmp.v2x.map.MapWriter;
import cvmp.v2x.testing.Checkout;
import cvmp.v2x.testing.MadeMap;
import cvmp.v2x.testing.MadeMapTexts;
import cvmp.v2x.testing.MadeMessages;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fuzz targets: what users hand to the commands. Each is read or refused with a message, and what is read must work. */
final class FileFuzz {
    private FileFuzz() {}

    static List<byte[]> siteSeeds() throws IOException {
        String sections = """
                mqtt: {broker: "tcp://127.0.0.1:1883"}
                udp: {listen: "127.0.0.1:46800", headerBytes: 26}
                storage: {folder: state}
                broadcast: {intersectionId: 7}
                events: {enabled: true}
                recording: {enabled: true, maxMegabytes: 64}
                """;
        return Stream.of(
                        Files.readString(ExampleSite.FILE),
                        ExampleSite.with(sections),
                        ScheduledSites.text(TestSites.withCrossings(), ScheduledSites.WEEK),
                        Files.readString(Checkout.root().resolve("rsu-app/src/test/resources/sites/high-street.yaml")),
                        SiteFile.toYaml(TestSites.european(TestSites.withCrossings())))
                .map(text -> text.getBytes(UTF_8))
                .toList();
    }

    static void site(byte[] data) {
        SiteFile file;
        try {
            file = SiteFile.parse("site.yaml", new String(data, UTF_8));
            file.warnings();
            // Under a file there is nothing, so no relative path in the input leads anywhere.
            Deployment.read(file, ExampleSite.FILE.resolve("site.yaml"));
        } catch (BadInputException e) {
            assertThat(e.getMessage()).contains("site.yaml");
            return;
        }
        requireItRuns(file.site());
    }

    static List<byte[]> mapSeeds() {
        return MadeMap.withAnyPublished();
    }

    static void map(byte[] data) {
        MapReader.read(data, 0).ifPresent(found -> found.intersections().forEach(FileFuzz::draft));
    }

    static List<byte[]> mapFileSeeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        MadeMapTexts.ALL.forEach(text -> seeds.add(text.getBytes(UTF_8)));
        String hex = HexFormat.of().formatHex(MadeMap.european().bytes(Standard.J2735));
        List<MapLane> lanes = MadeMap.sixPhases().intersection().lanes();
        String parts = IntStream.range(0, 2)
                .mapToObj(part -> MadeMap.intersection(part, lanes.subList(9 * part, 9 * part + 9)))
                .map(part -> HexFormat.of().formatHex(MapWriter.write(part, Standard.ETSI, 1)))
                .collect(Collectors.joining("\n"));
        Stream.of("payload name " + hex, hex.substring(8), parts).forEach(text -> seeds.add(text.getBytes(UTF_8)));
        seeds.add(MadeMessages.gzip(seeds.get(0)));
        return seeds;
    }

    /** Any file that {@code cvmp import-map} may be given. */
    static void mapFile(byte[] data) throws IOException {
        Path file = Files.createTempFile("cvmp-fuzz", ".map");
        Intersection map;
        try {
            map = new MapFile(Files.write(file, data), 0).junction(null).map();
        } catch (BadInputException e) {
            assertThat(e.getMessage()).contains(file.toString());
            return;
        } finally {
            Files.delete(file);
        }
        draft(map);
    }

    private static void draft(Intersection map) {
        Draft draft;
        try {
            draft = MapImporter.draft(map, "draft", Site.Sequence.AMERICAN);
        } catch (BadInputException e) {
            assertThat(e.getMessage()).isNotBlank();
            return;
        }
        requireItRuns(SiteFile.parse("draft.yaml", draft.text()).site());
    }

    static List<byte[]> messageFileSeeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>(DecoderFuzz.jsonSeeds());
        seeds.addAll(CaptureFuzz.seeds());
        DecoderFuzz.binarySeeds()
                .forEach(bytes -> seeds.add((HexFormat.of().formatHex(bytes) + "\r\n# note\n").getBytes(UTF_8)));
        seeds.addAll(mapFileSeeds());
        return seeds;
    }

    static void messageFile(byte[] data) throws IOException {
        MessageFile file = new MessageFile(new ByteArrayInputStream(data));
        Describer describer = new Describer(0, null);
        for (Entry entry = file.next(); entry != null; entry = file.next()) {
            assertThat(describer.describe(entry, file.unit()).fieldNames())
                    .toIterable()
                    .containsAnyOf("type", "error");
        }
    }

    private static void requireItRuns(Site site) {
        DirectControl control = new DirectControl(site, (aspects, nowMs) -> {}, StartMode.FIELD);
        Unit unit = new Unit(site, control, (inputs, nowMs) -> inputs.buttons = -1);
        for (long nowMs = 0; nowMs < 150_000; nowMs += 2500) {
            unit.tick(nowMs, nowMs);
        }
        UnitInvariants.check(unit);
        assertThat(control.fault()).isNull();
    }
}
