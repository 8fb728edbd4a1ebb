package cvmp.sim.world;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.BadInputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apiguardian.api.API;

/**
 * Something wrong with what units hear or detect, written as {@code KIND=PLACE,SETTING=NUMBER,...}.
 *
 * @param place a name that {@link NamedPlaces} knows
 * @param settings those that are left out take the kind's defaults
 */
@API(status = INTERNAL)
public record InputFault(Kind kind, String place, Map<Setting, Double> settings) {
    private static final double NEVER_S = 1e9;

    /** Times are seconds after the scenario's begin. */
    public enum Setting {
        RATE(0.001, 1000, "messages a second"),
        COUNT(1, 100_000, "messages"),
        DISTANCE(0, 10_000, "metres"),
        SPEED(0, 70, "metres a second"),
        EVERY(1, 86_400, "seconds"),
        AT(0, NEVER_S, "seconds"),
        FROM(0, NEVER_S, "seconds"),
        UNTIL(0, NEVER_S, "seconds");

        private final double least;
        private final double most;
        private final String unit;

        Setting(double least, double most, String unit) {
            this.least = least;
            this.most = most;
            this.unit = unit;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Each with the defaults of its settings. A false sender that moves can pass for one that then crossed the line. */
    public enum Kind {
        FLEET(Map.of()),
        UNHEARD(lasting(Map.of())),
        FALSE_SENDERS(lasting(Map.of(Setting.RATE, 1.0, Setting.DISTANCE, 5.0, Setting.SPEED, 10.0))),
        PHANTOM(lasting(Map.of(Setting.RATE, 1.0, Setting.DISTANCE, 5.0))),
        REPLAY(lasting(Map.of(Setting.EVERY, 20.0, Setting.DISTANCE, 150.0))),
        FRESH_REPLAY(lasting(Map.of(Setting.EVERY, 20.0, Setting.DISTANCE, 150.0))),
        BURST(Map.of(Setting.COUNT, 400.0, Setting.AT, 300.0, Setting.DISTANCE, 5.0, Setting.SPEED, 10.0)),
        STUCK_ON(lasting(Map.of())),
        STUCK_OFF(lasting(Map.of())),
        CHATTER(lasting(Map.of()));

        @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable copy.
        private final Map<Setting, Double> defaults;

        Kind(Map<Setting, Double> defaults) {
            this.defaults = Map.copyOf(defaults);
        }

        private static Map<Setting, Double> lasting(Map<Setting, Double> own) {
            Map<Setting, Double> all = new EnumMap<>(Map.of(Setting.FROM, 0.0, Setting.UNTIL, NEVER_S));
            all.putAll(own);
            return all;
        }

        public static Kind named(String word) {
            return Arrays.stream(values())
                    .filter(kind -> kind.word().equalsIgnoreCase(word.strip()))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("there is no fault '" + word + "'. Choose from "
                            + Arrays.stream(values()).map(Kind::word).collect(joining(", ")) + "."));
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** The others act on the radio. */
        public boolean actsOnDetectors() {
            return this == STUCK_ON || this == STUCK_OFF || this == CHATTER;
        }

        private Setting setting(String word) {
            List<Setting> own = defaults.keySet().stream().sorted().toList();
            return own.stream()
                    .filter(setting -> setting.word().equalsIgnoreCase(word.strip()))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("the fault " + word() + " has no setting '" + word + "'. "
                            + (own.isEmpty()
                                    ? "It takes none"
                                    : "It takes "
                                            + own.stream().map(Setting::word).collect(joining(", ")))
                            + ". For another place, give --fault again."));
        }
    }

    public InputFault {
        Map<Setting, Double> all = new EnumMap<>(Setting.class);
        all.putAll(kind.defaults);
        for (Map.Entry<Setting, Double> given : settings.entrySet()) {
            Setting setting = kind.setting(given.getKey().word());
            double value = given.getValue();
            boolean whole = setting == Setting.COUNT;
            RadioSettings.require(
                    value >= setting.least && value <= setting.most && (!whole || value == Math.rint(value)),
                    "a fault's " + setting.word() + " must be " + plain(setting.least) + " to " + plain(setting.most)
                            + (whole ? " whole " : " ") + setting.unit);
            all.put(setting, value);
        }
        RadioSettings.require(
                all.getOrDefault(Setting.FROM, 0.0) < all.getOrDefault(Setting.UNTIL, NEVER_S),
                "a fault's until must be later than its from");
        settings = Collections.unmodifiableMap(all);
    }

    public static InputFault parse(String text) {
        String[] parts = text.split(",", -1);
        String[] head = parts[0].split("=", 2);
        Kind kind = Kind.named(head[0]);
        RadioSettings.require(
                head.length == 2 && !head[1].isBlank(),
                "say where the fault is, as in --fault " + kind.word() + "=EDGE or " + kind.word() + "=all");
        Map<Setting, Double> settings = new EnumMap<>(Setting.class);
        for (int i = 1; i < parts.length; i++) {
            String[] pair = parts[i].split("=", 2);
            Setting setting = kind.setting(pair[0]);
            double value = number(setting, pair.length == 2 ? pair[1] : "");
            RadioSettings.require(settings.put(setting, value) == null, text + " gives " + setting.word() + " twice");
        }
        return new InputFault(kind, head[1].strip(), settings);
    }

    private static double number(Setting setting, String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw new BadInputException("a fault's " + setting.word() + " must be a plain number of " + setting.unit
                    + ", not '" + text + "'.");
        }
    }

    double get(Setting setting) {
        return Objects.requireNonNull(settings.get(setting));
    }

    /** When it begins, after the scenario's begin. */
    long fromMs() {
        return Math.round(1000 * settings.getOrDefault(kind == Kind.BURST ? Setting.AT : Setting.FROM, 0.0));
    }

    boolean actsAt(long sinceBeginMs) {
        return sinceBeginMs >= fromMs() && sinceBeginMs < 1000 * settings.getOrDefault(Setting.UNTIL, NEVER_S);
    }

    /** As {@link #parse} reads it, with every default but those for lasting the whole run. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(kind.word() + "=" + place);
        settings.forEach((setting, value) -> {
            if (!(setting == Setting.FROM && value == 0) && !(setting == Setting.UNTIL && value == NEVER_S)) {
                text.append(',').append(setting.word()).append('=').append(plain(value));
            }
        });
        return text.toString();
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
