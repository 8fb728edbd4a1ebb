package cvmp.rsu.field;

import cvmp.rsu.service.ControlLoop;
import cvmp.rsu.signal.SignalControl;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.traffic.Totals;
import cvmp.rsu.unit.PartAlarms.Part;
import cvmp.rsu.unit.Unit;
import java.util.Arrays;

/** All that the control thread does in a tick: the unit, and then the copies that other threads read. */
final class FieldTick implements ControlLoop.Work {
    /** Runs on the control thread after each tick, so it neither blocks nor allocates. */
    interface Observer {
        void afterTick(long nowMs, long utcMs);
    }

    private record Reader(Part part, Observer observer) {}

    private final Unit unit;
    private final SignalControl control;
    private final ShutdownRequest stop;
    private final StateHandover<Totals> totals;
    private Reader[] readers = {};
    private volatile int stage = SignalState.NO_STAGE;
    private volatile boolean unitFailed;

    FieldTick(Unit unit, SignalControl control, ShutdownRequest stop) {
        this.unit = unit;
        this.control = control;
        this.stop = stop;
        totals = new StateHandover<>(unit.totals().copy(), Totals::copyFrom);
        add(Part.TOTALS, (nowMs, utcMs) -> {
            if (unit.updated() && !unitFailed) {
                totals.offer(unit.totals());
            }
        });
    }

    /** Before the loop starts. An observer that throws raises its part's alarm, and is not called again. */
    void add(Part part, Observer observer) {
        readers = Arrays.copyOf(readers, readers.length + 1);
        readers[readers.length - 1] = new Reader(part, observer);
    }

    @Override
    public void tick(long nowMs, long utcMs) {
        boolean stopping = stop.beforeTick(nowMs);
        unit.tick(nowMs, utcMs);
        stage = control.stage();
        unitFailed = unit.failure() != null;
        for (Reader reader : readers) {
            // SPaT cannot promise the times of a stop, and a replay would not know of it.
            boolean ended = stopping && (reader.part() == Part.BROADCAST || reader.part() == Part.RECORDER);
            try {
                if (!ended && !unit.alarms().hasFailed(reader.part())) {
                    reader.observer().afterTick(nowMs, utcMs);
                }
            } catch (RuntimeException | Error e) {
                unit.alarms().raise(reader.part(), e);
            }
        }
    }

    boolean isStopping() {
        return stop.isAsked();
    }

    @Override
    public void fail(long nowMs) {
        control.fail(nowMs);
    }

    StateHandover<Totals> totals() {
        return totals;
    }

    int stage() {
        return stage;
    }

    /** Once this holds, any thread may read the unit's failure. */
    boolean unitFailed() {
        return unitFailed;
    }
}
