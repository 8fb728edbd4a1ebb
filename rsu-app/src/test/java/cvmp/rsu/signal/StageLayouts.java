package cvmp.rsu.signal;

import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.testing.TestSites;
import java.util.Arrays;
import java.util.List;

/** Junctions for tests that turn on their stages and timings alone. */
final class StageLayouts {
    static final long MAX_RED_MS = 120_000;
    static final long MAX_WAIT_MS = 60_000;

    private StageLayouts() {}

    /**
     * Each stage is named by its groups, as in "main walk". Groups that share no stage conflict. Vehicles have 5 s of
     * minimum green, 3 s of yellow and 2 s of all-red. A group named "walk..." is a crossing, with 7, 12 and 2 s.
     */
    static Site of(String... stageNames) {
        List<Stage> stages = Arrays.stream(stageNames)
                .map(name -> new Stage(name, List.of(name.split(" ")), List.of()))
                .toList();
        List<SignalGroup> groups = stages.stream()
                .flatMap(stage -> stage.green().stream())
                .distinct()
                .map(StageLayouts::group)
                .toList();
        Site base = TestSites.twoStage();
        Movement m = base.movements().get(0);
        return TestSites.copy(base)
                .groups(groups)
                .stages(stages)
                .conflicts(TestSites.conflictsOf(groups, stages))
                .plan(plan(stageNames))
                .movements(List.of(new Movement(
                        m.fromLane(), m.toLane(), m.turn(), groups.get(0).id(), 1800)))
                .build();
    }

    /** The site bound to this order of its stages. */
    static Site inOrder(Site site, String... stages) {
        return TestSites.copy(site).plan(plan(stages)).fixedStageOrder(true).build();
    }

    static Site retimed(Site site, String group, double minGreenS, double yellowS) {
        return TestSites.copy(site)
                .eachGroup(g -> g.id().equals(group)
                        ? new SignalGroup(group, minGreenS, yellowS, g.allRedS(), false, g.yieldsTo(), g.crossing())
                        : g)
                .build();
    }

    static Site withoutAllRed(Site site) {
        return TestSites.copy(site)
                .eachGroup(g -> new SignalGroup(g.id(), 5, 3, 0, false, g.yieldsTo(), null))
                .build();
    }

    static long groups(Site site, String... ids) {
        return GroupSets.where(site, g -> List.of(ids).contains(g.id()));
    }

    private static FixedPlan plan(String... stages) {
        return new FixedPlan(
                0,
                Arrays.stream(stages)
                        .map(stage -> new FixedPlan.Step(stage, 30))
                        .toList());
    }

    private static SignalGroup group(String id) {
        var crossing = new SignalGroup.Crossing(14, false, MAX_WAIT_MS / 1000.0, List.of());
        return id.startsWith("walk")
                ? new SignalGroup(id, 7, 12, 2, false, List.of(), crossing)
                : new SignalGroup(id, 5, 3, 2, false, List.of(), null);
    }
}
