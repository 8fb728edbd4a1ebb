package cvmp.rsu.field;

import cvmp.hal.board.Monotonic;
import cvmp.hal.guard.FaultKind;
import cvmp.hal.guard.GuardRules;
import cvmp.hal.hardware.Hardware;
import cvmp.hal.hardware.HardwareSettings;
import cvmp.hal.hardware.LatchedFault;
import cvmp.hal.signal.InputSource;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.SignalControl;
import cvmp.rsu.signal.SiteRules;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.Site;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lamps that the unit times itself, on relays or the console. */
final class UnitTimedSignals implements FieldSignals {
    private final HardwareSettings settings;
    private final Hardware hardware;
    private final DirectControl control;

    /** The junction is in flash from here on. */
    UnitTimedSignals(Site site, HardwareSettings settings, @Nullable Path stateFolder, PrintStream console)
            throws IOException {
        this.settings = settings;
        GuardRules rules = SiteRules.of(site);
        hardware = Hardware.open(settings, rules, stateFolder, console);
        hardware.guard().show(rules.flashAspects(), Monotonic.nowMs());
        control = new DirectControl(site, hardware.guard(), StartMode.FIELD);
    }

    @Override
    public SignalControl control() {
        return control;
    }

    @Override
    public InputSource inputs() {
        return hardware;
    }

    @Override
    public boolean timedHere() {
        return true;
    }

    @Override
    public boolean latched() {
        return hardware.guard().tripped();
    }

    @Override
    public String name() {
        return switch (settings.output()) {
            case CONSOLE -> "the console";
            case GPIO -> "GPIO relays";
            case MODBUS ->
                "Modbus relays on " + Objects.requireNonNull(settings.modbus()).port();
        };
    }

    @Override
    public @Nullable FlashCause fault() {
        LatchedFault latched = hardware.fault();
        return latched == null ? null : new FlashCause("Flash is latched: " + latched.description(), latched.remedy());
    }

    @Override
    public long longestLagMs() {
        return hardware.longestLagMs();
    }

    @Override
    public void beforeExit(Runnable action) {
        hardware.beforeExit(action);
    }

    @Override
    public void latchCrashLoop() {
        hardware.guard().trip(FaultKind.CRASH_LOOP, Monotonic.nowMs());
    }

    @Override
    public void close() {
        hardware.close();
    }
}
