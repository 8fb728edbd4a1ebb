package cvmp.rsu.tuning;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The settings of {@code cv-mp-plus} that no measurement gives, each with its default and the range that is searched. */
@API(status = INTERNAL)
public enum Parameter {
    /** A vehicle that has waited this long counts double. */
    AGING_S(140, 40, 400),
    /** How much of a vehicle's weight is taken off when its exit is queued from end to end. */
    DOWNSTREAM_SHARE(0.65, 0, 1);

    private final double usual;
    private final double least;
    private final double most;

    Parameter(double usual, double least, double most) {
        this.usual = usual;
        this.least = least;
        this.most = most;
    }

    public double usual() {
        return usual;
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }
}
