package cvmp.sim.benchmark;

import java.util.Locale;

/** One line of the table. */
record BenchmarkFigure(String what, String target, String measured, boolean met) {
    static final String HEADER = "| What | Target | Measured | Met |\n| --- | --- | --- | --- |";

    static BenchmarkFigure of(String what, String target, boolean met, String format, Object... values) {
        return new BenchmarkFigure(what, target, String.format(Locale.ROOT, format, values), met);
    }

    /** A figure that is only reported. */
    static BenchmarkFigure withoutTarget(String what, String format, Object... values) {
        return of(what, "", true, format, values);
    }

    String markdown() {
        return "| " + String.join(" | ", what, target, measured, !met ? "**no**" : target.isEmpty() ? "" : "yes")
                + " |";
    }
}
