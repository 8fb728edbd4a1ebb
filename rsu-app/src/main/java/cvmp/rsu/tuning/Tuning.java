package cvmp.rsu.tuning;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/** A value for each {@link Parameter}. A unit in the field has the defaults; only the search tries others. */
@API(status = INTERNAL)
public final class Tuning {
    public static final Tuning DEFAULT = new Tuning(
            Arrays.stream(Parameter.values()).mapToDouble(Parameter::usual).toArray());

    private final double[] values;

    private Tuning(double[] values) {
        this.values = values;
    }

    public double get(Parameter parameter) {
        return values[parameter.ordinal()];
    }

    public Tuning with(Parameter parameter, double value) {
        double[] changed = values.clone();
        changed[parameter.ordinal()] = value;
        return new Tuning(changed);
    }
}
