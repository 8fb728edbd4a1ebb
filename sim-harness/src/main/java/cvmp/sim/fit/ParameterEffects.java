package cvmp.sim.fit;

import java.util.List;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** What moving each coordinate does to the cost, from a parabola for each, fitted to a search's pairs by least squares. */
final class ParameterEffects {
    /** With fewer, the scatter about the parabolas says little about their error. */
    static final int LEAST_PAIRS_PER_COORDINATE = 8;
    /** Keeps the equations solvable where a coordinate stayed at the end of its range. */
    private static final double RIDGE = 1e-6;

    record Effect(double change, double standardError) {}

    private final double[] start;
    private final RealVector coefficients;
    private final RealMatrix covariance;

    ParameterEffects(double[] start, List<PerturbationSearch.Tried> tried) {
        this.start = start.clone();
        RealMatrix terms = MatrixUtils.createRealMatrix(tried.size(), 2 * start.length);
        RealVector differences = MatrixUtils.createRealVector(
                tried.stream().mapToDouble(PerturbationSearch.Tried::difference).toArray());
        for (int row = 0; row < tried.size(); row++) {
            PerturbationSearch.Pair pair = tried.get(row).pair();
            terms.setRowVector(row, terms(pair.first()).subtract(terms(pair.second())));
        }
        RealMatrix normal = terms.transpose()
                .multiply(terms)
                .add(MatrixUtils.createRealIdentityMatrix(2 * start.length).scalarMultiply(RIDGE));
        RealMatrix inverse = new LUDecomposition(normal).getSolver().getInverse();
        coefficients = inverse.operate(terms.preMultiply(differences));
        RealVector residuals = differences.subtract(terms.operate(coefficients));
        covariance = inverse.scalarMultiply(residuals.dotProduct(residuals) / (tried.size() - 2 * start.length));
    }

    /** Of going from the start to this point. */
    Effect of(double[] point) {
        RealVector terms = terms(point);
        return new Effect(terms.dotProduct(coefficients), Math.sqrt(terms.dotProduct(covariance.operate(terms))));
    }

    /** Of moving one coordinate alone. */
    Effect of(int coordinate, double place) {
        double[] point = start.clone();
        point[coordinate] = place;
        return of(point);
    }

    private RealVector terms(double[] point) {
        double[] terms = new double[2 * start.length];
        for (int k = 0; k < start.length; k++) {
            double moved = point[k] - start[k];
            terms[2 * k] = moved;
            terms[2 * k + 1] = moved * moved;
        }
        return MatrixUtils.createRealVector(terms);
    }
}
