package cvmp.sim.study;

import cvmp.sim.run.Summary;
import cvmp.sim.world.RoadUser;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a study averages over seeds. */
public enum Metric {
    MEAN_DELAY("meanDelayS"),
    CV_DELAY("cvDelayS"),
    NV_DELAY("nvDelayS"),
    VEHICLES("maxVehicles"),
    QUEUED("maxQueued"),
    SPILLOVER("maxSpillover"),
    PEDESTRIAN_DELAY("pedestrianDelayS"),
    PERSON_DELAY("personDelayS"),
    BUS_DELAY("busDelayS"),
    TRAM_DELAY("tramDelayS"),
    EMERGENCY_DELAY("emergencyDelayS"),
    OTHER_TRAFFIC_DELAY("otherTrafficDelayS"),
    /** Unlike {@link #PEDESTRIAN_DELAY}, this also counts those who were still on their way. */
    ALL_PEDESTRIANS_DELAY("allPedestriansDelayS");

    private final String key;

    Metric(String key) {
        this.key = key;
    }

    /** Its name in {@code runs.csv} and {@code means.csv}. */
    public String key() {
        return key;
    }

    @Nullable
    Number in(Summary run) {
        return switch (this) {
            case MEAN_DELAY -> run.meanDelayS();
            case CV_DELAY -> run.cvDelayS();
            case NV_DELAY -> run.nvDelayS();
            case VEHICLES -> Integer.valueOf(run.maxVehicles());
            case QUEUED -> Integer.valueOf(run.maxQueued());
            case SPILLOVER -> Integer.valueOf(run.maxSpillover());
            case PEDESTRIAN_DELAY -> run.pedestrianDelayS();
            case PERSON_DELAY -> run.personDelayS();
            case BUS_DELAY -> run.delayS(RoadUser.BUS);
            case TRAM_DELAY -> run.delayS(RoadUser.TRAM);
            case EMERGENCY_DELAY -> run.delayS(RoadUser.EMERGENCY);
            case OTHER_TRAFFIC_DELAY -> run.otherTrafficDelayS();
            case ALL_PEDESTRIANS_DELAY -> run.delayS(RoadUser.PEDESTRIAN);
        };
    }

    /** Null if no run has a value. */
    public @Nullable Estimate over(List<Summary> runs) {
        return Estimate.of(runs.stream()
                .map(this::in)
                .filter(Objects::nonNull)
                .mapToDouble(Number::doubleValue)
                .toArray());
    }
}
