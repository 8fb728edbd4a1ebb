package cvmp.hal.guard;

import static cvmp.hal.guard.FaultKind.CLOCK;
import static cvmp.hal.guard.FaultKind.CONFLICT;
import static cvmp.hal.guard.FaultKind.MALFORMED;
import static cvmp.hal.guard.FaultKind.RIGHT_OF_WAY;
import static cvmp.hal.guard.FaultKind.SEQUENCE;
import static cvmp.hal.guard.FaultKind.SHORT_GREEN;
import static cvmp.hal.guard.FaultKind.SHORT_HEAD_START;
import static cvmp.hal.guard.FaultKind.SHORT_INTERGREEN;
import static cvmp.hal.guard.FaultKind.SHORT_RED_AMBER;
import static cvmp.hal.guard.FaultKind.SHORT_YELLOW;
import static cvmp.hal.guard.FaultKind.YELLOW_TRAP;
import static cvmp.hal.testing.FourGroupJunction.FLASH;
import static cvmp.hal.testing.FourGroupJunction.LETTERS;
import static cvmp.hal.testing.FourGroupJunction.aspects;
import static cvmp.hal.testing.FourGroupJunction.rules;
import static cvmp.hal.testing.FourGroupJunction.usual;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import cvmp.hal.guard.GuardRules.Group;
import cvmp.hal.guard.GuardRules.Intergreen;
import cvmp.hal.signal.Aspect;
import cvmp.hal.testing.FourGroupJunction;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class GuardTest {

    private final List<String> lamps = new ArrayList<>();

    /** Plays outputs, with the milliseconds between them. */
    private Guard play(GuardRules rules, Object... script) {
        lamps.clear();
        Guard guard = new Guard(rules, (shown, nowMs) -> lamps.add(FourGroupJunction.letters(shown)));
        long nowMs = -7000;
        for (Object step : script) {
            if (step instanceof Number waitMs) {
                nowMs += waitMs.longValue();
            } else {
                guard.show(aspects((String) step), nowMs);
            }
        }
        return guard;
    }

    private void passes(GuardRules rules, Object... script) {
        assertThat(play(rules, script).fault()).as(Arrays.toString(script)).isNull();
        assertThat(lamps.get(lamps.size() - 1)).isEqualTo(script[script.length - 1]);
    }

    private void trips(FaultKind kind, GuardRules rules, Object... script) {
        assertThat(play(rules, script).faultKind()).as(Arrays.toString(script)).isEqualTo(kind);
        assertThat(lamps.indexOf(FLASH) == 0 ? lamps.lastIndexOf(FLASH) : lamps.indexOf(FLASH))
                .isEqualTo(lamps.size() - 1);
    }

    /** The last output is legal after the last wait, and illegal any sooner. */
    private void needsItsTime(FaultKind kind, Random random, GuardRules rules, Object... script) {
        passes(rules, script);
        long waitMs = (Long) script[script.length - 2];
        for (long shortByMs : new long[] {1, 1 + random.nextLong(waitMs)}) {
            script[script.length - 2] = waitMs - shortByMs;
            trips(kind, rules, script);
        }
    }

    @Test
    void everyTimeHoldsToTheMillisecond() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            long green = random.nextLong(7000, 20_000);
            long yellow = random.nextLong(3000, 6000);
            long red = random.nextLong(1, 4000);
            long extra = random.nextLong(1, 9000);
            long amber = random.nextLong(1000, 2000);
            GuardRules us = rules(green, yellow, red, 0, yellow + red + extra);
            GuardRules eu = rules(green, yellow, red, amber, yellow + red + extra);
            needsItsTime(SHORT_GREEN, random, us, "rrrd", 50, "grrd", green, "yrrd");
            needsItsTime(SHORT_GREEN, random, us, "rrrw", green, "rrrc");
            needsItsTime(SHORT_GREEN, random, us, "rrrd", 50, "rprd", green, "ryrd");
            needsItsTime(SHORT_GREEN, random, us, "rgrd", green, "rard");
            needsItsTime(SHORT_GREEN, random, us, "rprd", 60_000, "rgrd", green, "rard");
            needsItsTime(SHORT_GREEN, random, us, "rprd", 60_000, "rgrd", green, "ryrd");
            needsItsTime(SHORT_YELLOW, random, us, "gprd", green, "yyrd", yellow, "rrrd");
            needsItsTime(SHORT_YELLOW, random, us, "rrrw", green, "rrrc", yellow, "rrrd");
            needsItsTime(SHORT_YELLOW, random, us, "rgrd", green, "rard", yellow, "rprd");
            needsItsTime(SHORT_INTERGREEN, random, us, "rgrd", green, "rard", yellow, "rprd", red, "gprd");
            needsItsTime(SHORT_INTERGREEN, random, us, "rgrd", green, "ryrd", yellow, "rrrd", red, "gprd");
            needsItsTime(SHORT_INTERGREEN, random, us, "rprd", green, "ryrd", yellow, "rrrd", red, "grrd");
            needsItsTime(SHORT_INTERGREEN, random, us, "gprd", green, "yprd", yellow, "rprd", red, "rgrd");
            needsItsTime(SHORT_INTERGREEN, random, us, "grrd", green, "yrrd", yellow, "rrrd", red, "rgrd");
            needsItsTime(SHORT_HEAD_START, random, withHeadStart(extra), "rrrd", 50, "rrrw", extra, "rrgw");
            needsItsTime(SHORT_YELLOW, random, us, FLASH, 900, "yrrd", yellow, "rrrd");
            needsItsTime(SHORT_RED_AMBER, random, eu, "rrrd", 100, "urrd", amber, "grrd");
            needsItsTime(SHORT_INTERGREEN, random, us, "grrd", green, "yrrd", yellow, "rrrd", red + extra, "rrgd");
            needsItsTime(SHORT_INTERGREEN, random, us, "yrrd", yellow, "rrrd", red + extra, "rrgd");
            needsItsTime(SHORT_INTERGREEN, random, us, "rrrw", green, "rrrc", yellow, "rrrd", red + extra, "grrd");
            needsItsTime(SHORT_INTERGREEN, random, us, "rrgd", green, "rryd", 60_000, "rrrd", red, "grrd");
            needsItsTime(SHORT_INTERGREEN, random, us, "RRR.", 60_000, "rrrd", red, "grrd");
        }
    }

    @Test
    void aMomentOfFlashDoesNotCancelAnIntergreen() {
        trips(SHORT_INTERGREEN, usual(), "grrd", 9000, "RRR.", 100, "rrrd", 2000, "rrgd");
    }

    @Test
    void everyFirstOutputIsJudgedByWhatItShows() {
        String open = "gpaywc";
        for (int pattern = 0; pattern < 12 * 12 * 12 * 12; pattern++) {
            char main = LETTERS.charAt(pattern % 12);
            char left = LETTERS.charAt(pattern / 12 % 12);
            char side = LETTERS.charAt(pattern / 144 % 12);
            char walk = LETTERS.charAt(pattern / 1728);
            String output = "" + main + left + side + walk;
            boolean mainOpen = open.indexOf(main) >= 0;
            boolean legal = output.matches("[RY]RR\\.")
                    || (output.matches("[rgpay]{3}[wcd]")
                            && !(side != 'r' && (mainOpen || left != 'r'))
                            && !(mainOpen && (walk != 'd' || left == 'g' || left == 'a')));
            assertThat(play(usual(), output).tripped()).as(output).isEqualTo(!legal);
            assertThat(lamps).containsExactly(legal ? output : FLASH);
        }
    }

    @Test
    void onlyTheListedChangesAreLegal() {
        Set<String> american = Set.of("rg", "rp", "gy", "ga", "ay", "ap", "py", "pg", "yr", "dw", "wc", "cd");
        for (String aspects : List.of("rgpay", "wcd")) {
            String form = aspects.startsWith("r") ? "r%crd" : "rrr%c";
            for (int from : aspects.chars().toArray()) {
                for (int to : aspects.chars().toArray()) {
                    Object[] script = {String.format(form, from), 60_000, String.format(form, to)};
                    if (from == to || american.contains("" + (char) from + (char) to)) {
                        passes(usual(), script);
                    } else {
                        trips(SEQUENCE, usual(), script);
                    }
                }
                passes(usual(), String.format(form, from), 1, FLASH);
            }
        }
    }

    @Test
    void redAmberComesBetweenRedAndGreenAndNeverBesideAConflictingGreen() {
        GuardRules european = rules(5000, 3000, 0, 1000, 3000);
        trips(SEQUENCE, european, "rrrd", 9000, "grrd");
        trips(SEQUENCE, european, "urrd", 9000, "rrrd");
        trips(CONFLICT, european, "rrgd", 9000, "urgd");
        passes(european, "rrgd", 5000, "rryd", 2000, "uryd", 1000, "grrd");
    }

    @Test
    void flashIsLeftOnlyThroughSteadyRed() {
        trips(SEQUENCE, usual(), FLASH, 9000, "rrrd");
        trips(SEQUENCE, usual(), FLASH, 9000, "grrd");
        trips(SEQUENCE, usual(), "RRR.", 9000, "rrgd");
        trips(SEQUENCE, usual(), "RRR.", 9000, "rrrw");
        passes(usual(), FLASH, 9000, "yrrd", 3000, "rrrd", 6000, "gprd");
    }

    @Test
    void rightOfWayNeedsTheOtherGroupClosed() {
        trips(RIGHT_OF_WAY, usual(), "gprd", 9000, "ygrd");
        trips(RIGHT_OF_WAY, usual(), "rgrd", 9000, "gard");
        trips(RIGHT_OF_WAY, usual(), "rgrd", 9000, "gyrd");
        trips(RIGHT_OF_WAY, usual(), "rgrd", 9000, "ryrd", 100, "gyrd");
        trips(SHORT_INTERGREEN, usual(), "gprd", 9000, "yprd", 3000, "rgrd");
        trips(SHORT_INTERGREEN, usual(), "rgrd", 9000, "rard", 3000, "gprd");
        trips(SHORT_INTERGREEN, usual(), "rgrd", 9000, "ryrd", 3000, "grrd");
        passes(usual(), "rprd", 100, "gprd");
        passes(usual(), "grrd", 100, "gprd");
    }

    @Test
    void aPermissiveTurnNeverEndsBesideAnOncomingGreen() {
        trips(YELLOW_TRAP, usual(), "gprd", 9000, "gyrd");
        trips(YELLOW_TRAP, usual(), "pprd", 9000, "pyrd");
        trips(YELLOW_TRAP, usual(), "rprd", 9000, "gyrd");
        trips(YELLOW_TRAP, usual(), "rprd", 9000, "ryrd", 100, "gyrd");
        passes(usual(), "gprd", 9000, "yprd", 100, "yyrd");
        assertThat(play(usual(), "gprd", 9000, "gyrd").fault().describe(usual()))
                .endsWith("(left and main)");
    }

    @Test
    void aTurnThatOnlyMergesMayEndAlone() {
        GuardRules merging = new GuardRules(usual().groups(), usual().intergreens(), usual().yields(), List.of());

        passes(merging, "gprd", 9000, "gyrd");
        passes(merging, "rprd", 9000, "gyrd");
        passes(merging, "rprd", 9000, "ryrd", 3000, "grrd");
        trips(SHORT_INTERGREEN, merging, "rgrd", 9000, "ryrd", 3000, "rrrd", 1999, "grrd");
    }

    @Test
    void aTurnClearsBeforeAndAfterAWalkThatItYieldsTo() {
        GuardRules rules = new GuardRules(usual().groups(), List.of(), List.of(new GuardRules.Yield(1, 3)));
        Random random = new Random(1);

        assertThat(rules.oncoming()).isEmpty();
        needsItsTime(SHORT_INTERGREEN, random, rules, "rprw", 5000, "rprc", 3000, "rprd", 2000L, "rgrd");
        needsItsTime(SHORT_INTERGREEN, random, rules, "rgrd", 5000, "rard", 3000, "rprd", 2000L, "rprw");
    }

    @Test
    void aHeadStartHoldsOnlyVehiclesThatStart() {
        trips(SHORT_HEAD_START, withHeadStart(3000), "rrrd", 9000, "rrgw");
        trips(SHORT_HEAD_START, withHeadStart(9000), "rrrw", 5000, "rrrc", 3000, "rrgd");
        passes(withHeadStart(3000), "rrrd", 100, "rrgd");
        passes(withHeadStart(3000), "rrgd", 100, "rrgw");
    }

    private static GuardRules withHeadStart(long leadMs) {
        List<Group> groups = new ArrayList<>(usual().groups());
        groups.set(3, new Group("walk", true, 5000, 3000, 2000, 0, false, leadMs));
        return new GuardRules(groups, usual().intergreens(), usual().yields());
    }

    @Test
    void rulesThatMakeNoSenseAreRefused() {
        assertThatThrownBy(() -> withHeadStart(-1)).hasMessageContaining("negative");
        assertThatThrownBy(() -> new GuardRules(usual().groups(), List.of(), List.of(), usual().yields()))
                .hasMessageContaining("must yield");
    }

    @Test
    void malformedOutputsAndABackwardClockTrip() {
        trips(CLOCK, usual(), "grrd", -1, "grrd");
        trips(MALFORMED, usual(), "grr");
        Guard guard = play(usual());
        guard.show(new Aspect[4], 0);
        assertThat(guard.faultKind()).isEqualTo(MALFORMED);
    }

    @Test
    void theFirstFaultStaysLatched() {
        Guard guard = play(usual(), "grrd", 8000, "grgd", 1000, "grrd", 60_000, "rrrd");
        guard.trip(FaultKind.FEEDBACK, 99_000);
        assertThat(lamps).containsExactly("grrd", FLASH, FLASH, FLASH, FLASH);
        assertThat(guard.fault()).isEqualTo(new Fault(CONFLICT, 0, 2, 1000));
        assertThat(guard.fault().describe(guard.rules())).endsWith("(main and side)");
        assertThat(guard.fault().remedy()).contains("cvmp reset");
        assertThat(guard.shown(0)).isEqualTo(Aspect.FLASH_YELLOW);
        assertThat(guard.shownSinceMs(0)).isEqualTo(1000);
    }

    @Test
    void aTripFromOutsideFlashesAtOnceAndForGood() {
        Guard guard = play(usual(), "grrd");
        guard.trip(FaultKind.STALLED, 0);
        guard.show(aspects("grrd"), 100);
        assertThat(lamps).containsExactly("grrd", FLASH, FLASH);
        assertThat(guard.fault().describe(guard.rules())).isEqualTo("the control loop stopped renewing the outputs");
    }

    @Test
    void aFaultNamesTheGroupToBlame() {
        assertThat(play(usual(), "rrgd", 100, "rryd").fault().describe(usual())).endsWith("(side)");
    }

    @Test
    void rulesNameTwoOfUpTo64Groups() {
        List<Group> groups = Collections.nCopies(64, new Group("any", false, 0, 0, 0, 0, false));
        assertThat(new GuardRules(groups, List.of(new Intergreen(63, 0, 5, 5)), List.of()).groups())
                .hasSize(64);
        for (int[] pair : new int[][] {{1, 1}, {-1, 1}, {1, -1}, {64, 1}, {1, 64}}) {
            assertThatThrownBy(() -> new GuardRules(groups, List.of(new Intergreen(pair[0], pair[1], 5, 5)), List.of()))
                    .hasMessageContaining("not two of");
            assertThatThrownBy(() -> new GuardRules(groups, List.of(), List.of(new GuardRules.Yield(pair[0], pair[1]))))
                    .hasMessageContaining("not two of");
        }
        assertThatThrownBy(() -> new GuardRules(Collections.nCopies(65, groups.get(0)), List.of(), List.of()))
                .hasMessageContaining("1 to 64");
    }

    @Test
    void anOutputThatThrowsLatches() {
        Guard guard = new Guard(usual(), (shown, nowMs) -> {
            throw new IllegalStateException("gone");
        });
        assertThatThrownBy(() -> guard.show(aspects("grrd"), 0)).hasMessage("gone");
        assertThat(guard.faultKind()).isEqualTo(FaultKind.OUTPUT_FAILED);
    }

    @Test
    void conflictingGroupsMayNotBothFlashYellow() {
        Group yellow = usual().groups().get(0);
        assertThatThrownBy(
                        () -> new GuardRules(List.of(yellow, yellow), List.of(new Intergreen(0, 1, 5, 5)), List.of()))
                .hasMessageContaining("flash yellow");
    }

    @Test
    void allocatesNothing() {
        Aspect[][] cycle = List.of("gprd", "yyrd", "rrrd", "rrgw", "rryc", "rrrd").stream()
                .map(FourGroupJunction::aspects)
                .toArray(Aspect[][]::new);
        Guard guard = new Guard(usual(), (shown, nowMs) -> {});
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = 0;
        for (int tick = 0; tick < 20_000; tick++) {
            if (tick <= 10_000) {
                before = threads.getCurrentThreadAllocatedBytes();
            }
            guard.show(cycle[tick / 50 % 6], tick * 100L);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isZero();
        assertThat(guard.fault()).isNull();
    }
}
