package cvmp.rsu.unit;

import cvmp.rsu.estimate.Estimate;
import cvmp.rsu.priority.PriorityRequest;
import cvmp.rsu.priority.PriorityRequests;
import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.traffic.Traffic;
import cvmp.rsu.unit.PartAlarms.Part;
import cvmp.v2x.message.VehicleMessage;
import org.jspecify.annotations.Nullable;

/** Passes each step of a tick to the requests for priority until they first fail, and keeps that failure from the tick. */
final class IsolatedPriority {
    private final PlanSelector selector;
    private final Traffic traffic;
    private final Estimate estimate;
    private final PartAlarms alarms;
    private boolean stopped;

    IsolatedPriority(PlanSelector selector, Traffic traffic, Estimate estimate, PartAlarms alarms) {
        this.selector = selector;
        this.traffic = traffic;
        this.estimate = estimate;
        this.alarms = alarms;
    }

    PriorityRequests requests() {
        return selector.inForce().requests;
    }

    /** Whether the site asks for priority, even if it has failed since. */
    boolean isOn() {
        return selector.inForce().site.priority().isOn();
    }

    void follow(VehicleMessage message, long nowMs) {
        try {
            requests().follow(message, nowMs);
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    void hear(PriorityRequest request, MessageCounts counts, long nowMs, long utcMs) {
        try {
            counts.add(
                    isServing() ? MessageResult.of(requests().hear(request, nowMs, utcMs)) : MessageResult.UNSUPPORTED);
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    void update(long closedContacts, long nowMs) {
        try {
            if (isServing()) {
                requests().update(closedContacts, soundEstimate(), nowMs);
            }
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    /** The stage to ask for in place of the wanted one. */
    int preempt(int wanted, long nowMs) {
        try {
            return isServing() ? requests().preempt(wanted, soundEstimate(), nowMs) : wanted;
        } catch (RuntimeException | Error e) {
            fail(e);
            return wanted;
        }
    }

    /** Who asks for the stage that {@link #preempt} gave. */
    ControlAuthority authority() {
        return isServing() ? requests().authority() : ControlAuthority.POLICY;
    }

    void answer(int stage, boolean totalsAreNew, long nowMs) {
        try {
            if (isServing()) {
                requests().answer(stage, nowMs);
                if (totalsAreNew) {
                    requests().announce(traffic.totals(), nowMs);
                }
            }
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    /** For good, since the signals have failed. */
    void stop() {
        stopped = true;
        requests().abandon();
    }

    private boolean isServing() {
        return isOn() && !stopped && !alarms.hasFailed(Part.PRIORITY);
    }

    private void fail(Throwable error) {
        alarms.raise(Part.PRIORITY, error);
        requests().abandon();
        traffic.totals().clearEmergencies();
    }

    private @Nullable Estimate soundEstimate() {
        return alarms.hasFailed(Part.TRAFFIC_MODEL) ? null : estimate;
    }
}
