package cvmp.sim.importer;

import cvmp.rsu.sitefile.Defaults;
import cvmp.sim.importer.SumoProgrammes.Role;
import cvmp.sim.net.Network;
import cvmp.sim.net.Programme;
import cvmp.sim.net.Programme.Phase;
import cvmp.sim.net.RingParameters;
import cvmp.sim.net.RingPlan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What {@code sumo-fixed} and {@code sumo-actuated} are under each set of timings. */
record BaselineProgrammes(Network network, TimingSet timings, Role role) {

    /** Empty where the baseline is the programme itself. */
    Optional<Programme> inPlaceOf(Programme programme) {
        if (programme.isOff()) {
            return Optional.empty();
        }
        if (programme.isNema()) {
            return timings == TimingSet.STREET ? Optional.of(streetNema(programme)) : Optional.empty();
        }
        if (RingParameters.areIn(programme)) {
            RingPlan plan = RingParameters.read(programme);
            if (timings == TimingSet.STREET || (role == Role.ACTUATED && !plan.supplied())) {
                return draft(programme).map(this::unitsPlan);
            }
            return role == Role.FIXED
                    ? Optional.of(plain(programme, "static", 0, plan.fixedCycle()))
                    : Optional.empty();
        }
        if (timings == TimingSet.LAB) {
            return role == Role.ACTUATED ? Optional.of(labActuated(programme)) : Optional.empty();
        }
        return draft(programme).flatMap(this::inPlaceOf);
    }

    private Optional<Programme> inPlaceOf(ProgrammeSite draft) {
        Programme programme = draft.programme();
        if (timings == TimingSet.OWN && !isMended(draft)) {
            if (role == Role.FIXED && !draft.withKeptGreens().isEmpty()) {
                return Optional.of(plain(programme, "static", programme.offsetS(), draft.withKeptGreens()));
            }
            if (programme.isStatic() == (role == Role.FIXED)) {
                return Optional.empty();
            }
            if (role == Role.FIXED) {
                return Optional.of(plain(
                        programme,
                        "static",
                        programme.offsetS(),
                        draft.fixedCycle().programme().phases()));
            }
        }
        return Optional.of(unitsPlan(draft));
    }

    private Programme unitsPlan(ProgrammeSite draft) {
        ImportedSignal signal = draft.alone();
        String type = role == Role.FIXED ? "static" : "actuated";
        return plain(draft.programme(), type, signal.site().fixedPlan().offsetS(), PlanPhases.of(signal));
    }

    String description() {
        if (role == Role.UNITS) {
            return "";
        }
        if (role == Role.ACTUATED
                && timings != TimingSet.STREET
                && network.programmes().stream().allMatch(BaselineProgrammes::isSupplied)) {
            return "sumo-actuated is the junctions' own timing plan: actuated, coordinated or pretimed as its file says.";
        }
        String usual = switch (timings) {
            case OWN ->
                role == Role.FIXED
                        ? "the network's own programme, with every phase at its set duration"
                        : "the network's own programme under SUMO's actuation, with its own clearances and limits, and otherwise greens of 5 to 50 s";
            case STREET ->
                role == Role.FIXED
                        ? "the units' fixed plan run by SUMO: the network's splits, each 3 s longer and at least 13 s, with 4 s of yellow and 2 s of all-red"
                        : "the units' stages under SUMO's actuation, with greens of 7 to 50 s, 4 s of yellow and 2 s of all-red";
            case LAB ->
                role == Role.FIXED
                        ? "the network's own programme as it stands, with its own clearances and not the units'"
                        : "the network's programme under SUMO's actuation, with its own clearances and greens of 5 to 50 s unless it gives a maximum";
        };
        return (role == Role.FIXED ? "sumo-fixed is " : "sumo-actuated is ") + usual + exceptions() + ".";
    }

    private String exceptions() {
        String text = "";
        if (network.programmes().stream().anyMatch(p -> p.isNema() || network.switchesProgrammes(p.signal()))) {
            text += "; a NEMA programme or a timetable runs as itself"
                    + (timings == TimingSet.STREET ? ", with those clearances" : "");
        }
        List<ProgrammeSite> drafts = timings == TimingSet.OWN ? plainDrafts() : List.of();
        if (drafts.stream().anyMatch(BaselineProgrammes::isMended)) {
            text += "; a yellow under 3 s or a cycle over an hour is changed as it is for the units";
        }
        if (role == Role.FIXED
                && drafts.stream().anyMatch(draft -> !draft.withKeptGreens().isEmpty())) {
            text += "; a link with green before and after a change keeps it, as under the units";
        }
        return text;
    }

    /** Those of the programmes that are not their own baselines. */
    private List<ProgrammeSite> plainDrafts() {
        return network.programmes().stream()
                .filter(programme -> !programme.isNema() && !network.switchesProgrammes(programme.signal()))
                .filter(programme -> !RingParameters.areIn(programme))
                .flatMap(programme -> draft(programme).stream())
                .toList();
    }

    /** Empty if only a user's file could give the signal a site, so that there are no stages to retime. */
    private Optional<ProgrammeSite> draft(Programme programme) {
        try {
            return Optional.of(ProgrammeSite.of(network, programme, timings));
        } catch (UncontrollableException e) {
            return Optional.empty();
        }
    }

    private static boolean isSupplied(Programme programme) {
        return RingParameters.areIn(programme) && RingParameters.read(programme).supplied();
    }

    private static boolean isMended(ProgrammeSite draft) {
        return draft.fixedCycle().shortened() || new ProgrammeDifferences(draft).hasShortYellow();
    }

    private static Programme plain(Programme programme, String type, double offsetS, List<Phase> phases) {
        return new Programme(programme.signal(), programme.id(), type, offsetS, phases);
    }

    private static Programme labActuated(Programme programme) {
        List<Phase> phases = programme.phases().stream()
                .map(phase -> phase.isGreen()
                        ? phase.lasting(
                                phase.durationS(),
                                Defaults.MIN_GREEN_S,
                                Double.isNaN(phase.maxDurationS())
                                        ? PlanPhases.USUAL_MAX_GREEN_S
                                        : phase.maxDurationS())
                        : phase.lasting(phase.durationS(), Double.NaN, Double.NaN))
                .toList();
        return plain(programme, "actuated", programme.offsetS(), phases);
    }

    /** A coordinated programme keeps its splits, so that its rings still add up to its cycle. */
    private static Programme streetNema(Programme programme) {
        SignalTimes.OfGroup street = UniformTimes.STREET;
        boolean coordinated = NemaRings.isCoordinated(programme);
        List<Phase> phases = programme.phases().stream()
                .map(phase -> new Phase(
                        phase.state(),
                        phase.durationS(),
                        Math.max(
                                street.minGreenS(),
                                NemaRings.maxGreenS(phase)
                                        + (coordinated ? NemaRings.clearanceS(phase) - street.clearanceS() : 0)),
                        street.minGreenS(),
                        phase.name(),
                        List.of(),
                        new Programme.NemaTimes(
                                street.yellowS(),
                                street.allRedS(),
                                NemaRings.times(phase).passageS())))
                .toList();
        // A split that had to grow to hold the minimum green would otherwise stop SUMO.
        Map<String, String> parameters = new LinkedHashMap<>(programme.parameters());
        parameters.put("ignore-errors", "true");
        return new Programme(
                programme.signal(), programme.id(), programme.type(), programme.offsetS(), phases, parameters);
    }
}
