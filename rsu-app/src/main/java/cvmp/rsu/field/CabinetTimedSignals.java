package cvmp.rsu.field;

import cvmp.hal.signal.InputSource;
import cvmp.rsu.cabinet.CabinetLink;
import cvmp.rsu.cabinet.CabinetSettings;
import cvmp.rsu.signal.SignalControl;
import cvmp.rsu.site.Site;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Lamps that a cabinet's own controller times, while the unit asks or only watches. */
final class CabinetTimedSignals implements FieldSignals {
    private final CabinetSettings settings;
    private final CabinetLink link;

    CabinetTimedSignals(Site site, CabinetSettings settings) throws IOException {
        this.settings = settings;
        link = CabinetLink.open(site, settings);
    }

    @Override
    public SignalControl control() {
        return link.control();
    }

    /** The control fills in the cabinet's detectors itself. */
    @Override
    public InputSource inputs() {
        return (into, nowMs) -> {};
    }

    @Override
    public boolean timedHere() {
        return false;
    }

    @Override
    public boolean latched() {
        return false;
    }

    @Override
    public String name() {
        String mode = settings.mode() == CabinetSettings.Mode.WATCH_ONLY ? ", watching only" : "";
        return "the cabinet at " + settings.link().host() + mode;
    }

    @Override
    public @Nullable FlashCause fault() {
        String problem = link.problem();
        return problem == null
                ? null
                : new FlashCause(problem, "The cabinet runs by itself meanwhile, and the unit keeps trying.");
    }

    @Override
    public void close() {
        link.close();
    }
}
