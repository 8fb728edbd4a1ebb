package cvmp.sim.importer;

import cvmp.rsu.site.Site;

/** Why a signal has to stay on its own programme. */
final class UncontrollableException extends Exception {
    private static final long serialVersionUID = 1L;

    UncontrollableException(String reason) {
        super(reason);
    }

    static void requireStages(int count) throws UncontrollableException {
        if (count == 1) {
            throw new UncontrollableException(
                    "it only stops and releases one stream, as a ramp meter does, so a unit has no stages to choose between");
        }
        if (count == 0) {
            throw new UncontrollableException("it never shows green");
        }
        requireAtMost(count, Site.MAX_STAGES, "distinct green phases");
    }

    static void requireAtMost(int count, int most, String what) throws UncontrollableException {
        if (count > most) {
            throw new UncontrollableException("it has " + count + " " + what + ", and a unit takes " + most);
        }
    }
}
