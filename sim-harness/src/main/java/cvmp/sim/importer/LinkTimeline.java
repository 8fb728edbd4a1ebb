package cvmp.sim.importer;

import cvmp.rsu.signal.StageChanges;
import cvmp.sim.net.Programme;
import cvmp.sim.net.Programme.Phase;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** What each link of a fixed cycle shows, and when. Times count from the first phase, in whole ticks, and wrap round. */
final class LinkTimeline {
    static final IntPredicate GREEN = Programme::isGreen;
    static final IntPredicate YELLOW = letter -> letter == 'y' || letter == 'Y';

    /** A phase's place in the cycle. */
    record Span(Phase phase, long fromMs, long toMs) {
        char letter(int link) {
            return phase.state().charAt(link);
        }
    }

    private final List<Span> spans = new ArrayList<>();
    private final long cycleMs;

    LinkTimeline(List<Phase> phases) {
        double endS = 0;
        long fromMs = 0;
        for (Phase phase : phases) {
            endS += phase.durationS();
            long toMs = ms(endS);
            if (toMs > fromMs) {
                spans.add(new Span(phase, fromMs, toMs));
            }
            fromMs = toMs;
        }
        cycleMs = fromMs;
    }

    static long ms(double seconds) {
        return Math.round(seconds * 1000 / StageChanges.TICK_MS) * StageChanges.TICK_MS;
    }

    List<Span> spans() {
        return spans;
    }

    long cycleMs() {
        return cycleMs;
    }

    /** The span that many places on from the first, in whichever cycle. */
    Span span(int index) {
        return spans.get(Math.floorMod(index, spans.size()));
    }

    /** The phases that start within this time. */
    List<Phase> phasesIn(long fromMs, long lengthMs) {
        return spans.stream()
                .filter(span -> Math.floorMod(span.fromMs() - fromMs, cycleMs) < lengthMs)
                .map(Span::phase)
                .toList();
    }

    /** How long a link goes on showing this from the start of a span; at most a cycle. */
    long lastsMs(int link, int fromSpan, IntPredicate shown) {
        long lastsMs = 0;
        for (int i = fromSpan; lastsMs < cycleMs && shown.test(span(i).letter(link)); i++) {
            lastsMs += span(i).toMs() - span(i).fromMs();
        }
        return lastsMs;
    }

    /** How long the link shows {@code shown}, each time that it stops showing {@code before}. */
    List<Long> afterMs(int link, IntPredicate before, IntPredicate shown) {
        List<Long> lengthsMs = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            if (before.test(span(i - 1).letter(link)) && !before.test(span(i).letter(link))) {
                lengthsMs.add(lastsMs(link, i, shown));
            }
        }
        return lengthsMs;
    }

    /** The link's longest yellow after a green; 0 if it has none. */
    long yellowMs(int link) {
        return afterMs(link, GREEN, YELLOW).stream().reduce(0L, Math::max);
    }

    /** The link's longest red-amber. */
    long redAmberMs(int link) {
        return afterMs(link, letter -> letter != 'u', letter -> letter == 'u').stream()
                .reduce(0L, Math::max);
    }

    long totalMs(int link, IntPredicate shown) {
        return spans.stream()
                .filter(span -> shown.test(span.letter(link)))
                .mapToLong(span -> span.toMs() - span.fromMs())
                .sum();
    }
}
