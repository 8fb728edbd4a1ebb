package cvmp.rsu.signal;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.site.SignalGroup;
import java.util.Arrays;
import java.util.List;

/** Looks at a random site's lamps after each tick, knowing only that its odd groups turn across traffic. */
final class LampWatch {
    private final TickedJunction j;
    private final String name;
    private final List<SignalGroup> groups;
    private final Aspect[] before;
    private final boolean[] endsPermissive;
    private final long[] walkStartMs;

    LampWatch(TickedJunction j, String name) {
        this.j = j;
        this.name = name;
        groups = j.site.groups();
        before = new Aspect[groups.size()];
        Arrays.fill(before, Aspect.DARK);
        endsPermissive = new boolean[groups.size()];
        walkStartMs = new long[groups.size()];
        Arrays.fill(walkStartMs, -1_000_000);
    }

    void look() {
        boolean vehiclesStart = false;
        for (int g = 0; g < before.length; g++) {
            Aspect aspect = j.control.aspect(g);
            endsPermissive[g] = aspect == Aspect.YELLOW && (endsPermissive[g] || before[g] == Aspect.PERMISSIVE);
            vehiclesStart |= aspect.isGreen() && !before[g].isGreen();
            walkStartMs[g] = aspect == Aspect.WALK && before[g] != Aspect.WALK ? j.nowMs : walkStartMs[g];
            before[g] = aspect;
        }
        for (int g = 0; g < before.length; g++) {
            SignalGroup group = groups.get(g);
            if (endsPermissive[g] && g % 2 == 1) {
                assertThat(group.yieldsTo())
                        .as("a yellow trap with %s at %d", name, j.nowMs)
                        .noneMatch(other ->
                                j.control.aspect(j.site.groupIndex(other)).isGreen());
            }
            if (vehiclesStart && group.crossing() != null) {
                assertThat((j.nowMs - walkStartMs[g]) / 1000.0)
                        .as("the head start with %s at %d", name, j.nowMs)
                        .isGreaterThanOrEqualTo(group.crossing().leadS());
            }
        }
    }
}
