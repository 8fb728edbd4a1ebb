package cvmp.rsu.unit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apiguardian.api.API;

/**
 * The parts of a unit that only advise or report, and which of them have failed. The signals run on without such a
 * part. It keeps the first error of each, and any thread may use it.
 */
@API(status = INTERNAL)
public final class PartAlarms {
    /** A part that fails alone. */
    public enum Part {
        TRAFFIC_MODEL("The traffic estimate or the policy", "the fall-back runs the junction"),
        FALL_BACK("The fall-back", "only the fixed plan is left behind the policy"),
        RECORDER("The recorder", "nothing more is recorded"),
        EVENT_LOG("The event log", "no more events are logged"),
        LEARNED_STATE("Saving the learned state", "it is no longer saved"),
        STATUS("The status page", "it no longer shows the junction"),
        TOTALS("Sending totals", "the neighbours no longer hear this unit"),
        BROADCAST("The broadcast", "SPaT and MAP are no longer sent"),
        BACKGROUND("A background task", "a report or file may be missing"),
        PRIORITY("Bus priority and preemption", "no request is served or answered"),
        ANSWERS("Answering requests for priority", "vehicles are no longer told their verdicts"),
        COORDINATION("Coordination", "the plan's windows are no longer kept"),
        ALARM_TABLE("The table of alarms", "no alarm starts or ends");

        private final String subject;
        private final String effect;

        Part(String subject, String effect) {
            this.subject = subject;
            this.effect = effect;
        }
    }

    /** A failed part, and its error. */
    public record Alarm(Part part, Throwable error) {
        public String description() {
            return part.subject + " failed, so " + part.effect + ": " + error;
        }
    }

    private final AtomicReferenceArray<Throwable> errors = new AtomicReferenceArray<>(Part.values().length);

    PartAlarms() {}

    public void raise(Part part, Throwable error) {
        errors.compareAndSet(part.ordinal(), null, error);
    }

    public boolean hasFailed(Part part) {
        return errors.get(part.ordinal()) != null;
    }

    /** Of a part that has failed. */
    String describe(Part part) {
        return new Alarm(part, errors.get(part.ordinal())).description();
    }

    /** This makes a list, so it is not for a tick. */
    public List<Alarm> all() {
        List<Alarm> all = new ArrayList<>();
        for (Part part : Part.values()) {
            Throwable error = errors.get(part.ordinal());
            if (error != null) {
                all.add(new Alarm(part, error));
            }
        }
        return all;
    }
}
