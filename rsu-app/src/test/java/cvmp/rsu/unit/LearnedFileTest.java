package cvmp.rsu.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.site.PolicyName;
import cvmp.rsu.testing.Rig;
import cvmp.rsu.testing.Street;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LearnedFileTest {
    @TempDir
    Path folder;

    private static Unit trained() {
        Street street = new Street(Street.withoutLoops(), PolicyName.CV_MP_PLUS, 1);
        street.share = 0.4;
        return street.run(900).rig.unit;
    }

    @Test
    void aRestartedUnitKnowsAtOnceWhatItKnewBefore() throws IOException {
        Unit before = trained();
        LearnedFile.write(folder.resolve("learned.json"), before.learned());
        Rig after = new Rig(Street.withoutLoops(), PolicyName.CV_MP_PLUS);
        LearnedFile.read(folder.resolve("learned.json"), after.unit.learned());
        assertThat(after.unit.learned().tables).isDeepEqualTo(before.learned().tables);
        after.second();
        assertThat(after.unit.estimate().connectedShare())
                .isCloseTo(before.estimate().connectedShare(), within(0.01));
        assertThat(after.unit.estimate().trust())
                .isCloseTo(before.estimate().trust(), within(0.02))
                .isGreaterThan(0.8);
    }

    @Test
    void aDamagedNewerOrForeignFileLoadsNothingAndSaysWhy() throws IOException {
        String json = new String(LearnedFile.toBytes(trained().learned()), StandardCharsets.UTF_8);
        Learned fresh = new Rig(Street.withoutLoops(), PolicyName.CV_MP_PLUS).unit.learned();
        Learned untouched = fresh.copy();
        Map.of(
                        json.substring(0, json.length() / 2),
                        "cut short",
                        "",
                        "cut short",
                        json.replace("\"version\":2", "\"version\":3"),
                        "newer cvmp",
                        json.replace("\"layout\":", "\"layout\":0,\"was\":"),
                        "other lanes",
                        json.replace("\"wayCounts\":[", "\"wayCounts\":[-"),
                        "damaged in wayCounts")
                .forEach((text, cause) -> assertThatThrownBy(
                                () -> LearnedFile.fromBytes(text.getBytes(StandardCharsets.UTF_8), fresh))
                        .hasMessageContaining(cause));
        assertThat(fresh.tables).isDeepEqualTo(untouched.tables);
    }
}
