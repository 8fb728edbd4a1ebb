package cvmp.sim.streets;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A movement as counts and Synchro name it, such as NBL. */
@API(status = INTERNAL)
public record TurnName(TravelDirection bound, Manoeuvre manoeuvre) implements Comparable<TurnName> {
    private static final Pattern NAME = Pattern.compile("([nsew]b|[ns][ew]|(?:north|south|east|west){1,2}bound)(.+)");

    /** From a name in small letters without spaces, such as "nbl" or "northboundleft"; null if it is none. */
    public static @Nullable TurnName parse(String key) {
        Matcher name = NAME.matcher(key);
        TravelDirection bound = name.matches() ? TravelDirection.towards(name.group(1)) : null;
        Manoeuvre manoeuvre = bound == null ? null : Manoeuvre.named(name.group(2));
        return bound == null || manoeuvre == null ? null : new TurnName(bound, manoeuvre);
    }

    @Override
    public int compareTo(TurnName other) {
        return Comparator.comparing(TurnName::bound)
                .thenComparing(TurnName::manoeuvre)
                .compare(this, other);
    }

    @Override
    public String toString() {
        return bound + manoeuvre.suffix();
    }
}
