package cvmp.hal.hardware;

import cvmp.hal.signal.InputSource;
import cvmp.hal.signal.Inputs;
import java.util.concurrent.atomic.AtomicLong;

/** Hands inputs from the driver's thread to the control thread. A pulse between two ticks is kept for the next. */
final class SampledInputs implements InputSource {
    private static final long SWITCH_SETTLES_MS = 150;

    private final AtomicLong detectorsSeen = new AtomicLong();
    private final AtomicLong buttonsSeen = new AtomicLong();
    private final AtomicLong manualSeen = new AtomicLong();
    private volatile long manual;
    private volatile long detectors;
    private volatile long buttons;
    private volatile long priorityCalls;
    private volatile boolean flashSwitch;
    private boolean sampled;
    private long switchAgreedMs;

    void sample(long nowDetectors, long nowButtons, boolean nowSwitch, long nowMs) {
        detectors = nowDetectors;
        buttons = nowButtons;
        detectorsSeen.accumulateAndGet(nowDetectors, (a, b) -> a | b);
        buttonsSeen.accumulateAndGet(nowButtons, (a, b) -> a | b);
        if (!sampled || nowSwitch == flashSwitch || nowMs - switchAgreedMs >= SWITCH_SETTLES_MS) {
            flashSwitch = nowSwitch;
            switchAgreedMs = nowMs;
        }
        sampled = true;
    }

    /** Unlike a pulse of a detector, a call that is over by the next tick is only noise. */
    void samplePriority(long calls) {
        priorityCalls = calls;
    }

    void sampleManual(long contacts) {
        manual = contacts;
        manualSeen.accumulateAndGet(contacts, (a, b) -> a | b);
    }

    @Override
    public void read(Inputs into, long nowMs) {
        into.detectors = detectorsSeen.getAndSet(0) | detectors;
        into.buttons = buttonsSeen.getAndSet(0) | buttons;
        into.flashSwitch = flashSwitch;
        into.priorityCalls = priorityCalls;
        into.manual = manualSeen.getAndSet(0) | manual;
    }
}
