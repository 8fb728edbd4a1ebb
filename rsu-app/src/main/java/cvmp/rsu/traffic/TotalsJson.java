package cvmp.rsu.traffic;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cvmp.rsu.site.Site;
import cvmp.v2x.codec.OutsideJson;
import cvmp.v2x.priority.VehicleRole;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** {@link Totals} as neighbours exchange them. It allocates, so it runs on a transport's thread. */
public final class TotalsJson {
    public static final int MAX_BYTES = 128 * 1024;

    private static final int VERSION = 1;
    private static final double LATEST_ARRIVAL_S = 3600;

    private static final ObjectMapper JSON = new ObjectMapper();

    private TotalsJson() {}

    public static byte[] write(Totals totals) {
        ObjectNode root = JSON.createObjectNode().put("version", VERSION).put("site", totals.site);
        ArrayNode links = root.putArray("links");
        for (int l = 0; l < totals.links.size(); l++) {
            ObjectNode link = links.addObject()
                    .put("id", totals.links.get(l))
                    .put("queueM", rounded(totals.queuesM[l]))
                    .put("unseenOutflowVps", rounded(totals.outflowsVps[l]));
            VehicleRole role = totals.emergencyRoles[l];
            if (role != null) {
                link.putObject("emergency")
                        .put("role", role.word())
                        .put("arrivalS", rounded(totals.emergencyArrivalsS[l]));
            }
        }
        ArrayNode movements = root.putArray("movements");
        for (int r = 0; r < totals.routes.size(); r++) {
            Totals.Route route = totals.routes.get(r);
            ObjectNode movement = movements
                    .addObject()
                    .put("from", totals.links.get(route.from()))
                    .put("to", totals.links.get(route.to()))
                    .put("ratio", rounded(totals.ratios[r]));
            for (Weight weight : Weight.ALL) {
                if (totals.hasWeight[weight.ordinal()]) {
                    movement.put(weight.key(), rounded(totals.weights[weight.ordinal()][r]));
                }
            }
        }
        try {
            return JSON.writeValueAsBytes(root);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Empty for anything but well-formed totals of this version. */
    public static Optional<Totals> read(byte[] payload) {
        try {
            return payload.length > MAX_BYTES
                    ? Optional.empty()
                    : Optional.of(parse(OutsideJson.parse(payload, 0, payload.length)));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Totals parse(JsonNode root) {
        JsonNode links = root.path("links");
        JsonNode movements = root.path("movements");
        require(root.path("version").asInt() == VERSION && root.path("site").isTextual());
        require(links.isArray() && links.size() <= Site.MAX_LINKS);
        require(movements.isArray() && movements.size() <= Site.MAX_MOVEMENTS);
        List<String> ids =
                links.valueStream().map(link -> link.path("id").asText()).toList();
        List<Totals.Route> routes = movements
                .valueStream()
                .map(m -> new Totals.Route(
                        ids.indexOf(m.path("from").asText()),
                        ids.indexOf(m.path("to").asText())))
                .toList();
        Totals totals = new Totals(root.path("site").asText(), ids, routes);
        for (int l = 0; l < ids.size(); l++) {
            totals.setEstimate(l, amount(links.get(l), "queueM"), amount(links.get(l), "unseenOutflowVps"));
            JsonNode emergency = links.get(l).path("emergency");
            for (VehicleRole role : VehicleRole.values()) {
                if (role.word().equals(emergency.path("role").asText())) {
                    totals.announceEmergency(l, role, Math.min(LATEST_ARRIVAL_S, amount(emergency, "arrivalS")));
                }
            }
        }
        for (int r = 0; r < routes.size(); r++) {
            totals.ratios[r] = amount(movements.get(r), "ratio");
            require(routes.get(r).from() >= 0 && routes.get(r).to() >= 0 && totals.ratios[r] <= 1);
            for (Weight weight : Weight.ALL) {
                if (weight.isOptional() && !movements.get(r).has(weight.key())) {
                    totals.hasWeight[weight.ordinal()] = false;
                } else {
                    totals.weights[weight.ordinal()][r] = amount(movements.get(r), weight.key());
                }
            }
        }
        return totals;
    }

    private static double amount(JsonNode node, String key) {
        JsonNode number = node.path(key);
        double amount = number.asDouble();
        require(number.isNumber() && amount >= 0 && Double.isFinite(amount));
        return amount;
    }

    private static void require(boolean holds) {
        if (!holds) {
            throw new IllegalArgumentException();
        }
    }

    private static double rounded(double value) {
        return Math.round(value * 1e4) / 1e4;
    }
}
