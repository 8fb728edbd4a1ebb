package cvmp.rsu.signal;

import cvmp.hal.guard.GuardRules;
import cvmp.rsu.site.Oncoming;
import cvmp.rsu.site.PrioritySettings;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import java.util.List;

/** Reads the guard's rules straight from the site, so that no mistake in the sequencer's tables can reach them. */
public final class SiteRules {
    private SiteRules() {}

    public static GuardRules of(Site site) {
        long redAmberMs =
                site.sequence() == Site.Sequence.EUROPEAN ? ms(site.timings().redAmberS()) : 0;
        PrioritySettings.Preemption floors =
                site.priority().preempts() ? site.priority().preemption() : PrioritySettings.Preemption.OFF;
        List<GuardRules.Group> groups = site.groups().stream()
                .map(g -> new GuardRules.Group(
                        g.id(),
                        g.crossing() != null,
                        ms(g.minGreenS()),
                        ms(g.yellowS()),
                        ms(g.allRedS()),
                        redAmberMs,
                        g.flashYellow(),
                        g.crossing() == null ? 0 : ms(g.crossing().leadS()),
                        ms(Math.min(g.minGreenS(), g.crossing() == null ? floors.minGreenS() : floors.walkS())),
                        head(site, g)))
                .toList();
        List<GuardRules.Intergreen> intergreens = site.conflicts().stream()
                .map(c -> new GuardRules.Intergreen(
                        site.groupIndex(c.first()),
                        site.groupIndex(c.second()),
                        ms(c.firstToSecondS()),
                        ms(c.secondToFirstS())))
                .toList();
        List<GuardRules.Yield> yields = site.groups().stream()
                .flatMap(g -> g.yieldsTo().stream()
                        .map(to -> new GuardRules.Yield(site.groupIndex(g.id()), site.groupIndex(to))))
                .toList();
        long[] oncoming = Oncoming.straightGroups(site);
        return new GuardRules(
                groups,
                intergreens,
                yields,
                yields.stream()
                        .filter(pair -> GroupSets.has(oncoming[pair.group()], pair.to()))
                        .toList());
    }

    private static GuardRules.Head head(Site site, SignalGroup group) {
        if (!group.flashingYellowArrow()) {
            return GuardRules.Head.PLAIN;
        }
        return site.stages().stream().anyMatch(stage -> stage.green().contains(group.id()))
                ? GuardRules.Head.FLASHING_AND_GREEN_ARROW
                : GuardRules.Head.FLASHING_ARROW;
    }

    private static long ms(double seconds) {
        return Math.round(seconds * 1000);
    }
}
