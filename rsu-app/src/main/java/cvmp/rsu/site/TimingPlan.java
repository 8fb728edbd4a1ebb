package cvmp.rsu.site;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One of a site's named plans.
 *
 * @param cycle its splits and offset
 * @param policy null where the site's own holds
 * @param omitted stages that neither a policy nor a limit brings up while this plan is in force
 */
@API(status = INTERNAL)
public record TimingPlan(
        String id,
        FixedPlan cycle,
        @Nullable PolicyName policy,
        List<StageSetting> stages,
        List<String> omitted,
        List<Window> windows) {
    /** The id of the plan that a site file gives as {@code fixedPlan}. */
    public static final String DEFAULT = "default";

    /** What a schedule or a command names in place of a plan, to have the junction flash. */
    public static final String FLASH = "flash";

    /** In place of a stage's own timings. NaN and null leave those as they are. */
    public record StageSetting(String stage, double maxGreenS, StageTimings.@Nullable Recall recall) {}

    /** A part of the cycle in which a stage is promised its green. NaN stands for that end of its planned green. */
    public record Window(String stage, double fromS, double toS) {}

    public TimingPlan(String id, FixedPlan cycle) {
        this(id, cycle, null, List.of(), List.of(), List.of());
    }

    public TimingPlan with(FixedPlan otherCycle, @Nullable PolicyName otherPolicy) {
        return new TimingPlan(id, otherCycle, otherPolicy, stages, omitted, windows);
    }

    /** The stage with the timings that it has under this plan. */
    Stage retime(Stage stage) {
        StageTimings own = stage.timings();
        double maxGreenS = own.maxGreenS();
        StageTimings.Recall recall = own.recall();
        for (StageSetting setting : stages) {
            if (setting.stage().equals(stage.id())) {
                maxGreenS = Double.isNaN(setting.maxGreenS()) ? maxGreenS : setting.maxGreenS();
                recall = Objects.requireNonNullElse(setting.recall(), recall);
            }
        }
        StageTimings timings = new StageTimings(
                own.minGreenS(),
                maxGreenS,
                own.passageS(),
                omitted.contains(stage.id()) ? StageTimings.Recall.NONE : recall);
        return timings.equals(own) ? stage : new Stage(stage.id(), stage.green(), stage.permissive(), timings);
    }
}
