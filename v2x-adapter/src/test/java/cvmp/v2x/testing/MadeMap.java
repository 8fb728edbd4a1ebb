package cvmp.v2x.testing;

import cvmp.v2x.envelope.Standard;
import cvmp.v2x.map.Intersection;
import cvmp.v2x.map.MapLane;
import cvmp.v2x.map.MapLane.Connection;
import cvmp.v2x.map.MapWriter;
import cvmp.v2x.map.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Builds the MAP of a crossroads with traffic on the right. The arms run north, east, south and west, and their lanes are
 * numbered from 0, 20, 40 and 60: approach lanes from 1 and from the centre line out, the two exit lanes 11 and 12, cycle
 * lanes 15 and 16, and crosswalks 18 and 19.
 */
public final class MadeMap {
    public static final int NORTH = 0;
    public static final int EAST = 1;
    public static final int SOUTH = 2;
    public static final int WEST = 3;
    public static final int ID = 77;

    private static final double LANE_M = 3.5;

    private final List<MapLane> lanes = new ArrayList<>();
    private final double stopLineM;

    /** With its exits only, and its stop lines this far from the centre. */
    public MadeMap(double stopLineM) {
        this.stopLineM = stopLineM;
        for (int arm = 0; arm < 4; arm++) {
            for (int exit = 0; exit < 2; exit++) {
                add(20 * arm + 11 + exit, MapLane.Type.VEHICLE, false, arm, along(arm, -exit - 0.5), List.of());
            }
        }
    }

    /** NEMA's eight phases, with 2 and 6 from the north and south. */
    public static MadeMap eightPhases() {
        return new MadeMap(22)
                .approach(NORTH, "L5 S2 SR2")
                .approach(EAST, "L7 SR4")
                .approach(SOUTH, "L1 S6 SR6")
                .approach(WEST, "L3 SR8");
    }

    /** Protected lefts on the main road, and permissive ones on the side road. */
    public static MadeMap sixPhases() {
        return new MadeMap(22)
                .approach(NORTH, "L5 S2 SR2")
                .approach(EAST, "L4 SR4")
                .approach(SOUTH, "L1 S6 SR6")
                .approach(WEST, "L8 SR8");
    }

    /** Two stages, with a cycle lane and with crosswalks drawn as their two kerbs. */
    public static MadeMap european() {
        return new MadeMap(16)
                .approach(NORTH, "LSR1")
                .approach(EAST, "LSR2")
                .approach(SOUTH, "LSR3")
                .approach(WEST, "LSR4")
                .cycleLane(NORTH, 1)
                .kerbs(EAST, 11)
                .kerbs(SOUTH, 12);
    }

    /** These junctions as messages, and the published MAPs where the outside data is there. */
    public static List<byte[]> withAnyPublished() {
        List<byte[]> maps = new ArrayList<>(List.of(
                sixPhases().bytes(Standard.J2735),
                eightPhases().crosswalk(NORTH, 14).crosswalk(EAST, 16).bytes(Standard.J2735),
                european().bytes(Standard.ETSI)));
        PublishedMessages.anyPresent().stream()
                .filter(sample -> sample.expect().findValue("laneSet") != null)
                .forEach(sample -> maps.add(sample.bytes()));
        return maps;
    }

    /** Takes each lane's turns and signal group, as in "L5 S2 SR2". */
    public MadeMap approach(int arm, String layout) {
        String[] words = layout.split(" ", -1);
        int[] used = new int[3];
        for (int lane = 0; lane < words.length; lane++) {
            int group = Integer.parseInt(words[lane].replaceAll("\\D", ""));
            List<Connection> connections = new ArrayList<>();
            for (char letter : words[lane].replaceAll("\\d", "").toCharArray()) {
                int turn = "LSR".indexOf(letter);
                int exit = letter == 'R' ? 1 - used[turn]++ : used[turn]++;
                int maneuver =
                        List.of(MapLane.LEFT, MapLane.STRAIGHT, MapLane.RIGHT).get(turn);
                connections.add(new Connection(20 * ((arm + 1 + turn) % 4) + 11 + exit, maneuver, group, false));
            }
            add(20 * arm + 1 + lane, MapLane.Type.VEHICLE, true, arm, along(arm, lane + 0.5), connections);
        }
        return this;
    }

    /** Straight on, beside an approach of up to two lanes. */
    public MadeMap cycleLane(int arm, int group) {
        int opposite = (arm + 2) % 4;
        Connection across = new Connection(20 * opposite + 16, MapLane.STRAIGHT, group, false);
        add(20 * arm + 15, MapLane.Type.BIKE, true, arm, along(arm, 2.3), List.of(across));
        add(across.toLane(), MapLane.Type.BIKE, false, opposite, along(opposite, -2.3), List.of());
        return this;
    }

    /** As American MAPs draw it. */
    public MadeMap crosswalk(int arm, int group) {
        Connection own = new Connection(20 * arm + 18, 0, group, false);
        add(own.toLane(), MapLane.Type.CROSSWALK, true, -1, line(arm, -3, -2.5, -3, 4.2), List.of(own));
        return this;
    }

    /** As European MAPs draw a crosswalk: a waiting area at each end, of which one leads to the other. */
    public MadeMap kerbs(int arm, int group) {
        Connection over = new Connection(20 * arm + 19, 0, group, false);
        add(20 * arm + 18, MapLane.Type.CROSSWALK, true, -1, line(arm, -3, -2.6, -3, -2.9), List.of(over));
        add(over.toLane(), MapLane.Type.CROSSWALK, false, -1, line(arm, -3, 2.6, -3, 2.9), List.of());
        return this;
    }

    public MadeMap changing(UnaryOperator<MapLane> change) {
        lanes.replaceAll(change);
        return this;
    }

    public Intersection intersection() {
        return intersection(0, lanes);
    }

    public byte[] bytes(Standard standard) {
        return MapWriter.write(intersection(), standard, ID);
    }

    public static Intersection intersection(int revision, List<MapLane> lanes) {
        Node.Position reference = Node.Position.ofDegrees(40, -100);
        return new Intersection("", Intersection.NO_REGION, ID, revision, reference, 350, 15.64, List.copyOf(lanes));
    }

    private void add(
            int id, MapLane.Type type, boolean in, int arm, MapLane.Shape shape, List<Connection> connections) {
        lanes.add(new MapLane(id, type, in, !in, arm + 1, 0, shape, connections));
    }

    private MapLane.Shape along(int arm, double lanesToTheRight) {
        return line(arm, 0, lanesToTheRight, 200, lanesToTheRight);
    }

    /** Its ends are given in metres out from the stop line, and in lanes to the right of arriving traffic. */
    private MapLane.Shape line(int arm, double fromM, double fromLanes, double toM, double toLanes) {
        List<Node> nodes = List.of(
                offset(arm, stopLineM + fromM, fromLanes * LANE_M),
                offset(arm, toM - fromM, (toLanes - fromLanes) * LANE_M));
        return new MapLane.Drawn(nodes, 0, Double.NaN);
    }

    private static Node offset(int arm, double outM, double rightM) {
        double east = Math.sin(arm * Math.PI / 2);
        double north = Math.cos(arm * Math.PI / 2);
        return new Node.Offset((int) Math.round(100 * (outM * east - rightM * north)), (int)
                Math.round(100 * (outM * north + rightM * east)));
    }
}
