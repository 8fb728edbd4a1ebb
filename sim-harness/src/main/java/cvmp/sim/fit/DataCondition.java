package cvmp.sim.fit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import org.apiguardian.api.API;

/** What a unit has to go on: detectors or none, the share of vehicles that are connected, and days to learn from. */
@API(status = INTERNAL)
public record DataCondition(boolean detectors, double share, int warmUpDays) {
    static final DataCondition BASELINE = new DataCondition(true, 0, 0);

    /** As {@code --conditions} takes it. */
    String word() {
        String percent =
                BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString();
        return (detectors ? "detectors:" : "none:") + percent + "%" + (warmUpDays > 0 ? ":" + warmUpDays : "");
    }
}
