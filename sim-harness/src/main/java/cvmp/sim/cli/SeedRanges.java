package cvmp.sim.cli;

import cvmp.rsu.site.BadInputException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads seeds and ranges of seeds. */
final class SeedRanges {
    private static final Pattern SEEDS = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");
    private static final int MAX_SEEDS = 1000;

    private SeedRanges() {}

    static List<Integer> of(List<String> ranges) {
        return ranges.stream()
                .flatMapToInt(SeedRanges::range)
                .distinct()
                .boxed()
                .toList();
    }

    private static IntStream range(String text) {
        Matcher range = SEEDS.matcher(text.strip());
        if (range.matches()) {
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (last >= first && last - first < MAX_SEEDS) {
                return IntStream.rangeClosed(first, last);
            }
        }
        throw new BadInputException("'" + text + "' is no seed or range of up to " + MAX_SEEDS + ". Write 3, or 1-5.");
    }
}
