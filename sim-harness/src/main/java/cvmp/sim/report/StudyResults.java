package cvmp.sim.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.sim.study.DelayDifference.Verdict;
import cvmp.sim.study.Outcome;
import cvmp.sim.study.Plan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;

/** A finished study, read once for both its files and the terminal. */
@API(status = INTERNAL)
public final class StudyResults {
    private final Plan plan;
    private final List<Outcome> outcomes;
    private final List<ScenarioResults> trials;
    private final Path folder;

    public StudyResults(Plan plan, List<Outcome> outcomes, Path folder) throws IOException {
        this.plan = plan;
        this.outcomes = outcomes;
        this.folder = folder;
        trials = ScenarioResults.read(plan, outcomes, folder);
    }

    public void write() throws IOException {
        Tables.write(outcomes, trials, folder);
        Report.writePage(plan, trials, folder);
    }

    /** For each scenario: its conditions, waits, who gains and who loses against the first baseline, and any warnings. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (ScenarioResults trial : trials) {
            text.append(trials.size() > 1 ? trial.name() + "\n" : "");
            trial.conditions().forEach(line -> text.append(line).append('\n'));
            text.append('\n').append(Tables.sides(trial)).append('\n');
            if (trial.hasPriorityClasses()) {
                text.append("Mean delay in seconds by class:\n\n")
                        .append(Tables.classes(trial))
                        .append('\n');
            }
            for (BaselineComparison comparison : trial.comparisons()) {
                if (comparison.isOfPriority() || trial.baselines().indexOf(comparison.baseline()) == 0) {
                    text.append(comparison.headline()).append('\n');
                    text.append(line("  Who gains: ", comparison.who(Verdict.GAINS)));
                    text.append(line("  Who loses: ", comparison.who(Verdict.LOSES)));
                }
            }
            if (trial.comparedWith().isEmpty()) {
                text.append("There is no baseline to compare with. Add actuated to --policies.\n");
            }
            trial.warnings().forEach(warning -> text.append(line("Warning: ", warning)));
            text.append('\n');
        }
        return text.toString();
    }

    private static String line(String title, String words) {
        return words.isEmpty() ? "" : title + words + "\n";
    }
}
