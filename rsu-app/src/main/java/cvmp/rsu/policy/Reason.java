package cvmp.rsu.policy;

/** Why a policy asks for the stage that it does. */
public enum Reason {
    START("the junction is starting"),
    HIGHEST_PRESSURE("this stage had the highest pressure"),
    LOOK_AHEAD("of the orders of stages played forward, this one relieves the most pressure soonest"),
    FIXED_PLAN("the fixed plan has this stage now"),
    NO_DATA("too few vehicles are heard, so the fixed plan rules"),
    MINIMUM_GREEN("the stage is in its minimum green"),
    EXTENDED("detectors or a recall extend the green"),
    REST("no other stage is called"),
    GAP_OUT("traffic on the green had stopped coming, and this stage was called"),
    MAX_OUT("the green before it reached its maximum"),
    FORCE_OFF("the green before it had used its split, and this stage was called"),
    RECALL("this stage is on recall"),
    PLAN_SHARE("a group whose traffic cannot be detected keeps its share of the fixed plan"),
    NO_DETECTORS("no detector works, so the fixed plan rules"),
    GREEN_EXTENSION("the green is extended for a bus"),
    EARLY_GREEN("this stage comes early for a bus"),
    PREEMPTION("an emergency vehicle needs this stage"),
    AFTER_PREEMPTION("an emergency vehicle has passed, and this stage serves whoever waited longest"),
    WINDOW("the plan promises a stage its green within a window of the cycle"),
    MANUAL("the junction is under manual control"),
    PROGRAMMED_FLASH("the schedule or a command has the junction flash");

    private final String text;

    Reason(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }

    /** How a green ends that is left for this reason. */
    public GreenEnd greenEnd() {
        return this == GAP_OUT ? GreenEnd.GAP_OUT : this == MAX_OUT ? GreenEnd.MAX_OUT : GreenEnd.FORCE_OFF;
    }
}
