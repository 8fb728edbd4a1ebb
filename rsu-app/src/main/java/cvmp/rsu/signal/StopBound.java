package cvmp.rsu.signal;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.Site;
import org.apiguardian.api.API;

/** How long a planned stop can take to clear a site. */
@API(status = INTERNAL)
public final class StopBound {
    private StopBound() {}

    /** At worst a stage is about to start. It gets its minimum, and then the slowest group clears. */
    public static long longestMs(Site site) {
        StageChanges table = new StageChanges(site);
        ServiceDeadlines deadlines = new ServiceDeadlines(table, null);
        long longestMs = 0;
        for (int stage = 0; stage < table.stageCount; stage++) {
            for (int group = 0; group < table.groupCount; group++) {
                longestMs = Math.max(longestMs, deadlines.visitMs(stage) + table.fullClearanceMs(group));
            }
        }
        return longestMs + StageChanges.SHORTEST_MS;
    }
}
