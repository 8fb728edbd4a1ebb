package cvmp.sim.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class InputFuzzTest {
    private static final List<String> ODD =
            List.of("", "0", "1", "2", "3", "-1", "12", "0.04", "999", "1e9", "*", "x", "\"", "NaN");

    /** More with -Dcvmp.damagedInputs=N. */
    @Test
    void soundInputsAreReadAndDamagedOnesAreReadOrRefusedByName() throws IOException {
        Random random = new Random(1);
        for (String target : InputFuzz.TARGETS) {
            int refused = 0;
            for (byte[] seed : InputFuzz.seeds(target)) {
                assertThat(InputFuzz.isRead(target, seed)).as(target).isTrue();
                for (int i = 0; i < Integer.getInteger("cvmp.damagedInputs", 12); i++) {
                    refused += InputFuzz.isRead(target, damaged(seed, random)) ? 0 : 1;
                }
            }
            assertThat(refused).as(target).isPositive();
        }
    }

    /** With odd values in place of a few numbers. */
    private static byte[] damaged(byte[] seed, Random random) {
        String text = new String(seed, StandardCharsets.ISO_8859_1);
        Pattern number = Pattern.compile("\\d+");
        double share = 3.0 / number.matcher(text).results().count();
        return number.matcher(text)
                .replaceAll(found -> random.nextDouble() < share ? ODD.get(random.nextInt(ODD.size())) : found.group())
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}
