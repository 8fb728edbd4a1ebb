package cvmp.sim.build;

import cvmp.sim.streets.TravelDirection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** UTDF files of our own making. Cells are given as "Name=value,Name=value", and an empty value clears one. */
final class MadeUtdf {
    private static final List<String> BOUNDS = List.of("NB", "EB", "SB", "WB");

    /** By section, node, row and column. */
    private final Map<String, Map<Integer, Map<String, Map<String, String>>>> cells = new LinkedHashMap<>();

    private final Map<Integer, int[]> nodes = new TreeMap<>();

    /**
     * Node 1, with ends 11 to 14 to its north, east, south and west. Each approach has a left bay, a through lane that
     * right turns share, and detectors. The eight phases are coordinated, in a cycle of 80 s with an offset of 20 s.
     */
    static MadeUtdf cross() {
        MadeUtdf file = new MadeUtdf()
                .set("Network", 0, "DATA", "UTDFVERSION=8,Metric=0,PHF=0.9")
                .node(1, 0, 0, 0);
        file.node(11, 1, 0, 700).node(12, 1, 700, 0).node(13, 1, 0, -700).node(14, 1, -700, 0);
        IntStream.rangeClosed(11, 14).forEach(end -> file.street(1, end));
        file.approach(1, "NB", 5, 2)
                .approach(1, "EB", 7, 4)
                .approach(1, "SB", 1, 6)
                .approach(1, "WB", 3, 8);
        file.plan(1, "Control Type=3,Cycle Length=80,Offset=20,Referenced To=0,Reference Phase=206,Node 0=1");
        for (int phase = 1; phase <= 8; phase++) {
            file.phase(
                    1,
                    phase,
                    "MinGreen=5,VehExt=2,Yellow=4,AllRed=1,Recall=0,DualEntry=" + (1 - phase % 2) + ",MaxGreen="
                            + (phase % 2 == 1 ? 7 : phase % 4 == 2 ? 27 : 19));
        }
        return file;
    }

    /** Adds signal 2 on the east arm, a bend, and junction 4, where a side road stops. Controller 1 runs both signals. */
    static MadeUtdf corridor() {
        MadeUtdf file = cross().node(2, 0, 500, 0)
                .node(3, 2, 900, 0)
                .node(4, 3, 1400, 50)
                .node(12, 1, 2000, 50)
                .node(21, 1, 500, 600)
                .node(41, 1, 1400, 600);
        file.section("Links").remove(12);
        file.street(1, 2).street(2, 3).street(3, 4).street(4, 12).street(2, 21).street(4, 41);
        file.approach(1, "NB", 5, 2)
                .approach(1, "EB", 7, 4)
                .approach(1, "SB", 1, 6)
                .approach(1, "WB", 3, 8)
                .plan(1, "Node 1=2");
        file.lanes(2, "EBT", "Lanes=1,Phase1=3,Phase2=4,Volume=300")
                .lanes(2, "WBT", "Lanes=1,Shared=2,Phase1=3,Phase2=4,Volume=200")
                .lanes(2, "WBR", "Lanes=0,Volume=30")
                .lanes(2, "SBL", "Lanes=1,Shared=2,Phase1=2,Volume=60")
                .lanes(2, "SBR", "Lanes=0,Volume=40");
        return file.lanes(4, "EBT", "Lanes=1,Shared=1,Volume=320")
                .lanes(4, "EBL", "Lanes=0,Volume=40")
                .lanes(4, "WBT", "Lanes=1,Volume=150")
                .lanes(4, "SBR", "Lanes=1,SignControl=1,Volume=80");
    }

    MadeUtdf node(int id, int type, int x, int y) {
        nodes.put(id, new int[] {type, x, y});
        return this;
    }

    /** Two-way, with one lane each way. */
    MadeUtdf street(int one, int other) {
        for (int[] ends : new int[][] {{one, other}, {other, one}}) {
            int[] from = nodes.get(ends[0]);
            int[] to = nodes.get(ends[1]);
            String bound = TravelDirection.nearest(Math.toDegrees(Math.atan2(to[1] - from[1], to[2] - from[2])))
                    .name();
            set(
                    "Links",
                    ends[1],
                    bound,
                    "Up ID=" + ends[0] + ",Lanes=1,Speed=30,Name="
                            + (bound.matches("[NS]B") ? "Mill <&> Lane" : "High Street"));
        }
        return this;
    }

    private MadeUtdf approach(int node, String bound, int left, int through) {
        String detectors = ",numDetects=1,DetectPos1=0,DetectSize1=30,DetectPhase1=";
        return lanes(node, bound + "L", "Lanes=1,Storage=150,Volume=60,Phase1=" + left + detectors + left)
                .lanes(
                        node,
                        bound + "T",
                        "Lanes=1,Shared=2,Volume=200,HeavyVehicles=10,Phase1=" + through + detectors + through)
                .lanes(node, bound + "R", "Lanes=0,Volume=40,Allow RTOR=0");
    }

    MadeUtdf lanes(int node, String movement, String values) {
        return set("Lanes", node, movement, values);
    }

    /** Sets the same in every movement of node 1. */
    MadeUtdf everyMovement(String values) {
        BOUNDS.forEach(bound -> List.of("L", "T", "R").forEach(turn -> lanes(1, bound + turn, values)));
        return this;
    }

    MadeUtdf plan(int node, String values) {
        return set("Timeplans", node, "DATA", values);
    }

    MadeUtdf phase(int node, int phase, String values) {
        return set("Phases", node, "D" + phase, values);
    }

    MadeUtdf set(String section, int node, String column, String values) {
        for (String value : values.split(",", -1)) {
            String[] parts = value.split("=", -1);
            section(section)
                    .computeIfAbsent(node, unused -> new LinkedHashMap<>())
                    .computeIfAbsent(parts[0], unused -> new LinkedHashMap<>())
                    .put(column, parts[1]);
        }
        return this;
    }

    private Map<Integer, Map<String, Map<String, String>>> section(String name) {
        return cells.computeIfAbsent(name, unused -> new TreeMap<>());
    }

    String text() {
        StringBuilder text = new StringBuilder("[Nodes]\nNode Data\nINTID,TYPE,X,Y,Z\n");
        nodes.forEach((id, node) -> text.append(id + "," + node[0] + "," + node[1] + "," + node[2] + ",0\n"));
        cells.forEach((section, byNode) -> {
            List<String> columns = byNode.values().stream()
                    .flatMap(rows -> rows.values().stream())
                    .flatMap(row -> row.keySet().stream())
                    .distinct()
                    .toList();
            boolean ofNodes = !section.equals("Network");
            text.append("\n[" + section + "]\nA title\nRECORDNAME," + (ofNodes ? "INTID," : "")
                    + String.join(",", columns) + "\n");
            byNode.forEach((node, rows) -> rows.forEach((name, row) -> text.append(name + ","
                    + (ofNodes ? node + "," : "")
                    + columns.stream()
                            .map(column -> row.getOrDefault(column, ""))
                            .collect(Collectors.joining(",")) + "\n")));
        });
        return text.toString();
    }
}
