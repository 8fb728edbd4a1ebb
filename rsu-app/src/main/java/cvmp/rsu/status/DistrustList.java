package cvmp.rsu.status;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.drawing.JunctionNames;
import cvmp.rsu.estimate.ApproachDoubt;
import cvmp.rsu.policy.DetectorState;
import cvmp.rsu.site.Detector;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.Words;
import cvmp.rsu.track.LinkSuspicion;
import cvmp.rsu.unit.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.apiguardian.api.API;

/** Everything that a unit could distrust under any policy, listed at start-up, and whether it does so now. */
@API(status = INTERNAL)
public final class DistrustList {
    private static final String APPROACH = "approach";
    private static final String EXIT = "exit";
    private static final String DETECTOR = "detector";

    /**
     * One reason to distrust one part of the site.
     *
     * @param part approach, exit or detector
     * @param id the site's id of that link or detector
     * @param reason a word for programs
     * @param text a sentence for people, which names the part
     */
    public record Concern(String part, String id, String reason, String text) {}

    private final Unit unit;
    private final List<Concern> concerns = new ArrayList<>();
    private final List<BooleanSupplier> tests = new ArrayList<>();

    public DistrustList(Unit unit) {
        this.unit = unit;
        Site site = unit.site();
        JunctionNames names = JunctionNames.of(site);
        for (int link = 0; link < site.links().size(); link++) {
            Link own = site.links().get(link);
            if (own.kind() == Link.Kind.APPROACH) {
                String opening = "On " + approach(names, own.id()) + ", ";
                addDoubts(link, own.id(), opening);
                addSuspicions(link, APPROACH, own.id(), opening);
            } else {
                addSuspicions(link, EXIT, own.id(), "On exit " + own.id() + ", ");
            }
        }
        for (int detector = 0; detector < site.detectors().size(); detector++) {
            Detector own = site.detectors().get(detector);
            String where = approach(names, site.lane(own.lane()).link());
            addDetector(detector, own.id(), "Detector " + own.id() + " on " + where + " ");
        }
    }

    public List<Concern> concerns() {
        return Collections.unmodifiableList(concerns);
    }

    /** For a position in {@link #concerns}. Call it on the control thread; it allocates nothing. */
    public boolean holds(int concern) {
        return tests.get(concern).getAsBoolean();
    }

    private void addDoubts(int link, String id, String opening) {
        for (ApproachDoubt doubt : ApproachDoubt.values()) {
            add(
                    new Concern(APPROACH, id, Words.word(doubt), opening + doubt.text() + "."),
                    () -> unit.usesEstimate() && unit.estimate().doubts(link, doubt));
        }
    }

    private void addSuspicions(int link, String part, String id, String opening) {
        for (LinkSuspicion suspicion : LinkSuspicion.values()) {
            add(
                    new Concern(part, id, Words.word(suspicion), opening + suspicion.text() + "."),
                    () -> unit.usesEstimate() && unit.traffic().distrusts(link, suspicion));
        }
    }

    private void addDetector(int detector, String id, String opening) {
        for (DetectorState state : DetectorState.values()) {
            if (state != DetectorState.WORKING) {
                String text = opening + "is " + state.text() + ", so it is treated as a call.";
                add(new Concern(DETECTOR, id, Words.word(state), text), () -> unit.detectorState(detector) == state);
            }
        }
        String text = opening + "misses vehicles or sticks, so it is left out of the estimate.";
        add(new Concern(DETECTOR, id, "implausible", text), () -> unit.isImplausible(detector));
    }

    private void add(Concern concern, BooleanSupplier test) {
        concerns.add(concern);
        tests.add(test);
    }

    private static String approach(JunctionNames names, String link) {
        String direction = names.approach(link);
        return direction.isEmpty() ? "approach " + link : "the " + direction + " approach (" + link + ")";
    }
}
