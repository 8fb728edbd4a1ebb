package cvmp.sim.run;

import cvmp.rsu.site.BadInputException;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.importer.TimingSet;
import cvmp.sim.net.ConfiguredOptions;
import cvmp.sim.sumo.SharedCore;
import cvmp.sim.world.SumoSetup;
import cvmp.sim.world.World;
import cvmp.sim.world.WorldSettings;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;

/** The days of one run: any warm-up days, and then the measured one. Each has new units that load what was learned. */
final class RunDays {
    private final Testbed testbed;
    private final RunSettings settings;
    private final RunHooks hooks;
    private final List<ImportedSignal> signals;
    private final int warmUpDays;

    /** Each unit's learned state as its file would hold it; empty on the first day. */
    private List<byte[]> learned = List.of();

    private double earlierDaysS;

    RunDays(Testbed given, RunSettings settings, RunHooks hooks) {
        Testbed equipped = Run.equipped(given, settings.controller());
        testbed = settings.world().priority() ? equipped.acceptingRequests() : equipped;
        this.settings = settings;
        this.hooks = hooks;
        List<ImportedSignal> own = settings.sitePolicies()
                ? testbed.signalsUnderOwnPolicies()
                : testbed.signalsUnder(settings.controller());
        long stepMs = SumoSetup.stepMs(ConfiguredOptions.read(testbed.scenario().config()), testbed.timings());
        signals = testbed.timings() == TimingSet.LAB
                ? own
                : own.stream()
                        .map(signal -> PlanRounding.aligned(signal, stepMs))
                        .toList();
        boolean learning = signals.stream()
                .flatMap(signal -> Controller.allOf(signal.site()))
                .anyMatch(Controller::hearsVehicles);
        warmUpDays = learning ? settings.warmUpDays() : 0;
    }

    Testbed testbed() {
        return testbed;
    }

    List<ImportedSignal> signals() {
        return signals;
    }

    /** None where no unit's policy uses what is learned. */
    int warmUpDays() {
        return warmUpDays;
    }

    /** For the measured day. */
    SumoSetup setup() {
        return setup(settings.world());
    }

    private SumoSetup setup(WorldSettings world) {
        return new SumoSetup(testbed.scenario(), world, testbed.timings())
                .running(testbed.programmesUnder(settings.controller()));
    }

    void warmUp() throws IOException {
        WorldSettings measured = settings.world();
        double beginS = testbed.scenario().beginS();
        for (int daysBefore = warmUpDays; daysBefore > 0; daysBefore--) {
            SumoSetup setup = setup(measured.with(measured.penetration(), WarmUp.seed(measured.seed(), daysBefore)));
            if (Double.isFinite(setup.endS()) && setup.endS() - beginS > WarmUp.DAY_S) {
                throw new BadInputException(testbed.scenario().config() + ": lasts more than a day, so it cannot be"
                        + " repeated as warm-up days. Give --duration " + WarmUp.DAY_S + " or less.");
            }
            try (ScratchFolder scratch = new ScratchFolder();
                    World world = World.open(setup.lean(), signals, scratch.folder())) {
                SimulatedUnits units = units(world, WarmUp.zeroUtcMs(beginS, daysBefore));
                play(world, units, setup);
                if (units.faults() > 0) {
                    throw new IOException("the guard of " + units.faults() + " units latched flash on the warm-up day"
                            + " with seed " + WarmUp.seed(measured.seed(), daysBefore));
                }
                learned = units.learned();
            }
        }
    }

    /** For the measured day, whose clock does not depend on the warm-up. */
    SimulatedUnits units(World world) throws IOException {
        return units(world, World.MIDNIGHT_MS);
    }

    /** The scenario's clock shows local time, so that a site's schedule meets the traffic that it was written for. */
    private SimulatedUnits units(World world, long zeroLocalMs) throws IOException {
        ZoneId zone = signals.stream()
                .map(signal -> signal.site().schedule().zone())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(ZoneOffset.UTC);
        long zeroUtcMs = LocalDateTime.ofEpochSecond(zeroLocalMs / 1000, 0, ZoneOffset.UTC)
                .atZone(zone)
                .toInstant()
                .toEpochMilli();
        return new SimulatedUnits(signals, world, hooks, zeroUtcMs, learned);
    }

    /** Plays one day to its end, and leaves SUMO open. */
    void play(World world, SimulatedUnits units, SumoSetup setup) throws IOException {
        double beginS = testbed.scenario().beginS();
        double totalS = (warmUpDays + 1) * (setup.endS() - beginS);
        double doneS = 0;
        try (SharedCore core = world.sharedCore()) {
            while (world.isRunning()) {
                if (!setup.isWindowed()) {
                    core.keep();
                }
                doneS = world.playSecond(units::tick) / 1000.0 - beginS;
                units.stepped(beginS + doneS);
                hooks.stepped(earlierDaysS + doneS, totalS);
            }
        }
        units.finish();
        earlierDaysS += doneS;
    }
}
