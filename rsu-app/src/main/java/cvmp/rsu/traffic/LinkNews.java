package cvmp.rsu.traffic;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/** What a neighbour says about one road between us, reduced to the numbers that we use. Mutable, for reuse. */
public final class LinkNews {
    public static final int VALUES = 6;

    static final int CONCENTRATION = 3;
    static final int QUEUE_M = 4;
    static final int OUTFLOW_VPS = 5;

    /** Marks an extra that the neighbour did not give. */
    static final double UNTOLD = -1;

    /** Recordings hold them by position, so a further one needs a new version of those. */
    @API(status = INTERNAL)
    public static final int EXTRAS = 4;

    /** The position in our own site's links. */
    public int link;

    /**
     * For an exit: the downstream term under each of the first three {@link Weight}s, the sum of the squared turning
     * ratios, and the queue length. For an approach: the flow of unseen vehicles sent our way.
     */
    public final double[] values = new double[VALUES];

    /**
     * What a neighbour may leave out, and is then negative. For an exit: the downstream term under each further weight.
     *
     */
    @API(status = INTERNAL)
    public final double[] extras = new double[EXTRAS];

    public LinkNews() {
        clearExtras();
    }

    @API(status = INTERNAL)
    public void clearExtras() {
        Arrays.fill(extras, UNTOLD);
    }

    double downstream(Weight weight) {
        return weight.isOptional() ? extras[weight.ordinal() - Weight.REQUIRED] : values[weight.ordinal()];
    }

    void setDownstream(Weight weight, double term) {
        if (weight.isOptional()) {
            extras[weight.ordinal() - Weight.REQUIRED] = term;
        } else {
            values[weight.ordinal()] = term;
        }
    }
}
