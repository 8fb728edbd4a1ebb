package cvmp.sim.junction;

import cvmp.rsu.site.DrivingSide;
import java.util.List;

/**
 * What the user says of a counted junction.
 *
 * @param lanes such as "NB=L+T+TR"
 * @param speedMps NaN to take the map's, or 50 km/h
 * @param northDeg the compass bearing of what the counts call north; NaN to find it
 */
public record JunctionOptions(List<String> lanes, double speedMps, DrivingSide side, double northDeg) {}
