package cvmp.rsu.site;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Signal heads that always show the same. For a crossing, {@code minGreenS} is the walk time, {@code yellowS} the
 * flashing don't-walk, and {@code allRedS} the steady don't-walk before conflicting traffic moves.
 *
 * @param flashYellow flashes yellow, not red, when the junction is in flash
 * @param yieldsTo groups that may be open beside this one only while this one is permissive
 * @param flashingYellowArrow its head has only arrows, and shows a permissive turn by a flashing yellow one
 */
public record SignalGroup(
        String id,
        double minGreenS,
        double yellowS,
        double allRedS,
        boolean flashYellow,
        List<String> yieldsTo,
        @Nullable Crossing crossing,
        boolean flashingYellowArrow) {

    public SignalGroup(
            String id,
            double minGreenS,
            double yellowS,
            double allRedS,
            boolean flashYellow,
            List<String> yieldsTo,
            @Nullable Crossing crossing) {
        this(id, minGreenS, yellowS, allRedS, flashYellow, yieldsTo, crossing, false);
    }

    /**
     * A pedestrian crossing. With {@code recall} it is served without a push button.
     *
     * @param leadS the head start of its walk on the vehicles that give way to it; 0 for none
     */
    public record Crossing(double lengthM, boolean recall, double maxWaitS, List<GeoPoint> points, double leadS) {
        public Crossing(double lengthM, boolean recall, double maxWaitS, List<GeoPoint> points) {
            this(lengthM, recall, maxWaitS, points, 0);
        }
    }
}
