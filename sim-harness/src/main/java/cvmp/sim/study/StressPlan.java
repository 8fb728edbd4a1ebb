package cvmp.sim.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.sim.capacity.Demand;
import cvmp.sim.run.RunSettings;
import cvmp.sim.run.Testbed;
import cvmp.sim.world.InputFault;
import cvmp.sim.world.InputFault.Kind;
import cvmp.sim.world.NamedPlaces;
import cvmp.sim.world.Penetration;
import cvmp.sim.world.SimulatedApproach;
import cvmp.sim.world.WorldSettings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.apiguardian.api.API;

/**
 * What a stress test tries: each kind of fault on each chosen approach, and each of {@code base}'s faults by itself.
 *
 * @param places the approaches to choose from, as users name them
 * @param mostApproaches in each scenario
 * @param base gives everything else
 */
@API(status = INTERNAL)
public record StressPlan(
        List<Kind> kinds,
        List<String> places,
        int mostApproaches,
        List<Double> shares,
        boolean withDetectors,
        boolean withoutDetectors,
        RunSettings base) {

    /** Early, so that most of the run shows what a burst leaves behind. */
    private static final double BURST_AT_S = 300;

    /** Each testbed has the detectors that its cases with detectors are to have. */
    public List<StressCase> cases(List<Testbed> testbeds) throws IOException {
        List<StressCase> cases = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Testbed testbed : testbeds) {
            String name = Plan.uniqueName(testbed, names);
            List<InputFault> faults = faults(testbed);
            if (withDetectors && testbed.hasDetectors()) {
                cases.addAll(cases(name, testbed, faults));
            }
            if (withoutDetectors) {
                List<InputFault> ofRadio = faults.stream()
                        .filter(fault -> !fault.kind().actsOnDetectors())
                        .toList();
                cases.addAll(cases(name, testbed.withoutDetectors(), ofRadio));
            }
        }
        return cases;
    }

    /** The case with no fault comes first. It tells what a fault does from what the policy does anyway. */
    private List<StressCase> cases(String name, Testbed testbed, List<InputFault> faults) {
        Set<RunSettings> all = new LinkedHashSet<>();
        for (double share : shares) {
            all.add(settings(share, List.of()));
            for (InputFault fault : faults) {
                boolean nobodyToHide = fault.kind() == Kind.UNHEARD
                        && share == 0
                        && base.world().penetration().byOrigin().isEmpty();
                if (!nobodyToHide) {
                    all.add(settings(fault.kind() == Kind.FLEET ? 0 : share, List.of(fault)));
                }
            }
        }
        return all.stream()
                .map(settings -> new StressCase(name, testbed, settings))
                .toList();
    }

    private RunSettings settings(double share, List<InputFault> faults) {
        WorldSettings world = base.world();
        Penetration penetration = new Penetration(share, world.penetration().byOrigin());
        return new RunSettings(
                        base.controller(), world.with(penetration, world.seed()).with(faults))
                .afterWarmUp(base.warmUpDays());
    }

    private List<InputFault> faults(Testbed testbed) throws IOException {
        List<InputFault> faults = new ArrayList<>(base.world().faults());
        NamedPlaces known = new NamedPlaces(testbed.scenario(), testbed.signals());
        List<SimulatedApproach> approaches = kinds.isEmpty() ? List.of() : approaches(testbed, known);
        double burstS = Math.min(BURST_AT_S, Math.floor(Plan.expectedS(testbed, base.world()) / 4));
        for (Kind kind : kinds) {
            Map<InputFault.Setting, Double> settings =
                    kind == Kind.BURST ? Map.of(InputFault.Setting.AT, burstS) : Map.of();
            approaches.stream()
                    .filter(approach ->
                            !kind.actsOnDetectors() || !approach.detectors().isEmpty())
                    .forEach(approach -> faults.add(new InputFault(kind, known.shortName(approach), settings)));
            if (kind.actsOnDetectors() && testbed.hasDetectors()) {
                faults.add(new InputFault(kind, NamedPlaces.ALL, settings));
            }
        }
        return faults;
    }

    /** Of too many: the busiest, the quietest that has any traffic, and others by the seed. */
    private List<SimulatedApproach> approaches(Testbed testbed, NamedPlaces known) throws IOException {
        List<SimulatedApproach> all = places.stream()
                .flatMap(place -> known.approaches(place).stream())
                .distinct()
                .toList();
        if (all.size() <= mostApproaches) {
            return all;
        }
        Demand demand = Demand.of(testbed.scenario(), base.world().seed());
        ToLongFunction<SimulatedApproach> vehicles = approach -> demand.vehiclesOn(approach.connections());
        Set<SimulatedApproach> chosen = new LinkedHashSet<>();
        all.stream().max(Comparator.comparingLong(vehicles)).ifPresent(chosen::add);
        all.stream()
                .filter(approach -> vehicles.applyAsLong(approach) > 0)
                .min(Comparator.comparingLong(vehicles))
                .ifPresent(chosen::add);
        List<SimulatedApproach> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, new Random(base.world().seed()));
        chosen.addAll(shuffled);
        return chosen.stream().limit(mostApproaches).toList();
    }
}
