package cvmp.rsu.events;

import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.site.Site;

/** A junction under the numbers that its event log uses. Position 0, and bit 0, is phase 1 or detector 1. */
interface LoggedPhases {
    int count();

    /** Comes first in each tick. */
    void update(Inputs inputs);

    /** Dark for a phase without vehicles. */
    Aspect vehicles(int phase);

    /** Dark for a phase without a crossing. */
    Aspect crossing(int phase);

    long minGreenMs(int phase);

    long redClearanceMs(int phase);

    long vehicleCalls();

    long pedestrianCalls();

    long buttons();

    long detectors();

    /** The number of the site's detector at this position, from 1; 0 if it has none. */
    int detectorNumber(int detector);

    int crossingNumber(int group);

    /** The phases that show a flashing yellow arrow. */
    long flashingArrows();

    /** Returns what puts another version of the site's timings in force without allocating. */
    Runnable prepare(Site site);
}
