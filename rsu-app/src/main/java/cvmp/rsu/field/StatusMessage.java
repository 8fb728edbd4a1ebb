package cvmp.rsu.field;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cvmp.rsu.service.ControlLoop;
import cvmp.rsu.status.OperationReport;
import cvmp.rsu.unit.MessageCounts;
import cvmp.rsu.unit.MessageResult;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a unit says of itself on its status topic.
 *
 * @param stage null in flash and during start-up
 * @param operation null where it is not known
 */
record StatusMessage(
        String site,
        boolean loopHealthy,
        boolean stopping,
        @Nullable String stage,
        FieldSignals.@Nullable FlashCause fault,
        @Nullable OperationReport operation,
        ControlLoop.Timing timing,
        MessageCounts counts,
        long totalsHeard) {
    private static final int VERSION = 1;

    static String offline(String site) {
        return head(site, "offline").toString();
    }

    String state() {
        if (fault != null) {
            return "fault";
        }
        if (!loopHealthy) {
            return "stalled";
        }
        if (stopping) {
            return "stopping";
        }
        return stage != null ? "running" : operation != null && operation.isAllRed() ? "all-red" : "flash";
    }

    /** For {@code systemctl status}. */
    String line() {
        if (fault != null) {
            return fault.description();
        }
        return Stream.ofNullable(operation)
                .flatMap(report -> report.alarms().stream())
                .filter(period -> period.end() == null)
                .findFirst()
                .map(period -> state() + ". " + period.alarm().text())
                .orElse(state());
    }

    String json() {
        ObjectNode root = head(site, state())
                .put("time", System.currentTimeMillis())
                .put("stage", stage)
                .put("fault", fault == null ? null : fault.description())
                .put("remedy", fault == null ? null : fault.remedy())
                .put("ticks", timing.ticks())
                .put("missedTicks", timing.missedTicks())
                .put("worstTickMs", Math.round(timing.worstTickMs() * 10) / 10.0)
                .put("longestPauseMs", Math.round(timing.longestPauseMs() * 10) / 10.0)
                .put("totalsHeard", totalsHeard);
        if (operation != null) {
            operation.write(root);
        }
        ObjectNode messages = root.putObject("messages");
        for (MessageResult result : MessageResult.values()) {
            messages.put(result.label(), counts.get(result));
        }
        return root.toString();
    }

    private static ObjectNode head(String site, String state) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("version", VERSION)
                .put("site", site)
                .put("state", state);
    }
}
