package cvmp.sim.run;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What runs the signals: units under one of our policies, or SUMO itself. */
public enum Controller {
    CV_MP_PLUS(PolicyName.CV_MP_PLUS),
    CV_MP(PolicyName.CV_MP),
    Q_MP(PolicyName.Q_MP),
    PW_MP(PolicyName.PW_MP),
    FIXED(PolicyName.FIXED),
    SUMO_FIXED(null),
    SUMO_ACTUATED(null),
    ACTUATED(PolicyName.ACTUATED),
    D_MP(PolicyName.D_MP),
    TD_MP(PolicyName.TD_MP),
    HD_MP(PolicyName.HD_MP),
    CA_MP(PolicyName.CA_MP);

    private final @Nullable PolicyName policy;

    Controller(@Nullable PolicyName policy) {
        this.policy = policy;
    }

    public static Controller named(String word) {
        return Arrays.stream(values())
                .filter(controller -> controller.word().equalsIgnoreCase(word.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no policy '" + word + "'. Choose from "
                        + Arrays.stream(values()).map(Controller::word).collect(Collectors.joining(", ")) + "."));
    }

    /** What runs a site under each of its plans, the default plan's first. */
    public static Stream<Controller> allOf(Site site) {
        return site.plans().stream()
                .map(plan -> named(site.under(plan).policy().word()))
                .distinct();
    }

    public String word() {
        return policy != null ? policy.word() : this == SUMO_FIXED ? "sumo-fixed" : "sumo-actuated";
    }

    /** Null for SUMO's own. */
    public @Nullable PolicyName policy() {
        return policy;
    }

    public boolean hearsVehicles() {
        return policy != null && this != FIXED && this != ACTUATED;
    }

    boolean isThePapers() {
        return policy != null && policy.isThePapers();
    }
}
