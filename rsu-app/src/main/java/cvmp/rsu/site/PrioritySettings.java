package cvmp.rsu.site;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.v2x.priority.VehicleRole;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Who may ask a site for bus priority or preemption, and within which bounds.
 *
 * @param intersectionId the number by which requests name this junction, or {@link #ANY_INTERSECTION}
 * @param timeoutS a request ends when its vehicle has not renewed it for this long
 */
@API(status = INTERNAL)
public record PrioritySettings(
        int intersectionId,
        double timeoutS,
        Transit transit,
        Preemption preemption,
        List<Stop> stops,
        List<Input> inputs) {

    public static final int ANY_INTERSECTION = -1;
    public static final int MAX_STOPS = 64;
    public static final int MAX_INPUTS = 16;

    /** Nobody may ask. */
    public static final PrioritySettings OFF =
            new PrioritySettings(ANY_INTERSECTION, 10, Transit.OFF, Preemption.OFF, List.of(), List.of());

    /** Buses and trams get priority and emergency vehicles preemption, with every default. */
    public static final PrioritySettings USUAL = OFF.withRoles(
            List.of(VehicleRole.PUBLIC_TRANSPORT, VehicleRole.TRANSIT, VehicleRole.TRAM),
            List.of(VehicleRole.FIRE, VehicleRole.AMBULANCE, VehicleRole.EMERGENCY, VehicleRole.POLICE));

    /**
     * Who may ask for one kind of service, and for how long.
     *
     * @param roles the highest rank first
     * @param vehicles the ids that may ask; empty for any vehicle in those roles
     * @param maxPresenceS the longest that one request is served
     * @param reserviceS how long a vehicle that has been served is refused afterwards
     */
    public record Access(List<VehicleRole> roles, List<String> vehicles, double maxPresenceS, double reserviceS) {
        Access withRoles(List<VehicleRole> others) {
            return new Access(others, vehicles, maxPresenceS, reserviceS);
        }
    }

    /**
     * Priority for buses and trams.
     *
     * @param persons those on a bus that does not say how full it is
     * @param lateS only a bus that says it is at least this late is served; NaN to serve every bus
     * @param maxExtensionS the longest that a green is extended under actuated control or the plan
     */
    public record Transit(Access access, double persons, double lateS, double maxExtensionS) {
        public static final Transit OFF = new Transit(new Access(List.of(), List.of(), 120, 60), 30, Double.NaN, 15);
    }

    /**
     * Preemption for emergency vehicles.
     *
     * @param minGreenS what a minimum green may be cut to on the way in; infinite where it may not be cut
     * @param walkS the same for a walk
     * @param overrunS how far a preemption may keep others beyond the maximum red or the maximum wait
     * @param skipStages whether it may leave a fixed stage order
     */
    public record Preemption(Access access, double minGreenS, double walkS, double overrunS, boolean skipStages) {
        public static final Preemption OFF = new Preemption(
                new Access(List.of(), List.of(), 60, 60),
                Double.POSITIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                60,
                false);
    }

    /**
     * A bus or tram stop on an approach.
     *
     * @param distanceM from the front of a vehicle at the stop to the stop line
     * @param dwellS how long vehicles usually stand there
     */
    public record Stop(String link, double distanceM, double dwellS) {
        public static final double USUAL_DWELL_S = 20;
    }

    /**
     * A contact that closes while a receiver detects a vehicle on an approach.
     *
     * @param group the signal group that the vehicle needs; null for the whole approach
     * @param arrivalS the time from the contact's closing to the vehicle's arrival at the line
     */
    public record Input(
            String id,
            VehicleRole role,
            String link,
            @Nullable String group,
            double arrivalS) {}

    public boolean isOn() {
        return preempts() || !transit.access.roles.isEmpty();
    }

    public boolean preempts() {
        return !preemption.access.roles.isEmpty();
    }

    public PrioritySettings withRoles(List<VehicleRole> transitRoles, List<VehicleRole> preemptingRoles) {
        return new PrioritySettings(
                intersectionId,
                timeoutS,
                new Transit(
                        transit.access.withRoles(transitRoles), transit.persons, transit.lateS, transit.maxExtensionS),
                new Preemption(
                        preemption.access.withRoles(preemptingRoles),
                        preemption.minGreenS,
                        preemption.walkS,
                        preemption.overrunS,
                        preemption.skipStages),
                stops,
                inputs);
    }

    public PrioritySettings withStops(List<Stop> others) {
        return new PrioritySettings(intersectionId, timeoutS, transit, preemption, others, inputs);
    }

    public PrioritySettings withIntersectionId(int id) {
        return new PrioritySettings(id, timeoutS, transit, preemption, stops, inputs);
    }
}
