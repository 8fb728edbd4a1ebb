package cvmp.hal.hardware;

import cvmp.hal.lamp.LampChannel;

/**
 * One input: a GPIO (BCM) number, or a Modbus discrete input counted from 0.
 *
 * @param activeLow it is active while it reads 0; such a pin is pulled up, and any other is pulled down
 * @param target the position in the site of the detector, crossing group or priority input, or the sensed lamp's relay channel
 */
public record InputChannel(Source source, int channel, boolean activeLow, Role role, int target) {
    public enum Source {
        GPIO,
        MODBUS
    }

    public enum Role {
        FEEDBACK,
        DETECTOR,
        BUTTON,
        FLASH_SWITCH,
        PRIORITY,
        /** Its target is a bit of {@code Inputs.manual}. */
        MANUAL
    }

    public static InputChannel feedback(Source source, int channel, boolean activeLow, LampChannel lamp) {
        return new InputChannel(source, channel, activeLow, Role.FEEDBACK, lamp.channel());
    }

    public static InputChannel detector(Source source, int channel, boolean activeLow, int detector) {
        return new InputChannel(source, channel, activeLow, Role.DETECTOR, detector);
    }

    public static InputChannel button(Source source, int channel, boolean activeLow, int group) {
        return new InputChannel(source, channel, activeLow, Role.BUTTON, group);
    }

    public static InputChannel flashSwitch(Source source, int channel, boolean activeLow) {
        return new InputChannel(source, channel, activeLow, Role.FLASH_SWITCH, 0);
    }
}
