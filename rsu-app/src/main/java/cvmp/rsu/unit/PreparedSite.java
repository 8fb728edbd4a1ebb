package cvmp.rsu.unit;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.priority.RequestReader;
import cvmp.rsu.schedule.LocalClock;
import cvmp.rsu.schedule.PlanCalendar;
import cvmp.rsu.schedule.ZoneOffsets;
import cvmp.rsu.site.Site;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;

/** A site with everything built that one unit needs to run it, so that a tick can change to it without allocating. */
@API(status = INTERNAL)
public final class PreparedSite {
    final Site site;
    final PlanControl[] plans;
    final PlanCalendar calendar;
    final LocalClock clock;
    final RequestReader requestReader;
    private final List<Runnable> followers = new ArrayList<>();

    /** @param atStart the signals were built from this same site */
    PreparedSite(Site site, PlanControl.Shared shared, boolean atStart) {
        this.site = site;
        plans = new PlanControl[site.plans().size()];
        Arrays.setAll(plans, plan -> new PlanControl(site, plan, shared, !atStart || plans.length > 1));
        calendar = new PlanCalendar(site);
        clock = new ZoneOffsets(Objects.requireNonNullElse(site.schedule().zone(), ZoneOffset.UTC));
        requestReader = new RequestReader(site);
    }

    /** Has the control thread run this as the site comes into force. Add it before the unit is given the site. */
    public void onAdoption(Runnable follower) {
        followers.add(follower);
    }

    void tellFollowers() {
        for (int i = 0; i < followers.size(); i++) {
            followers.get(i).run();
        }
    }
}
