package cvmp.rsu.site;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A site's named plans, and when each is in force.
 *
 * @param zone null where the site names none, so that its cycle counts from midnight UTC
 * @param plans the default plan first; empty where the fixed plan is the only one
 */
@API(status = INTERNAL)
public record Schedule(@Nullable ZoneId zone, List<TimingPlan> plans, List<DayPlan> days) {
    public static final Schedule NONE = new Schedule(null, List.of(), List.of());

    public static final int MAX_PLANS = 16;
    public static final int MAX_DAY_PLANS = 64;
    public static final int MAX_CHANGES_A_DAY = 96;
    public static final int MAX_DATES = 256;

    /** The changes of plan on these weekdays and dates, earliest first. */
    public record DayPlan(List<DayOfWeek> weekdays, List<SpecialDates> dates, List<Change> changes) {}

    /** {@code plan} is a plan's id, or {@link TimingPlan#FLASH}. */
    public record Change(LocalTime at, String plan) {}

    public Schedule withPlans(List<TimingPlan> otherPlans) {
        return new Schedule(zone, otherPlans, days);
    }

    /** False for a site with nothing but a fixed plan, whose cycle simply follows the clock. */
    public boolean goesByTimeOfDay() {
        return zone != null || !plans.isEmpty();
    }

    public boolean hasFlash() {
        return days.stream()
                .flatMap(day -> day.changes().stream())
                .anyMatch(change -> change.plan().equals(TimingPlan.FLASH));
    }
}
