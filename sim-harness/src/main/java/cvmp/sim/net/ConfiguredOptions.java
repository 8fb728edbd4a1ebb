package cvmp.sim.net;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * The options in a SUMO configuration that change what a run's results mean.
 *
 * @param scale multiplies the demand in the route files
 * @param signalsOff {@code tls.all-off}: every signal starts dark
 */
@API(status = INTERNAL)
public record ConfiguredOptions(double scale, long stepMs, boolean signalsOff) {
    /** SUMO's spellings of true. */
    private static final Set<String> TRUE = Set.of("1", "yes", "true", "on", "x", "t");

    public static ConfiguredOptions read(Path config) {
        Map<String, Double> numbers = new HashMap<>();
        boolean[] signalsOff = {false};
        XmlFile.read(config, option -> {
            String key = option.has("v") ? "v" : "value";
            if (option.text(key, "").isBlank()) {
                return;
            }
            switch (option.name()) {
                case "scale" -> {
                    if (option.number(key) < 0) {
                        throw option.error("the scale is negative. Give 0 or more.");
                    }
                    numbers.put("scale", option.number(key));
                }
                case "step-length" -> {
                    if (option.seconds(key) < 0.001) {
                        throw option.error("the step is too short for SUMO. Give at least 0.001 seconds.");
                    }
                    numbers.put("step", option.seconds(key));
                }
                case "tls.all-off" ->
                    signalsOff[0] = TRUE.contains(option.text(key).toLowerCase(Locale.ROOT));
                default -> {}
            }
        });
        return new ConfiguredOptions(
                numbers.getOrDefault("scale", 1.0),
                Math.round(1000 * numbers.getOrDefault("step", 1.0)),
                signalsOff[0]);
    }
}
