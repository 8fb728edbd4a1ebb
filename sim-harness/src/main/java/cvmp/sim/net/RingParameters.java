package cvmp.sim.net;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.BadInputException;
import cvmp.sim.net.RingPlan.LinkKind;
import cvmp.sim.net.RingPlan.LinkPhases;
import cvmp.sim.net.RingPlan.Operation;
import cvmp.sim.net.RingPlan.PhaseOption;
import cvmp.sim.net.RingPlan.PhaseTiming;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Keeps a {@link RingPlan} in the parameters of the programme that runs it, from which a site is drafted. */
@API(status = INTERNAL)
public final class RingParameters {
    private static final String PLAN = "cvmp.plan";
    private static final String PHASE = "cvmp.phase.";
    private static final String LINK = "cvmp.link.";
    private static final String VERSION = "1";
    private static final double LONGEST_S = 3600;

    private final Map<String, String> words = new HashMap<>();

    private RingParameters(String text) {
        for (String word : text.strip().split("\\s+", -1)) {
            int cut = word.indexOf('=');
            words.put(word.substring(0, Math.max(0, cut)), word.substring(cut + 1));
        }
    }

    public static boolean areIn(Programme programme) {
        return programme.parameters().containsKey(PLAN);
    }

    public static Map<String, String> of(RingPlan plan) {
        Map<String, String> parameters = new LinkedHashMap<>();
        parameters.put(
                PLAN,
                String.format(
                        Locale.ROOT,
                        "version=%s operation=%s supplied=%s cycle=%.1f",
                        VERSION,
                        plan.operation(),
                        plan.supplied(),
                        plan.cycleS()));
        for (int i = 0; i < plan.phases().size(); i++) {
            PhaseTiming p = plan.phases().get(i);
            parameters.put(
                    PHASE + i,
                    String.format(
                            Locale.ROOT,
                            "number=%d barrier=%d ring=%d start=%.1f split=%.1f minGreen=%.1f maxGreen=%.1f passage=%.1f"
                                    + " yellow=%.1f allRed=%.1f walk=%.1f dontWalk=%.1f options=%s",
                            p.number(),
                            p.barrier(),
                            p.ring(),
                            p.startS(),
                            p.splitS(),
                            p.minGreenS(),
                            p.maxGreenS(),
                            p.passageS(),
                            p.yellowS(),
                            p.allRedS(),
                            p.walkS(),
                            p.dontWalkS(),
                            list(p.options())));
        }
        for (int i = 0; i < plan.links().size(); i++) {
            LinkPhases link = plan.links().get(i);
            parameters.put(
                    LINK + i,
                    "kind=" + link.kind() + " protected=" + list(link.protectedBy()) + " permitted="
                            + list(link.permittedBy()));
        }
        return parameters;
    }

    private static String list(Collection<?> items) {
        return items.stream().sorted().map(String::valueOf).collect(Collectors.joining(","));
    }

    /** The plan of a programme that {@linkplain #areIn has one}. */
    public static RingPlan read(Programme programme) {
        Map<String, String> parameters = programme.parameters();
        try {
            RingParameters head = new RingParameters(parameters.getOrDefault(PLAN, ""));
            if (!head.text("version").equals(VERSION)) {
                throw new IllegalArgumentException(
                        "this cvmp reads version " + VERSION + ", not " + head.text("version"));
            }
            List<PhaseTiming> phases = all(parameters, PHASE, RingParameters::phase);
            List<LinkPhases> links = all(parameters, LINK, RingParameters::link);
            if (phases.isEmpty()
                    || head.seconds("cycle") < 1
                    || programme.phases().stream().anyMatch(p -> p.state().length() != links.size())) {
                throw new IllegalArgumentException("they do not fit its phases");
            }
            return new RingPlan(
                    Operation.valueOf(head.text("operation")),
                    Boolean.parseBoolean(head.text("supplied")),
                    head.seconds("cycle"),
                    phases,
                    links);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "signal " + programme.signal() + ": the parameters that start with 'cvmp.' cannot" + " be read ("
                            + e.getMessage() + "). Run 'cvmp-sim build' again.");
        }
    }

    private static <T> List<T> all(Map<String, String> parameters, String prefix, Function<RingParameters, T> reader) {
        List<T> items = new ArrayList<>();
        while (parameters.containsKey(prefix + items.size())) {
            items.add(reader.apply(new RingParameters(parameters.getOrDefault(prefix + items.size(), ""))));
        }
        return items;
    }

    private PhaseTiming phase() {
        return new PhaseTiming(
                Integer.parseInt(text("number")),
                Integer.parseInt(text("barrier")),
                Integer.parseInt(text("ring")),
                seconds("start"),
                seconds("split"),
                seconds("minGreen"),
                seconds("maxGreen"),
                seconds("passage"),
                seconds("yellow"),
                seconds("allRed"),
                seconds("walk"),
                seconds("dontWalk"),
                set("options", PhaseOption::valueOf));
    }

    private LinkPhases link() {
        return new LinkPhases(
                LinkKind.valueOf(text("kind")), set("protected", Integer::valueOf), set("permitted", Integer::valueOf));
    }

    private <T> Set<T> set(String key, Function<String, T> parser) {
        return Arrays.stream(text(key).split(",", -1))
                .filter(item -> !item.isEmpty())
                .map(parser)
                .collect(Collectors.toUnmodifiableSet());
    }

    private double seconds(String key) {
        double seconds = Double.parseDouble(text(key));
        if (!(seconds >= 0 && seconds <= LONGEST_S)) {
            throw new IllegalArgumentException(key + " is " + text(key));
        }
        return seconds;
    }

    private String text(String key) {
        String text = words.get(key);
        if (text == null) {
            throw new IllegalArgumentException(key + " is missing");
        }
        return text;
    }
}
