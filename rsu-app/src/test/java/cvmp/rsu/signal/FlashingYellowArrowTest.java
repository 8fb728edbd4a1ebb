package cvmp.rsu.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cvmp.hal.guard.FaultKind;
import cvmp.hal.guard.GuardRules;
import cvmp.hal.lamp.Lamp;
import cvmp.hal.lamp.LampMap;
import cvmp.hal.lamp.LampReader;
import cvmp.hal.signal.Aspect;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.testing.TestSites;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FlashingYellowArrowTest {
    private static final String TEXT = SiteFile.toYaml(TestSites.withLeftTurns())
            .replace("-left, yieldsTo", "-left, flashingYellowArrow: true, yieldsTo")
            .replace("green: [north, north-left]", "green: [north, north-left], permissive: [south-left]")
            .replace("{group: north, with: [east, east-left, south-left,", "{group: north, with: [east, east-left,");

    private final Site site = SiteFile.parse("site.yaml", TEXT).site();

    @Test
    void aLeadingArrowClearsThroughRedAndALaggingOneFollowsTheFlashingArrowAtOnce() {
        TickedJunction j = new TickedJunction(site)
                .ask("ns", 10_000)
                .ask("ns-left", 30_000)
                .ask("ns", 50_000)
                .ask("ew", 60_000);

        assertThat(j.history("north-left"))
                .isEqualTo(
                        "0 PERMISSIVE, 15000 GREEN, 30000 YELLOW, 33000 RED, 35000 PERMISSIVE, 50000 YELLOW, 53000 RED");
        assertThat(j.history("south")).startsWith("0 GREEN, 10000 YELLOW, 13000 RED, 35000 GREEN");
    }

    @Test
    void theArrowFollowsTheOncomingGreenSoThatNeedNotStop() {
        TickedJunction j = new TickedJunction(site).ask("ns", 10_000).ask("north-only", 30_000);

        assertThat(j.history("south")).isEqualTo("0 GREEN, 10000 YELLOW, 13000 RED");
        assertThat(j.history("south-left")).isEqualTo("0 PERMISSIVE");
        assertThat(j.history("north")).isEqualTo("0 GREEN");
    }

    @Test
    void theLampsAreReadBackAsTheAspectsThatLitThem() {
        GuardRules rules = SiteRules.of(site);
        LampMap map = new LampMap(rules, LampMap.consecutive(rules));
        LampReader reader = new LampReader(map, 63);
        TickedJunction j = new TickedJunction(site);
        Aspect[] read = new Aspect[site.groups().size()];
        int litTicks = 0;
        for (int tick = 0; tick < 1100; tick++) {
            j.tick(tick < 110 ? 0 : tick / 110 % 5, 100);
            long contacts = 1L << 63;
            for (int g = 0; g < read.length; g++) {
                contacts |= map.lit(g, j.control.aspect(g), j.nowMs - j.control.aspectSinceMs(g));
            }
            reader.read(contacts, j.nowMs, read);
            litTicks += tick < 110 && (contacts & map.bit(1, Lamp.FLASHING_ARROW)) != 0 ? 1 : 0;
            assertThat(read)
                    .containsExactly(IntStream.range(0, read.length)
                            .mapToObj(j.control::aspect)
                            .toArray(Aspect[]::new));
        }
        assertThat(litTicks).as("ten flashes of 0.6 s").isEqualTo(60);
    }

    @Test
    void theGuardRefusesWhatTheHeadCannotShow() {
        TickedJunction j = new TickedJunction(site).ask("ns-left", 30_000);
        Aspect[] lamps = IntStream.range(0, 8).mapToObj(j.control::aspect).toArray(Aspect[]::new);
        lamps[1] = Aspect.ARROW_YELLOW;
        j.control.guard().show(lamps, 30_000);

        assertThat(j.control.guard().faultKind()).isEqualTo(FaultKind.MALFORMED);
    }

    @Test
    void aHeadIsWiredWithItsOwnLamps() {
        GuardRules rules = SiteRules.of(site);
        GuardRules plain = SiteRules.of(TestSites.withLeftTurns());

        assertThatThrownBy(() -> new LampMap(rules, LampMap.consecutive(plain)))
                .hasMessageStartingWith("north-left green does not fit the head");
        assertThatThrownBy(() -> new LampMap(
                        rules,
                        LampMap.consecutive(rules).stream()
                                .filter(wire -> wire.lamp() != Lamp.GREEN_ARROW)
                                .toList()))
                .hasMessageStartingWith("north-left green arrow has no channel");
    }

    @Test
    void theCheckWantsItOnATurnThatGivesWayAndInEachStageOfTheOncomingGreen() {
        assertThat(SiteFile.parse("site.yaml", TEXT).warnings()).noneMatch(line -> line.contains("flashing arrow"));
        assertThat(SiteFile.parse("site.yaml", TEXT.replace(", permissive: [south-left]", ""))
                        .warnings())
                .anyMatch(line -> line.contains("Expected south-left under \"permissive\""));
        assertThatThrownBy(() -> SiteFile.parse(
                        "site.yaml", TEXT.replace("{id: north}", "{id: north, flashingYellowArrow: true}")))
                .hasMessageContaining("Give it yieldsTo");
    }
}
