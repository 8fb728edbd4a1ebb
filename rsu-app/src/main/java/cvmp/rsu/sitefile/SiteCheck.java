package cvmp.rsu.sitefile;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.GroupPair;
import cvmp.rsu.site.Site;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Decides whether a site is safe and consistent, whether it came from a file or was built in memory. */
public final class SiteCheck {
    private static final Pattern SAFE_ID = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_.-]{0,199}");
    private static final int MAX_SHOWN = 20;

    private SiteCheck() {}

    /** Whether a site id is safe in MQTT topics and file names. */
    public static boolean isSafeId(String id) {
        return SAFE_ID.matcher(id).matches();
    }

    /** Empty for a valid site. Safety is judged only once the parts fit together. */
    public static List<Finding> errors(Site site) {
        List<Finding> errors = new ConsistencyCheck(site).errors();
        return errors.isEmpty()
                ? Stream.concat(new SafetyCheck(site).errors().stream(), new PriorityCheck(site).errors().stream())
                        .toList()
                : errors;
    }

    /** The pairs of groups to which some stage of a valid site gives right of way although their paths meet. */
    @API(status = INTERNAL)
    public static List<GroupPair> conflictingGreens(Site site) {
        return new RightOfWay(site).pairs();
    }

    /** What is doubtful in a valid site, the conflicting greens first. */
    @API(status = INTERNAL)
    public static List<Finding> warnings(Site site) {
        SiteWarnings warnings = new SiteWarnings();
        RoadCheck.run(site, warnings);
        TimingPracticeCheck.run(site, warnings);
        RightOfWay rightOfWay = new RightOfWay(site);
        return Stream.of(rightOfWay.conflictingGreens(), rightOfWay.warnings(), warnings.findings())
                .flatMap(List::stream)
                .toList();
    }

    static void refuse(List<String> errors) {
        if (!errors.isEmpty()) {
            String more = errors.size() > MAX_SHOWN ? "\nand " + (errors.size() - MAX_SHOWN) + " more." : "";
            throw new BadInputException(String.join("\n", errors.subList(0, Math.min(MAX_SHOWN, errors.size())))
                    + more);
        }
    }
}
