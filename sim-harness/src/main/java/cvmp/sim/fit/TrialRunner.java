package cvmp.sim.fit;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.BadInputException;
import cvmp.sim.run.LeanRun;
import cvmp.sim.run.Progress;
import cvmp.sim.study.RunPool;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;

/** Runs the trials that the log does not hold yet. */
@API(status = INTERNAL)
public final class TrialRunner {
    /** SUMO aborts in a few runs, always the same ones. So many failures in a row have another cause. */
    private static final int MAX_FAILURES_IN_A_ROW = 8;

    private final RunLog log;
    private final int jobs;
    private final PrintWriter notes;
    private final Progress progress;
    private int kept;
    private int ran;
    private int failed;
    private int failuresInARow;

    public TrialRunner(RunLog log, int jobs, PrintWriter notes) {
        this.log = log;
        this.jobs = jobs;
        this.notes = notes;
        progress = new Progress(notes);
    }

    /** Each trial's mean delay, or NaN where SUMO failed. {@code total} counts the trials of all calls. */
    double[] delaysS(List<FitTrial> trials, int total) throws IOException {
        List<Callable<FitTrial>> work = trials.stream()
                .filter(trial -> log.delayS(trial) == null)
                .<Callable<FitTrial>>map(trial -> () -> run(trial))
                .toList();
        kept += trials.size() - work.size();
        RunPool.run(work, jobs, done -> {
            ran++;
            if (progress.isDue()) {
                progress.show((kept + ran) + " of " + total + " runs done", (double) ran / (total - kept));
            }
        });
        return trials.stream()
                .mapToDouble(trial -> Objects.requireNonNullElse(log.delayS(trial), Double.NaN))
                .toArray();
    }

    private FitTrial run(FitTrial trial) throws IOException {
        LeanRun.Result result;
        try {
            result = trial.run();
        } catch (InterruptedIOException stopped) {
            throw stopped;
        } catch (IOException e) {
            leaveOut(trial, e);
            return trial;
        } catch (IllegalStateException unitFailed) {
            throw new IOException(trial + ": " + unitFailed.getMessage(), unitFailed);
        }
        if (result.guardFaults() > 0) {
            throw new IOException(trial + ": a guard latched flash.");
        }
        Double delayS = result.meanDelayS();
        if (delayS == null || delayS <= 0) {
            throw new BadInputException(trial.street().bare().scenario().config() + ": no vehicle was delayed on seed "
                    + trial.seed() + ", so there is no ratio. Give it more traffic or a longer --duration.");
        }
        log.add(trial, delayS, result.teleports());
        synchronized (this) {
            failuresInARow = 0;
        }
        return trial;
    }

    private synchronized void leaveOut(FitTrial trial, IOException cause) throws IOException {
        failed++;
        if (++failuresInARow >= MAX_FAILURES_IN_A_ROW) {
            throw new IOException(failuresInARow + " runs in a row failed. The last: " + cause.getMessage(), cause);
        }
        progress.clear();
        notes.println("Warning: left out " + trial + ": " + cause.getMessage());
    }

    /** Ends the display of progress, and says what was run. */
    public synchronized String finish() {
        progress.clear();
        return (kept + ran) + " runs" + (kept > 0 ? ", " + kept + " of them from the log" : "")
                + (failed > 0 ? "; " + failed + " failed and are left out" : "") + ".";
    }
}
