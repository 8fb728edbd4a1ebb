package cvmp.rsu.mapimport;

import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.Site;
import cvmp.v2x.testing.PublishedMessages;
import cvmp.v2x.testing.PublishedMessages.Sample;
import java.util.List;
import java.util.Locale;

/** The recorded drives through Speedway and Mountain, in the names of the site drafted from that junction's MAP. */
public enum TucsonDrive {
    NORTHBOUND("south-in", "9", 0, 1, 45, "north-out"),
    EASTBOUND("west-in", "13", 1, 0, 14, "east-out"),
    WESTBOUND("east-in", "2", -1, 0, 0, "west-out");

    public final String approach;
    final int standsS;
    final String exit;
    private final String longLane;
    private final int east;
    private final int north;

    TucsonDrive(String approach, String longLane, int east, int north, int standsS, String exit) {
        this.approach = approach;
        this.longLane = longLane;
        this.east = east;
        this.north = north;
        this.standsS = standsS;
        this.exit = exit;
    }

    public List<Sample> samples() {
        return PublishedMessages.read("speedway-mountain/bsm-" + name().toLowerCase(Locale.ROOT) + ".jsonl");
    }

    /** Judged from the recorded position alone: along the road, between the two ends of its longest lane. */
    public boolean isOnTheWayIn(Site site, Sample sample) {
        List<GeoPoint> lane = site.lane(longLane).points();
        LocalFrame frame = new LocalFrame(lane.get(lane.size() - 1));
        double startM = east * frame.eastM(lane.get(0).lonDeg())
                + north * frame.northM(lane.get(0).latDeg());
        double eastM = frame.eastM(sample.line().path("long").asDouble() / 1e7);
        double northM = frame.northM(sample.line().path("lat").asDouble() / 1e7);
        double alongM = east * eastM + north * northM;
        return alongM > startM && alongM < 0 && Math.abs(north * eastM - east * northM) < 30;
    }
}
