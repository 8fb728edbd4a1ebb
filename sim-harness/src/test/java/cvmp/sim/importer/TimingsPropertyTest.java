package cvmp.sim.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.unit.Unit;
import cvmp.sim.net.Network;
import cvmp.sim.net.Programme;
import cvmp.sim.net.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Imports random programmes, and watches the lamps of a real unit that hears nobody. */
class TimingsPropertyTest {
    private static final int VEHICLE_LINKS = 16;
    private static final long TICK_MS = StageChanges.TICK_MS;
    /** Walks leave a unit that starts out of step little time to catch up. */
    private static final int SETTLING_CYCLES = 16;

    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("programmes", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aUnitShowsJustWhatAProgrammeOfWholeStagesShows(long seed) throws IOException {
        Network network = network(seed, false);
        Programme programme = network.programmes().iterator().next();
        assertUnitShows(imported(network, TimingSet.OWN), new LinkTimeline(programme.phases()), programme.offsetS());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aStaggeredProgrammeKeepsItsCycleAndIntergreensAndTheNotesDescribeTheUnit(long seed) throws IOException {
        Network network = network(seed, true);
        LinkTimeline programme =
                new LinkTimeline(network.programmes().iterator().next().phases());
        ImportedSignal signal = imported(network, TimingSet.OWN);
        LinkTimeline plan = new LinkTimeline(PlanPhases.of(signal));
        assertUnitShows(signal, plan, signal.site().fixedPlan().offsetS());
        assertThat(plan.cycleMs()).isEqualTo(programme.cycleMs());
        assertThat(shortestIntergreenMs(plan)).isGreaterThanOrEqualTo(shortestIntergreenMs(programme));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theStreetBaselineIsTheUnitsPlanWithTheStreetsTimes(long seed) throws IOException {
        ImportedSignal signal = imported(network(seed, true), TimingSet.STREET);
        LinkTimeline plan = new LinkTimeline(PlanPhases.of(signal));
        assertUnitShows(signal, plan, signal.site().fixedPlan().offsetS());
        assertThat(shortestIntergreenMs(plan)).isGreaterThanOrEqualTo(6000);
        for (int link = 0; link < signal.links().size(); link++) {
            assertThat(plan.afterMs(link, LinkTimeline.GREEN, LinkTimeline.YELLOW))
                    .containsOnly(4000L);
            assertThat(plan.afterMs(link, LinkTimeline.GREEN.negate(), LinkTimeline.GREEN))
                    .allMatch(greenMs -> greenMs >= 7000);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // A turn has right of way for one second, at a junction with a long all-red.
                "1 rrrrGGGGrrrrrrrr, 30 rrrrGGGgrrrrGGGg, 3 rrrryyyyrrrryyyy, 7 rrrrrrrrrrrrrrrr, 20 GGGgrrrrGGGgrrrr, 3 yyyyrrrryyyyrrrr, 7 rrrrrrrrrrrrrrrr",
                // A leading turn, and a lagging one that would be a yellow trap.
                "10 rrrrGGGGrrrrrrrr, 3 rrrrGGGyrrrrrrrr, 25 rrrrGGGgrrrrGGGg, 3 rrrryyyyrrrrGGGg, 10 rrrrrrrrrrrrGGGG, 3 rrrrrrrrrrrryyyy, 3 rrrrrrrrrrrrrrrr, 20 GGGgrrrrGGGgrrrr, 3 yyyyrrrryyyyrrrr"
            })
    void aUnitKeepsToThePlanOfLeadingAndLaggingTurns(String phases) throws IOException {
        Path config = TestProgrammes.write(folder, TestProgrammes.PLAIN, TestProgrammes.fixed(0, phases), "");
        Network network = Scenario.load(config).network();
        ImportedSignal signal = imported(network, TimingSet.OWN);
        LinkTimeline plan = new LinkTimeline(PlanPhases.of(signal));
        assertUnitShows(signal, plan, signal.site().fixedPlan().offsetS());
        LinkTimeline programme =
                new LinkTimeline(network.programmes().iterator().next().phases());
        for (int link = 0; link < VEHICLE_LINKS; link++) {
            assertThat(plan.totalMs(link, LinkTimeline.GREEN))
                    .as("link %d", link)
                    .isCloseTo(programme.totalMs(link, LinkTimeline.GREEN), within(4000L));
        }
    }

    private Network network(long seed, boolean staggered) throws IOException {
        String programme = RandomProgramme.of(seed, staggered);
        return Scenario.load(TestProgrammes.write(folder, TestProgrammes.WITH_CROSSINGS, programme, ""))
                .network();
    }

    /** By way of a site file, as a user would have it. */
    private static ImportedSignal imported(Network network, TimingSet timings) {
        Importer.Result result = Importer.importSignals(network, false, timings);
        assertThat(result.signals()).as("%s", result.notes()).hasSize(1);
        ImportedSignal signal = result.signals().get(0);
        return signal.with(
                SiteFile.parse("site", SiteFile.toYaml(signal.site())).site());
    }

    private static void assertUnitShows(ImportedSignal signal, LinkTimeline expected, double offsetS) {
        Site site = signal.site().with(PolicyName.FIXED, signal.site().timings());
        DirectControl control = new DirectControl(site, (aspects, nowMs) -> {}, StartMode.IN_FIRST_STAGE);
        // Buttons are pressed during changes only, so that each stage starts with its walks and has no later ones.
        Unit unit = new Unit(site, control, (inputs, nowMs) -> inputs.buttons = isChanging(control, site) ? -1 : 0);
        long fromMs = SETTLING_CYCLES * expected.cycleMs() + LinkTimeline.ms(offsetS);
        for (long nowMs = 0; nowMs < fromMs; nowMs += TICK_MS) {
            unit.tick(nowMs, nowMs);
        }
        for (LinkTimeline.Span span : expected.spans()) {
            for (long nowMs = fromMs + span.fromMs(); nowMs < fromMs + span.toMs(); nowMs += TICK_MS) {
                unit.tick(nowMs, nowMs);
                StringBuilder shown = new StringBuilder();
                signal.links()
                        .subList(0, VEHICLE_LINKS)
                        .forEach(link -> shown.append(letter(control.aspect(link.group()))));
                if (!span.phase().state().startsWith(shown.toString())) {
                    throw new AssertionError("shows " + shown + " at " + (nowMs - fromMs) + " ms, in place of " + span
                            + "\n" + SiteFile.toYaml(site));
                }
            }
        }
        assertThat(control.fault()).isNull();
    }

    private static boolean isChanging(DirectControl control, Site site) {
        for (int group = 0; group < site.groups().size(); group++) {
            if (control.aspect(group) == Aspect.YELLOW) {
                return true;
            }
        }
        return false;
    }

    private static char letter(Aspect aspect) {
        return switch (aspect) {
            case GREEN, ARROW_YELLOW -> 'G';
            case PERMISSIVE -> 'g';
            case YELLOW -> 'y';
            case RED_AMBER -> 'u';
            case RED -> 'r';
            default -> '?';
        };
    }

    /** From the last green of one road to the first of the other. */
    private static long shortestIntergreenMs(LinkTimeline timeline) {
        long shortestMs = Long.MAX_VALUE;
        List<LinkTimeline.Span> spans = timeline.spans();
        for (LinkTimeline.Span ending : spans) {
            for (LinkTimeline.Span starting : spans) {
                if ((hasGreen(ending, 0) && hasGreen(starting, 1)) || (hasGreen(ending, 1) && hasGreen(starting, 0))) {
                    shortestMs =
                            Math.min(shortestMs, Math.floorMod(starting.fromMs() - ending.toMs(), timeline.cycleMs()));
                }
            }
        }
        return shortestMs;
    }

    private static boolean hasGreen(LinkTimeline.Span span, int road) {
        String state = span.phase().state();
        return (state.substring(4 * road, 4 * road + 4) + state.substring(4 * road + 8, 4 * road + 12))
                .matches(".*[Gg].*");
    }
}
