package cvmp.hal.signal;

/** The cabinet's inputs at one tick. The caller owns it and an {@link InputSource} fills it. */
public final class Inputs {
    /** Bit n is set while the site's n-th detector is occupied. */
    public long detectors;
    /** Bit n is set while a push button of the site's n-th signal group is pressed. */
    public long buttons;

    public boolean flashSwitch;

    /** Bit n is set while the contact of the site's n-th priority input is closed. */
    public long priorityCalls;
}
