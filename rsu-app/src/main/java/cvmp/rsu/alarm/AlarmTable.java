package cvmp.rsu.alarm;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Every alarm that a unit can raise, listed at start-up. The control thread updates it without allocating, and any
 * thread may read it. It keeps the latest start and end of each alarm.
 */
@API(status = INTERNAL)
public final class AlarmTable {
    /** More than the largest site has. */
    public static final int CAPACITY = 512;

    private static final long NEVER = Long.MIN_VALUE;

    /** An ended alarm is shown for this long. */
    private static final long SHOWN_MS = 24 * 3_600_000;

    /** One thing that can be wrong. */
    public static final class Alarm {
        private final AlarmKind kind;
        private final int index;
        private final String subject;
        private final Supplier<String> text;
        private final BooleanSupplier cause;
        private long differsSinceMs = NEVER;

        // On the unit's own clock, so that they come right when the wall clock is set.
        private volatile long startMs = NEVER;
        private volatile long endMs = NEVER;

        private Alarm(AlarmKind kind, int index, String subject, Supplier<String> text, BooleanSupplier cause) {
            this.kind = kind;
            this.index = index;
            this.subject = subject;
            this.text = text;
            this.cause = cause;
        }

        public AlarmKind kind() {
            return kind;
        }

        /** The position of its detector, crossing, link or part; 0 if it has none. */
        public int index() {
            return index;
        }

        /** The id of the same; empty if it has none. */
        public String subject() {
            return subject;
        }

        /** This makes a string, so it is not for a tick. */
        public String text() {
            return text.get();
        }

        public boolean isOn() {
            return startMs > endMs;
        }

        private void update(long nowMs) {
            if (cause.getAsBoolean() == isOn()) {
                differsSinceMs = NEVER;
                return;
            }
            differsSinceMs = differsSinceMs == NEVER ? nowMs : differsSinceMs;
            if (nowMs - differsSinceMs >= kind.delayMs) {
                differsSinceMs = NEVER;
                if (isOn()) {
                    endMs = nowMs;
                } else {
                    startMs = nowMs;
                }
            }
        }
    }

    /** The latest time that an alarm was on. {@code end} is null while it still is. */
    public record Period(
            Alarm alarm, Instant start, @Nullable Instant end) {}

    private final List<Alarm> alarms = new CopyOnWriteArrayList<>();
    private volatile long updatedMs;
    private volatile long utcOffsetMs;

    /** Before the first tick. {@code cause} is asked on the control thread, so it neither blocks nor allocates. */
    public void add(AlarmKind kind, BooleanSupplier cause) {
        add(kind, 0, "", cause);
    }

    public void add(AlarmKind kind, int index, String subject, BooleanSupplier cause) {
        add(kind, index, subject, () -> subject, cause);
    }

    /** For an alarm whose text tells more than its subject. */
    public void add(AlarmKind kind, int index, String subject, Supplier<String> detail, BooleanSupplier cause) {
        if (alarms.size() == CAPACITY) {
            throw new IllegalStateException("there are more than " + CAPACITY + " alarms");
        }
        alarms.add(new Alarm(kind, index, subject, () -> kind.text(detail.get()), cause));
    }

    public void update(long nowMs, long utcMs) {
        updatedMs = nowMs;
        // The two clocks are read with some jitter, which must not move the times that are shown.
        if (Math.abs(utcMs - nowMs - utcOffsetMs) > 1000) {
            utcOffsetMs = utcMs - nowMs;
        }
        for (int i = 0; i < alarms.size(); i++) {
            alarms.get(i).update(nowMs);
        }
    }

    public int size() {
        return alarms.size();
    }

    public Alarm get(int position) {
        return alarms.get(position);
    }

    /** Those that are on, and then those that ended in the last day, each with the newest first. Not for a tick. */
    public List<Period> periods() {
        List<Period> periods = new ArrayList<>();
        for (Alarm alarm : alarms) {
            long startMs = alarm.startMs;
            long endMs = alarm.endMs;
            if (startMs != NEVER && (startMs > endMs || updatedMs - endMs < SHOWN_MS)) {
                periods.add(new Period(alarm, instant(startMs), startMs > endMs ? null : instant(endMs)));
            }
        }
        periods.sort(Comparator.comparing((Period period) -> period.end() == null)
                .thenComparing(Period::start)
                .reversed());
        return periods;
    }

    private Instant instant(long unitMs) {
        return Instant.ofEpochMilli(unitMs + utcOffsetMs).truncatedTo(ChronoUnit.SECONDS);
    }
}
