package cvmp.rsu.deploy;

import cvmp.hal.hardware.HardwareSettings;
import cvmp.hal.hardware.HardwareSettings.Output;
import cvmp.hal.hardware.InputChannel;
import cvmp.hal.hardware.InputChannel.Source;
import cvmp.hal.lamp.Lamp;
import cvmp.hal.lamp.LampChannel;
import cvmp.hal.lamp.LampMap;
import cvmp.hal.modbus.ModbusSettings;
import cvmp.rsu.manual.ManualSwitches;
import cvmp.rsu.signal.SiteRules;
import cvmp.rsu.site.Detector;
import cvmp.rsu.site.PrioritySettings;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.site.TimingPlan;
import cvmp.rsu.sitefile.Section;
import cvmp.rsu.sitefile.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code hardware} section: which relay lights which lamp, and what each input means. */
public final class HardwareSection {
    private static final int LAST_CHANNEL = LampMap.MAX_CHANNELS - 1;
    private static final List<String> ROLES =
            List.of("feedback", "detector", "button", "flashSwitch", "priority", "manual", "holdStage", "forcePlan");

    private HardwareSection() {}

    /** A lamp's key in a site file. */
    public static String key(Lamp lamp) {
        return switch (lamp) {
            case RED -> "red";
            case YELLOW -> "yellow";
            case GREEN -> "green";
            case GREEN_ARROW -> "greenArrow";
            case YELLOW_ARROW -> "yellowArrow";
            case FLASHING_ARROW -> "flashingArrow";
            case WALK -> "walk";
            case DONT_WALK -> "dontWalk";
        };
    }

    static HardwareSettings read(Section root, Site site, Function<Value, Path> paths) {
        if (!root.has("hardware")) {
            return HardwareSettings.console();
        }
        Section hardware = root.section(
                "hardware",
                "output",
                "modbus",
                "activeLow",
                "enable",
                "heartbeatPin",
                "lapseS",
                "feedbackS",
                "lamps",
                "inputs");
        Output output = hardware.get("output").choice(Output.class);
        if (output == Output.MODBUS && hardware.flag("activeLow", false)) {
            throw hardware.error("activeLow", "activeLow is for GPIO relays; a coil is on at 1. Remove it.");
        }
        List<LampChannel> lamps = lamps(hardware, site);
        try {
            HardwareSettings settings = new HardwareSettings(
                    output,
                    modbus(hardware, paths),
                    hardware.flag("activeLow", false),
                    lamps,
                    hardware.integer("enable", HardwareSettings.NONE, 0, LAST_CHANNEL),
                    hardware.integer("heartbeatPin", HardwareSettings.NONE, 0, LAST_CHANNEL),
                    inputs(hardware, site, lamps),
                    ms(hardware, "lapseS", HardwareSettings.DEFAULT_LAPSE_MS, 0.3, 10),
                    ms(hardware, "feedbackS", HardwareSettings.DEFAULT_FEEDBACK_MS, 0.1, 2));
            settings.check(SiteRules.of(site));
            return settings;
        } catch (IllegalArgumentException e) {
            throw root.error("hardware", "in the hardware section, " + e.getMessage() + ".");
        }
    }

    private static @Nullable ModbusSettings modbus(Section hardware, Function<Value, Path> paths) {
        if (!hardware.has("modbus")) {
            return null;
        }
        Section board = hardware.section("modbus", "port", "baud", "parity", "unit", "timeoutS", "pulse", "pulseS");
        return new ModbusSettings(
                paths.apply(board.get("port")).toString(),
                board.integer("baud", ModbusSettings.DEFAULT_BAUD, 4800, 256_000),
                board.choice("parity", ModbusSettings.Parity.NONE),
                board.integer("unit", 1, 1, 255),
                ms(board, "timeoutS", ModbusSettings.DEFAULT_TIMEOUT_MS, 0.05, 2),
                board.choice("pulse", ModbusSettings.Pulse.HIGH_BYTE_FIRST),
                ms(board, "pulseS", ModbusSettings.DEFAULT_PULSE_MS, 0.5, 10));
    }

    private static List<LampChannel> lamps(Section hardware, Site site) {
        String[] keys = Stream.concat(
                        Stream.of("group"), Arrays.stream(Lamp.values()).map(HardwareSection::key))
                .toArray(String[]::new);
        List<LampChannel> lamps = new ArrayList<>();
        for (Section head : hardware.sections("lamps", keys)) {
            int group = group(head.get("group"), site);
            for (Lamp lamp : Lamp.values()) {
                if (head.has(key(lamp))) {
                    int channel = head.get(key(lamp)).integer(0, LAST_CHANNEL);
                    if (lamps.stream().anyMatch(other -> other.channel() == channel)) {
                        throw head.error(key(lamp), "channel " + channel + " is taken. Give each lamp its own.");
                    }
                    lamps.add(new LampChannel(group, lamp, channel));
                }
            }
        }
        return lamps;
    }

    private static List<InputChannel> inputs(Section hardware, Site site, List<LampChannel> lamps) {
        return hardware
                .sections(
                        "inputs",
                        "gpio",
                        "modbus",
                        "activeLow",
                        "feedback",
                        "lamp",
                        "detector",
                        "button",
                        "flashSwitch",
                        "priority",
                        "manual",
                        "holdStage",
                        "forcePlan")
                .stream()
                .map(input -> input(input, site, lamps))
                .toList();
    }

    private static InputChannel input(Section input, Site site, List<LampChannel> lamps) {
        if (input.has("gpio") == input.has("modbus")) {
            throw input.error("an input is on one pin or one board input. Give either gpio or modbus.");
        }
        if (ROLES.stream().filter(input::has).count() != 1 || (input.has("lamp") && !input.has("feedback"))) {
            throw input.error(
                    "an input has one meaning. Give feedback with lamp, detector, button, flashSwitch, priority, manual, holdStage or forcePlan.");
        }
        Source source = input.has("gpio") ? Source.GPIO : Source.MODBUS;
        int channel = input.get(input.has("gpio") ? "gpio" : "modbus").integer(0, LAST_CHANNEL);
        boolean activeLow = input.flag("activeLow", false);
        if (input.has("feedback")) {
            int group = group(input.get("feedback"), site);
            List<LampChannel> wired =
                    lamps.stream().filter(lamp -> lamp.group() == group).toList();
            if (wired.isEmpty()) {
                throw input.error("feedback", "this group has no lamps to sense. List them under lamps.");
            }
            return InputChannel.feedback(
                    source, channel, activeLow, input.get("lamp").choice(wired, lamp -> key(lamp.lamp())));
        }
        if (input.has("detector")) {
            List<String> ids = site.detectors().stream().map(Detector::id).toList();
            if (ids.isEmpty()) {
                throw input.error("detector", "the site has no detectors. List this one under detectors.");
            }
            return InputChannel.detector(source, channel, activeLow, position(input.get("detector"), ids));
        }
        if (input.has("priority")) {
            List<String> ids = site.priority().inputs().stream()
                    .map(PrioritySettings.Input::id)
                    .toList();
            if (ids.isEmpty()) {
                throw input.error("priority", "the site has no priority inputs. List this one under priority.inputs.");
            }
            return new InputChannel(
                    source, channel, activeLow, InputChannel.Role.PRIORITY, position(input.get("priority"), ids));
        }
        if (input.has("manual") || input.has("holdStage") || input.has("forcePlan")) {
            return new InputChannel(source, channel, activeLow, InputChannel.Role.MANUAL, manualBit(input, site));
        }
        if (input.has("button")) {
            return InputChannel.button(source, channel, activeLow, group(input.get("button"), site));
        }
        if (!input.flag("flashSwitch", false)) {
            throw input.error("flashSwitch", "this input has no meaning. Remove it, or write flashSwitch: true.");
        }
        return InputChannel.flashSwitch(source, channel, activeLow);
    }

    private static int manualBit(Section input, Site site) {
        if (input.has("holdStage")) {
            return ManualSwitches.FIRST_STAGE_BIT
                    + position(
                            input.get("holdStage"),
                            site.stages().stream().map(Stage::id).toList());
        }
        if (input.has("forcePlan")) {
            return ManualSwitches.FIRST_PLAN_BIT
                    + position(
                            input.get("forcePlan"),
                            site.plans().stream().map(TimingPlan::id).toList());
        }
        return input.get("manual").choice(ManualSwitches.PanelInput.class).ordinal();
    }

    private static int group(Value id, Site site) {
        return position(id, site.groups().stream().map(SignalGroup::id).toList());
    }

    /** The exact id comes first, since two ids may differ in letter case alone. */
    private static int position(Value id, List<String> ids) {
        return ids.indexOf(ids.contains(id.text()) ? id.text() : id.choice(ids, Function.identity()));
    }

    private static long ms(Section section, String key, long usualMs, double leastS, double mostS) {
        return Math.round(1000 * section.number(key, usualMs / 1000.0, leastS, mostS));
    }
}
