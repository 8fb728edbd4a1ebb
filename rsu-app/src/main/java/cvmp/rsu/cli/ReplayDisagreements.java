package cvmp.rsu.cli;

import static cvmp.rsu.sitefile.Words.id;

import cvmp.rsu.record.Frame;
import cvmp.rsu.record.Stretch;
import java.io.PrintWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The occasions in one stretch on which this controller asks for another stage than the recorded one did. */
final class ReplayDisagreements {
    private static final int LISTED = 10;

    private final List<String> first = new ArrayList<>();
    private long count;
    private boolean ongoing;

    static boolean holdsNow(Stretch stretch) {
        Frame frame = stretch.frame();
        return !frame.faulted() && stretch.replayedStage() != frame.wantedStage();
    }

    /** What this controller makes of the tick that was played last. */
    static String describe(Stretch stretch) {
        return "this controller would ask for " + stageId(stretch, stretch.replayedStage()) + ", not "
                + stageId(stretch, stretch.frame().wantedStage()) + ": " + stretch.replayedReason();
    }

    /** Call after each tick. Returns whether an occasion begins in it. */
    boolean note(Stretch stretch) {
        boolean begins = !ongoing && holdsNow(stretch);
        ongoing = holdsNow(stretch);
        if (begins && count++ < LISTED) {
            first.add(Instant.ofEpochMilli(stretch.frame().utcMs()) + " " + describe(stretch));
        }
        return begins;
    }

    void list(PrintWriter out) {
        first.forEach(line -> out.println("    " + line));
        if (count > LISTED) {
            out.println("    There are " + count + " such occasions in all, and --changes shows each.");
        }
    }

    private static String stageId(Stretch stretch, int stage) {
        return id(stretch.site().stages().get(stage).id());
    }
}
