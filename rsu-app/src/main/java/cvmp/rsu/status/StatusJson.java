package cvmp.rsu.status;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cvmp.hal.signal.Aspect;
import cvmp.rsu.drawing.JunctionNames;
import cvmp.rsu.manual.ManualControl;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.Words;
import cvmp.rsu.unit.MessageResult;
import cvmp.rsu.unit.Unit;
import java.time.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes {@code /status.json}. Of the unit it reads only what any thread may. */
final class StatusJson {
    private static final int VERSION = 1;

    private StatusJson() {}

    static String of(Unit unit, JunctionNames names, StatusSnapshot now, StatusReport report) {
        Site site = unit.site();
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("version", VERSION)
                .put("site", site.id())
                .put("policy", now.operation.underPlan.policy().word())
                .put("time", Instant.ofEpochMilli(now.utcMs).toString())
                .put("ticks", now.ticks)
                .put("mode", mode(now))
                .put("flashSwitch", now.flashSwitch)
                .put(
                        "stage",
                        now.stage == SignalState.NO_STAGE
                                ? null
                                : site.stages().get(now.stage).id())
                .put("wantedStage", site.stages().get(now.wanted).id())
                .put("trackedVehicles", now.tracked)
                .put("connectedShare", rounded(now.connectedShare, 1000))
                .put("trust", rounded(now.trust, 1000));
        if (now.changes == 0) {
            root.putNull("lastChange");
        } else {
            root.putObject("lastChange").put("agoS", now.sinceChangeMs / 1000.0).put("reason", now.changeReason);
        }
        ArrayNode faults = root.putArray("faults");
        report.faults.forEach(
                fault -> faults.addObject().put("what", fault.what()).put("remedy", fault.remedy()));
        ArrayNode health = root.putArray("health");
        report.health.forEach(part ->
                health.addObject().put("name", part.name()).put("ok", part.ok()).put("detail", part.detail()));
        distrusts(now, root.putArray("distrusts"));
        now.priority.write(site, root);
        OperationReport operation = new OperationReport(now.operation, unit.alarmTable());
        operation.write(root);
        operation.sentences().forEach(root.putArray("operation")::add);
        ObjectNode messages = root.putObject("messages");
        for (MessageResult result : MessageResult.values()) {
            messages.put(result.label(), unit.counts().get(result));
        }
        signals(site, names, now, root);
        ArrayNode queues = root.putArray("queues");
        for (int queue = 0; queue < now.queuesM.length; queue++) {
            Lane lane = site.lanes().get(unit.traffic().junction().queueLane(queue));
            queues.addObject()
                    .put("lane", lane.id())
                    .put("approach", names.approach(lane.link()))
                    .put("vehicles", rounded(now.queuedVeh[queue], 10))
                    .put("lengthM", rounded(now.queuesM[queue], 10));
        }
        vehicles(now, root.putArray("vehicles"));
        return root.toString();
    }

    private static void distrusts(StatusSnapshot now, ArrayNode distrusts) {
        for (int i = 0; i < now.distrusted.length; i++) {
            if (now.distrusted[i]) {
                DistrustList.Concern concern = now.concerns().get(i);
                distrusts
                        .addObject()
                        .put("part", concern.part())
                        .put("id", concern.id())
                        .put("reason", concern.reason())
                        .put("text", concern.text());
            }
        }
    }

    private static void signals(Site site, JunctionNames names, StatusSnapshot now, ObjectNode root) {
        ArrayNode groups = root.putArray("groups");
        for (int group = 0; group < now.aspects.length; group++) {
            groups.addObject()
                    .put("id", site.groups().get(group).id())
                    .put("name", names.group(site.groups().get(group).id()))
                    .put("aspect", Words.word(now.aspects[group]))
                    .put("flashingYellowArrow", site.groups().get(group).flashingYellowArrow())
                    .put("forS", now.aspectMs[group] / 1000.0)
                    .put("called", now.called[group]);
        }
        ArrayNode stages = root.putArray("stages");
        for (int stage = 0; stage < now.pressures.length; stage++) {
            stages.addObject()
                    .put("id", site.stages().get(stage).id())
                    .put("pressure", rounded(now.pressures[stage], 1000));
        }
    }

    private static void vehicles(StatusSnapshot now, ArrayNode vehicles) {
        for (int i = 0; i < Math.min(now.tracked, StatusSnapshot.MAX_VEHICLES); i++) {
            vehicles.addObject()
                    .put("eastM", rounded(now.vehicles[4 * i], 10))
                    .put("northM", rounded(now.vehicles[4 * i + 1], 10))
                    .put("headingDeg", rounded(now.vehicles[4 * i + 2], 1))
                    .put("speedMps", rounded(now.vehicles[4 * i + 3], 10));
        }
    }

    private static String mode(StatusSnapshot now) {
        if (Arrays.stream(now.aspects).anyMatch(a -> a == Aspect.FLASH_RED || a == Aspect.FLASH_YELLOW)) {
            return "flash";
        }
        if (now.stage == SignalState.NO_STAGE) {
            return now.operation.manual == ManualControl.Mode.ALL_RED ? "all-red" : "starting";
        }
        return now.changing ? "changing" : "running";
    }

    /** JSON has no NaN. */
    private static @Nullable Double rounded(double value, double scale) {
        return Double.isFinite(value) ? Math.rint(value * scale) / scale : null;
    }
}
