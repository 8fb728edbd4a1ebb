package cvmp.sim.testing;

import cvmp.rsu.record.Replay;
import cvmp.rsu.record.Stretch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Replays what a run recorded. */
public final class Recordings {
    private Recordings() {}

    /** Returns the stretches played, and fails if a file is torn. */
    public static List<Stretch> playWhole(Path path) throws IOException {
        List<Stretch> stretches = new ArrayList<>();
        Replay.play(List.of(path), new Replay.Listener() {
            @Override
            public void ticked(Stretch stretch) {}

            @Override
            public void ended(Stretch stretch) {
                stretches.add(stretch);
            }

            @Override
            public void torn(Path file) {
                throw new AssertionError(file + " is torn");
            }
        });
        return stretches;
    }
}
