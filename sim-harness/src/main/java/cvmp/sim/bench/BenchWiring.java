package cvmp.sim.bench;

import com.fasterxml.jackson.databind.node.TextNode;
import cvmp.hal.guard.GuardRules;
import cvmp.hal.hardware.InputChannel;
import cvmp.hal.hardware.InputChannel.Source;
import cvmp.hal.lamp.LampChannel;
import cvmp.hal.lamp.LampMap;
import cvmp.rsu.deploy.HardwareSection;
import cvmp.rsu.signal.SiteRules;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Site;
import java.util.ArrayList;
import java.util.List;

/** How the bench wires a junction to one relay board: lamps from coil 0, then the enable relay. */
final class BenchWiring {
    final Site site;
    final LampMap lamps;
    final int enable;
    final List<InputChannel> inputs = new ArrayList<>();

    BenchWiring(Site site) {
        this.site = site;
        GuardRules rules = SiteRules.of(site);
        List<LampChannel> channels = LampMap.consecutive(rules);
        enable = channels.size();
        for (int d = 0; d < site.detectors().size(); d++) {
            inputs.add(InputChannel.detector(Source.MODBUS, inputs.size(), false, d));
        }
        for (int g = 0; g < site.groups().size(); g++) {
            if (rules.groups().get(g).pedestrian()) {
                inputs.add(InputChannel.button(Source.MODBUS, inputs.size(), false, g));
            }
        }
        if (enable >= LampMap.MAX_CHANNELS || inputs.size() > LampMap.MAX_CHANNELS) {
            throw new BadInputException("site " + site.id() + " needs " + (enable + 1) + " relays and " + inputs.size()
                    + " inputs, and a board has " + LampMap.MAX_CHANNELS + " of each. Choose others with --only.");
        }
        // The inputs that are left over watch the greens.
        for (LampChannel lamp : channels) {
            if (lamp.lamp().isDarkInFlash() && inputs.size() < LampMap.MAX_CHANNELS) {
                inputs.add(InputChannel.feedback(Source.MODBUS, inputs.size(), false, lamp));
            }
        }
        lamps = new LampMap(rules, channels);
    }

    /** The site file's {@code hardware} section, with limits wide enough for a board that shares a busy computer. */
    String section(String port) {
        StringBuilder yaml = new StringBuilder("hardware:\n  output: modbus\n")
                .append("  modbus: {port: " + quoted(port) + ", timeoutS: 1, pulseS: 5}\n")
                .append("  lapseS: 4.5\n  enable: " + enable + "\n  lamps:\n");
        for (int g = 0; g < site.groups().size(); g++) {
            yaml.append("    - {group: ").append(group(g));
            for (LampChannel lamp : lamps.channels()) {
                if (lamp.group() == g) {
                    yaml.append(", " + HardwareSection.key(lamp.lamp()) + ": " + lamp.channel());
                }
            }
            yaml.append("}\n");
        }
        yaml.append("  inputs:\n");
        inputs.forEach(input -> yaml.append("    - {modbus: " + input.channel() + ", " + meaning(input) + "}\n"));
        return yaml.toString();
    }

    /** JSON's quoting is YAML's too. */
    static String quoted(Object text) {
        return TextNode.valueOf(text.toString()).toString();
    }

    private String meaning(InputChannel input) {
        return switch (input.role()) {
            case DETECTOR ->
                "detector: " + quoted(site.detectors().get(input.target()).id());
            case BUTTON -> "button: " + group(input.target());
            case FLASH_SWITCH -> "flashSwitch: true";
            case PRIORITY ->
                "priority: "
                        + quoted(site.priority().inputs().get(input.target()).id());
            case MANUAL -> throw new IllegalArgumentException("the bench wires no manual control");
            case FEEDBACK -> {
                LampChannel lamp = lamps.channels().get(input.target());
                yield "feedback: " + group(lamp.group()) + ", lamp: " + HardwareSection.key(lamp.lamp());
            }
        };
    }

    private String group(int position) {
        return quoted(site.groups().get(position).id());
    }
}
