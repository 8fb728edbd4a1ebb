package cvmp.sim.world;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.drawing.JunctionNames;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Detector;
import cvmp.rsu.site.Link;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.net.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** Finds the approaches and detectors that users name: EDGE, SITE/LINK, SITE/DIRECTION, SITE/DETECTOR, SITE or all. */
@API(status = INTERNAL)
public final class NamedPlaces {
    public static final String ALL = "all";

    private static final int MOST_NAMES = 40;

    /** Positions among the run's signals, and among that site's detectors. */
    record DetectorAt(int site, int index) {}

    private final Scenario scenario;
    private final List<ImportedSignal> signals;
    private final List<SimulatedApproach> approaches = new ArrayList<>();

    public NamedPlaces(Scenario scenario, List<ImportedSignal> signals) {
        this.scenario = scenario;
        this.signals = signals;
        for (int site = 0; site < signals.size(); site++) {
            JunctionNames names = JunctionNames.of(signals.get(site).site());
            for (Link link : signals.get(site).site().links()) {
                SimulatedApproach approach =
                        new SimulatedApproach(site, signals.get(site), link.id(), names.approach(link.id()));
                if (link.kind() == Link.Kind.APPROACH && !approach.connections().isEmpty()) {
                    approaches.add(approach);
                }
            }
        }
    }

    public List<SimulatedApproach> approaches() {
        return List.copyOf(approaches);
    }

    /** Its link alone where that is enough, because SUMO's id of a joined signal can fill several lines. */
    public String shortName(SimulatedApproach approach) {
        return find(approach.link()).equals(List.of(approach)) ? approach.link() : approach.name();
    }

    /** Refuses a fault that would not act, because its result would pass for that of one that did no harm. */
    public void check(WorldSettings settings) {
        double spanS = Math.min(settings.durationS(), scenario.endS() - scenario.beginS());
        for (InputFault fault : settings.faults()) {
            var unused = fault.kind().actsOnDetectors() ? detectors(fault.place()) : approaches(fault.place());
            if (fault.fromMs() >= spanS * 1000) {
                throw error("ends after " + Math.round(spanS) + " s, before the fault " + fault + " begins.");
            }
        }
    }

    /** At least one. */
    public List<SimulatedApproach> approaches(String place) {
        List<SimulatedApproach> found = find(place);
        if (found.isEmpty()) {
            throw error("has no approach '" + place + "'. Give all, a site, SITE/LINK, or a SUMO edge on an approach: "
                    + some(names(place, false)) + ".");
        }
        return found;
    }

    /** At least one. */
    List<DetectorAt> detectors(String place) {
        if (!hasDetectors()) {
            throw error(
                    "its sites have no detectors that could fail. Give --detectors, or add some to the site files.");
        }
        List<DetectorAt> found = new ArrayList<>();
        for (int site = 0; site < signals.size(); site++) {
            List<Detector> own = signals.get(site).site().detectors();
            for (int i = 0; i < own.size(); i++) {
                if (place.equals(
                        signals.get(site).site().id() + "/" + own.get(i).id())) {
                    return List.of(new DetectorAt(site, i));
                }
            }
        }
        for (SimulatedApproach approach : find(place)) {
            approach.detectors().forEach(i -> found.add(new DetectorAt(approach.site(), i)));
        }
        if (found.isEmpty()) {
            throw error("has no detector at '" + place + "'. Give all, a site, an approach or a detector: "
                    + some(names(place, true)) + ".");
        }
        return found;
    }

    boolean hasDetectors() {
        return signals.stream().anyMatch(signal -> !signal.site().detectors().isEmpty());
    }

    /** SUMO lets an edge and a signal share an id, so the narrowest reading that fits wins. */
    private List<SimulatedApproach> find(String place) {
        List<Predicate<SimulatedApproach>> readings = List.of(
                each -> place.equals(each.name()),
                each -> place.equalsIgnoreCase(siteId(each) + "/" + each.direction()),
                each -> place.equals(each.link()),
                each -> each.edges(scenario.network()).stream().anyMatch(edge -> place.equals(edge.id())),
                each -> place.equals(siteId(each)) || place.equals(siteId(each) + "/" + ALL),
                each -> place.equalsIgnoreCase(ALL));
        return readings.stream()
                .map(reading -> approaches.stream().filter(reading).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Those of the site that the user seems to mean, or else of all. */
    private List<String> names(String place, boolean ofDetectors) {
        List<SimulatedApproach> meant = approaches.stream()
                .filter(each -> place.startsWith(siteId(each) + "/"))
                .toList();
        List<String> names = new ArrayList<>();
        for (SimulatedApproach approach : meant.isEmpty() ? approaches : meant) {
            if (!ofDetectors || !approach.detectors().isEmpty()) {
                names.add(shortName(approach) + " (" + approach.direction() + ")");
            }
            for (int i : ofDetectors ? approach.detectors() : List.<Integer>of()) {
                names.add(siteId(approach) + "/"
                        + approach.signal().site().detectors().get(i).id());
            }
        }
        return names;
    }

    private static String some(List<String> names) {
        return names.stream().limit(MOST_NAMES).collect(joining(", "))
                + (names.size() > MOST_NAMES
                        ? " and " + (names.size() - MOST_NAMES) + " more. SITE/ lists those of one site"
                        : "");
    }

    private static String siteId(SimulatedApproach approach) {
        return approach.signal().site().id();
    }

    private BadInputException error(String words) {
        return new BadInputException(scenario.config() + ": " + words);
    }
}
