package cvmp.rsu.signal;

import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.site.Timings;
import cvmp.rsu.testing.OddJunctions;
import cvmp.rsu.testing.TestPriority;
import cvmp.rsu.testing.TestSites;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Junctions with random timings, crossings, stages and intergreens. Group 2a is arm a, 2a + 1 its turn. */
public final class RandomSites {
    private RandomSites() {}

    /** Mostly junctions with odd arms, and crossings with a head start. */
    public static Site any(Random random) {
        if (random.nextInt(4) == 0) {
            return square(random);
        }
        List<SignalGroup> groups = new ArrayList<>();
        Site base = OddJunctions.of(random);
        for (SignalGroup group : groups(base, random)) {
            groups.add(TestSites.withHeadStart(group, random.nextBoolean() ? random.nextInt(100) / 10.0 : 0));
        }
        return staged(base, groups, random);
    }

    /** Any junction with preemption, whose floors and overrun are random too. */
    public static Site preemptible(Random random) {
        double uncut = Double.POSITIVE_INFINITY;
        return any(random)
                .withPriority(TestPriority.withFloors(
                        random.nextInt(4) == 0 ? uncut : 2 + random.nextInt(30) / 10.0,
                        random.nextInt(4) == 0 ? uncut : 1 + random.nextInt(40) / 10.0,
                        random.nextInt(60),
                        random.nextBoolean()));
    }

    /** Four arms at right angles. */
    static Site square(Random random) {
        Site base = random.nextBoolean() ? TestSites.withLeftTurns() : TestSites.leftHandTraffic();
        return staged(base, groups(base, random), random);
    }

    /** The maximum red is the tightest that is promised to hold. */
    private static Site staged(Site base, List<SignalGroup> groups, Random random) {
        List<Stage> stages = stages(groups, random);
        List<Conflict> conflicts = TestSites.conflictsOf(groups, stages).stream()
                .filter(c -> random.nextInt(5) > 0)
                .map(c -> new Conflict(
                        c.first(),
                        c.second(),
                        c.firstToSecondS() + extraS(random),
                        c.secondToFirstS() + extraS(random)))
                .toList();
        List<FixedPlan.Step> steps = new ArrayList<>();
        stages.forEach(stage -> steps.add(new FixedPlan.Step(stage.id(), 60)));
        steps.add(steps.get(random.nextInt(steps.size())));
        Collections.shuffle(steps, random);
        boolean european = random.nextBoolean();
        Timings timings =
                new Timings(1, 10, european ? 1 + random.nextInt(2) : 0, random.nextInt(7), random.nextInt(7));
        Site site = TestSites.copy(base)
                .groups(groups)
                .stages(stages)
                .conflicts(conflicts)
                .plan(new FixedPlan(0, steps))
                .fixedStageOrder(random.nextInt(4) == 0)
                .sequence(european ? Site.Sequence.EUROPEAN : Site.Sequence.AMERICAN)
                .timings(timings)
                .build();
        return site.with(
                site.policy(),
                new Timings(
                        RedBound.certainS(site),
                        10,
                        timings.redAmberS(),
                        timings.startupFlashS(),
                        timings.startupAllRedS()));
    }

    private static double extraS(Random random) {
        return random.nextInt(8) == 0 ? random.nextInt(120) / 10.0 : 0;
    }

    private static List<SignalGroup> groups(Site base, Random random) {
        List<SignalGroup> groups = new ArrayList<>();
        int crossings = random.nextInt(3);
        for (SignalGroup group : base.groups()) {
            List<String> yieldsTo = new ArrayList<>(group.yieldsTo());
            if (crossings > 0 && random.nextInt(4) == 0) {
                yieldsTo.add("walk" + random.nextInt(crossings));
            }
            double yellowS = 3 + random.nextInt(200) / 100.0;
            groups.add(new SignalGroup(
                    group.id(), 2 + random.nextInt(6), yellowS, random.nextInt(3), groups.isEmpty(), yieldsTo, null));
        }
        for (int i = 0; i < crossings; i++) {
            var crossing = new SignalGroup.Crossing(10, random.nextInt(3) == 0, 20 + random.nextInt(200), List.of());
            groups.add(new SignalGroup(
                    "walk" + i,
                    4 + random.nextInt(4),
                    1 + random.nextInt(12),
                    random.nextInt(3),
                    false,
                    List.of(),
                    crossing));
        }
        return groups;
    }

    private static List<Stage> stages(List<SignalGroup> groups, Random random) {
        List<List<SignalGroup>> members = new ArrayList<>();
        for (int count = 2 + random.nextInt(7); count > 0; count--) {
            members.add(new ArrayList<>(
                    groups.stream().filter(g -> random.nextInt(3) == 0).toList()));
        }
        for (SignalGroup group : groups) {
            if (members.stream().noneMatch(stage -> stage.contains(group))) {
                members.get(random.nextInt(members.size())).add(group);
            }
        }
        List<Stage> stages = new ArrayList<>();
        for (List<SignalGroup> open : members) {
            List<String> green = new ArrayList<>();
            List<String> permissive = new ArrayList<>();
            for (SignalGroup group : open) {
                boolean yields =
                        open.stream().anyMatch(other -> group.yieldsTo().contains(other.id()));
                (yields || (group.crossing() == null && random.nextInt(8) == 0) ? permissive : green).add(group.id());
            }
            stages.add(new Stage("s" + stages.size(), green, permissive));
        }
        return stages;
    }
}
