package cvmp.rsu.sitefile;

import static cvmp.rsu.sitefile.Words.number;

import java.util.ArrayList;
import java.util.List;

/** Collects warnings. Each gives the value that would be expected. */
final class SiteWarnings {
    private final List<Finding> findings = new ArrayList<>();

    void add(Object part, String key, String message) {
        findings.add(new Finding(part, key, message));
    }

    void between(Object part, String owner, String key, double value, double low, double high) {
        between(part, owner, key, value, low, high, "");
    }

    /** {@code hint} is a sentence on the likely slip, or empty. */
    void between(Object part, String owner, String key, double value, double low, double high, String hint) {
        if (value < low || value > high) {
            String expected = value < low ? "at least " + number(low) : "at most " + number(high);
            add(
                    part,
                    key,
                    (key + " of " + owner + " is " + number(value) + ". Expected " + expected + ". " + hint).strip());
        }
    }

    List<Finding> findings() {
        return findings;
    }
}
