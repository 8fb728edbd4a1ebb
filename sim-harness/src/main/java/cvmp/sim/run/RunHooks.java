package cvmp.sim.run;

import cvmp.hal.signal.InputSource;
import cvmp.hal.signal.SignalOutput;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.SignalControl;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.Site;
import cvmp.rsu.unit.Unit;
import java.io.IOException;

/**
 * Lets a caller change how a run builds its units, and watch them. Every call comes on the run's own thread. Each
 * warm-up day builds and ticks units of its own.
 */
public interface RunHooks {
    RunHooks NONE = new RunHooks() {};

    /** What stands between a site's policy and its lamps. */
    default SignalControl control(Site site, SignalOutput lamps) {
        return new DirectControl(site, lamps, StartMode.IN_FIRST_STAGE);
    }

    default Unit unit(Site site, SignalControl control, InputSource inputs) throws IOException {
        return new Unit(site, control, inputs);
    }

    /** Whether a control from {@link #control} has latched a fault. */
    default boolean hasFault(SignalControl control) {
        return control instanceof DirectControl direct && direct.guard().tripped();
    }

    /** Ticks one unit; override it to look before or after. {@code site} counts the day's calls to {@link #unit}. */
    default void tick(int site, Unit unit, long nowMs, long utcMs) {
        unit.tick(nowMs, utcMs);
    }

    /** After each simulated second. Both times count warm-up days. {@code totalS} is infinite for a scenario with no end. */
    default void stepped(double doneS, double totalS) throws IOException {}
}
