package cvmp.sim.cli;

import java.math.BigDecimal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a share, written as 0.3 or as 30%. */
final class ShareConverter implements ITypeConverter<Double> {
    /** Leaves the key of EDGE=SHARE as it is. */
    static final class Edge implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            return text;
        }
    }

    @Override
    public Double convert(String text) {
        String word = text.strip();
        boolean percent = word.endsWith("%");
        try {
            BigDecimal number = new BigDecimal(
                    word.substring(0, word.length() - (percent ? 1 : 0)).strip());
            // In decimal, so that 2.9% is exactly the run that 0.029 is.
            double share = number.scaleByPowerOfTen(percent ? -2 : 0).doubleValue();
            if (share >= 0 && share <= 1) {
                return share;
            }
        } catch (NumberFormatException | ArithmeticException e) {
            // The remedy is the same as for a number out of range.
        }
        throw new TypeConversionException("'" + text + "' is no share from 0 to 1. Write it as 0.3 or 30%.");
    }
}
