package cvmp.rsu.testing;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.manual.ManualCommand;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.Words;
import cvmp.rsu.unit.Unit;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** A unit on a wall clock that a test can set, with every change of its lamps. */
public final class ClockedUnit {
    /** One aspect of one group, from when to when on the unit's own clock. */
    public record Shown(Aspect aspect, long fromMs, long toMs, long fromUtcMs) {
        public long ms() {
            return toMs - fromMs;
        }
    }

    public final Inputs inputs = new Inputs();
    public final DirectControl control;
    public final Unit unit;
    public long nowMs;
    public long utcMs;
    public long stepMs = Unit.TICK_MS;

    /** Runs after each tick, before the clocks move on. */
    public Runnable afterTick = () -> {};

    private final List<List<Shown>> history = new ArrayList<>();
    private final Aspect[] shown;
    private final long[] sinceMs;
    private final long[] sinceUtcMs;

    public ClockedUnit(Site site, String utc) {
        this(site, utc, StartMode.IN_FIRST_STAGE);
    }

    public ClockedUnit(Site site, String utc, StartMode start) {
        utcMs = Instant.parse(utc).toEpochMilli();
        site.groups().forEach(group -> history.add(new ArrayList<>()));
        shown = new Aspect[history.size()];
        sinceMs = new long[shown.length];
        sinceUtcMs = new long[shown.length];
        control = new DirectControl(site, this::note, start);
        unit = new Unit(site, control, (into, atMs) -> {
            into.detectors = inputs.detectors;
            into.buttons = inputs.buttons;
            into.manual = inputs.manual;
            into.priorityCalls = inputs.priorityCalls;
            into.clockUnset = inputs.clockUnset;
        });
    }

    public ClockedUnit run(double seconds) {
        for (long endMs = nowMs + Math.round(seconds * 1000); nowMs < endMs; nowMs += stepMs, utcMs += stepMs) {
            unit.tick(nowMs, utcMs);
            afterTick.run();
        }
        assertThat(unit.failure()).isNull();
        assertThat(unit.alarms().all()).isEmpty();
        assertThat(control.fault()).isNull();
        return this;
    }

    /** Fails if that takes over ten minutes. */
    public ClockedUnit runUntil(String group, Aspect aspect) {
        for (long endMs = nowMs + 600_000; aspect(group) != aspect; run(stepMs / 1000.0)) {
            assertThat(nowMs).as("the wait for %s to show %s", group, aspect).isLessThan(endMs);
        }
        return this;
    }

    public ClockedUnit command(ManualCommand.Kind kind, String target, int seconds) {
        assertThat(unit.offer(new ManualCommand(kind, target, seconds * 1000L))).isTrue();
        return run(stepMs / 1000.0);
    }

    public ClockedUnit reload(Site next) {
        unit.reload(unit.prepare(next));
        return this;
    }

    public Aspect aspect(String group) {
        return control.aspect(unit.site().groupIndex(group));
    }

    /** The aspects that have ended, oldest first. */
    public List<Shown> history(String group) {
        return history.get(unit.site().groupIndex(group));
    }

    public List<Shown> history(String group, Aspect aspect, long fromMs) {
        return history(group).stream()
                .filter(past -> past.aspect() == aspect && past.fromMs() >= fromMs)
                .toList();
    }

    /** The kind and subject of each alarm that is on. */
    public List<String> alarms() {
        return unit.alarmTable().periods().stream()
                .filter(period -> period.end() == null)
                .map(period -> (Words.word(period.alarm().kind()) + " "
                                + period.alarm().subject())
                        .strip())
                .toList();
    }

    private void note(Aspect[] aspects, long atMs) {
        for (int group = 0; group < aspects.length; group++) {
            if (aspects[group] != shown[group]) {
                if (shown[group] != null) {
                    history.get(group).add(new Shown(shown[group], sinceMs[group], atMs, sinceUtcMs[group]));
                }
                shown[group] = aspects[group];
                sinceMs[group] = atMs;
                sinceUtcMs[group] = utcMs;
            }
        }
    }
}
