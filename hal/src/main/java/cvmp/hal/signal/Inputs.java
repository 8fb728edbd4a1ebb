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

    /** The switches and buttons of manual control that are closed. The unit gives the bits their meaning. */
    public long manual;

    /** The wall clock has not been set since the machine started, so the time of day is unknown. */
    public boolean clockUnset;
}
