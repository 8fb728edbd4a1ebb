package cvmp.rsu.deploy;

import static cvmp.rsu.sitefile.Words.id;

import cvmp.hal.hardware.InputChannel.Role;
import cvmp.rsu.site.Detector;
import cvmp.rsu.site.PrioritySettings;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import java.util.ArrayList;
import java.util.List;

/** Crossings, detectors and priority inputs that a unit with relays counts on, but that are wired to nothing. */
final class InputWarnings {
    private InputWarnings() {}

    static List<String> of(SiteFile file, Deployment deployment) {
        List<String> warnings = new ArrayList<>();
        if (!deployment.drivesRelays()) {
            return warnings;
        }
        Site site = file.site();
        for (SignalGroup group : site.groups()) {
            SignalGroup.Crossing crossing = group.crossing();
            if (crossing != null
                    && !crossing.recall()
                    && !isWired(deployment, Role.BUTTON, site.groupIndex(group.id()))) {
                warnings.add(
                        file.warning(
                                crossing,
                                "recall",
                                "nothing can call crossing " + id(group.id())
                                        + ", so it never walks. Expected a button among the hardware's inputs, or \"recall: true\"."));
            }
        }
        for (Detector detector : site.detectors()) {
            if (!isWired(deployment, Role.DETECTOR, site.detectors().indexOf(detector))) {
                warnings.add(
                        file.warning(
                                detector,
                                "id",
                                "detector " + id(detector.id())
                                        + " is wired to nothing, so its lane looks empty. Expected it among the hardware's inputs."));
            }
        }
        for (PrioritySettings.Input input : site.priority().inputs()) {
            if (!isWired(deployment, Role.PRIORITY, site.priority().inputs().indexOf(input))) {
                warnings.add(file.warning(
                        input,
                        "id",
                        "priority input " + id(input.id())
                                + " is wired to nothing, so it never calls. Expected it among the hardware's inputs."));
            }
        }
        return warnings;
    }

    private static boolean isWired(Deployment deployment, Role role, int target) {
        return deployment.hardware().inputs().stream()
                .anyMatch(input -> input.role() == role && input.target() == target);
    }
}
