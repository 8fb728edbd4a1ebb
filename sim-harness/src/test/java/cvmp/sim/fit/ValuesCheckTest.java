package cvmp.sim.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import cvmp.rsu.tuning.Tuning;
import cvmp.sim.importer.TimingSet;
import cvmp.sim.run.Testbed;
import cvmp.sim.testing.Scenarios;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ValuesCheckTest {
    private final Testbed testbed = Testbed.load(Scenarios.own("crossings"), false, TimingSet.STREET);
    private final ValuesCheck check = new ValuesCheck(
            Stream.of("a", "b")
                    .map(name -> new FitNetwork(name, testbed, testbed, 60, ""))
                    .toList(),
            List.of(new DataCondition(false, 0.02, 5)),
            List.of(1, 2),
            Tuning.DEFAULT);

    @Test
    void ratiosAreOfMeansAndAFailedRunTakesItsSeedOutOfTheRow() throws IOException {
        double[] delaysS = {10, 40, 5, 20, 40, 40, 30, 40, 15, 99, Double.NaN, 99};
        assertThat(check.tables(delaysS).replaceAll(" +", " "))
                .contains(
                        "| Network | actuated | fixed | none:2%:5 |",
                        "| a | 20.0 | 40.0 | 10.0 |",
                        "| b | 20.0 | 40.0 | 40.0 |",
                        "| a | 1.000 | 2.000 | 0.500 |",
                        "| Geometric mean | 1.000 | 2.000 | 1.000 |",
                        "| Worst | 1.000 | 2.000 | 2.000 |",
                        "conditions: 1.000");
    }

    @Test
    void aNetworkWithNoWholeSeedIsNamed() {
        double[] delaysS = {1, 1, 1, Double.NaN, 1, 1, 1, 1, 1, 1, 1, Double.NaN};
        assertThatIOException().isThrownBy(() -> check.tables(delaysS)).withMessageStartingWith("b: a run failed");
    }
}
