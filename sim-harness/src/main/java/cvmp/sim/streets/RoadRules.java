package cvmp.sim.streets;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.DrivingSide;
import cvmp.rsu.site.GeoPoint;
import java.util.List;
import org.apiguardian.api.API;

/** The driving side at a place, where a few rectangles of the globe leave no doubt of it. */
@API(status = INTERNAL)
public final class RoadRules {
    private record Region(DrivingSide side, double southDeg, double northDeg, double westDeg, double eastDeg) {}

    /** The first that holds a place counts. */
    private static final List<Region> REGIONS = List.of(
            new Region(DrivingSide.LEFT, 51.3, 61, -11, 1.8), // Britain and Ireland
            new Region(DrivingSide.LEFT, 49.9, 51.3, -7, 0.9),
            new Region(DrivingSide.UNKNOWN, 49, 51.3, -3, 1.5), // the Channel's coasts and islands
            new Region(DrivingSide.RIGHT, 36.2, 72, -10, 60), // the rest of Europe, north of Malta and Cyprus
            new Region(DrivingSide.RIGHT, 27.5, 72, -170, -66), // North America, without the Bahamas and Bermuda
            new Region(DrivingSide.RIGHT, 7, 27.5, -118, -82),
            new Region(DrivingSide.RIGHT, 24.4, 27.5, -82, -79.9),
            new Region(DrivingSide.RIGHT, 43, 60, -66, -52),
            new Region(DrivingSide.LEFT, -44, -11, 112, 154), // Australia
            new Region(DrivingSide.LEFT, -48, -34, 166, 179), // New Zealand
            new Region(DrivingSide.LEFT, 30, 41.6, 131, 143)); // most of Japan

    private RoadRules() {}

    public static DrivingSide sideAt(GeoPoint place) {
        return REGIONS.stream()
                .filter(region -> place.latDeg() >= region.southDeg()
                        && place.latDeg() <= region.northDeg()
                        && place.lonDeg() >= region.westDeg()
                        && place.lonDeg() <= region.eastDeg())
                .map(Region::side)
                .findFirst()
                .orElse(DrivingSide.UNKNOWN);
    }
}
