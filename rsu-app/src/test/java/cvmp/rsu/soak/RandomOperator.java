package cvmp.rsu.soak;

import cvmp.hal.signal.Inputs;
import cvmp.rsu.manual.ManualCommand;
import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.site.Schedule;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.TimingPlan;
import cvmp.rsu.testing.ScheduledSites;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.unit.PreparedSite;
import cvmp.rsu.unit.Unit;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Gives a unit commands, works its switches, reloads it and loses its clock, all at random. */
final class RandomOperator {
    final RandomTrouble unsetClock;
    final Set<String> plansRun = new HashSet<>();
    int manualS;
    int programmedFlashS;
    int reloads;

    private final RandomTrouble switches;
    private final Random random;
    private final int gapS;

    RandomOperator(Random random, int gapS) {
        this.random = random;
        this.gapS = gapS;
        unsetClock = new RandomTrouble(3 * gapS, gapS / 4);
        switches = new RandomTrouble(2 * gapS, 120);
    }

    /** The site with three plans that change each quarter of an hour, and flash in every eighth. */
    static Site scheduled(Site site) {
        List<String> plans = List.of("day", "morning", "evening", "flash", "evening", "day", "evening", "morning");
        Schedule week = ScheduledSites.of(TestSites.withCrossings(), ScheduledSites.WEEK)
                .schedule();
        List<Schedule.Change> changes = IntStream.range(0, Schedule.MAX_CHANGES_A_DAY)
                .mapToObj(
                        n -> new Schedule.Change(LocalTime.MIDNIGHT.plusMinutes(15L * n), plans.get(n % plans.size())))
                .toList();
        List<TimingPlan> withOwnPolicy = new ArrayList<>(week.plans());
        withOwnPolicy.set(0, new TimingPlan("day", site.fixedPlan()));
        return site.with(new Schedule(
                week.zone(),
                withOwnPolicy,
                List.of(new Schedule.DayPlan(List.of(DayOfWeek.values()), List.of(), changes))));
    }

    void second(Unit unit, Inputs inputs, LampAudit audit) {
        Site site = unit.site();
        inputs.clockUnset = unsetClock.next(random);
        inputs.manual = !switches.next(random)
                ? 0
                : random.nextInt(10) == 0 ? 1L << random.nextInt(3) | 1L << random.nextInt(48) : inputs.manual;
        if (random.nextInt(gapS) == 0) {
            ManualCommand.Kind kind = ManualCommand.Kind.values()[random.nextInt(ManualCommand.Kind.values().length)];
            String target = kind == ManualCommand.Kind.PLAN
                    ? (random.nextBoolean()
                            ? TimingPlan.FLASH
                            : site.plans()
                                    .get(random.nextInt(site.plans().size()))
                                    .id())
                    : site.stages().get(random.nextInt(site.stages().size())).id();
            unit.offer(new ManualCommand(kind, target, random.nextInt(150_000)));
        }
        if (random.nextInt(gapS) == 0) {
            Site next = retimed(site);
            PreparedSite prepared = unit.prepare(next);
            prepared.onAdoption(() -> {
                audit.reloaded(next);
                reloads++;
            });
            unit.reload(prepared);
        }
        plansRun.add(unit.operation().planId);
        manualS += unit.authority() == ControlAuthority.MANUAL ? 1 : 0;
        programmedFlashS += unit.authority() == ControlAuthority.PROGRAMMED_FLASH ? 1 : 0;
    }

    private Site retimed(Site site) {
        int allRedS = 1 + random.nextInt(3);
        return TestSites.copy(site)
                .eachGroup(g -> new SignalGroup(
                        g.id(),
                        5 + random.nextInt(4),
                        g.crossing() == null ? 3 + random.nextInt(3) : g.yellowS(),
                        allRedS,
                        false,
                        g.yieldsTo(),
                        g.crossing()))
                .build()
                .withPriority(site.priority())
                .with(site.schedule());
    }
}
