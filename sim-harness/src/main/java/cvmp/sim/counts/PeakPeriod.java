package cvmp.sim.counts;

import cvmp.rsu.site.BadInputException;
import cvmp.sim.streets.Assumptions;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.stream.IntStream;

/**
 * Picks the intervals to simulate: the busiest hour, or the period that the user gives on its busiest day.
 *
 * @param totals the vehicles of each interval, by its start
 */
record PeakPeriod(
        Path file, CountOptions options, Assumptions notes, NavigableMap<LocalDateTime, Double> totals, int intervalS) {
    private static final int DAY_MINUTES = 24 * 60;

    List<LocalDateTime> starts() {
        LocalDate date = options.date();
        String period = options.period();
        List<LocalDateTime> firsts = totals.keySet().stream()
                .filter(time -> date == null || time.toLocalDate().equals(date))
                .toList();
        List<LocalDateTime> best = period == null ? peakHour(firsts) : given(period, firsts);
        if (best.isEmpty() || vehicles(best) == 0) {
            throw new BadInputException(file + ": " + (best.isEmpty() ? "has no unbroken counts" : "counts no vehicle")
                    + (period == null ? "" : " for " + period) + (date == null ? "" : " on " + date) + "."
                    + (totals.isEmpty()
                            ? " Count all junctions at the same times."
                            : " Its " + intervalS / 60 + "-minute intervals run from " + shown(totals.firstKey())
                                    + " to " + shown(totals.lastKey()) + ". Give a --date and --period within them."));
        }
        long days = totals.keySet().stream()
                .map(LocalDateTime::toLocalDate)
                .distinct()
                .count();
        if (period == null) {
            notes.assume("The busiest hour" + (date == null && days > 1 ? " of all " + days + " days" : "")
                    + " is simulated. --date and --period choose another time.");
        } else if (date == null && days > 1) {
            notes.assume("Of " + days
                    + " days, the one that is busiest in that period is simulated. --date chooses another.");
        }
        return best;
    }

    private static String shown(LocalDateTime time) {
        return (time.toLocalDate().equals(CountTimes.UNDATED) ? "" : time.toLocalDate() + " ") + time.toLocalTime();
    }

    private List<LocalDateTime> peakHour(List<LocalDateTime> firsts) {
        for (int bins = 3600 / intervalS; bins > 0; bins--) {
            List<LocalDateTime> best = busiest(firsts, bins);
            if (!best.isEmpty()) {
                if (bins * intervalS < 3600) {
                    notes.doubt("No whole hour is counted without a gap, so only " + bins * intervalS / 60
                            + " minutes are simulated.");
                }
                return best;
            }
        }
        return List.of();
    }

    private List<LocalDateTime> given(String period, List<LocalDateTime> firsts) {
        String[] ends = period.toLowerCase(Locale.ROOT).split("-", -1);
        try {
            if (ends.length != 2 || !period.contains(":")) {
                throw new DateTimeException(period);
            }
            long from = CountTimes.minutes(ends[0].strip());
            long minutes = Math.floorMod(CountTimes.minutes(ends[1].strip()) - from - 1, DAY_MINUTES) + 1L;
            if (minutes * 60 % intervalS != 0) {
                throw new BadInputException("--period " + period + " is no whole number of the file's " + intervalS / 60
                        + "-minute intervals. Move its end.");
            }
            return busiest(
                    firsts.stream()
                            .filter(time -> time.getHour() * 60L + time.getMinute() == from)
                            .toList(),
                    (int) (minutes * 60 / intervalS));
        } catch (DateTimeException e) {
            throw new BadInputException("--period " + period + " cannot be read. Write it like 07:00-09:00.");
        }
    }

    /** The earliest of the busiest unbroken runs, or none. */
    private List<LocalDateTime> busiest(List<LocalDateTime> firsts, int bins) {
        return firsts.stream()
                .map(first -> IntStream.range(0, bins)
                        .mapToObj(bin -> first.plusSeconds((long) bin * intervalS))
                        .toList())
                .filter(run -> totals.keySet().containsAll(run))
                .max(Comparator.comparingDouble(this::vehicles))
                .orElse(List.of());
    }

    private double vehicles(List<LocalDateTime> run) {
        return run.stream().mapToDouble(time -> totals.getOrDefault(time, 0.0)).sum();
    }
}
