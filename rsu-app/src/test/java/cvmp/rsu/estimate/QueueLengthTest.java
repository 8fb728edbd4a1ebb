package cvmp.rsu.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.estimate.QueueLength.Head;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QueueLengthTest {
    private final QueueLength length = new QueueLength();

    @Test
    void arrivalsByChanceAreBinomial() {
        for (int second = 0; second < 40; second++) {
            length.join(0.2, 0, 0);
        }
        length.settle();
        assertThat(length.meanVeh()).isCloseTo(8, within(0.01));
        assertThat(length.varianceVeh2()).isCloseTo(6.4, within(0.05));
        assertThat(length.emptyChance()).isCloseTo(Math.pow(0.8, 40), within(1e-6));
    }

    @Test
    void aFreeQueueLeavesAtItsFlowAndAHeldOneStays() {
        length.joinAbout(10, 1);
        length.changeHead(0, 0.25, 0, 0, true);
        for (int second = 0; second < 8; second++) {
            length.discharge(0.5);
        }
        length.settle();
        assertThat(length.meanVeh()).isCloseTo(0.25 * 10 + 0.75 * 6, within(1e-6));
    }

    @Test
    void aLineThatStaysOccupiedLongAfterItShouldBeClearShowsAHeldQueue() {
        length.joinAbout(2, 1);
        length.changeHead(0, 0.02, 0, 0, true);
        for (int second = 0; second < 12; second++) {
            length.discharge(0.5);
            length.seeOccupied(0.25);
            length.settle();
        }
        assertThat(length.chance(Head.HELD)).isGreaterThan(0.9);
    }

    @Test
    void anyEvidenceLeavesADistribution() {
        Random random = new Random(1);
        for (int step = 0; step < 20_000; step++) {
            double chance = random.nextDouble();
            double vehicles = random.nextDouble() * 80;
            switch (random.nextInt(9)) {
                case 0 -> length.join(chance, 0.3, 0.3);
                case 1 -> length.joinAbout(vehicles, 0.5);
                case 2 -> length.discharge(vehicles / 20);
                case 3 -> length.changeHead(chance / 2, chance / 2, chance, chance, random.nextBoolean());
                case 4 -> length.seeOccupied(chance);
                case 5 -> length.seeMoreThan(vehicles, chance);
                case 6 -> length.lowerTo(vehicles, chance);
                case 7 -> length.raiseTo(vehicles, chance);
                default -> length.restart(chance);
            }
            length.settle();
            assertThat(length.meanVeh()).isBetween(0.0, QueueLength.MOST_VEH + 1e-6);
            assertThat(length.chance(Head.FREE) + length.chance(Head.YIELDING) + length.chance(Head.HELD))
                    .isCloseTo(1, within(1e-3));
        }
    }
}
