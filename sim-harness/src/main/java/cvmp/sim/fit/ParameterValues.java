package cvmp.sim.fit;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.tuning.Parameter;
import cvmp.rsu.tuning.Tuning;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Parameters' values as text, and as places from 0 to 1 in their ranges. A range above zero is taken in ratios. */
@API(status = INTERNAL)
public final class ParameterValues {
    /** Far finer than the noise of a run, and short enough to type again. */
    private static final MathContext DIGITS = new MathContext(4);

    private ParameterValues() {}

    public static Parameter named(String name) {
        return Arrays.stream(Parameter.values())
                .filter(parameter ->
                        parameter.name().equalsIgnoreCase(name.strip().replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no parameter '" + name + "'. Choose from "
                        + Arrays.toString(Parameter.values()) + "."));
    }

    /** The defaults, with those changed that are named. */
    public static Tuning set(Map<String, Double> changes) {
        Tuning tuning = Tuning.DEFAULT;
        for (Map.Entry<String, Double> change : changes.entrySet()) {
            Parameter parameter = named(change.getKey());
            double value = change.getValue();
            if (!(value >= parameter.least() && value <= parameter.most())) {
                throw new BadInputException(
                        parameter + " must be " + text(parameter.least()) + " to " + text(parameter.most()) + ".");
            }
            tuning = tuning.with(parameter, value);
        }
        return tuning;
    }

    /** As {@code --set} takes them. */
    static String text(Tuning tuning) {
        return Arrays.stream(Parameter.values())
                .map(parameter -> parameter + "=" + text(tuning.get(parameter)))
                .collect(Collectors.joining(","));
    }

    static String text(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    static double place(Parameter parameter, double value) {
        double least = parameter.least();
        return least > 0
                ? StrictMath.log(value / least) / StrictMath.log(parameter.most() / least)
                : (value - least) / (parameter.most() - least);
    }

    static double at(Parameter parameter, double place) {
        double least = parameter.least();
        double value = least > 0
                ? least * StrictMath.pow(parameter.most() / least, place)
                : least + (parameter.most() - least) * place;
        return Math.max(least, Math.min(parameter.most(), new BigDecimal(value, DIGITS).doubleValue()));
    }
}
