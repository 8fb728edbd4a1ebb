package cvmp.rsu.field;

import cvmp.hal.guard.FaultKind;
import cvmp.rsu.alarm.AlarmKind;
import cvmp.rsu.deploy.Topics;
import cvmp.rsu.service.ControlLoop;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.status.StatusBoard;
import cvmp.rsu.status.StatusReport;
import cvmp.rsu.status.StatusSource;
import cvmp.rsu.traffic.Totals;
import cvmp.rsu.traffic.TotalsJson;
import cvmp.rsu.unit.PartAlarms;
import cvmp.rsu.unit.Unit;
import cvmp.v2x.transport.Transport;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Looks at the running unit from other threads, and tells the broker, the status page and the log. */
final class UnitReporter implements StatusSource {
    private static final String REPORT_IT =
            "This is a fault in the software: report it with the log and the site file.";

    private final Unit unit;
    private final FieldTick ticks;
    private final ControlLoop loop;
    private final FieldSignals street;
    private final MessageLinks links;
    private final Topics topics;
    private final boolean crashLoop;
    private final StatusBoard board;
    private final OperationLog log;
    private boolean failureLogged;

    UnitReporter(
            Unit unit,
            FieldTick ticks,
            ControlLoop loop,
            FieldSignals street,
            MessageLinks links,
            StatusBoard board,
            boolean crashLoop) {
        this.board = board;
        log = new OperationLog(unit);
        this.crashLoop = crashLoop;
        this.unit = unit;
        this.ticks = ticks;
        this.loop = loop;
        this.street = street;
        this.links = links;
        topics = new Topics(unit.site().id());
    }

    StatusMessage status() {
        int stage = ticks.stage();
        FieldSignals.FlashCause fault = street.fault();
        return new StatusMessage(
                unit.site().id(),
                loop.healthy(),
                ticks.isStopping(),
                stage == SignalState.NO_STAGE
                        ? null
                        : unit.site().stages().get(stage).id(),
                fault != null ? fault : softwareFault(),
                board.operation(),
                loop.timing(),
                unit.counts(),
                links.totalsHeard());
    }

    void publishStatus() {
        Throwable failure = failure();
        if (failure != null && !failureLogged) {
            failureLogged = true;
            Logger.error(failure, "The control loop failed:");
        }
        log.note(board.operation());
        if (links.hasBroker()) {
            links.publish(topics.status(), status().json().getBytes(StandardCharsets.UTF_8), true);
        }
    }

    void publishTotals() {
        Totals totals = ticks.totals().peek();
        if (totals == null) {
            return;
        }
        try {
            if (links.hasBroker()) {
                links.publish(topics.totals(), TotalsJson.write(totals), false);
            }
        } finally {
            ticks.totals().release();
        }
    }

    @Override
    public void report(StatusReport report) {
        FieldSignals.FlashCause fault = street.fault();
        report.health("outputs", fault == null, street.name());
        if (fault != null) {
            report.fault(fault.description(), fault.remedy());
        }
        FieldSignals.FlashCause software = softwareFault();
        if (software != null) {
            report.fault(software.description(), software.remedy());
        }
        // Every other part that fails is in the table of alarms.
        unit.alarms().all().stream()
                .filter(alarm -> alarm.part() == PartAlarms.Part.ALARM_TABLE)
                .forEach(alarm -> report.fault(alarm.description(), AlarmKind.PART_FAILED.remedy()));
        ControlLoop.Timing timing = loop.timing();
        report.health("control loop", loop.healthy(), timing.missedTicks() + " ticks missed");
        report.counter("cvmp_ticks_total", "Ticks of the control loop.", (double) timing.ticks());
        report.counter("cvmp_ticks_missed_total", "Ticks skipped for lateness.", (double) timing.missedTicks());
        report.gauge("cvmp_worst_tick_seconds", "The longest that a tick took.", timing.worstTickMs() / 1000);
        report.gauge("cvmp_longest_pause_seconds", "The latest that a tick began.", timing.longestPauseMs() / 1000);
        report.counter("cvmp_neighbour_totals_total", "Totals heard from neighbours.", (double) links.totalsHeard());
        for (Transport.Health link : links.health()) {
            report.health(link.kind(), link.up(), link.detail());
            report.counter(
                    "cvmp_link_received_total", "Messages taken in.", (double) link.received(), "link", link.kind());
            report.counter(
                    "cvmp_link_dropped_total",
                    "Messages that were too long, damaged or retained, or could not be sent.",
                    (double) link.dropped(),
                    "link",
                    link.kind());
        }
    }

    /** Behind a cabinet nothing else tells of it, since the lamps go on. */
    private FieldSignals.@Nullable FlashCause softwareFault() {
        if (crashLoop && !street.timedHere()) {
            return new FieldSignals.FlashCause(
                    "The cabinet is left to itself: " + FaultKind.CRASH_LOOP.meaning(), FaultKind.CRASH_LOOP.remedy());
        }
        Throwable failure = failure();
        return failure == null ? null : new FieldSignals.FlashCause("The control loop failed: " + failure, REPORT_IT);
    }

    private @Nullable Throwable failure() {
        return ticks.unitFailed() ? unit.failure() : loop.failure();
    }
}
