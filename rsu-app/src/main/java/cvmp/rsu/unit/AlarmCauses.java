package cvmp.rsu.unit;

import cvmp.rsu.alarm.AlarmKind;
import cvmp.rsu.alarm.AlarmTable;
import cvmp.rsu.estimate.ApproachDoubt;
import cvmp.rsu.manual.ManualControl;
import cvmp.rsu.policy.DetectorState;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import java.util.Locale;

/** Lists the alarms that a unit can see for itself, each with its cause. */
final class AlarmCauses {
    /** Longer than a pedestrian waits behind a cabinet, which reports the call and not the button. */
    private static final long STUCK_BUTTON_MS = 10 * 60_000;

    final AlarmTable table = new AlarmTable();
    private final Unit unit;

    /** By group: how long its button has been pressed without a break. */
    private final long[] pressedMs;

    private boolean ticked;
    private long lastMs;

    AlarmCauses(Unit unit, Site site, ManualControl manual) {
        this.unit = unit;
        pressedMs = new long[site.groups().size()];
        for (int detector = 0; detector < site.detectors().size(); detector++) {
            addDetector(detector, site.detectors().get(detector).id());
        }
        for (SignalGroup crossing : site.groups()) {
            int group = site.groupIndex(crossing.id());
            if (crossing.crossing() != null) {
                table.add(AlarmKind.BUTTON_STUCK, group, crossing.id(), () -> pressedMs[group] >= STUCK_BUTTON_MS);
            }
        }
        for (Link approach : site.links()) {
            int link = site.linkIndex(approach.id());
            if (approach.kind() == Link.Kind.APPROACH) {
                table.add(
                        AlarmKind.UNHEARD_APPROACH,
                        link,
                        approach.id(),
                        () -> unit.usesEstimate() && unit.estimate().doubts(link, ApproachDoubt.UNHEARD));
            }
        }
        table.add(AlarmKind.CLOCK, () -> unit.inputs().clockUnset);
        table.add(AlarmKind.FALL_BACK, unit::isFallingBack);
        table.add(AlarmKind.MANUAL_SWITCH, manual::hasExpiredSwitch);
        for (PartAlarms.Part part : PartAlarms.Part.values()) {
            table.add(
                    AlarmKind.PART_FAILED,
                    part.ordinal(),
                    part.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    () -> unit.alarms().describe(part),
                    () -> unit.alarms().hasFailed(part));
        }
    }

    /** Call after each tick. The table follows once a second. */
    void update(long nowMs, long utcMs) {
        boolean due = !ticked || Math.floorDiv(nowMs, 1000) != Math.floorDiv(lastMs, 1000);
        for (int group = 0; group < pressedMs.length; group++) {
            boolean pressed = ticked && (unit.inputs().buttons >>> group & 1) != 0;
            pressedMs[group] = pressed ? pressedMs[group] + nowMs - lastMs : 0;
        }
        ticked = true;
        lastMs = nowMs;
        if (due) {
            table.update(nowMs, utcMs);
        }
    }

    private void addDetector(int detector, String id) {
        table.add(
                AlarmKind.DETECTOR_STUCK_ON,
                detector,
                id,
                () -> unit.detectorState(detector) == DetectorState.STUCK_ON);
        table.add(AlarmKind.DETECTOR_SILENT, detector, id, () -> unit.detectorState(detector) == DetectorState.SILENT);
        table.add(
                AlarmKind.DETECTOR_CHATTERING,
                detector,
                id,
                () -> unit.detectorState(detector) == DetectorState.CHATTERING);
        table.add(AlarmKind.DETECTOR_IMPLAUSIBLE, detector, id, () -> unit.isImplausible(detector));
    }
}
