package cvmp.rsu.track;

/** Where a track was and how it moved, before its latest message. Mutable, for reuse. */
final class PreviousFix {
    double eastM;
    double northM;
    double speedMps;
    double headingDeg;

    void take(Track track) {
        eastM = track.eastM;
        northM = track.northM;
        speedMps = track.speedMps;
        headingDeg = track.headingDeg;
    }
}
