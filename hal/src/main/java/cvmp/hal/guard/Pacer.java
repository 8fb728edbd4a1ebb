package cvmp.hal.guard;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.guard.GuardRules.Group;
import cvmp.hal.signal.Aspect;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The guard's rules once more, timed at the relays. A driver that wrote a yellow late asks here before it writes the
 * next change, so the yellow still lasts its full time.
 */
public final class Pacer {
    /** Each held interval puts the relays further behind. Past this lag, they catch up during greens. */
    public static final long CATCH_UP_AFTER_MS = 1000;

    /** The most that catching up takes from a minimum green or walk. Clearances never give way. */
    public static final long CATCH_UP_MS = 500;

    private GuardRules rules;
    private OutputChecker strict;
    private OutputChecker catchingUp;

    public Pacer(GuardRules rules) {
        this.rules = rules;
        strict = new OutputChecker(rules);
        catchingUp = new OutputChecker(withShorterGreens(rules));
    }

    /** Judges by these rules from now on. It allocates only when they are new. */
    @API(status = INTERNAL)
    @SuppressWarnings("ReferenceEquality") // Comparing their lists would allocate.
    public void retime(GuardRules next) {
        if (next != rules) {
            rules = next;
            strict = strict.with(next);
            catchingUp = catchingUp.with(withShorterGreens(next));
        }
    }

    private static GuardRules withShorterGreens(GuardRules rules) {
        List<Group> shorter = rules.groups().stream()
                .map(g -> new Group(
                        g.id(),
                        g.pedestrian(),
                        Math.max(0, g.minGreenMs() - CATCH_UP_MS),
                        g.yellowMs(),
                        g.allRedMs(),
                        g.redAmberMs(),
                        g.flashYellow(),
                        g.leadMs(),
                        Math.max(0, g.preemptedGreenMs() - CATCH_UP_MS),
                        g.head()))
                .toList();
        return new GuardRules(shorter, rules.intergreens(), rules.yields(), rules.oncoming());
    }

    /** Null if the change may be written now. See {@link FaultKind#isTooEarly()} for whether waiting helps. */
    public @Nullable FaultKind check(Aspect[] next, long lagMs, long nowMs) {
        // Only the guard knows whether a short green is for a preemption, and it has judged that already.
        return (lagMs > CATCH_UP_AFTER_MS ? catchingUp : strict).check(next, true, nowMs);
    }

    /** {@code nowMs} is read after the relays confirmed the change. */
    public void written(Aspect[] aspects, long nowMs) {
        strict.record(aspects, nowMs);
        catchingUp.record(aspects, nowMs);
    }

    public Aspect shown(int group) {
        return strict.shown(group);
    }

    public long shownSinceMs(int group) {
        return strict.sinceMs(group);
    }
}
