package cvmp.hal.testing;

import cvmp.hal.guard.GuardRules;
import cvmp.hal.guard.GuardRules.Group;
import cvmp.hal.guard.GuardRules.Intergreen;
import cvmp.hal.guard.GuardRules.Yield;
import cvmp.hal.signal.Aspect;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A main road, its opposing left turn, a side road and a crossing over the main road, written a letter a group. */
public final class FourGroupJunction {
    /** In the order of {@link Aspect}. */
    public static final String LETTERS = ".rugpaywcdRY";

    public static final String FLASH = "YRR.";

    private FourGroupJunction() {}

    public static GuardRules rules(long greenMs, long yellowMs, long redMs, long redAmberMs, long intergreenMs) {
        return new GuardRules(
                List.of(
                        new Group("main", false, greenMs, yellowMs, redMs, redAmberMs, true),
                        new Group("left", false, greenMs, yellowMs, redMs, redAmberMs, false),
                        new Group("side", false, greenMs, yellowMs, redMs, redAmberMs, false),
                        new Group("walk", true, greenMs, yellowMs, redMs, redAmberMs, false)),
                List.of(
                        new Intergreen(0, 2, intergreenMs, yellowMs + redMs),
                        new Intergreen(1, 2, yellowMs + redMs, yellowMs + redMs),
                        new Intergreen(0, 3, yellowMs + redMs, intergreenMs)),
                List.of(new Yield(1, 0)));
    }

    public static GuardRules usual() {
        return rules(5000, 3000, 2000, 0, 6000);
    }

    public static Aspect[] aspects(String letters) {
        return letters.chars()
                .mapToObj(c -> Aspect.values()[LETTERS.indexOf(c)])
                .toArray(Aspect[]::new);
    }

    public static String letters(Aspect[] aspects) {
        return Arrays.stream(aspects)
                .map(aspect -> String.valueOf(LETTERS.charAt(aspect.ordinal())))
                .collect(Collectors.joining());
    }
}
