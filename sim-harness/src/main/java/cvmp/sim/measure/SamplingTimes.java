package cvmp.sim.measure;

/** The times at which SUMO reports everyone's place and speed. */
record SamplingTimes(double beginS, double periodS) {
    /** Twice as often would double SUMO's work for the survey, and would find few more stops. */
    private static final double WISHED_PERIOD_MS = 2000;

    /** The period is a whole number of SUMO's steps. */
    static SamplingTimes of(double beginS, long stepMs) {
        return new SamplingTimes(beginS, Math.rint(WISHED_PERIOD_MS / stepMs) * stepMs / 1000);
    }

    boolean includes(double timeS) {
        return Math.abs(Math.IEEEremainder(timeS - beginS, periodS)) < 0.006;
    }

    /** How many samples come before this time. */
    int before(double timeS) {
        return (int) Math.max(0, Math.ceil((timeS - beginS - 0.006) / periodS));
    }
}
