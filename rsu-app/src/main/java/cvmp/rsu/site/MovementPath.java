package cvmp.rsu.site;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/**
 * Where a movement runs. However vehicles curve, two movements must cross if their chords across the junction do.
 *
 * @param entering the last few metres before the stop line
 * @param across from the stop line to the start of the lane that it leads to
 * @param leaving the first few metres of that lane
 */
@API(status = INTERNAL)
public record MovementPath(Movement movement, Lane from, Lane to, Chord entering, Chord across, Chord leaving) {
    /** Chords that only touch at an end do not cross. */
    private static final double END_SHARE = 0.01;

    /** A cubic Bezier curve with its handles this share of the chord long is close to a quarter circle. */
    private static final double CURVE_REACH = 0.4;

    private static final int CURVE_PIECES = 8;

    public static List<MovementPath> of(Site site) {
        LocalFrame frame = site.frame();
        return site.movements().stream()
                .map(movement -> {
                    Lane from = site.lane(movement.fromLane());
                    Lane to = site.lane(movement.toLane());
                    GeoPoint stopLine = from.points().get(from.points().size() - 1);
                    return new MovementPath(
                            movement,
                            from,
                            to,
                            Chord.last(frame, from.points()),
                            Chord.between(frame, stopLine, to.points().get(0)),
                            Chord.first(frame, to.points()));
                })
                .toList();
    }

    /** A smooth line across the junction, as a driver would take it. */
    public List<Chord> curve() {
        double reachM = CURVE_REACH * across.lengthM();
        PlanePoint start = across.start();
        PlanePoint end = start.plus(across.run());
        return Chord.along(PlanePoint.curve(
                start,
                start.plus(entering.piece(0, reachM).run()),
                end.minus(leaving.piece(0, reachM).run()),
                end,
                CURVE_PIECES));
    }

    public boolean sharesApproach(MovementPath other) {
        return from.link().equals(other.from.link());
    }

    /** Movements into one exit merge, whichever lanes their chords happen to aim at. */
    public boolean crosses(MovementPath other) {
        return !to.link().equals(other.to.link()) && across.cuts(other.across, END_SHARE);
    }
}
