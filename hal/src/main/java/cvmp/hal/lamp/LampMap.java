package cvmp.hal.lamp;

import cvmp.hal.guard.GuardRules;
import cvmp.hal.signal.Aspect;
import java.util.ArrayList;
import java.util.List;

/** Which relays an aspect closes. Channels are bits of a long. */
public final class LampMap {
    public static final int MAX_CHANNELS = 64;

    // 55 flashes a minute, lit for 55 % of the time: inside the MUTCD's bands, with room for a driver's jitter.
    private static final long FLASH_PERIOD_MS = 1100;
    static final long FLASH_LIT_MS = 600;

    private final GuardRules rules;
    private final List<LampChannel> channels;
    private final long[][] bits;
    private final long all;

    /** Throws {@link IllegalArgumentException}, naming a lamp that is missing, misplaced or shares a channel. */
    public LampMap(GuardRules rules, List<LampChannel> channels) {
        this.rules = rules;
        this.channels = List.copyOf(channels);
        bits = new long[rules.groups().size()][Lamp.values().length];
        long used = 0;
        for (LampChannel wire : channels) {
            require(wire.group() >= 0 && wire.group() < bits.length, "there is no group number " + wire.group());
            String name =
                    rules.groups().get(wire.group()).id() + " " + wire.lamp().label();
            require(
                    wire.channel() >= 0 && wire.channel() < MAX_CHANNELS,
                    name + " is on channel " + wire.channel() + "; use 0 to " + (MAX_CHANNELS - 1));
            require(
                    wire.lamp().isPedestrian()
                            == rules.groups().get(wire.group()).pedestrian(),
                    name + " does not fit the group; crossings have walk and don't walk, and vehicle groups colours");
            require(bits[wire.group()][wire.lamp().ordinal()] == 0, name + " has two channels; keep one");
            long bit = 1L << wire.channel();
            require((used & bit) == 0, name + " shares channel " + wire.channel() + "; give each lamp its own");
            bits[wire.group()][wire.lamp().ordinal()] = bit;
            used |= bit;
        }
        all = used;
        for (int g = 0; g < bits.length; g++) {
            GuardRules.Group group = rules.groups().get(g);
            boolean arrows = (bits[g][Lamp.GREEN_ARROW.ordinal()] | bits[g][Lamp.YELLOW_ARROW.ordinal()]) != 0;
            List<Lamp> lamps = lampsOf(group, arrows);
            for (Lamp lamp : Lamp.values()) {
                String name = group.id() + " " + lamp.label();
                require(bits[g][lamp.ordinal()] != 0 || !lamps.contains(lamp), name + " has no channel; give it one");
                // A head may have a green arrow that no stage uses yet.
                require(
                        bits[g][lamp.ordinal()] == 0 || lamps.contains(lamp) || lamp == Lamp.GREEN_ARROW,
                        name
                                + " does not fit the head; a group with flashingYellowArrow has red, yellow, flashingArrow and greenArrow, and no other has a flashingArrow");
            }
        }
    }

    /** Channels from 0 upwards, group by group, with arrows for the groups that yield. */
    public static List<LampChannel> consecutive(GuardRules rules) {
        List<LampChannel> channels = new ArrayList<>();
        for (int g = 0; g < rules.groups().size(); g++) {
            int group = g;
            boolean yields = rules.yields().stream().anyMatch(pair -> pair.group() == group);
            for (Lamp lamp : lampsOf(rules.groups().get(g), yields)) {
                channels.add(new LampChannel(g, lamp, channels.size()));
            }
        }
        return channels;
    }

    /** The channels that are on when the group has shown this aspect for {@code shownMs}. */
    public long lit(int group, Aspect aspect, long shownMs) {
        long blink = Math.floorMod(shownMs, FLASH_PERIOD_MS) < FLASH_LIT_MS ? -1 : 0;
        return switch (aspect) {
            case DARK -> 0;
            case RED -> bit(group, Lamp.RED);
            case RED_AMBER -> bit(group, Lamp.RED) | bit(group, Lamp.YELLOW);
            case GREEN -> bit(group, Lamp.GREEN) | bit(group, Lamp.GREEN_ARROW);
            case PERMISSIVE -> bit(group, Lamp.GREEN) | (bit(group, Lamp.FLASHING_ARROW) & blink);
            case ARROW_YELLOW -> bit(group, Lamp.GREEN) | bit(group, Lamp.YELLOW_ARROW);
            case YELLOW -> bit(group, Lamp.YELLOW);
            case WALK -> bit(group, Lamp.WALK);
            case PED_CLEAR -> bit(group, Lamp.DONT_WALK) & blink;
            case DONT_WALK -> bit(group, Lamp.DONT_WALK);
            case FLASH_RED -> bit(group, Lamp.RED) & blink;
            case FLASH_YELLOW -> bit(group, Lamp.YELLOW) & blink;
        };
    }

    /** The lamp's channel as a bit, or 0 if the group has no such lamp. */
    public long bit(int group, Lamp lamp) {
        return bits[group][lamp.ordinal()];
    }

    /** Every lamp's channel, as bits. */
    public long all() {
        return all;
    }

    public List<LampChannel> channels() {
        return channels;
    }

    public GuardRules rules() {
        return rules;
    }

    /** For instance "north green (channel 2)". */
    public String describe(LampChannel wire) {
        return rules.groups().get(wire.group()).id() + " " + wire.lamp().label() + " (channel " + wire.channel() + ")";
    }

    private static List<Lamp> lampsOf(GuardRules.Group group, boolean arrows) {
        if (group.pedestrian()) {
            return List.of(Lamp.WALK, Lamp.DONT_WALK);
        }
        if (group.head() != GuardRules.Head.PLAIN) {
            return group.head() == GuardRules.Head.FLASHING_ARROW
                    ? List.of(Lamp.RED, Lamp.YELLOW, Lamp.FLASHING_ARROW)
                    : List.of(Lamp.RED, Lamp.YELLOW, Lamp.FLASHING_ARROW, Lamp.GREEN_ARROW);
        }
        return arrows
                ? List.of(Lamp.RED, Lamp.YELLOW, Lamp.GREEN, Lamp.GREEN_ARROW, Lamp.YELLOW_ARROW)
                : List.of(Lamp.RED, Lamp.YELLOW, Lamp.GREEN);
    }

    private static void require(boolean holds, String problem) {
        if (!holds) {
            throw new IllegalArgumentException(problem);
        }
    }
}
