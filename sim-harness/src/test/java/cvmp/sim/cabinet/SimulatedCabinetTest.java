package cvmp.sim.cabinet;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import cvmp.hal.cabinet.CabinetStatus;
import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.cabinet.CabinetControl;
import cvmp.rsu.cabinet.WatchOnly;
import cvmp.rsu.signal.SignalControl;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Timings;
import cvmp.rsu.testing.TestSites;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimulatedCabinetTest {
    private static final Site EIGHT_PHASE = TestSites.copy(TestSites.withLeftTurns())
            .stages(TestSites.withLeftTurns().stages().subList(0, 4))
            .build();

    private final Inputs inputs = new Inputs();
    private final Random random = new Random(11);
    private long nowMs = 25_200_000;

    static Stream<Site> sites() {
        return Stream.of(TestSites.twoStage(), TestSites.withCrossings(), TestSites.withLeftTurns(), EIGHT_PHASE);
    }

    private static SimulatedCabinet cabinet(Site site) {
        return new SimulatedCabinet(site, (aspects, atMs) -> {});
    }

    private void tick(SignalControl control, int wanted) {
        nowMs += 100;
        control.observe(inputs, nowMs);
        control.request(wanted, nowMs);
    }

    private List<Integer> stagesSeen(SignalControl control, int wanted, int seconds) {
        List<Integer> seen = new ArrayList<>(List.of(SignalState.NO_STAGE));
        for (int i = 0; i < seconds * 10; i++) {
            tick(control, wanted);
            if (seen.get(seen.size() - 1) != control.stage()) {
                seen.add(control.stage());
            }
        }
        return seen.subList(1, seen.size());
    }

    @Test
    void leftTurnsMakeTwoRingsOfFourPhases() {
        RingBarrierPlan programme = new RingBarrierPlan(EIGHT_PHASE);
        assertThat(programme.phases().stream().map(phase -> phase.ring() + "/" + phase.side()))
                .containsExactly("0/0", "0/0", "0/1", "0/1", "1/0", "1/0", "1/1", "1/1");
        assertThat(programme.map().stages()).containsExactly(0x11, 0x22, 0x44, 0x88);
    }

    @ParameterizedTest
    @MethodSource("sites")
    void noCommandMakesItShowAnythingIllegal(Site site) {
        SimulatedCabinet cabinet = cabinet(site);
        cabinet.connect((into, atMs) -> into.buttons = random.nextInt(200) == 0 ? random.nextLong() : 0);
        CabinetStatus status = new CabinetStatus();
        int served = 0;
        for (int i = 0; i < 100_000; i++) {
            nowMs += 100;
            cabinet.read(status, nowMs);
            served |= status.greens;
            if (random.nextInt(10) == 0) {
                cabinet.command(random.nextInt(), random.nextInt(), random.nextInt(), random.nextInt(), nowMs);
            }
        }
        assertThat(cabinet.monitor().fault()).isNull();
        assertThat(served).isEqualTo(cabinet.phases().allPhases());
    }

    @ParameterizedTest
    @MethodSource("sites")
    void everyStageIsReachedFromEveryOtherWithNoneBetweenButToAvoidATrap(Site site) {
        SimulatedCabinet cabinet = cabinet(site);
        CabinetControl control = new CabinetControl(withoutMaximumRed(site), cabinet.phases(), cabinet);
        for (int from = 0; from < site.stages().size(); from++) {
            for (int to = 0; to < site.stages().size(); to++) {
                stagesSeen(control, from, 60);
                // From both directions to the north alone, the south's left turn would be trapped.
                int between = from == 0 && to == 4 ? 1 : to;
                assertThat(stagesSeen(control, to, 60))
                        .containsOnly(from, between, to)
                        .endsWith(to);
                for (int g = 0; g < site.groups().size(); g++) {
                    String id = site.groups().get(g).id();
                    boolean open = site.stages().get(to).opens(id)
                            && site.groups().get(g).crossing() == null;
                    assertThat(cabinet.monitor().shown(g).isGreen()).isEqualTo(open);
                    assertThat(control.aspect(g)).isEqualTo(cabinet.monitor().shown(g));
                }
            }
        }
    }

    private static Site withoutMaximumRed(Site site) {
        return site.with(site.policy(), new Timings(Double.POSITIVE_INFINITY, 10, 0, 6, 6));
    }

    @ParameterizedTest
    @MethodSource("sites")
    void nobodyWaitsPastTheLimitsWhateverIsAskedAndNothingIsAllocated(Site site) {
        SimulatedCabinet cabinet = cabinet(site);
        cabinet.connect((into, atMs) -> into.buttons = random.nextInt(600) == 0 ? random.nextLong() : 0);
        CabinetControl control = new CabinetControl(site, cabinet.phases(), cabinet);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long longestRedMs = 0;
        long longestCallMs = 0;
        long before = 0;
        int wanted = 0;
        for (int i = 0; i < 200_000; i++) {
            before = i % 10_000 == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
            wanted = random.nextInt(i / 20_000 % 2 == 0 ? 3000 : 20) == 0 ? random.nextInt(6) - 1 : wanted;
            tick(control, wanted);
            for (int g = 0; g < site.groups().size(); g++) {
                if (control.aspect(g) == Aspect.RED) {
                    longestRedMs = Math.max(longestRedMs, nowMs - control.aspectSinceMs(g));
                }
                longestCallMs = Math.max(longestCallMs, nowMs - control.callSinceMs(g));
            }
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isZero();
        assertThat(cabinet.monitor().fault()).isNull();
        assertThat(longestRedMs).isBetween(60_000L, 120_000L);
        assertThat(longestCallMs).isLessThanOrEqualTo(60_000);
        assertThat(longestCallMs > 0).isEqualTo(site.id().equals("crossings"));
    }

    @Test
    void aFixedOrderIsKept() {
        Site site = TestSites.copy(EIGHT_PHASE).fixedStageOrder(true).build();
        SimulatedCabinet cabinet = cabinet(site);
        CabinetControl control = new CabinetControl(site, cabinet.phases(), cabinet);
        assertThat(stagesSeen(control, 3, 35)).containsExactly(0, 1, 2, 3);
    }

    @Test
    void whenCommandsStopTheBackupTimerReturnsItToItsOwnPlan() {
        SimulatedCabinet cabinet = cabinet(EIGHT_PHASE);
        CabinetControl control = new CabinetControl(withoutMaximumRed(EIGHT_PHASE), cabinet.phases(), cabinet);
        assertThat(stagesSeen(control, 0, 300)).containsExactly(0);
        WatchOnly watcher = new WatchOnly(EIGHT_PHASE, cabinet.phases(), cabinet);
        assertThat(stagesSeen(watcher, 2, 4)).containsExactly(0);
        assertThat(watcher.advice().wanted()).isEqualTo(2);
        assertThat(stagesSeen(watcher, 2, 84)).containsExactly(0, 1, 2, 3, 0);
    }
}
