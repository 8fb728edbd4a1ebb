package cvmp.sim.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The longest that any vehicle waited at one junction under any seed, and the name of its movement. */
@API(status = INTERNAL)
public record LongestWait(double timeS, String where) {}
