package cvmp.sim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class ShareConverterTest {
    @Test
    void everyShareOptionTakesPerCent() {
        StudyCommand study = CommandLine.populateCommand(
                new StudyCommand(),
                "x.sumocfg",
                "--out=o",
                "--penetrations=2.9%,30 %,1",
                "--main-penetration=40%",
                "--side-penetrations=5%",
                "--penetration-from=12=50%,b=0.2",
                "--loss=10%");
        assertThat(study.shares).containsExactly(0.029, 0.3, 1.0);
        assertThat(study.mainShare).isEqualTo(0.4);
        assertThat(study.sideShares).containsExactly(0.05);
        assertThat(study.traffic.byOrigin).isEqualTo(Map.of("12", 0.5, "b", 0.2));
        assertThat(study.traffic.loss).isEqualTo(0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"30", "101%", "-0.1", "0,3", "NaN", "%", ""})
    void anythingElseIsToldTheRemedy(String text) {
        assertThatThrownBy(() -> new ShareConverter().convert(text)).hasMessageContaining("0.3 or 30%");
    }
}
