package cvmp.rsu.signal;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.signal.Aspect;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What the junction shows, whoever times it. Groups and stages are positions in the site's lists. */
public interface SignalState {
    int NO_STAGE = -1;
    long NO_CALL = Long.MAX_VALUE;

    Aspect aspect(int group);

    /** When the group's aspect last changed. */
    long aspectSinceMs(int group);

    /** The running stage, or the one being changed to; {@link #NO_STAGE} in flash, at start-up and at a stop. */
    int stage();

    /** When {@link #stage()} got its green. During a change, this lies in the future. */
    long stageStartMs();

    /** The first moment at which a change to this stage could begin, given minimum greens and crossings. */
    long earliestChangeMs(int toStage);

    /** When a waiting pedestrian called this crossing, or {@link #NO_CALL}. */
    long callSinceMs(int group);

    /** What overrode the request at the last change, or null if the change was as asked. */
    @Nullable
    Overrule lastOverrule();

    /** Since when a group's red or its pedestrians' call has stood, or {@link #NO_CALL}. */
    @API(status = INTERNAL)
    default long waitingSinceMs(int group) {
        return aspect(group) == Aspect.RED ? aspectSinceMs(group) : callSinceMs(group);
    }

    /** Who made the latest request. */
    @API(status = INTERNAL)
    default ControlAuthority authority() {
        return ControlAuthority.POLICY;
    }

    @API(status = INTERNAL)
    default RequestCompliance compliance() {
        return stage() == NO_STAGE ? RequestCompliance.NOT_IN_CONTROL : RequestCompliance.FOLLOWING;
    }

    /** Reasons to serve a stage that the policy did not ask for. */
    enum Overrule {
        MAXIMUM_RED("a group was about to reach its maximum red"),
        PEDESTRIAN_WAIT("a pedestrian was about to reach the maximum wait"),
        STAGE_ORDER("this stage is next in the fixed order"),
        CABINET("the cabinet's controller chose this stage"),
        YELLOW_TRAP("the direct change would have trapped a permissive turn, so this stage comes between");

        private final String text;

        Overrule(String text) {
            this.text = text;
        }

        public String text() {
            return text;
        }

        /** Whether somebody's longest wait is the reason. */
        @API(status = INTERNAL)
        public boolean isLimit() {
            return this == MAXIMUM_RED || this == PEDESTRIAN_WAIT;
        }
    }
}
