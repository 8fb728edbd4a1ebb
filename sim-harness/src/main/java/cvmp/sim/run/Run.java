package cvmp.sim.run;

import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.measure.JunctionSurvey;
import cvmp.sim.world.SumoSetup;
import cvmp.sim.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One closed-loop run. */
public final class Run {
    private Run() {}

    public static Summary run(Testbed testbed, RunSettings settings, Path folder) throws IOException {
        return run(testbed, settings, folder, RunHooks.NONE);
    }

    /** Leaves SUMO's output in {@code folder}, and last of all {@code summary.json}. */
    public static Summary run(Testbed given, RunSettings settings, Path folder, RunHooks hooks) throws IOException {
        RunDays days = new RunDays(given, settings, hooks);
        Testbed testbed = days.testbed();
        List<ImportedSignal> signals = days.signals();
        SumoSetup setup = days.setup();
        if (settings.queuePeriodS() > 0) {
            setup.recordingQueues(settings.queuePeriodS());
        }
        if (settings.gui()) {
            setup.inWindow();
        }
        Files.createDirectories(folder);
        Files.deleteIfExists(folder.resolve(Summary.FILE));
        days.warmUp();
        try (JunctionSurvey survey =
                        new JunctionSurvey(testbed.scenario(), testbed.signals(), testbed.timings(), setup, folder);
                World world = World.open(setup, signals, folder)) {
            survey.follow();
            SimulatedUnits units = days.units(world);
            units.logTo(folder, settings.recording());
            days.play(world, units, setup);
            survey.finish(world);
            Summary.Control control = signals.isEmpty()
                    ? Summary.Control.ofSumo(testbed, settings.controller())
                    : Summary.Control.ofUnits(testbed, signals, units.timing(), units.faults());
            Summary.Learning learning = new Summary.Learning(days.warmUpDays(), units.distrusted());
            return Summary.write(testbed, settings.world(), control, learning, world, folder);
        }
    }

    /** Imported sites get detectors for the one policy that cannot work without. */
    public static Testbed equipped(Testbed testbed, Controller controller) {
        boolean lacking = controller == Controller.ACTUATED && testbed.imported() && !testbed.hasDetectors();
        return lacking ? testbed.withDetectors() : testbed;
    }
}
