package cvmp.rsu.record;

import cvmp.rsu.manual.ManualControl;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.TimingPlan;
import cvmp.rsu.sitefile.Words;
import java.util.List;

/** Words each change of plan, of manual control and of the clock that a run of frames shows. */
final class OperationNotes {

    private String plan = "";
    private ManualControl.Mode manual = ManualControl.Mode.OFF;
    private boolean clockUnset;

    void note(Frame frame, Site site, List<String> into) {

        if (frame.isClockUnset() != clockUnset) {
            clockUnset = !clockUnset;
            into.add(clockUnset ? "the clock is not set" : "the clock is set");
        }
        String now = frame.isProgrammedFlash()
                ? TimingPlan.FLASH
                : site.plans().get(frame.plan()).id();
        if (!now.equals(plan)
                && !(plan.isEmpty()
                        && !frame.isProgrammedFlash()
                        && site.schedule().plans().isEmpty())) {
            into.add("plan " + Words.id(now) + " is in force");
        }
        plan = now;
        if (frame.manual() != manual) {
            manual = frame.manual();
            into.add("manual control is "
                    + (manual == ManualControl.Mode.HOLD ? "holding a stage" : Words.word(manual)));
        }
    }
}
