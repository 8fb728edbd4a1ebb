package cvmp.rsu.unit;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
import cvmp.v2x.codec.BsmEncoder;
import cvmp.v2x.message.VehicleMessage;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UnitTest {
    private final SteppedUnit stepped = new SteppedUnit(TestSites.twoStage(), PolicyName.CV_MP_PLUS);

    private void offer(byte[] bytes) {
        stepped.unit.inbox().offer(bytes, 0, bytes.length);
    }

    private static byte[] bsm(VehicleMessage message) {
        byte[] bytes = new byte[256];
        return Arrays.copyOf(bytes, new BsmEncoder().encode(message, bytes));
    }

    @Test
    void everyMessageIsCountedOnceByItsFate() {
        offer(bsm(VehicleMessages.towards(1, "north", 50, 10)));
        offer(bsm(VehicleMessages.towards(2, "north", 5000, 10)));
        offer("{\"id\":".getBytes(StandardCharsets.UTF_8));
        offer(new byte[0]);
        offer(new byte[100_000]);
        stepped.second();
        assertThat(Arrays.stream(MessageResult.values())
                        .filter(r -> stepped.unit.counts().get(r) > 0)
                        .map(r -> r.label() + stepped.unit.counts().get(r)))
                .containsExactly("accepted1", "off_site1", "malformed2", "too_large1");
    }

    @Test
    void aFloodOfInventedVehiclesIsCountedAndEveryApproachIsStillServed() {
        Random random = new Random(1);
        int offered = 0;
        int eastGreenS = 0;
        for (int second = 0; second < 120; second++) {
            for (int n = second == 0 ? -20_000 : 0; n < 1000; n++, offered++) {
                offer(bsm(VehicleMessages.towards(
                        random.nextInt(), "north", 200 * random.nextDouble(), 14 * random.nextDouble())));
            }
            stepped.second();
            eastGreenS += stepped.green("ew") ? 1 : 0;
        }
        assertThat(stepped.unit.counts().get(MessageResult.INBOX_FULL)).isPositive();
        assertThat(Arrays.stream(MessageResult.values())
                        .mapToLong(stepped.unit.counts()::get)
                        .sum())
                .isEqualTo(offered);
        assertThat(eastGreenS).as("the fixed plan's share").isEqualTo(50);
    }

    @Test
    void anErrorInATickEndsInLatchedFlash() {
        DirectControl control = new DirectControl(stepped.site, (aspects, nowMs) -> {}, StartMode.IN_FIRST_STAGE);
        Unit unit = new Unit(stepped.site, control, (inputs, nowMs) -> {
            if (nowMs == 100) {
                throw new IllegalStateException("broken");
            }
        });
        for (int nowMs = 0; nowMs < 60_000; nowMs += 100) {
            unit.tick(nowMs, nowMs);
        }
        assertThat(unit.failure()).hasMessage("broken");
        assertThat(control.aspect(0)).isEqualTo(Aspect.FLASH_RED);
    }
}
