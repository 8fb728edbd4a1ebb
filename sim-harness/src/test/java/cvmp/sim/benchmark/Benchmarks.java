package cvmp.sim.benchmark;

import cvmp.rsu.cli.Commands;
import cvmp.v2x.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code sim-harness/bin/benchmark} runs. */
@Command(
        name = "benchmark",
        description = "Measures speed and size, and prints each figure beside its target. Use an idle machine.",
        footer = "The exit status is 1 if a target is missed or a row cannot be measured.")
final class Benchmarks implements Callable<Integer> {
    @Parameters(paramLabel = "ROW", description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
    List<BenchmarkRow> rows = List.of(BenchmarkRow.values());

    @Option(names = "--quick", description = "Shorten every row. Its figures are then only a guide.")
    boolean quick;

    @Option(names = "--in-this-jvm", hidden = true)
    boolean inThisJvm;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public static void main(String[] args) {
        System.exit(Commands.commandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() throws Exception {
        if (!inThisJvm) {
            System.out.printf(
                    "Java %s on %s, %d processors%s%n%n%s%n",
                    Runtime.version(),
                    System.getProperty("os.arch"),
                    Runtime.getRuntime().availableProcessors(),
                    quick ? ", quick form" : "",
                    BenchmarkFigure.HEADER);
        }
        boolean met = true;
        for (BenchmarkRow row : new LinkedHashSet<>(rows)) {
            met &= inThisJvm ? measure(row) : fork(row);
        }
        return met ? 0 : 1;
    }

    private boolean measure(BenchmarkRow row) throws Exception {
        Path folder = Files.createDirectories(Checkout.root().resolve("sim-harness/target/benchmark/runs/" + row));
        List<BenchmarkFigure> figures;
        try {
            figures = row.measure(quick, folder);
        } catch (Exception | AssertionError e) {
            String why = e.toString().replace('|', '/').replaceAll("\\s+", " ");
            figures = List.of(new BenchmarkFigure("`" + row + "`", "", "not measured: " + why, false));
        }
        figures.forEach(figure -> System.out.println(figure.markdown()));
        return figures.stream().allMatch(BenchmarkFigure::met);
    }

    private boolean fork(BenchmarkRow row) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
        command.addAll(row.jvmOptions());
        command.addAll(List.of("-Dcvmp.root=" + Checkout.root(), "-Dtinylog.level=off"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Benchmarks.class.getName()));
        command.addAll(List.of("--in-this-jvm", "--quick=" + quick, row.toString()));
        return new ProcessBuilder(command).inheritIO().start().waitFor() == 0;
    }
}
