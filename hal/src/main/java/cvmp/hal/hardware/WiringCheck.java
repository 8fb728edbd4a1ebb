package cvmp.hal.hardware;

import static cvmp.hal.hardware.HardwareSettings.NONE;

import cvmp.hal.gpio.GpioPins;
import cvmp.hal.guard.GuardRules;
import cvmp.hal.hardware.HardwareSettings.Output;
import cvmp.hal.lamp.LampChannel;
import cvmp.hal.lamp.LampMap;
import java.util.HashMap;
import java.util.Map;

/** Refuses wiring that cannot work, or that uses a pin, coil or input twice. */
final class WiringCheck {
    private static final String PIN = "GPIO";
    private static final int HIGHEST_CHANNEL = LampMap.MAX_CHANNELS - 1;

    private final Map<String, String> uses = new HashMap<>();

    private WiringCheck() {}

    static void check(HardwareSettings settings, GuardRules rules) {
        LampMap map = new LampMap(rules, settings.lamps());
        require(settings.lapseMs() >= 300 && settings.lapseMs() <= 10_000, "the lapse time must be 0.3 to 10 s");
        require(settings.feedbackMs() >= 100 && settings.feedbackMs() <= 2000, "the feedback time must be 0.1 to 2 s");
        boolean modbus = settings.output() == Output.MODBUS;
        require(!modbus || settings.modbus() != null, "Modbus relays need a serial port; name one");
        WiringCheck wiring = new WiringCheck();
        String relay = modbus ? "coil" : PIN;
        for (LampChannel lamp : settings.lamps()) {
            wiring.use(relay, lamp.channel(), map.describe(lamp));
        }
        if (settings.enableChannel() != NONE) {
            wiring.use(relay, settings.enableChannel(), "the enable relay");
            long below = (1L << settings.enableChannel()) - 1;
            require(
                    !modbus || (map.all() & below) == 0 || (map.all() & ~below) == 0,
                    "the enable relay lies between lamp coils, which are written as one block; move it to either end");
        }
        if (settings.heartbeatPin() != NONE) {
            wiring.use(PIN, settings.heartbeatPin(), "the heartbeat");
        }
        for (InputChannel input : settings.inputs()) {
            boolean pin = input.source() == InputChannel.Source.GPIO;
            require(pin || settings.modbus() != null, "Modbus inputs need a serial port; name one");
            wiring.use(pin ? PIN : "Modbus input", input.channel(), nameOf(input, map));
        }
    }

    private static String nameOf(InputChannel input, LampMap map) {
        int target = input.target();
        require(target >= 0 && target < Long.SIZE, "input " + input.channel() + " serves nothing in the site");
        return switch (input.role()) {
            case FEEDBACK -> {
                require((map.all() >> target & 1) != 0, "feedback senses channel " + target + ", which has no lamp");
                yield "the feedback of channel " + target;
            }
            case BUTTON -> {
                require(
                        target < map.rules().groups().size()
                                && map.rules().groups().get(target).pedestrian(),
                        "the push button on input " + input.channel() + " must call a crossing");
                yield "a push button";
            }
            case DETECTOR -> "a detector";
            case MANUAL -> "a switch of manual control";
            case PRIORITY -> "a priority input";
            case FLASH_SWITCH -> "the flash switch";
        };
    }

    private void use(String kind, int number, String user) {
        int highest = kind.equals(PIN) ? GpioPins.HIGHEST : HIGHEST_CHANNEL;
        String place = kind + " " + number;
        require(number >= 0 && number <= highest, user + " is on " + place + "; use 0 to " + highest);
        String earlier = uses.put(place, user);
        require(earlier == null, place + " is both " + earlier + " and " + user + "; move one of them");
    }

    private static void require(boolean holds, String problem) {
        if (!holds) {
            throw new IllegalArgumentException(problem);
        }
    }
}
