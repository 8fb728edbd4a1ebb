package cvmp.rsu.field;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.site.PolicyName;
import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.testing.StreetTraffic;
import cvmp.rsu.unit.Learned;
import cvmp.rsu.unit.LearnedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LearnedStoreTest {
    private static final long PERIOD_MS = 3000;
    private static final int PERIOD_TICKS = 30;

    private final StreetTraffic street = new StreetTraffic(StreetTraffic.withoutLoops(), PolicyName.CV_MP_PLUS, 1);
    private final Learned live = street.stepped.unit.learned();

    @Test
    void savesOnceAPeriodSoThatAKilledUnitKeepsWhatItLearned(@TempDir Path folder) throws IOException {
        LearnedStore store = new LearnedStore(folder, live, PERIOD_MS);
        for (int period = 0; period < 3; period++) {
            byte[] before = afterRestart(folder);
            street.run(120);
            assertThat(LearnedFile.toBytes(live)).isNotEqualTo(before);
            tick(store, PERIOD_TICKS - 1);
            assertThat(afterRestart(folder)).isEqualTo(before);
            tick(store, 1);
            assertThat(afterRestart(folder)).isEqualTo(LearnedFile.toBytes(live));
        }
    }

    @Test
    void aFailedSaveIsTriedAgainInTheNextPeriod(@TempDir Path parent) throws IOException {
        Path folder = parent.resolve("state");
        LearnedStore store = new LearnedStore(folder, live, PERIOD_MS);
        tick(store, PERIOD_TICKS);
        assertThat(store.isFailing()).isTrue();
        Files.createDirectory(folder);
        tick(store, PERIOD_TICKS);
        assertThat(store.isFailing()).isFalse();
        assertThat(folder.resolve("learned.json")).isNotEmptyFile();
    }

    private static void tick(LearnedStore store, int ticks) {
        for (int tick = 0; tick < ticks; tick++) {
            store.afterTick();
            store.saveIfDue();
        }
    }

    private static byte[] afterRestart(Path folder) throws IOException {
        Learned fresh = new SteppedUnit(StreetTraffic.withoutLoops(), PolicyName.CV_MP_PLUS).unit.learned();
        new LearnedStore(folder, fresh, PERIOD_MS);
        return LearnedFile.toBytes(fresh);
    }
}
