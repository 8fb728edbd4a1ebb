package cvmp.rsu.signal;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.site.Site;
import java.util.ArrayList;
import java.util.List;

/** Ticks a site's control, and keeps each group's history as "millisecond aspect". */
final class TickedJunction {
    final Site site;
    final Inputs inputs = new Inputs();
    final DirectControl control;
    long nowMs = -100;
    boolean preempting;

    private final List<List<String>> history = new ArrayList<>();
    private final Aspect[] shown;

    TickedJunction(Site site) {
        this(site, StartMode.IN_FIRST_STAGE);
    }

    TickedJunction(Site site, StartMode start) {
        this.site = site;
        shown = new Aspect[site.groups().size()];
        site.groups().forEach(group -> history.add(new ArrayList<>()));
        control = new DirectControl(site, this::note, start);
    }

    void tick(int stage, long stepMs) {
        nowMs += stepMs;
        control.observe(inputs, nowMs);
        control.request(stage, preempting ? ControlAuthority.PREEMPTION : ControlAuthority.POLICY, nowMs);
    }

    /** Requests a stage in every tick before {@code endMs}. */
    TickedJunction ask(String stage, long endMs) {
        while (nowMs + 100 < endMs) {
            tick(site.stageIndex(stage), 100);
        }
        assertThat(control.fault()).isNull();
        return this;
    }

    TickedJunction press(String crossing, String stage) {
        inputs.buttons = 1L << site.groupIndex(crossing);
        ask(stage, nowMs + 200);
        inputs.buttons = 0;
        return this;
    }

    String history(String group) {
        return String.join(", ", history.get(site.groupIndex(group)));
    }

    private void note(Aspect[] aspects, long atMs) {
        for (int group = 0; group < aspects.length; group++) {
            if (shown[group] != aspects[group]) {
                shown[group] = aspects[group];
                history.get(group).add(atMs + " " + aspects[group]);
            }
        }
    }
}
