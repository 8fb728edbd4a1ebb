package cvmp.rsu.record;

import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.signal.RequestCompliance;
import cvmp.rsu.signal.SignalControl;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows a replayed policy the signals that the recorded one found, whatever it asks for. */
final class RecordedSignals implements SignalControl {
    private final Supplier<Frame> frame;
    private boolean requested;

    RecordedSignals(Supplier<Frame> frame) {
        this.frame = frame;
    }

    @Override
    public void observe(Inputs inputs, long nowMs) {
        requested = false;
    }

    @Override
    public void request(int stage, long nowMs) {
        requested = true;
    }

    @Override
    public RequestCompliance compliance() {
        return frame.get().compliance(!requested);
    }

    @Override
    public void fail(long nowMs) {}

    @Override
    public Aspect aspect(int group) {
        return frame.get().foundAspect(group);
    }

    @Override
    public long aspectSinceMs(int group) {
        return frame.get().foundSinceMs(group);
    }

    @Override
    public int stage() {
        return frame.get().foundStage();
    }

    @Override
    public long stageStartMs() {
        return frame.get().foundStageStartMs();
    }

    @Override
    public long earliestChangeMs(int toStage) {
        return frame.get().foundEarliestMs(toStage);
    }

    @Override
    public long callSinceMs(int group) {
        return frame.get().foundCallMs(group);
    }

    @Override
    public @Nullable Overrule lastOverrule() {
        return frame.get().overrule();
    }
}
