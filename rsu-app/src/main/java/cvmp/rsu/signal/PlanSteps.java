package cvmp.rsu.signal;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.StageTimings;
import cvmp.rsu.site.TimingPlan;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * The steps of a site's plan on its cycle, fitted to its recalls and maximum greens. With none of those they are as
 * written. The cycle begins with the first green. Step numbers wrap round, and looking up never allocates.
 */
@API(status = INTERNAL)
public final class PlanSteps {
    private static final long DAY_MS = 86_400_000;

    /** A part of the cycle. */
    public record Span(int step, long fromMs, long toMs) {}

    private final Site site;
    private final StageChanges changes;
    private final int[] stages;

    /** By step: its green, the change that follows it, and where in the cycle the one gives way to the other. */
    private final long[] greensMs;

    private final long[] changesMs;
    private final long[] greenEndsMs;
    private final long cycleMs;
    private final long offsetMs;

    public PlanSteps(Site site) {
        this(site, new StageChanges(site));
    }

    public PlanSteps(Site site, StageChanges changes) {
        this.site = site;
        this.changes = changes;
        List<FixedPlan.Step> steps = site.fixedPlan().steps();
        int[] written = steps.stream().mapToInt(s -> site.stageIndex(s.stage())).toArray();
        IntStream recalled = IntStream.range(0, site.stages().size())
                .filter(stage -> site.stages().get(stage).timings().recall() != StageTimings.Recall.NONE)
                .filter(stage ->
                        !site.fixedStageOrder() && Arrays.stream(written).noneMatch(s -> s == stage));
        stages = IntStream.concat(Arrays.stream(written), recalled).toArray();
        changesMs = new long[stages.length];
        Arrays.setAll(changesMs, step -> changes.changeMs(stages[step], stage(step + 1)));
        greensMs = new long[stages.length];
        Arrays.setAll(
                greensMs,
                step -> step >= written.length
                        ? Math.max(changes.minGreenMs(stages[step]), changes.walkAndClearMs(stages[step]))
                        : Math.round(steps.get(step).splitS() * 1000)
                                - changes.changeMs(written[step], written[(step + 1) % written.length]));
        fitToMaximums();
        greenEndsMs = new long[stages.length];
        long endMs = 0;
        for (int step = 0; step < stages.length; step++) {
            greenEndsMs[step] = endMs + greensMs[step];
            endMs = greenEndsMs[step] + changesMs[step];
        }
        cycleMs = endMs;
        offsetMs = Math.round(site.fixedPlan().offsetS() * 1000);
    }

    public int count() {
        return stages.length;
    }

    public long cycleMs() {
        return cycleMs;
    }

    public int stage(int step) {
        return stages[wrapped(step)];
    }

    /** With any head start. */
    public long greenMs(int step) {
        return greensMs[wrapped(step)];
    }

    /** The change that follows the step's green. */
    public long changeMs(int step) {
        return changesMs[wrapped(step)];
    }

    public long greenStartMs(int step) {
        return greenEndMs(step) - greenMs(step);
    }

    public long greenEndMs(int step) {
        return greenEndsMs[wrapped(step)];
    }

    /** The shortest green that leaves the step its minimum and its walks. */
    public long leastGreenMs(int step) {
        return changes.leastGreenMs(stage(step - 1), stage(step), stage(step + 1));
    }

    /** Where the cycle stands at a time. It begins afresh each midnight. */
    public long positionMs(long timeMs) {
        return Math.floorMod(Math.floorMod(timeMs, DAY_MS) - offsetMs, cycleMs);
    }

    /** A time at which the cycle stands there, with no midnight near it. */
    public long timeAt(long positionMs) {
        return Math.floorMod(offsetMs, cycleMs) + positionMs;
    }

    /** The step that has its green, or is being changed to. */
    public int stepAt(long positionMs) {
        for (int step = 0; step < stages.length; step++) {
            if (positionMs < greenEndsMs[step]) {
                return step;
            }
        }
        return 0;
    }

    public boolean isSameCycleAs(PlanSteps other) {
        return cycleMs == other.cycleMs
                && offsetMs == other.offsetMs
                && Arrays.equals(stages, other.stages)
                && Arrays.equals(greenEndsMs, other.greenEndsMs);
    }

    /** Where a stage's vehicles are sure to have green. Not for a tick. */
    public List<Span> greensOf(int stage) {
        return IntStream.range(0, stages.length)
                .filter(step -> stages[step] == stage)
                .mapToObj(step -> new Span(
                        step, greenStartMs(step) + changes.startLagMs(stage(step - 1), stage), greenEndMs(step)))
                .filter(green -> green.fromMs() < green.toMs())
                .toList();
    }

    /** Empty if the window lies in none of its stage's greens. Not for a tick. */
    public Optional<Span> spanOf(TimingPlan.Window window) {
        for (Span green : greensOf(site.stageIndex(window.stage()))) {
            long fromMs = Double.isNaN(window.fromS()) ? green.fromMs() : Math.round(window.fromS() * 1000);
            long toMs = Double.isNaN(window.toS()) ? green.toMs() : Math.round(window.toS() * 1000);
            if (green.fromMs() <= fromMs && fromMs < toMs && toMs <= green.toMs()) {
                return Optional.of(new Span(green.step(), fromMs, toMs));
            }
        }
        return Optional.empty();
    }

    private int wrapped(int step) {
        return Math.floorMod(step, stages.length);
    }

    /** Time above a maximum goes to the following steps that have room, which keeps the cycle if any has. */
    private void fitToMaximums() {
        long spareMs = 0;
        for (int turn = 0; turn < 2 * stages.length; turn++) {
            int step = turn % stages.length;
            StageTimings timings = site.stages().get(stages[step]).timings();
            long offeredMs = greensMs[step] + spareMs;
            if (Double.isFinite(timings.maxGreenS())) {
                long mostMs = StageChanges.ms(timings.maxGreenS());
                greensMs[step] = timings.recall() == StageTimings.Recall.MAXIMUM ? mostMs : Math.min(offeredMs, mostMs);
            } else {
                greensMs[step] = offeredMs;
            }
            spareMs = Math.max(0, offeredMs - greensMs[step]);
        }
    }
}
