package cvmp.rsu.alarm;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What an alarm is about, and how long its cause must last, or be gone, before the alarm follows. */
@API(status = INTERNAL)
public enum AlarmKind {
    DETECTOR_STUCK_ON(0, "Detector %s is stuck on, so it is treated as a call.", Remedy.DETECTOR),
    DETECTOR_SILENT(0, "Detector %s is silent, so it is treated as a call.", Remedy.DETECTOR),
    DETECTOR_CHATTERING(0, "Detector %s is chattering, so it is treated as a call.", Remedy.DETECTOR),
    DETECTOR_IMPLAUSIBLE(
            60_000, "Detector %s misses vehicles or sticks, so it is left out of the estimate.", Remedy.DETECTOR),
    BUTTON_STUCK(
            0,
            "A push button of crossing %s is stuck on, so the crossing is always called.",
            "Check the button and its wire."),
    NO_RADIO(
            30_000,
            "No vehicle can be heard: every link is down, or has brought nothing for an hour.",
            "Check the radio, the broker and their cables."),
    UNHEARD_APPROACH(
            120_000,
            "No vehicle is heard on approach %s, so it is taken to carry its usual traffic.",
            "If it is busy, check the antenna's view of it and its lanes in the site file."),
    CLOCK(
            0,
            "The clock is not set, so the default plan runs free, SPaT gives no times and nothing is learned by time of day.",
            "Check the time server or the GPS receiver."),
    FALL_BACK(
            60_000,
            "The policy lacks the data that it needs, so the detectors or the fixed plan run the junction.",
            "It takes over again once it has them."),
    MANUAL_SWITCH(0, "A switch of manual control has been left on, and is no longer obeyed.", "Switch it off."),
    SITE_FILE(
            0,
            "The site file was refused at the last reload, so the unit runs on with its earlier settings.",
            "The log gives the reason. Mend the file and reload, before the unit is next restarted."),
    PART_FAILED(
            0,
            "%s.",
            "This is a fault in the software: report it with the log and the site file. A restart brings the part back.");

    final long delayMs;
    private final String text;
    private final String remedy;

    AlarmKind(long delayMs, String text, String remedy) {
        this.delayMs = delayMs;
        this.text = text;
        this.remedy = remedy;
    }

    public String text(String subject) {
        return text.replace("%s", subject);
    }

    public String remedy() {
        return remedy;
    }

    private static final class Remedy {
        static final String DETECTOR = "Check the detector and its card.";
    }
}
