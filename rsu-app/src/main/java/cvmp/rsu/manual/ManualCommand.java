package cvmp.rsu.manual;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * One command of manual control.
 *
 * @param target the stage to hold, or the plan to force; empty for any other kind, and to hold the running stage
 * @param durationMs after this the command expires
 */
@API(status = INTERNAL)
public record ManualCommand(Kind kind, String target, long durationMs) {
    private static final long MINUTE_MS = 60_000;

    /** Recordings store these by position. */
    public enum Kind {
        HOLD(10 * MINUTE_MS, 60 * MINUTE_MS),
        STEP(10 * MINUTE_MS, 60 * MINUTE_MS),
        ALL_RED(10 * MINUTE_MS, 60 * MINUTE_MS),
        PLAN(60 * MINUTE_MS, 24 * 60 * MINUTE_MS),
        RELEASE(0, 0);

        private final long usualMs;
        private final long longestMs;

        Kind(long usualMs, long longestMs) {
            this.usualMs = usualMs;
            this.longestMs = longestMs;
        }

        public long usualMs() {
            return usualMs;
        }

        public long longestMs() {
            return longestMs;
        }
    }
}
