package cvmp.sim.importer;

import cvmp.rsu.site.Schedule;
import cvmp.sim.net.Timetable;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** A timetable's switches as the day plans of a schedule. The simulation's clock starts on a Monday at midnight. */
final class TimetableDays {
    private static final long DAY_S = 86_400;
    private static final long WEEK_S = 7 * DAY_S;

    private TimetableDays() {}

    /** @param planOf the plan that stands for a programme */
    static List<Schedule.DayPlan> of(Timetable timetable, double beginS, UnaryOperator<String> planOf)
            throws UncontrollableException {
        long periodS = Math.round(timetable.periodS());
        NavigableMap<Long, String> switches = new TreeMap<>();
        for (Timetable.Switch change : timetable.switches()) {
            long atS = Math.round(timetable.referenceS() + change.timeS());
            switches.put(periodS > 0 ? Math.floorMod(atS, periodS) : Math.max(0, atS), change.programme());
        }
        long spanS = periodS > 0 ? periodS : Math.max((long) beginS, switches.isEmpty() ? 0 : switches.lastKey()) + 1;
        boolean daily = periodS > 0 ? DAY_S % periodS == 0 : spanS <= DAY_S;
        if (periodS > 0 ? WEEK_S % periodS != 0 : spanS > WEEK_S) {
            throw new UncontrollableException(
                    periodS > 0 ? "it does not repeat within a day or a week" : "it runs for more than a week");
        }
        long horizonS = daily ? DAY_S : WEEK_S;
        if (periodS > 0 && horizonS / periodS * switches.size() >= horizonS / DAY_S * Schedule.MAX_CHANGES_A_DAY) {
            throw new UncontrollableException("it switches more than " + Schedule.MAX_CHANGES_A_DAY + " times a day");
        }
        // Only in its first period does a timetable begin with its start programme.
        boolean carriesOver = periodS > 0 && !switches.isEmpty() && beginS >= switches.firstKey();
        NavigableMap<Long, String> all =
                new TreeMap<>(Map.of(0L, carriesOver ? switches.lastEntry().getValue() : timetable.firstProgramme()));
        for (long fromS = 0; fromS < horizonS; fromS += periodS > 0 ? periodS : horizonS) {
            long shiftS = fromS;
            switches.forEach((atS, programme) -> all.put(shiftS + atS, programme));
        }
        Map<List<Schedule.Change>, List<DayOfWeek>> days = new LinkedHashMap<>();
        for (DayOfWeek weekday : DayOfWeek.values()) {
            long midnightS = daily ? 0 : weekday.ordinal() * DAY_S;
            List<Schedule.Change> changes = new ArrayList<>();
            changes.add(new Schedule.Change(
                    LocalTime.MIDNIGHT, planOf.apply(all.floorEntry(midnightS).getValue())));
            all.subMap(midnightS, false, midnightS + DAY_S, false)
                    .forEach((atS, programme) -> changes.add(
                            new Schedule.Change(LocalTime.ofSecondOfDay(atS - midnightS), planOf.apply(programme))));
            days.computeIfAbsent(changes, same -> new ArrayList<>()).add(weekday);
        }
        return days.entrySet().stream()
                .map(day -> new Schedule.DayPlan(day.getValue(), List.of(), day.getKey()))
                .toList();
    }
}
