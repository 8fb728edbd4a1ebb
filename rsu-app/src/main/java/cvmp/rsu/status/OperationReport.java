package cvmp.rsu.status;

import static cvmp.rsu.signal.SignalState.NO_STAGE;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cvmp.rsu.alarm.AlarmTable;
import cvmp.rsu.manual.ManualControl;
import cvmp.rsu.schedule.CycleTimer;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.TimingPlan;
import cvmp.rsu.sitefile.Words;
import cvmp.rsu.unit.OperatingState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The plan in force, manual control and the alarms at one moment, as JSON, metrics and sentences. */
@API(status = INTERNAL)
public final class OperationReport {
    private final OperatingState state;
    private final List<AlarmTable.Period> alarms;

    OperationReport(OperatingState now, AlarmTable table) {
        state = new OperatingState(now.underPlan);
        state.copyFrom(now);
        alarms = table.periods();
    }

    /** For people. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (state.manual != ManualControl.Mode.OFF) {
            String what = state.manual == ManualControl.Mode.ALL_RED
                    ? "all-red"
                    : state.manualStage == NO_STAGE ? "the next stage" : "stage " + Words.id(manualStage());
            sentences.add("Manual control holds " + what + ", by " + (state.manualBySwitch ? "a switch" : "a command")
                    + ". It expires in " + duration(state.manualLeftMs) + ".");
        }
        sentences.add((state.flash ? "Flash" : "Plan " + state.planId) + " is in force"
                + switch (state.chooser) {
                    case DEFAULT -> state.clockSet ? "." : ", running free because the clock is not set.";
                    case SCHEDULE -> ", by the schedule.";
                    case SWITCH -> ", by a switch.";
                    case COMMAND -> ", by a command that expires in " + duration(state.planLeftMs) + ".";
                });
        if (isInTransition()) {
            sentences.add("It is in transition, with " + duration(state.transitionMs) + " yet to "
                    + (state.cycle == CycleTimer.State.LENGTHENING ? "add to" : "take from") + " its greens.");
        }
        if (state.reloading) {
            sentences.add("A reloaded site file waits for a safe moment.");
        }
        return sentences;
    }

    /** The alarms that are on, then those that ended lately. */
    public List<AlarmTable.Period> alarms() {
        return alarms;
    }

    public boolean hasTicked() {
        return state.cycleMs > 0;
    }

    public int reloads() {
        return state.reloads;
    }

    public boolean isManual() {
        return state.manual != ManualControl.Mode.OFF;
    }

    /** Whether the same plan and the same manual control are in force, whatever time has passed. */
    public boolean isSameControlAs(OperationReport other) {
        OperatingState its = other.state;
        return state.planId.equals(its.planId)
                && state.flash == its.flash
                && state.chooser == its.chooser
                && state.manual == its.manual
                && state.manualStage == its.manualStage
                && state.manualBySwitch == its.manualBySwitch;
    }

    public boolean isAllRed() {
        return state.manual == ManualControl.Mode.ALL_RED;
    }

    /** Adds {@code plan}, {@code manual}, {@code clockSet}, {@code reloads} and {@code alarms}. */
    public void write(ObjectNode root) {
        root.putObject("plan")
                .put("id", state.flash ? TimingPlan.FLASH : state.planId)
                .put("by", Words.word(state.chooser))
                .put("expiresInS", state.chooser == OperatingState.Chooser.COMMAND ? state.planLeftMs / 1000 : null)
                .put("cycleS", state.cycleMs / 1000.0)
                .put("positionS", state.positionMs / 1000.0)
                .put("cycleState", Words.word(state.cycle))
                .put("transitionS", state.transitionMs / 1000.0);
        if (state.manual == ManualControl.Mode.OFF) {
            root.putNull("manual");
        } else {
            root.putObject("manual")
                    .put("mode", Words.word(state.manual))
                    .put("stage", state.manualStage == NO_STAGE ? null : manualStage())
                    .put("by", state.manualBySwitch ? "switch" : "command")
                    .put("expiresInS", state.manualLeftMs / 1000);
        }
        root.put("clockSet", state.clockSet).put("reloads", state.reloads);
        ArrayNode list = root.putArray("alarms");
        for (AlarmTable.Period period : alarms) {
            Instant end = period.end();
            list.addObject()
                    .put("kind", Words.word(period.alarm().kind()))
                    .put("subject", period.alarm().subject())
                    .put("text", period.alarm().text())
                    .put("remedy", period.alarm().kind().remedy())
                    .put("start", period.start().toString())
                    .put("end", end == null ? null : end.toString());
        }
    }

    void report(Site site, AlarmTable table, StatusReport report) {
        Stream.concat(site.plans().stream().map(TimingPlan::id), Stream.of(TimingPlan.FLASH))
                .forEach(id -> report.gauge(
                        "cvmp_plan",
                        "1 for the plan in force.",
                        id.equals(state.flash ? TimingPlan.FLASH : state.planId) ? 1 : 0,
                        "plan",
                        id));
        report.gauge(
                "cvmp_transition_seconds",
                "What a transition has yet to add or take.",
                isInTransition() ? state.transitionMs / 1000.0 : 0);
        report.gauge(
                "cvmp_manual_control",
                "1 while a stage or all-red is held.",
                state.manual == ManualControl.Mode.OFF ? 0 : 1);
        report.counter("cvmp_reloads_total", "Site files that came into force since start-up.", state.reloads);
        report.gauge("cvmp_alarms", "Alarms that are on.", (double)
                alarms.stream().filter(period -> period.end() == null).count());
        for (int position = 0; position < table.size(); position++) {
            AlarmTable.Alarm alarm = table.get(position);
            report.gauge("cvmp_alarm", "1 while this alarm is on.", alarm.isOn() ? 1 : 0, labels(alarm));
        }
        for (AlarmTable.Period period : alarms) {
            report.gauge(
                    "cvmp_alarm_start_time_seconds",
                    "When it last started.",
                    (double) period.start().getEpochSecond(),
                    labels(period.alarm()));
            if (period.end() != null) {
                report.gauge(
                        "cvmp_alarm_end_time_seconds",
                        "When it ended.",
                        (double) period.end().getEpochSecond(),
                        labels(period.alarm()));
            }
        }
    }

    private boolean isInTransition() {
        return state.transitionMs > 0 && !state.flash && state.manual == ManualControl.Mode.OFF;
    }

    private String manualStage() {
        return state.underPlan.stages().get(state.manualStage).id();
    }

    private static String[] labels(AlarmTable.Alarm alarm) {
        return new String[] {"kind", Words.word(alarm.kind()), "subject", alarm.subject()};
    }

    private static String duration(long ms) {
        return ms < 120_000 ? (ms + 999) / 1000 + " s" : Math.round(ms / 60_000.0) + " min";
    }
}
