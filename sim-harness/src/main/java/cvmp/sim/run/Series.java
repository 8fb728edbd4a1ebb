package cvmp.sim.run;

import cvmp.sim.net.XmlFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;

/** The paper's three counts in each second of a run. */
public record Series(List<Second> seconds) {
    private static final String FILE = "series.csv";

    /**
     * The counts in one second.
     *
     * @param queued slower than 0.1 m/s
     * @param spillover due, but with no room to enter
     */
    public record Second(long timeS, int vehicles, int queued, int spillover) {
        /** From a step of SUMO's summary. */
        static Second of(XmlFile.Element step) {
            int vehicles = (int) step.number("running");
            return new Second(
                    (long) step.number("time"), vehicles, (int) step.number("halting"), (int) step.number("waiting"));
        }
    }

    void write(Path folder) throws IOException {
        StringBuilder csv = new StringBuilder("timeS,vehicles,queued,spillover\n");
        for (Second second : seconds) {
            csv.append(second.timeS()).append(',').append(second.vehicles()).append(',');
            csv.append(second.queued()).append(',').append(second.spillover()).append('\n');
        }
        Files.writeString(folder.resolve(FILE), csv);
    }

    /** Reads the series of a finished run. */
    public static Series read(Path folder) throws IOException {
        return new Series(Files.readAllLines(folder.resolve(FILE)).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> new Second(
                        Long.parseLong(cells[0]),
                        Integer.parseInt(cells[1]),
                        Integer.parseInt(cells[2]),
                        Integer.parseInt(cells[3])))
                .toList());
    }

    int peak(ToIntFunction<Second> count) {
        return seconds.stream().mapToInt(count).max().orElse(0);
    }
}
