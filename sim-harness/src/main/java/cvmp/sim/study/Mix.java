package cvmp.sim.study;

import cvmp.sim.world.Penetration;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How connected vehicles are spread in a trial.
 *
 * @param mainShare the share on the main road if that is set apart; the penetration's own share is then the side roads'
 */
public record Mix(Penetration penetration, @Nullable Double mainShare) {
    public static Mix even(double share, Map<String, Double> byOrigin) {
        return new Mix(new Penetration(share, byOrigin), null);
    }

    public static Mix uneven(List<String> mainRoad, double mainShare, double sideShare) {
        Map<String, Double> byOrigin = new HashMap<>();
        mainRoad.forEach(edge -> byOrigin.put(edge, mainShare));
        return new Mix(new Penetration(sideShare, byOrigin), mainShare);
    }

    String label() {
        String share = percent(penetration.share()) + " %";
        return mainShare == null ? share : percent(mainShare) + " % main, " + share + " side";
    }

    String folderName() {
        return (mainShare == null ? "cv" : "main" + percent(mainShare) + "-side") + percent(penetration.share());
    }

    private static String percent(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString();
    }
}
