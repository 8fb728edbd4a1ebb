package cvmp.sim.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.GeoPoint;
import cvmp.sim.counts.CountFile;
import cvmp.sim.counts.CountOptions;
import cvmp.sim.counts.CountOptions.DateOrder;
import cvmp.sim.counts.CountOptions.Directions;
import cvmp.sim.counts.CountedPeriod;
import cvmp.sim.sheet.SheetRow;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.Manoeuvre;
import cvmp.sim.streets.TravelDirection;
import cvmp.sim.streets.TurnName;
import cvmp.sim.streets.Volumes.VehicleKind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CountFileTest {
    @TempDir
    Path folder;

    private final Assumptions notes = new Assumptions();

    private CountedPeriod read(byte[] bytes, CountOptions options) throws IOException {
        return new CountFile(Files.write(folder.resolve("counts"), bytes), options, notes).one();
    }

    private CountedPeriod read(String text) throws IOException {
        return read(text, CountOptions.NONE);
    }

    private CountedPeriod read(String text, CountOptions options) throws IOException {
        return read(text.getBytes(UTF_8), options);
    }

    private static void assertThePeakHour(CountedPeriod counts) {
        assertThat(counts.when()).isEqualTo("2024-03-15 07:30 to 08:30");
        for (int i = 0; i < 12; i++) {
            TurnName turn = TurnName.parse(SheetRow.key(MadeCounts.BOUNDS.get(i / 3) + MadeCounts.TURNS.get(i % 3)));
            assertThat(counts.vehicles().get(turn).perHour())
                    .as("%s", turn)
                    .isEqualTo(MadeCounts.peakHour(i / 3, i % 3));
        }
        assertThat(counts.peakHourFactor()).isCloseTo(1480.0 / (4 * 388), within(1e-9));
    }

    private void assertRefused(String text, CountOptions options, String... words) {
        assertThatThrownBy(() -> read(text, options))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void everyLayoutGivesTheSamePeakHour() throws IOException {
        for (String text : List.of(
                MadeCounts.columns(),
                MadeCounts.report(),
                MadeCounts.rows(),
                MadeCounts.toronto(false),
                MadeCounts.toronto(true))) {
            assertThePeakHour(read(text));
        }
    }

    @Test
    void aReportKeepsClassesPedestriansAndPlaceAsCsvAndAsEitherWorkbook() throws IOException {
        for (byte[] file :
                List.of(MadeCounts.report().getBytes(UTF_8), MadeCounts.workbook(false), MadeCounts.workbook(true))) {
            CountedPeriod counts = read(file, CountOptions.NONE);
            assertThePeakHour(counts);
            assertThat(counts.vehicles()
                            .get(new TurnName(TravelDirection.NB, Manoeuvre.LEFT))
                            .count(VehicleKind.TRUCK, 0))
                    .isEqualTo(1);
            assertThat(counts.pedestrians()).containsOnlyKeys(TravelDirection.SB);
            assertThat(counts.pedestrians().get(TravelDirection.SB).perHour()).isEqualTo(12);
            assertThat(counts.place()).isEqualTo(new GeoPoint(45, -93));
        }
        assertThat(notes.assumed()).contains("Bicycles are left out. The period has 48.");
    }

    @Test
    void filesAsSpreadsheetsSaveThemReadTheSame() throws IOException {
        String plain = MadeCounts.columns();
        for (String text : List.of(
                "\uFEFFsep=;\n" + plain.replace(',', ';').replace("\n", "\r\n"),
                plain.replace(',', '\t').toLowerCase(Locale.ROOT),
                plain.replace(",", " , ").replace("\n", "\n,,,\n") + "Total,,,5,6\n",
                plain.replaceAll("=\"0(\\d+)\"", "$1").replace("3/15/2024", "15.03.24"),
                plain.replaceAll("=\"0(\\d)(\\d\\d)\"", "$1:$2:00 AM").replace("3/15/2024", "15-Mar-2024"),
                plain.replace("3/15/2024", "45366").replaceAll(",(\\d+)(?=,)", ",\"$1,0\""))) {
            assertThePeakHour(read(text));
        }
        assertThePeakHour(read(plain.getBytes(StandardCharsets.UTF_16), CountOptions.NONE));
    }

    @Test
    void whatIsLeftOutIsNamed() throws IOException {
        assertThePeakHour(read(MadeCounts.report().replace("Trucks\n", "Trucks,,,checked\n")));
        assertThat(notes.doubted()).isEmpty();
        read(MadeCounts.report().replace("Single-Unit Trucks", "Tractors").replaceFirst("3/15/2024 7:15", "rain"));
        assertThat(notes.doubted())
                .hasSize(2)
                .anyMatch(note -> note.contains("no time") && note.contains("counts:10"))
                .anyMatch(note -> note.contains("'Tractors'"));
    }

    @Test
    void thePeriodAndJunctionCanBeChosen() throws IOException {
        String two = MadeCounts.columns() + "3/15/2024,0700,2,1,1,1,1,1,1,1,1,1,1,1,*\n";
        assertRefused(two, CountOptions.NONE, "counts 2 junctions", "--junction", "1, 2");
        CountedPeriod early =
                read(two, new CountOptions("1", null, LocalDate.of(2024, 3, 15), "7:00-07:30", null, null));
        assertThat(early.when()).isEqualTo("2024-03-15 07:00 to 07:30");
        assertThat(early.vehicles()
                        .get(new TurnName(TravelDirection.NB, Manoeuvre.LEFT))
                        .perHour())
                .isEqualTo(36);
        assertThat(read(two, new CountOptions("2", null, null, null, null, null))
                        .perHour())
                .isEqualTo(44);
        assertThat(notes.doubted())
                .containsExactly("No whole hour is counted without a gap, so only 15 minutes are simulated.");
        assertRefused(
                two,
                new CountOptions("1", null, null, "16:00-17:00", null, null),
                "no unbroken counts",
                "2024-03-15 08:45");
    }

    @Test
    void whatIsAmbiguousNamesItsOption() throws IOException {
        String twoDays = MadeCounts.columns().replace("3/15/", "3/4/") + "3/5/2024,0700,1,1,1,1\n";
        assertRefused(twoDays, CountOptions.NONE, "counts:4:", "--date-order");
        assertThat(read(twoDays, new CountOptions(null, null, null, null, DateOrder.DMY, null))
                        .when())
                .startsWith("2024-04-03");
        String bare = MadeCounts.rows().replace("bound", "");
        assertRefused(bare, CountOptions.NONE, "counts:2:", "--directions");
        assertThePeakHour(read(bare, new CountOptions(null, null, null, null, null, Directions.TRAVEL)));
        assertThat(read(bare, new CountOptions(null, null, null, null, null, Directions.APPROACH))
                        .vehicles()
                        .get(new TurnName(TravelDirection.SB, Manoeuvre.LEFT))
                        .perHour())
                .isEqualTo(MadeCounts.peakHour(0, 0));
    }

    @Test
    void badValuesAreNamedWithTheirLine() {
        Map.of(
                        "-9",
                        "negative",
                        "nine",
                        "not a number",
                        "99999",
                        "more than any street carries",
                        "1.234",
                        "thousands or a fraction")
                .forEach((value, words) -> assertRefused(
                        MadeCounts.columns().replace("0745\",1,15,", "0745\",1," + value + ","),
                        CountOptions.NONE,
                        "counts:7:",
                        value,
                        words));
        assertRefused(MadeCounts.columns().replace("0715", "0775"), CountOptions.NONE, "counts:5:", "no date and time");
        assertRefused("a,b\n1,2\n", CountOptions.NONE, "no row has the headings");
        assertRefused("PK\3\4 and no more", CountOptions.NONE, "Excel workbook");
        assertRefused(MadeUtdf.cross().text(), CountOptions.NONE, "--utdf");
    }
}
