package cvmp.rsu.schedule;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A time zone's changes of clock as a table, since looking them up in {@code java.time} allocates. */
@API(status = INTERNAL)
public final class ZoneOffsets implements LocalClock {
    static final LocalDate FIRST_DAY = LocalDate.of(2000, 1, 1);
    static final LocalDate END_DAY = LocalDate.of(2100, 1, 1);

    private final long[] changesUtcMs;

    /** The offset before each change, and last the one after them all. */
    private final long[] offsetsMs;

    public ZoneOffsets(ZoneId zone) {
        ZoneRules rules = zone.getRules();
        Instant first = FIRST_DAY.atStartOfDay().toInstant(ZoneOffset.UTC);
        Instant end = END_DAY.atStartOfDay().toInstant(ZoneOffset.UTC);
        List<ZoneOffsetTransition> changes = Stream.iterate(
                        rules.nextTransition(first),
                        change -> change != null && change.getInstant().isBefore(end),
                        change -> rules.nextTransition(change.getInstant()))
                .toList();
        changesUtcMs = changes.stream()
                .mapToLong(change -> change.toEpochSecond() * 1000)
                .toArray();
        offsetsMs = Stream.concat(
                        Stream.of(rules.getOffset(first)), changes.stream().map(ZoneOffsetTransition::getOffsetAfter))
                .mapToLong(offset -> offset.getTotalSeconds() * 1000L)
                .toArray();
    }

    @Override
    public long localMs(long utcMs) {
        return utcMs + offsetsMs[changesBy(utcMs)];
    }

    @Override
    public long scheduleMs(long utcMs) {
        int changes = changesBy(utcMs);
        long localMs = utcMs + offsetsMs[changes];
        return changes == 0 ? localMs : Math.max(localMs, changesUtcMs[changes - 1] + offsetsMs[changes - 1] - 1);
    }

    private int changesBy(long utcMs) {
        int found = Arrays.binarySearch(changesUtcMs, utcMs);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
