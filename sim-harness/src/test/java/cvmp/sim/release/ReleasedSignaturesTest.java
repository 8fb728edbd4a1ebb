package cvmp.sim.release;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.assertj.core.api.Assertions.assertThat;

import cvmp.v2x.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/** A program that was written against the released classes must still compile and link. */
public class ReleasedSignaturesTest {
    private static final String LIST = "sim-harness/src/test/resources/released-signatures.txt";

    public interface Released {
        int kept(String text);

        void removed();

        void hidden();

        long widened();

        void safe();
    }

    public interface Parent {
        int kept(String text);
    }

    public interface Changed extends Parent {
        @API(status = INTERNAL)
        void hidden();

        double widened();

        void safe() throws IOException;

        default void harmless() {}
    }

    public record Made(int size) {}

    public record Grown(int size, int more) {}

    public record GrownWithCare(
            int size, @API(status = INTERNAL) int more) {
        public GrownWithCare(int size) {
            this(size, 0);
        }
    }

    private static List<String> breaks(Set<String> released, Class<?> today) {
        if (!Signatures.isOffered(today)) {
            return List.of("is no longer public");
        }
        Set<String> now = Signatures.of(today, true);
        List<String> breaks = new ArrayList<>();
        released.stream()
                .filter(line -> !line.startsWith(Signatures.REQUIRED) && !now.contains(line))
                .forEach(line -> breaks.add("has lost: " + line));
        now.stream()
                .filter(line -> line.startsWith(Signatures.REQUIRED))
                .filter(line -> released.contains(Signatures.OPEN) && !released.contains(line))
                .forEach(line -> breaks.add("now " + line));
        return breaks;
    }

    private static Map<String, Set<String>> released() throws IOException {
        Map<String, Set<String>> classes = new LinkedHashMap<>();
        Set<String> lines = new TreeSet<>();
        for (String line : Files.readAllLines(Checkout.root().resolve(LIST))) {
            if (line.startsWith(Signatures.INDENT)) {
                lines.add(line.strip());
            } else if (!line.startsWith("#")) {
                lines = new TreeSet<>();
                classes.put(line, lines);
            }
        }
        return classes;
    }

    @Test
    void everyReleasedSignatureIsStillThere() throws IOException {
        Map<String, Set<String>> released = released();
        assertThat(released)
                .containsKeys(
                        "cvmp.hal.guard.Guard", "cvmp.rsu.unit.Unit", "cvmp.sim.run.Run", "cvmp.v2x.message.Turn");
        List<String> breaks = new ArrayList<>();
        released.forEach((name, lines) -> {
            try {
                breaks(lines, Signatures.load(name)).forEach(each -> breaks.add(name + " " + each));
            } catch (ClassNotFoundException e) {
                breaks.add(name + " is gone");
            }
        });
        assertThat(breaks)
                .withFailMessage("Put these back as released, deprecated if need be:%n%s", String.join("\n", breaks))
                .isEmpty();
    }

    @Test
    void aMethodThatIsRemovedHiddenChangedOrNewlyRequiredIsABreak() {
        assertThat(breaks(Signatures.of(Released.class, false), Changed.class))
                .containsExactlyInAnyOrder(
                        "has lost: void removed()",
                        "has lost: void hidden()",
                        "has lost: long widened()",
                        "has lost: void safe()",
                        "now requires double widened()",
                        "now requires void safe() throws java.io.IOException");
    }

    @Test
    void aRecordMayGrowOnlyIfItKeepsItsConstructor() {
        Set<String> released = Signatures.of(Made.class, false);
        assertThat(breaks(released, Grown.class)).containsExactly("has lost: new(int)");
        assertThat(breaks(released, GrownWithCare.class)).isEmpty();
    }

    @Test
    void whatIsMarkedInternalIsNoPartOfTheRelease() {
        assertThat(Signatures.of(GrownWithCare.class, false))
                .contains("int size()")
                .doesNotContain("int more()");
        assertThat(breaks(Set.of(), cvmp.sim.run.LeanRun.class)).containsExactly("is no longer public");
    }
}
