package cvmp.rsu.policy;

import cvmp.rsu.signal.GroupSets;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.site.StageTimings.Recall;
import java.util.List;

/** The site's stages as look-up tables. Sets of groups are bits of a long, and sets of stages bits of an int. */
final class StageTable {
    final int count;

    /** The stages that the plan does not omit. */
    final int inUse;

    final StageChanges changes;
    final long vehicles;
    final long crossings;

    /** The stages on either recall, and those on maximum recall. */
    final int recalled;

    final int recalledToMaximum;

    private final long[] open;
    private final long[] unopposed;
    private final long[][] ending;

    StageTable(Site site) {
        List<Stage> stages = site.stages();
        count = stages.size();
        inUse = site.stagesInUse();
        changes = new StageChanges(site);
        vehicles = GroupSets.where(site, group -> group.crossing() == null);
        crossings = GroupSets.where(site, group -> group.crossing() != null);
        open = stages.stream()
                .mapToLong(stage -> GroupSets.where(site, group -> stage.opens(group.id())))
                .toArray();
        unopposed = stages.stream()
                .mapToLong(stage -> GroupSets.where(site, group -> stage.green().contains(group.id())))
                .toArray();
        ending = new long[count][count];
        int anyRecall = 0;
        int maximumRecall = 0;
        for (int stage = 0; stage < count; stage++) {
            Recall recall = stages.get(stage).timings().recall();
            anyRecall |= recall == Recall.NONE ? 0 : 1 << stage;
            maximumRecall |= recall == Recall.MAXIMUM ? 1 << stage : 0;
            for (int to = 0; to < count; to++) {
                for (int group = 0; group < site.groups().size(); group++) {
                    ending[stage][to] |= changes.keepsGreen(stage, to, group) ? 0 : open[stage] & 1L << group;
                }
            }
        }
        recalled = anyRecall;
        recalledToMaximum = maximumRecall;
    }

    static boolean has(int stages, int stage) {
        return (stages >>> stage & 1) != 0;
    }

    long open(int stage) {
        return open[stage];
    }

    /** The groups that a stage opens with right of way. */
    long unopposed(int stage) {
        return unopposed[stage];
    }

    /** The groups whose green a change interrupts. */
    long ending(int from, int to) {
        return ending[from][to];
    }

    /** The stages in use that open any of these groups. */
    int opening(long groups) {
        return holding(open, groups);
    }

    int openingUnopposed(long groups) {
        return holding(unopposed, groups);
    }

    /** The stages that would give these groups more than the running one does. */
    int improving(int running, long toOpen, long toOpenUnopposed) {
        return opening(toOpen & ~open[running]) | openingUnopposed(toOpenUnopposed & ~unopposed[running]);
    }

    private int holding(long[] byStage, long groups) {
        int stages = 0;
        for (int stage = 0; stage < byStage.length; stage++) {
            stages |= (byStage[stage] & groups) == 0 ? 0 : 1 << stage;
        }
        return stages & inUse;
    }
}
