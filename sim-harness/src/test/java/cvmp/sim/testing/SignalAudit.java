package cvmp.sim.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Judges a run from the files that SUMO itself wrote, with none of the product's code. Links may be green together only if
 * a phase of the network's own programme has them so.
 *
 * @param faults each names the signal, the link and the time
 */
public record SignalAudit(int vehicles, double meanDelayS, double longestEndedRedS, List<String> faults) {
    private static final double ROUNDING_S = 0.05;

    /** The shortest that each interval may be. An all-red of 0 lets a green start beside a yellow. */
    public record Minimums(double greenS, double yellowS, double allRedS) {
        public static final Minimums LAB = new Minimums(5, 3, 0);
        public static final Minimums STREET = new Minimums(7, 4, 2);
    }

    /** Of the scenario, and a folder with the run's {@code tripinfo.xml} and {@code tls-states.xml}. */
    public static SignalAudit of(Path config, Path run, Minimums minimums) throws IOException {
        Map<String, SignalHistory> signals = new HashMap<>();
        List<String> faults = new ArrayList<>();
        for (Element input : elements(parse(config).getDocumentElement(), "*")) {
            if (List.of("net-file", "additional-files").contains(input.getTagName())) {
                for (String name : input.getAttribute("value").split(",", -1)) {
                    for (Element logic : elements(config.resolveSibling(name.strip()), "tlLogic")) {
                        SignalHistory signal = signals.computeIfAbsent(
                                logic.getAttribute("id"), id -> new SignalHistory(id, minimums, faults));
                        elements(logic, "phase").forEach(phase -> signal.phases.add(colours(phase)));
                    }
                }
            }
        }
        for (Element row : elements(run.resolve("tls-states.xml"), "tlsState")) {
            signals.get(row.getAttribute("id")).show(colours(row), number(row, "time"));
        }
        signals.values().stream()
                .filter(signal -> signal.shown.isEmpty())
                .forEach(signal -> faults.add(signal.id + " has no state on record"));
        List<Element> trips = elements(run.resolve("tripinfo.xml"), "tripinfo");
        return new SignalAudit(
                trips.size(),
                trips.stream()
                        .mapToDouble(trip -> number(trip, "timeLoss") + number(trip, "departDelay"))
                        .average()
                        .orElse(Double.NaN),
                signals.values().stream()
                        .mapToDouble(signal -> signal.longestEndedRedS)
                        .max()
                        .orElse(0),
                faults);
    }

    /** One letter a link: g, y or r. */
    private static String colours(Element withState) {
        return withState
                .getAttribute("state")
                .replace('G', 'g')
                .replace('Y', 'y')
                .replaceAll("[^gy]", "r");
    }

    private static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }

    private static List<Element> elements(Path file, String tag) throws IOException {
        return elements(parse(file).getDocumentElement(), tag);
    }

    private static List<Element> elements(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static Document parse(Path file) throws IOException {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile());
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(file.toString(), e);
        }
    }

    private static final class SignalHistory {
        final String id;
        final List<String> phases = new ArrayList<>();
        String shown = "";
        double longestEndedRedS;

        private final Minimums minimums;
        private final List<String> faults;
        /** When each link last changed. One that has not is absent, since its colour began before the record did. */
        private final Map<Integer, Double> changedS = new HashMap<>();

        private double firstS;

        SignalHistory(String id, Minimums minimums, List<String> faults) {
            this.id = id;
            this.minimums = minimums;
            this.faults = faults;
        }

        void show(String colours, double nowS) {
            int[] greens = IntStream.range(0, colours.length())
                    .filter(link -> colours.charAt(link) == 'g')
                    .toArray();
            if (!areGreenInOnePhase(greens)) {
                faults.add(id + " at " + nowS + ": no phase has all the greens of " + colours);
            }
            String before = shown.isEmpty() ? colours : shown;
            firstS = shown.isEmpty() ? nowS : firstS;
            shown = colours;
            for (int link = 0; link < colours.length(); link++) {
                if (before.charAt(link) != colours.charAt(link)) {
                    change(link, before.charAt(link), nowS);
                }
            }
            for (int link : greens) {
                if (before.charAt(link) != 'g' && minimums.allRedS() > 0) {
                    requireOthersCleared(link, nowS);
                }
            }
        }

        private void change(int link, char from, double nowS) {
            double lastedS = nowS - changedS.getOrDefault(link, firstS);
            double leastS = from == 'g' ? minimums.greenS() : from == 'y' ? minimums.yellowS() : 0;
            if (!"gyrg".contains("" + from + shown.charAt(link))) {
                fault(link, nowS, "went from " + from + " to " + shown.charAt(link));
            } else if (changedS.containsKey(link) && lastedS < leastS - ROUNDING_S) {
                fault(link, nowS, "showed " + from + " for only " + lastedS + " s");
            }
            longestEndedRedS = Math.max(longestEndedRedS, from == 'r' ? lastedS : 0);
            changedS.put(link, nowS);
        }

        private void requireOthersCleared(int starting, double nowS) {
            for (int link = 0; link < shown.length(); link++) {
                double sinceS = nowS - changedS.getOrDefault(link, Double.NEGATIVE_INFINITY);
                boolean inAllRed = shown.charAt(link) == 'r' && sinceS < minimums.allRedS() - ROUNDING_S;
                if ((inAllRed || shown.charAt(link) == 'y') && !areGreenInOnePhase(starting, link)) {
                    fault(starting, nowS, "got its green before link " + link + " had cleared");
                }
            }
        }

        private boolean areGreenInOnePhase(int... links) {
            return phases.stream().anyMatch(phase -> IntStream.of(links).allMatch(link -> phase.charAt(link) == 'g'));
        }

        private void fault(int link, double nowS, String what) {
            faults.add(id + " at " + nowS + ": link " + link + " " + what);
        }
    }
}
