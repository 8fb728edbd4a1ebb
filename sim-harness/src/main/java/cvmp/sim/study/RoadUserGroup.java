package cvmp.sim.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import cvmp.sim.measure.MovementResult;
import cvmp.sim.world.RoadUser;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Those who may gain or lose together. What does not apply at its level is empty. */
@API(status = INTERNAL)
public record RoadUserGroup(Level level, String junction, String approach, String movement, String roadUsers) {
    static final RoadUserGroup EVERY_VEHICLE = new RoadUserGroup(Level.NETWORK, "", "", "", "all vehicles");
    static final RoadUserGroup OTHER_TRAFFIC = new RoadUserGroup(Level.CLASS, "", "", "", "other traffic");
    static final RoadUserGroup EVERY_PERSON = new RoadUserGroup(Level.CLASS, "", "", "", "all persons");

    /** SUMO names a joined junction after all its parts, which can take hundreds of characters. */
    private static final int LONGEST_JUNCTION = 32;

    /** The first two count delay over whole trips, and the others delay at one junction. */
    public enum Level {
        NETWORK,
        CLASS,
        JUNCTION,
        APPROACH,
        MOVEMENT;

        @JsonValue
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static RoadUserGroup of(RoadUser user) {
        return new RoadUserGroup(Level.CLASS, "", "", "", user.plural());
    }

    /** The row's junction, its approach, and its own movement. */
    static List<RoadUserGroup> of(MovementResult row) {
        RoadUser stream = MovementResult.stream(row.user());
        String together = stream == RoadUser.CAR ? "motor traffic" : stream.plural();
        return List.of(
                new RoadUserGroup(Level.JUNCTION, row.junction(), "", "", together),
                new RoadUserGroup(Level.APPROACH, row.junction(), row.approach(), "", together),
                movementOf(row));
    }

    static RoadUserGroup movementOf(MovementResult row) {
        return new RoadUserGroup(
                Level.MOVEMENT,
                row.junction(),
                row.approach(),
                row.movement(),
                row.user().plural());
    }

    static String shortened(String junction) {
        boolean cut = junction.codePointCount(0, junction.length()) > LONGEST_JUNCTION;
        return cut ? junction.substring(0, junction.offsetByCodePoints(0, LONGEST_JUNCTION - 3)) + "..." : junction;
    }

    /** Such as "B, eastbound left, buses". */
    @JsonProperty
    public String name() {
        return Stream.of(
                        shortened(junction),
                        (approach + " " + (movement.equals(MovementResult.ACROSS) ? "" : movement)).strip(),
                        roadUsers)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
