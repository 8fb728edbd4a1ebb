package cvmp.rsu.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.site.PolicyName;
import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.testing.StreetTraffic;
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
        StreetTraffic street = new StreetTraffic(StreetTraffic.withoutLoops(), PolicyName.CV_MP_PLUS, 1);
        street.share = 0.4;
        return street.run(900).stepped.unit;
    }

    @Test
    void aRestartedUnitKnowsAtOnceWhatItKnewBefore() throws IOException {
        Unit before = trained();
        LearnedFile.write(folder.resolve("learned.json"), before.learned());
        SteppedUnit after = new SteppedUnit(StreetTraffic.withoutLoops(), PolicyName.CV_MP_PLUS);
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
        Learned fresh = new SteppedUnit(StreetTraffic.withoutLoops(), PolicyName.CV_MP_PLUS).unit.learned();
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
