package cvmp.sim.run;

import cvmp.rsu.site.BadInputException;
import cvmp.sim.net.XmlFile;
import cvmp.sim.world.SumoSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The trips and steps that SUMO has written, once it has ended. */
final class SumoOutputs {
    final TripRecords trips = new TripRecords();
    final Series series;
    long collisions;

    /** SUMO counts those that follow a collision too. */
    long teleports;

    /** Replaces SUMO's step summary, which is twenty times the size, with a CSV file. */
    SumoOutputs(Path folder) throws IOException {
        read(folder.resolve(SumoSetup.TRIPS), trips);
        List<Series.Second> seconds = new ArrayList<>();
        read(folder.resolve(SumoSetup.STEPS), element -> {
            if (element.name().equals("step")) {
                collisions = (long) element.number("collisions");
                teleports = (long) element.number("teleports");
                Series.Second second = Series.Second.of(element);
                // Of steps shorter than a second, the first stands for it.
                if (seconds.isEmpty() || seconds.get(seconds.size() - 1).timeS() != second.timeS()) {
                    seconds.add(second);
                }
            }
        });
        series = new Series(seconds);
        series.write(folder);
        Files.delete(folder.resolve(SumoSetup.STEPS));
    }

    /** A fault in these files is a failed run, and not a bad input of the user's. */
    private static void read(Path file, Consumer<XmlFile.Element> visitor) throws IOException {
        try {
            XmlFile.read(file, visitor);
        } catch (BadInputException e) {
            throw new IOException("SUMO's output cannot be read: " + e.getMessage(), e);
        }
    }
}
