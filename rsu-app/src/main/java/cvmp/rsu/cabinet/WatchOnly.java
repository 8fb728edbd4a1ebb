package cvmp.rsu.cabinet;

import cvmp.hal.cabinet.CabinetSource;
import cvmp.rsu.signal.RequestCompliance;
import cvmp.rsu.site.Site;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Follows a cabinet, to which it has no way of sending anything, and notes what it would have asked for. */
public final class WatchOnly extends CabinetSignals {
    /**
     * The latest wish.
     *
     * @param number counts the times that either stage has changed
     * @param wanted {@code NO_STAGE} while we would have asked for nothing
     */
    public record Advice(long number, int wanted, int running) {}

    private final StageRoutes routes;
    private CabinetArbiter limits;
    /** The advice in one word, so that another thread reads it whole: number, then a byte for each stage. */
    private final AtomicLong advice = new AtomicLong(pack(0, NO_STAGE, NO_STAGE));

    public WatchOnly(Site site, PhaseMap map, CabinetSource cabinet) {
        super(site, map, cabinet);
        routes = new StageRoutes(site, map);
        limits = new CabinetArbiter(site, map, routes);
    }

    @Override
    Runnable prepareLimits(Site site) {
        CabinetArbiter next = new CabinetArbiter(site, phaseMap(), routes);
        return () -> {
            next.takeOver(limits, stage());
            limits = next;
        };
    }

    @Override
    public void request(int stage, long nowMs) {
        int wanted = hasFailed() ? NO_STAGE : stage();
        if (wanted != NO_STAGE && !isChanging()) {
            wanted = routes.firstStep(status.greens, stage(), limits.choose(this, stage, nowMs));
        }
        long number = advice.get() >>> 16;
        if (pack(number, wanted, stage()) != advice.get()) {
            advice.set(pack(number + 1, wanted, stage()));
        }
    }

    @Override
    public @Nullable Overrule lastOverrule() {
        return stage() == NO_STAGE ? null : Overrule.CABINET;
    }

    @Override
    public RequestCompliance compliance() {
        return RequestCompliance.NOT_IN_CONTROL;
    }

    /** For any thread but the control thread, since it makes a record. */
    public Advice advice() {
        long packed = advice.get();
        return new Advice(packed >>> 16, (byte) (packed >> 8), (byte) packed);
    }

    private static long pack(long number, int wanted, int running) {
        return number << 16 | (wanted & 0xFFL) << 8 | (running & 0xFFL);
    }
}
