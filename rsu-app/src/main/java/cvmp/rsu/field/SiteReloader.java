package cvmp.rsu.field;

import cvmp.rsu.command.CommandSocket;
import cvmp.rsu.deploy.ClockSettings;
import cvmp.rsu.deploy.Deployment;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteChanges;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.unit.PreparedSite;
import cvmp.rsu.unit.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tinylog.Logger;

/** Reads the site file again, and hands it to the running unit unless it is bad or needs a restart. */
final class SiteReloader {
    private static final int MAX_LINES = 40;

    private final Path path;
    private final Deployment.Overrides overrides;
    private final Deployment running;
    private final Unit unit;
    private final ClockWatch clock;
    private final MessageLinks links;
    private final List<Function<Site, Runnable>> followers;
    private Site accepted;
    private volatile boolean refused;

    /** @param followers each prepares a part for the new site, and returns what the control thread is to run as that comes into force */
    SiteReloader(
            Path path,
            Deployment.Overrides overrides,
            Deployment running,
            Unit unit,
            ClockWatch clock,
            MessageLinks links,
            List<Function<Site, Runnable>> followers) {
        this.path = path;
        this.overrides = overrides;
        this.running = running;
        this.unit = unit;
        this.clock = clock;
        this.links = links;
        this.followers = followers;
        accepted = unit.site();
    }

    /** Whether the last reload was refused. */
    boolean hasRefused() {
        return refused;
    }

    /** It logs the outcome too. The status is 0 if the file was accepted. */
    synchronized CommandSocket.Reply reload() {
        try {
            List<String> lines = accept(SiteFile.read(path));
            refused = false;
            lines.forEach(line -> Logger.info("Reload: {}", line));
            return new CommandSocket.Reply(0, String.join("\n", lines));
        } catch (RuntimeException e) {
            refused = true;
            String reason = e instanceof BadInputException ? String.valueOf(e.getMessage()) : e.toString();
            reason.lines().forEach(line -> Logger.error("Reload refused: {}", line));
            return new CommandSocket.Reply(
                    e instanceof BadInputException ? 2 : 1,
                    reason + "\nThe reload is refused, and the unit runs on as it was.");
        }
    }

    private List<String> accept(SiteFile file) {
        Site site = file.site();
        refuse(file, SiteChanges.structural(accepted, site));
        Deployment deployment = Deployment.read(file, path, overrides);
        deployment.requireReview(file);
        refuse(file, running.sectionsChangedIn(deployment));
        ClockSettings clockSettings = ClockSettings.read(file);
        List<String> changes = SiteChanges.describe(accepted, site);
        List<String> lines = new ArrayList<>(changes.subList(0, Math.min(MAX_LINES, changes.size())));
        if (changes.size() > MAX_LINES) {
            lines.add("and " + (changes.size() - MAX_LINES) + " more changes");
        }
        deployment.warnings(file).stream()
                .limit(FieldUnit.MAX_WARNINGS)
                .forEach(warning -> lines.add("warning: " + warning));
        if (site.equals(accepted)) {
            lines.add("No timing, plan or policy has changed.");
        } else {
            PreparedSite prepared = unit.prepare(site);
            followers.forEach(follower -> prepared.onAdoption(follower.apply(site)));
            links.follow(site);
            unit.reload(prepared);
            accepted = site;
            lines.add("The site file is accepted, and comes into force at the next safe moment.");
        }
        clock.use(clockSettings);
        return lines;
    }

    private static void refuse(SiteFile file, List<String> keys) {
        if (!keys.isEmpty()) {
            throw file.root()
                    .error(
                            keys.get(0),
                            "a running unit cannot take the change under " + String.join(", ", keys)
                                    + ". Undo it, or stop the unit and start it again, which goes through flash.");
        }
    }
}
