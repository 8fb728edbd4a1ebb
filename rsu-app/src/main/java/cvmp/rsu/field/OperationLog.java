package cvmp.rsu.field;

import cvmp.rsu.alarm.AlarmKind;
import cvmp.rsu.alarm.AlarmTable;
import cvmp.rsu.status.OperationReport;
import cvmp.rsu.unit.PartAlarms;
import cvmp.rsu.unit.Unit;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Writes to the log each change of plan or manual control, and the start and end of each alarm. */
final class OperationLog {
    private final Unit unit;
    private final Map<AlarmTable.Alarm, AlarmTable.Period> logged = new HashMap<>();
    private final Set<PartAlarms.Part> failuresLogged = EnumSet.noneOf(PartAlarms.Part.class);
    private @Nullable OperationReport last;

    OperationLog(Unit unit) {
        this.unit = unit;
    }

    void note(OperationReport now) {
        for (PartAlarms.Alarm failure : unit.alarms().all()) {
            if (failuresLogged.add(failure.part())) {
                Logger.error(failure.error(), "Alarm. {}", failure.description());
            }
        }
        for (AlarmTable.Period period : now.alarms()) {
            AlarmTable.Period before = logged.put(period.alarm(), period);
            boolean wasOn = before != null && before.end() == null;
            if (period.alarm().kind() != AlarmKind.PART_FAILED && period.end() == null && !wasOn) {
                Logger.warn(
                        "Alarm. {} {}",
                        period.alarm().text(),
                        period.alarm().kind().remedy());
            } else if (period.end() != null && wasOn) {
                Logger.info("Alarm ended. {}", period.alarm().text());
            }
        }
        if (last != null && now.reloads() > last.reloads()) {
            Logger.info("The reloaded site file is in force");
        }
        if (last != null && last.isManual() && !now.isManual()) {
            Logger.info("Manual control has ended");
        }
        if (now.hasTicked() && (last == null ? unit.site().schedule().goesByTimeOfDay() : !now.isSameControlAs(last))) {
            Logger.info("{}", String.join(" ", now.sentences()));
        }
        last = now.hasTicked() ? now : null;
    }
}
