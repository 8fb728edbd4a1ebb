package cvmp.sim.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What can be measured. Each row has a JVM of its own, so that none inherits another's compiled code. */
enum BenchmarkRow {
    ALLOCATION,
    DECODE,
    TICK,
    DECISION,
    LAUNCH,
    CORRIDOR,
    GRID,
    FLOOD,
    MQTT;

    List<BenchmarkFigure> measure(boolean quick, Path folder) throws Exception {
        return switch (this) {
            case ALLOCATION -> TickAllocation.measure(quick, folder);
            case DECODE -> Microbenchmarks.decode(quick, folder);
            case TICK -> Microbenchmarks.tick(quick, folder);
            case DECISION -> DecisionTimes.measure(quick, folder);
            case LAUNCH -> StartUpTime.measure(quick, folder);
            case CORRIDOR -> SimulatorOverhead.corridor(quick, folder);
            case GRID -> SimulatorOverhead.grid(quick, folder);
            case FLOOD -> MessageFlood.measure(quick, folder);
            case MQTT -> MqttLoad.measure(quick, folder);
        };
    }

    /** The unit's launcher uses the quick compiler alone, which is slower and optimises no allocation away. */
    List<String> jvmOptions() {
        return this == GRID ? List.of("-XX:+UseSerialGC") : List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
