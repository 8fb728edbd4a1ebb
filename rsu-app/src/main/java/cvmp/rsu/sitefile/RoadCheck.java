package cvmp.rsu.sitefile;

import static cvmp.rsu.sitefile.Words.id;
import static cvmp.rsu.sitefile.Words.number;

import cvmp.rsu.site.Chord;
import cvmp.rsu.site.Detector;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.MovementPath;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.v2x.message.Turn;
import java.util.List;

/** Looks for slips in the roads: numbers that no street has, and lengths or directions that the points contradict. */
final class RoadCheck {
    private static final double FEET_IN_METRE = 3.281;

    /** A length may differ from its drawing by this factor, and by a few metres more, before it is doubted. */
    private static final double LENGTH_FACTOR = 1.4;

    /** No movement is longer, even where several nodes share one signal. */
    private static final double WIDEST_JUNCTION_M = 150;

    /** The two lanes of a U-turn lie within this of each other at both their ends. */
    private static final double ROAD_WIDTH_M = 25;

    /** An exit need only be drawn far enough to see where vehicles went, which is about 100 m. */
    private static final double SHORT_EXIT_M = 120;

    /** A turn is doubted once it bends this far (about 45 degrees) the other way. */
    private static final double WRONG_WAY_SINE = 0.7;

    private final Site site;
    private final LocalFrame frame;
    private final SiteWarnings warnings;

    private RoadCheck(Site site, SiteWarnings warnings) {
        this.site = site;
        this.warnings = warnings;
        frame = site.frame();
    }

    static void run(Site site, SiteWarnings warnings) {
        RoadCheck check = new RoadCheck(site, warnings);
        site.groups().forEach(check::crossing);
        MovementPath.of(site).forEach(check::movement);
        site.detectors().forEach(check::detector);
        site.links().forEach(check::link);
        site.lanes().forEach(check::lane);
    }

    private void crossing(SignalGroup group) {
        SignalGroup.Crossing crossing = group.crossing();
        if (crossing == null) {
            return;
        }
        String owner = "group " + id(group.id());
        warnings.between(crossing, owner, "lengthM", crossing.lengthM(), 1, 50);
        if (crossing.points().size() < 2) {
            warnings.add(
                    crossing,
                    "points",
                    owner
                            + " has no line, so the traffic that it crosses cannot be checked. Expected two points or more.");
        } else {
            length(crossing, owner, crossing.lengthM(), Chord.lengthM(frame, crossing.points()), 1);
        }
    }

    private void movement(MovementPath path) {
        Movement m = path.movement();
        String owner = "the movement from " + id(m.fromLane()) + " to " + id(m.toLane());
        double flowVph = m.saturationFlowVph();
        boolean general = path.from().use() == Lane.Use.GENERAL;
        String hint = flowVph < 10 ? "Write thousands with no mark, like 1800." : "";
        warnings.between(m, owner, "saturationFlowVph", flowVph, general ? 500 : 60, general ? 2600 : 6000, hint);

        List<GeoPoint> in = path.from().points();
        List<GeoPoint> out = path.to().points();
        boolean inBackwards = isNearer(in.get(0), in.get(in.size() - 1), out);
        boolean outBackwards = isNearer(out.get(out.size() - 1), out.get(0), in);
        if (inBackwards) {
            backwards(path.from());
        }
        if (outBackwards) {
            backwards(path.to());
        }
        if (inBackwards || outBackwards) {
            return;
        }
        double acrossM = path.across().lengthM();
        double leftSine = path.entering().sineTo(path.leaving());
        if (acrossM > WIDEST_JUNCTION_M) {
            warnings.add(
                    m, "to", owner + " is " + Math.round(acrossM) + " m long. Expected lanes that meet the junction.");
        } else if (isMislabelled(m.turn(), leftSine, path.entering().cosineTo(path.leaving()))) {
            warnings.add(
                    m,
                    "turn",
                    owner + " has the turn " + m.turn().word()
                            + ", which its lanes do not make. Expected the turn that the points show.");
        }
    }

    private static boolean isMislabelled(Turn turn, double leftSine, double cosine) {
        return switch (turn) {
            case LEFT -> leftSine < -WRONG_WAY_SINE;
            case RIGHT -> leftSine > WRONG_WAY_SINE;
            case U_TURN -> cosine > 0;
            default -> cosine < Math.cos(Math.toRadians(75));
        };
    }

    /** Whether the end of a lane that should be its far one is much the nearer to the lane across the junction. */
    private boolean isNearer(GeoPoint farEnd, GeoPoint nearEnd, List<GeoPoint> other) {
        return Math.max(ROAD_WIDTH_M, 2 * distanceM(farEnd, other)) < distanceM(nearEnd, other);
    }

    private double distanceM(GeoPoint point, List<GeoPoint> lane) {
        return Math.min(
                Chord.between(frame, point, lane.get(0)).lengthM(),
                Chord.between(frame, point, lane.get(lane.size() - 1)).lengthM());
    }

    private void backwards(Lane lane) {
        warnings.add(
                lane,
                "points",
                "lane " + id(lane.id())
                        + " seems to be drawn backwards. Expected its points in the direction of travel.");
    }

    private void detector(Detector detector) {
        String owner = "detector " + id(detector.id());
        Lane lane = site.lane(detector.lane());
        double endM = Math.ceil(lane.offsetM() + Chord.lengthM(frame, lane.points()) + 5);
        double startM = Math.floor(Math.max(0, lane.offsetM() - 5));
        warnings.between(
                detector,
                owner,
                "distanceM",
                detector.distanceM(),
                startM,
                endM,
                "It does not lie on lane " + id(lane.id()) + ".");
        warnings.between(detector, owner, "lengthM", detector.lengthM(), 0, 100);
    }

    private void link(Link link) {
        String owner = "link " + id(link.id());
        String unit = "Speeds are in metres a second: 50 km/h is 13.9, and 30 mph is 13.4.";
        // A road that leaves may be a motorway, but none has signals at over 65 mph.
        double mostMps = link.kind() == Link.Kind.APPROACH ? 29.5 : 40;
        warnings.between(link, owner, "speedLimitMps", link.speedLimitMps(), 2.5, mostMps, unit);
        if (link.approachSpeedMps() != 0) {
            warnings.between(
                    link,
                    owner,
                    "approachSpeedMps",
                    link.approachSpeedMps(),
                    Math.floor(link.speedLimitMps() / 2),
                    Math.ceil(link.speedLimitMps() + 8),
                    unit);
        }
        double grade = link.gradePercent();
        warnings.between(link, owner, "gradePercent", grade, -15, 15);
        if (grade != 0 && Math.abs(grade) < 0.1) {
            warnings.add(
                    link,
                    "gradePercent",
                    "gradePercent of " + owner + " is " + number(grade)
                            + ". Expected per cent, like -4 for a fall of 4 m in 100.");
        }
        site.lanes().stream()
                .filter(lane -> lane.link().equals(link.id()))
                .mapToDouble(lane -> lane.offsetM() + Chord.lengthM(frame, lane.points()))
                .max()
                .stream()
                .filter(drawnM -> link.kind() == Link.Kind.APPROACH || drawnM > Math.min(SHORT_EXIT_M, link.lengthM()))
                .forEach(drawnM -> length(link, owner, link.lengthM(), drawnM, 25));
    }

    private void lane(Lane lane) {
        String owner = "lane " + id(lane.id());
        warnings.between(lane, owner, "widthM", lane.widthM(), lane.use() == Lane.Use.CYCLE ? 0.5 : 2, 7);
        for (String nextId : lane.leadsTo()) {
            GeoPoint first = lane.points().get(0);
            GeoPoint last = lane.points().get(lane.points().size() - 1);
            if (isNearer(first, last, site.lane(nextId).points())) {
                backwards(lane);
            }
        }
    }

    private void length(Object part, String owner, double givenM, double drawnM, double slackM) {
        if (givenM > LENGTH_FACTOR * drawnM + slackM || drawnM > LENGTH_FACTOR * givenM + slackM) {
            boolean feet = Math.abs(givenM / drawnM / FEET_IN_METRE - 1) < 0.25;
            warnings.add(
                    part,
                    "lengthM",
                    "lengthM of " + owner + " is " + number(givenM) + ", but its points cover " + Math.round(drawnM)
                            + " m. Expected the two to agree." + (feet ? " The length may be in feet." : ""));
        }
    }
}
