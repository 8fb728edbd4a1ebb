package cvmp.rsu.soak;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.site.Link;
import cvmp.rsu.site.PrioritySettings;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.traffic.Totals;
import cvmp.rsu.traffic.TotalsJson;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Random;

/**
 * Two neighbouring units, run for simulated days with everything going wrong. The western one never restarts, so that
 * a leak would show; the eastern one often does. Any illegal lamp, fault or NaN ends the run with an error.
 */
public final class Soak {
    private static final long MOST_GROWTH_BYTES = 256 << 10;

    final SoakUnit west;
    final SoakUnit east;
    final RandomTrouble deadNeighbours;

    private final Random random;
    private final int dayS;

    /** @param dayS a shorter day brings its peaks and troubles closer together */
    Soak(long seed, int dayS) {
        this.dayS = dayS;
        random = new Random(seed);
        Site turns = TestSites.european(TestSites.withLeftTurns());
        west = new SoakUnit(
                RandomOperator.scheduled(facing(TestSites.withCrossings(), "west", "east"))
                        .withPriority(PrioritySettings.USUAL),
                random.nextLong(),
                dayS / 6);
        east = new SoakUnit(
                facing(turns, "east", "west").withPriority(PrioritySettings.USUAL), random.nextLong(), dayS / 6);
        deadNeighbours = new RandomTrouble(dayS / 4, dayS / 8);
    }

    /** Arguments: days, seed. */
    public static void main(String[] args) throws IOException {
        int days = Integer.parseInt(args[0]);
        Soak soak = new Soak(Long.parseLong(args[1]), 86_400);
        long firstBytes = 0;
        for (int day = 1; day <= days; day++) {
            soak.day();
            String summary = soak.summary();
            long bytes = liveBytes();
            firstBytes = day == 1 ? bytes : firstBytes;
            System.out.println("day " + day + ": " + summary + ", live heap " + bytes / 1024 + " KiB");
            assertThat(bytes - firstBytes).as("growth of the live heap").isLessThan(MOST_GROWTH_BYTES);
        }
        System.out.println("No illegal output, no fault, no NaN and no growth in memory.");
    }

    void day() throws IOException {
        double connectedShare = 0.05 + 0.95 * Math.pow(random.nextDouble(), 2);
        int restartS = random.nextInt(dayS / 2);
        long greens = Math.min(west.greens(), east.greens());
        for (int second = 0; second < dayS; second++) {
            // Two peaks, in which the lanes overflow, and next to nothing between them.
            double laneVps = 0.003 + 0.2 * Math.pow(Math.sin(2 * Math.PI * second / dayS), 8);
            west.second(laneVps, connectedShare);
            east.second(laneVps / 2, connectedShare);
            if (!deadNeighbours.next(random)) {
                tell(west, east);
                tell(east, west);
            }
            if (second % (dayS / 2) == restartS) {
                east.restart();
            }
        }
        assertThat(Math.min(west.greens(), east.greens())).as("greens").isGreaterThan(greens);
    }

    private String summary() {
        return "%d greens, %d messages accepted, %d restarts, %d clock jumps, %d stalls, %d deaf spells, %d dead neighbours, %d reloads, %d s of manual control, %d s of programmed flash"
                .formatted(
                        west.greens() + east.greens(),
                        west.accepted() + east.accepted(),
                        east.restarts,
                        west.clockJumps + east.clockJumps,
                        west.lateTicks + east.lateTicks,
                        west.deafness.count() + east.deafness.count(),
                        deadNeighbours.count(),
                        west.operator.reloads + east.operator.reloads,
                        west.operator.manualS + east.operator.manualS,
                        west.operator.programmedFlashS + east.operator.programmedFlashS);
    }

    /** JSON would take most of the run's time, so only a sample goes through it. */
    private void tell(SoakUnit from, SoakUnit to) {
        Totals totals = from.unit.totals();
        boolean asJson = random.nextInt(100) == 0;
        to.unit
                .inbox()
                .offerTotals(asJson ? TotalsJson.read(TotalsJson.write(totals)).orElseThrow() : totals);
    }

    /** The site named {@code id}, whose arm of the other's name leads to the other. */
    private static Site facing(Site site, String id, String other) {
        return TestSites.copy(site)
                .id(id)
                .links(site.links().stream()
                        .map(link -> {
                            String theirs = id + (link.kind() == Link.Kind.EXIT ? "-in" : "-out");
                            return link.id().startsWith(other)
                                    ? new Link(link.id(), link.kind(), 200, 13.9, new Link.Neighbour(other, theirs))
                                    : link;
                        })
                        .toList())
                .build();
    }

    private static long liveBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
