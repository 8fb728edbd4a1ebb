package cvmp.rsu.sitefile;

import cvmp.rsu.site.Chord;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.MovementPath;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.v2x.message.Turn;
import java.util.ArrayList;
import java.util.List;

/** Finds from the geometry alone where movements meet each other or a crossing, as a check on the conflicts given. */
final class PathConflicts {
    /** Paths that meet at less than 30 degrees, or at their very ends, may owe that to how they are drawn. */
    private static final double PLAIN_SINE = 0.5;

    private static final double PLAIN_END_SHARE = 0.05;

    /** A crossing may be drawn a little before the stop line, or set back along the exit. */
    private static final double BEFORE_LINE_M = 2;

    private static final double INTO_EXIT_M = 20;

    /** Two movements from different approaches that cross, or that merge into one lane. */
    record Pair(MovementPath first, MovementPath second, boolean merging) {
        boolean arePlainlyCrossingStraights() {
            return first.movement().turn() == Turn.STRAIGHT
                    && second.movement().turn() == Turn.STRAIGHT
                    && plainlyCut(first, second);
        }
    }

    /** A movement that runs over a crossing. {@code onEntry} if the crossing spans its approach, not its exit. */
    record Walk(SignalGroup crossing, MovementPath path, boolean onEntry) {}

    private PathConflicts() {}

    static List<Pair> of(List<MovementPath> paths) {
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < paths.size(); i++) {
            MovementPath a = paths.get(i);
            for (MovementPath b : paths.subList(i + 1, paths.size())) {
                boolean crossing = a.crosses(b) || plainlyCut(a, b);
                if (!a.sharesApproach(b) && (crossing || a.to().id().equals(b.to().id()))) {
                    pairs.add(new Pair(a, b, !crossing));
                }
            }
        }
        return pairs;
    }

    static List<Walk> walks(Site site, List<MovementPath> paths) {
        LocalFrame frame = site.frame();
        List<Walk> walks = new ArrayList<>();
        for (MovementPath path : paths) {
            List<Chord> course = course(site, frame, path);
            for (SignalGroup group : site.groups()) {
                SignalGroup.Crossing crossing = group.crossing();
                if (crossing != null) {
                    Chord.along(frame, crossing.points()).stream()
                            .filter(line -> course.stream().anyMatch(piece -> piece.cuts(line, 0)))
                            .findFirst()
                            .ifPresent(line -> walks.add(new Walk(group, path, spansApproach(line, path))));
                }
            }
        }
        return walks;
    }

    private static boolean plainlyCut(MovementPath a, MovementPath b) {
        return Math.abs(a.across().sineTo(b.across())) > PLAIN_SINE
                && a.across().cuts(b.across(), PLAIN_END_SHARE);
    }

    private static boolean spansApproach(Chord line, MovementPath path) {
        return Math.abs(line.cosineTo(path.entering())) < Math.abs(line.cosineTo(path.leaving()));
    }

    private static List<Chord> course(Site site, LocalFrame frame, MovementPath path) {
        List<Chord> course = new ArrayList<>(path.curve());
        double enteringM = path.entering().lengthM();
        course.add(path.entering().piece(enteringM - BEFORE_LINE_M, enteringM));
        // Where it leads to another approach, that has a signal of its own.
        double leftM = site.link(path.to().link()).kind() == Link.Kind.EXIT ? INTO_EXIT_M : 0;
        for (Chord piece : Chord.along(frame, path.to().points())) {
            if (leftM > 0) {
                course.add(piece.piece(0, Math.min(leftM, piece.lengthM())));
                leftM -= piece.lengthM();
            }
        }
        return course;
    }
}
