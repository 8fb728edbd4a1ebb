package cvmp.rsu.schedule;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.signal.PlanSteps;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.signal.WaitLimits;
import cvmp.rsu.site.Site;
import org.apiguardian.api.API;

/**
 * Amends any policy's request so that each stage with a window has green all through it. Between windows the policy is
 * free, as long as there is time to come back, and to serve first whoever is called or could not wait out the window.
 * Never allocates.
 */
@API(status = INTERNAL)
public final class Coordination {
    /** Each timed step of a change can end up to a tick late. */
    private static final long CHANGE_MARGIN_MS = 3 * StageChanges.TICK_MS;

    /** A request this soon after the plan makes the same change is as good as the plan's. */
    private static final long ON_TIME_MS = 500;

    /** How the policy in charge treats a green that is not promised. */
    public enum Ending {
        /** It follows the plan, which keeps the windows by itself. */
        BY_PLAN,
        /** It extends the green for as long as traffic comes, so the plan's split has to end it. */
        BY_FORCE_OFF,
        BY_POLICY
    }

    private final PlanSteps steps;
    private final StageChanges changes;
    private final SignalState signals;
    private final WaitLimits limits;
    private final boolean fixedOrder;
    private final PlanSteps.Span[] windows;

    /** The way to the next window's stage, which is its last. */
    private final int[] route;

    private int routeLength;

    /** The running stage's step in the plan, and the stages that have run since the last window. */
    private int place;

    private int visited;
    private boolean inWindow;
    private long leaveByMs;

    public Coordination(Site site, PlanSteps steps, StageChanges changes, SignalState signals) {
        this.steps = steps;
        this.changes = changes;
        this.signals = signals;
        limits = new WaitLimits(site, changes);
        fixedOrder = site.fixedStageOrder();
        windows = site.plan().windows().stream()
                .flatMap(window -> steps.spanOf(window).stream())
                .toArray(PlanSteps.Span[]::new);
        route = new int[steps.count() + 2];
    }

    public boolean hasWindows() {
        return windows.length > 0;
    }

    /** As of the last {@link #amend}. */
    public boolean isInWindow() {
        return inWindow;
    }

    /** When the running stage has to be free to end, as of the last {@link #amend}. */
    public long leaveByMs() {
        return leaveByMs;
    }

    /**
     * The stage to ask for in place of the wanted one. Call it every tick while a stage runs.
     *
     * @param called the stages that someone is known to wait for, as bits
     */
    public int amend(int wanted, int called, Ending ending, long positionMs, long nowMs) {
        int running = signals.stage();
        place = stepOf(running, place);
        PlanSteps.Span open = null;
        PlanSteps.Span next = windows[0];
        for (PlanSteps.Span window : windows) {
            open = positionMs >= window.fromMs() && positionMs < window.toMs() ? window : open;
            next = untilMs(window.fromMs(), positionMs) < untilMs(next.fromMs(), positionMs) ? window : next;
        }
        inWindow = open != null;
        visited = (inWindow ? 0 : visited) | 1 << running;
        int goal = steps.stage(next.step());
        long startMs = nowMs + untilMs(next.fromMs(), positionMs);
        int needed =
                (called & ~visited) | stagesFor(limits.dueBefore(signals, goal, startMs + next.toMs() - next.fromMs()));
        if (slackMs(running, needed, goal, startMs, nowMs) < -ON_TIME_MS) {
            needed = 0;
        }
        long slackMs = slackMs(running, needed, goal, startMs, nowMs);
        boolean pressed = routeLength > 0 && slackMs <= routeLength * CHANGE_MARGIN_MS;
        int onRoute = routeLength == 0 ? running : route[0];
        leaveByMs =
                routeLength == 0 ? Long.MAX_VALUE : freeMs(onRoute, nowMs) + slackMs - routeLength * CHANGE_MARGIN_MS;
        if (open != null) {
            leaveByMs = running == steps.stage(open.step()) ? leaveByMs : nowMs;
            return steps.stage(open.step());
        }
        int wish = ending == Ending.BY_FORCE_OFF && wanted == running && isPastSplit(running, next, positionMs)
                ? nextCalled(called, running)
                : wanted;
        if (isAsPlanned(wish, running, ending, positionMs)) {
            return wish;
        }
        if (wish == running) {
            return pressed ? onRoute : running;
        }
        return slackMs(wish, needed, goal, startMs, nowMs) >= routeLength * CHANGE_MARGIN_MS ? wish : onRoute;
    }

    /** A plan may leave less time than this class would allow for, as by a split too short for a walk that is seldom called. */
    private boolean isAsPlanned(int wish, int running, Ending ending, long positionMs) {
        int step = steps.stepAt(positionMs);
        if (wish != steps.stage(step)) {
            return false;
        }
        boolean onTime = running == steps.stage(step - 1)
                && Math.floorMod(positionMs - steps.greenEndMs(step - 1), steps.cycleMs()) <= ON_TIME_MS;
        return wish == running ? ending == Ending.BY_PLAN : onTime;
    }

    /** Lays the route through {@code first} and the needed stages, and returns how long it could yet be put off. */
    private long slackMs(int first, int needed, int goal, long startMs, long nowMs) {
        int running = signals.stage();
        int left = needed & ~(1 << running | 1 << goal | (fixedOrder ? 0 : 1 << first));
        routeLength = 0;
        if (fixedOrder) {
            left |= first == running ? 0 : 1 << first;
            for (int step = place + 1; step <= place + steps.count() && (left != 0 || last() != goal); step++) {
                left &= ~(1 << steps.stage(step));
                add(steps.stage(step));
                if (last() == goal) {
                    break;
                }
            }
        } else {
            add(first);
            int from = stepOf(first, place);
            for (int step = from + 1; step <= from + steps.count(); step++) {
                if ((left >>> steps.stage(step) & 1) != 0) {
                    left &= ~(1 << steps.stage(step));
                    add(steps.stage(step));
                }
            }
        }
        add(goal);
        long atMs = routeLength == 0 ? nowMs : freeMs(route[0], nowMs);
        for (int i = 0; i < routeLength; i++) {
            int before = i == 0 ? running : route[i - 1];
            atMs += changes.changeMs(before, route[i])
                    + (i + 1 < routeLength
                            ? changes.leastGreenMs(before, route[i], route[i + 1])
                            : changes.startLagMs(before, goal));
        }
        return startMs - atMs;
    }

    private void add(int stage) {
        if (stage != last()) {
            route[routeLength++] = stage;
        }
    }

    private int last() {
        return routeLength == 0 ? signals.stage() : route[routeLength - 1];
    }

    private long freeMs(int to, long nowMs) {
        return Math.max(nowMs, signals.earliestChangeMs(to));
    }

    /** For each of these groups, the first stage of the plan from here on that opens it. */
    private int stagesFor(long groups) {
        int stages = 0;
        for (long rest = groups; rest != 0; rest &= rest - 1) {
            int step = place;
            while (step < place + steps.count() && !changes.opensAny(steps.stage(step), Long.lowestOneBit(rest))) {
                step++;
            }
            stages |= 1 << steps.stage(step);
        }
        return stages;
    }

    private boolean isPastSplit(int running, PlanSteps.Span next, long positionMs) {
        return steps.stage(place) != running
                || untilMs(next.fromMs(), positionMs) <= untilMs(next.fromMs(), steps.greenEndMs(place));
    }

    private int nextCalled(int called, int running) {
        for (int step = place + 1; step <= place + steps.count(); step++) {
            if ((called >>> steps.stage(step) & 1) != 0) {
                return steps.stage(step);
            }
        }
        return running;
    }

    /** The stage's first step from this one on; this one, if the plan lacks the stage. */
    private int stepOf(int stage, int from) {
        for (int step = from; step < from + steps.count(); step++) {
            if (steps.stage(step) == stage) {
                return step % steps.count();
            }
        }
        return from;
    }

    /** A whole cycle if it is there now. */
    private long untilMs(long pointMs, long positionMs) {
        return Math.floorMod(pointMs - positionMs - 1, steps.cycleMs()) + 1;
    }
}
