package cvmp.sim.build;

import static cvmp.sim.net.RingPlan.tenths;

import cvmp.hal.cabinet.CabinetStatus;
import cvmp.rsu.site.Detector;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.importer.Importer;
import cvmp.sim.net.RingPlan;
import cvmp.sim.net.RingPlan.LinkPhases;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.SignalDesign;
import cvmp.sim.streets.SignalDesign.DetectorZone;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The site of each signal: the import of its programme, with the file's detectors and the controller's phase numbers. */
final class DraftSites {
    private static final String CABINET = """

            # The controller's phase numbers. Put its address in place of this one, and add its detector numbers.
            cabinet:
              mode: watch-only
              host: 127.0.0.1
            """;

    private DraftSites() {}

    static Site site(ImportedSignal signal, SignalDesign design, BuiltNetwork built, Assumptions notes) {
        if (!design.plan().supplied()) {
            notes.assume(
                    "Nothing is known of detectors, so the site has a zone at each stop line and an advance loop.");
            return Importer.withDetectors(signal).site();
        }
        List<Detector> detectors = new ArrayList<>();
        for (DetectorZone zone : design.detectors().stream()
                .sorted(Comparator.comparingDouble(DetectorZone::distanceM))
                .toList()) {
            Optional<BuiltNetwork.LaidDetector> laid = built.lay(zone)
                    .filter(one -> signal.lanes().containsKey(one.lane().id()));
            if (laid.isEmpty() || detectors.size() == Site.MAX_DETECTORS) {
                notes.assume(
                        laid.isEmpty()
                                ? "A detector lies beyond the start of its lane, and is left out."
                                : "A site holds 64 detectors, so the farthest are left out.",
                        zone.road().id());
                continue;
            }
            String id = zone.road().id() + "-lane" + (zone.lane() + 1) + "-" + Math.round(zone.distanceM()) + "m";
            if (detectors.stream().noneMatch(other -> other.id().equals(id))) {
                detectors.add(new Detector(
                        id,
                        laid.get().lane().id(),
                        tenths(laid.get().distanceM()) / 10.0,
                        Math.floor(laid.get().lengthM() * 10) / 10));
            }
        }
        return signal.site().withDetectors(detectors);
    }

    static String yaml(Site site, ImportedSignal signal, RingPlan plan, Assumptions notes) {
        if (!plan.supplied()) {
            return SiteFile.toYaml(site);
        }
        if (plan.phases().stream().anyMatch(phase -> phase.number() > CabinetStatus.MAX_PHASES)) {
            notes.assume(
                    "A unit reads phases 1 to 16 only, so a site with higher ones has no cabinet section.",
                    "signal " + signal.signal());
            return SiteFile.toYaml(site);
        }
        StringBuilder yaml =
                new StringBuilder(SiteFile.toYaml(site)).append(CABINET).append("  groups:\n");
        Map<Integer, LinkPhases> byGroup = new TreeMap<>();
        IntStream.range(0, signal.links().size())
                .filter(link -> signal.links().get(link).group() >= 0)
                .forEach(link -> byGroup.putIfAbsent(
                        signal.links().get(link).group(), plan.links().get(link)));
        byGroup.forEach(
                (group, link) -> yaml.append("    " + site.groups().get(group).id() + ": " + phases(link) + "\n"));
        yaml.append("  stages:\n");
        // The import names a stage after its phases.
        site.stages()
                .forEach(stage ->
                        yaml.append("    \"" + stage.id() + "\": [" + stage.id().replace("+", ", ") + "]\n"));
        return yaml.toString();
    }

    private static String phases(LinkPhases link) {
        String protects = list(link.protectedBy());
        if (link.permittedBy().isEmpty()) {
            return protects;
        }
        return "{" + (link.protectedBy().isEmpty() ? "" : "phases: " + protects + ", ") + "permissive: "
                + list(link.permittedBy()) + "}";
    }

    private static String list(Set<Integer> phases) {
        return phases.size() == 1 ? phases.iterator().next().toString() : new TreeSet<>(phases).toString();
    }
}
