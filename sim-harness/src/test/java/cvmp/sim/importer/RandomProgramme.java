package cvmp.sim.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A random programme for the crossroads with crossings, drawn link by link in half seconds. */
final class RandomProgramme {
    private static final int LINKS = 20;
    private static final int FIRST_CROSSING = 16;

    private final Random random;
    private final boolean staggered;
    private final int redAmber;
    private final List<char[]> states = new ArrayList<>();

    private RandomProgramme(Random random, boolean staggered) {
        this.random = random;
        this.staggered = staggered;
        redAmber = 2 * random.nextInt(3);
    }

    /** With {@code staggered}, each arm starts and ends by itself, and yellows may be too short. */
    static String of(long seed, boolean staggered) {
        RandomProgramme programme = new RandomProgramme(new Random(31 * seed * seed + seed), staggered);
        programme.addRoad(0);
        programme.addRoad(1);
        return programme.xml();
    }

    private void addRoad(int road) {
        int walkStart = states.size();
        int start = walkStart + (random.nextInt(3) == 0 ? 6 + random.nextInt(9) : 0);
        int end = start + 50 + random.nextInt(40);
        int yellow = staggered ? 3 + random.nextInt(8) : 6 + random.nextInt(6);
        int allRed = random.nextInt(7);
        int leftTurn = random.nextBoolean() ? 0 : yellow + allRed + 4 + random.nextInt(20);
        for (int arm = road; arm < 4; arm += 2) {
            int from = start + (staggered ? random.nextInt(10) : 0);
            int to = end - (staggered ? random.nextInt(14) : 0);
            for (int link = 4 * arm; link < 4 * arm + 4; link++) {
                boolean left = link % 4 == 3;
                int until = left && leftTurn > 0 ? end + leftTurn : to;
                show(link, from, until, left || link % 4 == 0 ? 'g' : 'G');
                show(link, Math.min(until, end + yellow + allRed), until, 'G');
                show(link, until, until + yellow, 'y');
            }
            show(FIRST_CROSSING + (arm + 1) % 4, walkStart, end - 20 - random.nextInt(8), 'G');
        }
        show(0, end + leftTurn + yellow, end + leftTurn + yellow + allRed, 'r');
    }

    private void show(int link, int from, int to, char letter) {
        while (states.size() < to) {
            char[] red = new char[LINKS];
            Arrays.fill(red, 'r');
            states.add(red);
        }
        states.subList(from, to).forEach(state -> state[link] = letter);
    }

    private String xml() {
        int count = states.size();
        for (int link = 0; link < FIRST_CROSSING; link++) {
            for (int i = 0; i < count; i++) {
                if (states.get(i)[link] == 'r' && LinkTimeline.GREEN.test(states.get((i + 1) % count)[link])) {
                    for (int back = 0; back < redAmber; back++) {
                        states.get(Math.floorMod(i - back, count))[link] = 'u';
                    }
                }
            }
        }
        List<String> phases = new ArrayList<>();
        for (int from = 0, to = 1; to <= count; to++) {
            if (to == count || !Arrays.equals(states.get(from), states.get(to))) {
                phases.add((to - from) / 2.0 + " " + new String(states.get(from)));
                from = to;
            }
        }
        return TestProgrammes.fixed(random.nextInt(60), String.join(",", phases));
    }
}
