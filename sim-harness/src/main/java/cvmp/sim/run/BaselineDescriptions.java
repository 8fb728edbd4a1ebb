package cvmp.sim.run;

import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.net.ConfiguredOptions;
import cvmp.sim.net.Programme;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says what a policy that others are compared with really is. */
final class BaselineDescriptions {
    private BaselineDescriptions() {}

    /** Null for the policies under test. */
    static @Nullable String describe(Testbed testbed, Controller controller) {
        return switch (controller) {
            case FIXED -> "fixed is each site's fixed plan, run by the unit.";
            case ACTUATED -> "actuated is the unit's gap-out control by detectors, which hears no vehicles.";
            case SUMO_FIXED, SUMO_ACTUATED ->
                testbed.programmesUnder(controller).description();
            default -> null;
        };
    }

    /** The signals that are dark, given those that have a unit. */
    static List<String> signalsOff(Testbed testbed, List<ImportedSignal> withUnits) {
        boolean all = ConfiguredOptions.read(testbed.scenario().config()).signalsOff();
        Set<String> lit = withUnits.stream().map(ImportedSignal::signal).collect(Collectors.toSet());
        return testbed.scenario().network().programmes().stream()
                .filter(programme -> all || programme.isOff())
                .map(Programme::signal)
                .filter(signal -> !lit.contains(signal))
                .toList();
    }
}
