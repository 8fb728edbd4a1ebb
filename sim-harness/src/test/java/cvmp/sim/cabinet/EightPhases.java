package cvmp.sim.cabinet;

import cvmp.hal.cabinet.Cabinet;
import cvmp.hal.cabinet.CabinetStatus;
import cvmp.hal.cabinet.CabinetStatus.Operation;
import cvmp.rsu.cabinet.PhaseMap;
import cvmp.rsu.cabinet.PhaseMap.Head;
import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.site.Timings;
import cvmp.rsu.testing.TestSites;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A controller programmed by hand with NEMA's eight phases, behind a slow link. Its left turns have five-section heads,
 * which are permissive with their own through phase. Phases 4 and 6 have crossings.
 */
final class EightPhases implements Cabinet {
    /** As a site's stages: 2+6, 4+8, 1+5, 3+7, 1+6, 2+5, 3+8, 4+7. */
    static final List<Integer> PAIRS = List.of(0x22, 0x88, 0x11, 0x44, 0x21, 0x12, 0x84, 0x48);

    private static final List<Head> HEADS = List.of(
            new Head(false, 0x02, 0, false),
            new Head(false, 0x10, 0x02, false),
            new Head(false, 0x08, 0, false),
            new Head(false, 0x40, 0x08, false),
            new Head(false, 0x20, 0, false),
            new Head(false, 0x01, 0x20, false),
            new Head(false, 0x80, 0, false),
            new Head(false, 0x04, 0x80, false),
            new Head(true, 0x08, 0, false),
            new Head(true, 0x20, 0, false));

    /** What the street sees now. */
    final CabinetStatus status = new CabinetStatus();
    /** Set to a command, it stands in for ours, as preemption does; all zero is the controller's own programme. */
    int[] override;

    int buttons;
    int[] sent = new int[4];

    private final DualRing controller;
    private final Deque<CabinetStatus> reports = new ArrayDeque<>();
    private final Deque<int[]> commands = new ArrayDeque<>();

    /** The site has 5 s of minimum green and 7 s of walk throughout; these are the controller's on phase 6. */
    EightPhases(int linkTicks, int minGreenS, int walkS) {
        List<ProgrammedPhase> phases = new ArrayList<>();
        for (int p = 1; p <= 8; p++) {
            status.minGreenS[p - 1] = p == 6 ? minGreenS : 5;
            long minMs = status.minGreenS[p - 1] * 1000L;
            long walkMs = p == 6 ? walkS * 1000L : p == 4 ? 7000 : 0;
            long maxMs = p % 2 == 0 ? 30_000 : p == 3 || p == 5 ? 20_000 : 6000;
            phases.add(new ProgrammedPhase(
                    p, (p - 1) / 4, (p - 1) / 2 % 2, minMs, maxMs, 3000, 2000, walkMs, 12_000, false));
        }
        controller = new DualRing(phases, 0xFF, 5000);
        status.operation = Operation.FREE;
        for (int tick = 0; tick < linkTicks; tick++) {
            reports.add(new CabinetStatus());
            commands.add(new int[4]);
        }
    }

    static PhaseMap map(List<Integer> stages) {
        return new PhaseMap(HEADS, stages, List.of(0, 0, 0, 0));
    }

    static Site site(List<Integer> stagePhases, double maxRedS, boolean fixedOrder) {
        Site base = TestSites.withLeftTurns();
        List<SignalGroup> groups = new ArrayList<>(base.groups());
        for (String id : List.of("walk4", "walk6")) {
            groups.add(new SignalGroup(
                    id, 7, 12, 2, false, List.of(), new SignalGroup.Crossing(14, false, 2 * maxRedS, List.of())));
        }
        List<Stage> stages = stagePhases.stream()
                .map(phases ->
                        new Stage(Integer.toHexString(phases), ids(groups, phases, false), ids(groups, phases, true)))
                .toList();
        return TestSites.copy(base)
                .groups(groups)
                .stages(stages)
                .conflicts(TestSites.conflictsOf(groups, stages))
                .plan(new FixedPlan(
                        0,
                        stages.stream().map(s -> new FixedPlan.Step(s.id(), 30)).toList()))
                .fixedStageOrder(fixedOrder)
                .timings(new Timings(maxRedS, 10, 0, 6, 6))
                .build();
    }

    private static List<String> ids(List<SignalGroup> groups, int phases, boolean permissive) {
        return IntStream.range(0, groups.size())
                .filter(g -> permissive
                        ? (HEADS.get(g).phases() & phases) == 0 && (HEADS.get(g).permissive() & phases) != 0
                        : (HEADS.get(g).phases() & phases) != 0)
                .mapToObj(g -> groups.get(g).id())
                .toList();
    }

    @Override
    public void read(CabinetStatus into, long nowMs) {
        controller.step(buttons & 0x28, nowMs, status);
        status.connected = true;
        CabinetStatus report = new CabinetStatus();
        report.copyFrom(status);
        reports.add(report);
        into.copyFrom(reports.remove());
    }

    @Override
    public void command(int call, int hold, int omit, int forceOff, long nowMs) {
        sent = new int[] {call, hold, omit, forceOff};
        commands.add(sent);
        int[] arrived = commands.remove();
        int[] used = override != null ? override : arrived;
        controller.write(used[0], used[1], used[2], used[3], nowMs);
    }
}
