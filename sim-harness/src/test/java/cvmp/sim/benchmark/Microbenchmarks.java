package cvmp.sim.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.util.Statistics;

/** The rows that JMH measures. Its forks take this JVM's options, and its own report goes into the row's folder. */
final class Microbenchmarks {
    private Microbenchmarks() {}

    static List<BenchmarkFigure> decode(boolean quick, Path folder) throws RunnerException {
        double trackedShare = new TucsonDrives().trackedShare();
        ChainedOptionsBuilder options = options(TucsonDrives.class, quick, folder.resolve("jmh.txt"));
        double perS =
                run(options.mode(Mode.Throughput).timeUnit(TimeUnit.SECONDS)).getMean();
        return List.of(BenchmarkFigure.of(
                "Decode, match and track the recorded Tucson BSMs, one core",
                "1 million a second",
                perS >= 1e6,
                "%.1f million a second; %.0f %% lie on the site",
                perS / 1e6,
                100 * trackedShare));
    }

    static List<BenchmarkFigure> tick(boolean quick, Path folder) throws RunnerException {
        Statistics few = ticksMs(300, quick, folder);
        Statistics many = ticksMs(3000, quick, folder);
        double ratio = many.getMean() / few.getMean();
        return List.of(
                BenchmarkFigure.of(
                        "Tick with 300 vehicles at 10 Hz, `cv-mp-plus`",
                        "p99 at most 1 ms",
                        few.getPercentile(99) <= 1,
                        "p99 %.2f ms, mean %.3f ms",
                        few.getPercentile(99),
                        few.getMean()),
                BenchmarkFigure.of(
                        "Ten times as many vehicles",
                        "at most 12 times the cost",
                        ratio <= 12,
                        "%.1f times the mean; p99 %.2f ms",
                        ratio,
                        many.getPercentile(99)));
    }

    private static Statistics ticksMs(int vehicles, boolean quick, Path folder) throws RunnerException {
        return run(options(CrowdedTick.class, quick, folder.resolve("jmh-" + vehicles + ".txt"))
                .param("vehicles", Integer.toString(vehicles))
                .mode(Mode.SampleTime)
                .timeUnit(TimeUnit.MILLISECONDS));
    }

    private static ChainedOptionsBuilder options(Class<?> benchmark, boolean quick, Path report) {
        return new OptionsBuilder()
                .include(benchmark.getName())
                .forks(quick ? 1 : 2)
                .warmupIterations(1)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(quick ? 2 : 5)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .output(report.toString());
    }

    private static Statistics run(ChainedOptionsBuilder options) throws RunnerException {
        return new Runner(options.build()).runSingle().getPrimaryResult().getStatistics();
    }
}
