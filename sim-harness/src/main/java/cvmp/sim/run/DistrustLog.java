package cvmp.sim.run;

import cvmp.rsu.status.DistrustList;
import cvmp.rsu.unit.Unit;
import java.util.List;
import java.util.stream.IntStream;

/** Counts the seconds for which one unit's status page would have shown each thing as distrusted. */
final class DistrustLog {
    private final String site;
    private final DistrustList distrust;
    private final double[] firstS;
    private final int[] totalS;

    DistrustLog(Unit unit) {
        site = unit.site().id();
        distrust = new DistrustList(unit);
        firstS = new double[distrust.concerns().size()];
        totalS = new int[firstS.length];
    }

    /** Once a second. */
    void sample(double nowS) {
        for (int i = 0; i < totalS.length; i++) {
            if (distrust.holds(i) && totalS[i]++ == 0) {
                firstS[i] = nowS;
            }
        }
    }

    List<DistrustRecord> spells() {
        return IntStream.range(0, totalS.length)
                .filter(i -> totalS[i] > 0)
                .mapToObj(i -> {
                    DistrustList.Concern concern = distrust.concerns().get(i);
                    return new DistrustRecord(
                            site, concern.part(), concern.id(), concern.reason(), concern.text(), firstS[i], totalS[i]);
                })
                .toList();
    }
}
