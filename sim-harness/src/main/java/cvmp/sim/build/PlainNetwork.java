package cvmp.sim.build;

import cvmp.rsu.site.DrivingSide;
import cvmp.rsu.site.GeoPoint;
import cvmp.sim.build.RoadSections.Section;
import cvmp.sim.net.RingPlan;
import cvmp.sim.net.Shape.Point;
import cvmp.sim.streets.Manoeuvre;
import cvmp.sim.streets.StreetModel;
import cvmp.sim.streets.StreetModel.Crosswalk;
import cvmp.sim.streets.StreetModel.Node;
import cvmp.sim.streets.StreetModel.Road;
import cvmp.sim.streets.StreetModel.Turning;
import cvmp.sim.sumo.Sumo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Describes the streets in netconvert's plain files, and has it build the network. */
final class PlainNetwork {
    private static final double FOOTWAY_M = 2;

    private final StreetModel streets;
    private final RoadSections sections;
    private final Path folder;
    private final XmlText nodes = new XmlText().open("nodes");
    private final XmlText edges = new XmlText().open("edges");
    private final XmlText connections = new XmlText().open("connections");

    PlainNetwork(StreetModel streets, RoadSections sections, Path folder) throws IOException {
        this.streets = streets;
        this.sections = sections;
        this.folder = folder;
        GeoPoint origin = streets.origin();
        if (origin != null) {
            String projection = String.format(
                    Locale.ROOT,
                    "+proj=tmerc +lat_0=%.7f +lon_0=%.7f +k=1 +x_0=0 +y_0=0 +ellps=WGS84 +units=m +no_defs",
                    origin.latDeg(),
                    origin.lonDeg());
            nodes.add(
                    "location",
                    "netOffset",
                    "0,0",
                    "convBoundary",
                    "0,0,0,0",
                    "origBoundary",
                    "0,0,0,0",
                    "projParameter",
                    projection);
        }
        streets.nodes().forEach(this::addNode);
        streets.roads().forEach(this::addRoad);
        streets.turnings().forEach(this::addTurning);
        for (Crosswalk walk : streets.crosswalks()) {
            connections.add(
                    "crossing",
                    "node",
                    walk.node().id(),
                    "edges",
                    String.join(" ", edgesUnder(walk, sections)),
                    "priority",
                    true);
        }
        nodes.write(folder.resolve("plain.nod.xml"));
        edges.write(folder.resolve("plain.edg.xml"));
        connections.write(folder.resolve("plain.con.xml"));
    }

    static Set<String> edgesUnder(Crosswalk walk, RoadSections sections) {
        return walk.roads().stream()
                .map(road -> (road.to().equals(walk.node()) ? sections.last(road) : sections.first(road)).id())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /**
     * Who gives way to whom depends on what is green together, so netconvert has to be told the plans. It must not rely
     * on the rest never being so, since an actuated controller also pairs other phases.
     */
    BuiltNetwork build(String name, Map<String, RingPlan> plans) throws IOException {
        XmlText programmes = new XmlText().open("tlLogics");
        plans.forEach((id, plan) -> {
            programmes.open("tlLogic", "id", id, "type", "static", "programID", "0", "offset", 0);
            SignalsFile.addFixedCycle(programmes, plan);
            programmes.close();
        });
        programmes.write(folder.resolve("plain.tll.xml"));
        Sumo.runAlone(
                "netconvert",
                List.of(
                        "--node-files=plain.nod.xml",
                        "--edge-files=plain.edg.xml",
                        "--connection-files=plain.con.xml",
                        "--tllogic-files=plain.tll.xml",
                        "--output-file=" + name,
                        "--lefthand=" + (streets.side() == DrivingSide.LEFT),
                        "--no-turnarounds",
                        "--tls.ignore-internal-junction-jam",
                        "--offset.disable-normalization",
                        "--default.lanewidth=" + StreetModel.LANE_WIDTH_M,
                        "--xml-validation=never"),
                folder);
        if (!plans.isEmpty()) {
            MutualYields.resolve(folder.resolve(name), plans);
        }
        return new BuiltNetwork(folder.resolve(name), sections);
    }

    private void addNode(Node node) {
        String type = switch (node.priority()) {
            case GIVE_WAY -> "priority";
            case STOP -> "priority_stop";
            case ALL_WAY_STOP -> "allway_stop";
        };
        String signal = node.signal();
        if (signal == null) {
            nodes.add(
                    "node",
                    "id",
                    node.id(),
                    "x",
                    node.at().x(),
                    "y",
                    node.at().y(),
                    "type",
                    type,
                    "rightOfWay",
                    "edgePriority");
        } else {
            nodes.add(
                    "node",
                    "id",
                    node.id(),
                    "x",
                    node.at().x(),
                    "y",
                    node.at().y(),
                    "type",
                    "traffic_light",
                    "tl",
                    signal);
        }
    }

    private void addRoad(Road road) {
        List<Section> all = sections.of(road);
        for (int i = 0; i < all.size(); i++) {
            Section section = all.get(i);
            String to = i + 1 < all.size()
                    ? "before-" + all.get(i + 1).id()
                    : road.to().id();
            edges.open(
                    "edge",
                    "id",
                    section.id(),
                    "from",
                    i == 0 ? road.from().id() : "before-" + section.id(),
                    "to",
                    to,
                    "name",
                    road.name(),
                    "priority",
                    road.minor() ? 1 : 2,
                    "speed",
                    road.speedMps(),
                    "numLanes",
                    section.index(section.lanes().size()),
                    "disallow",
                    "pedestrian",
                    "spreadType",
                    section.centred() ? "center" : "right",
                    "shape",
                    XmlText.points(section.shape()));
            if (section.footway()) {
                edges.add("lane", "index", 0, "allow", "pedestrian", "width", FOOTWAY_M);
            }
            edges.close();
            if (i + 1 < all.size()) {
                Point at = section.shape().last();
                nodes.add(
                        "node",
                        "id",
                        to,
                        "x",
                        at.x(),
                        "y",
                        at.y(),
                        "type",
                        "priority",
                        "keepClear",
                        false,
                        "radius",
                        1);
                join(section, all.get(i + 1));
            }
        }
        if (streets.turningsFrom(road).isEmpty()) {
            // Otherwise netconvert would guess some.
            connections.add("connection", "from", road.id());
        }
    }

    /** A bay is fed by the nearest lane that is there before it. */
    private void join(Section from, Section to) {
        for (int lane : to.lanes()) {
            int feeder = from.lanes().stream()
                    .filter(other -> other >= 0)
                    .min(Comparator.comparingInt(other -> Math.abs(other - lane)))
                    .orElseThrow();
            connect(from, from.lanes().indexOf(feeder), to, to.lanes().indexOf(lane));
        }
    }

    /** A turn to the kerb keeps to the kerb. All else keeps to the middle of the street. */
    private void addTurning(Turning turning) {
        Section from = sections.last(turning.from());
        Section to = sections.first(turning.to());
        int count = turning.lanes().size();
        boolean toKerb = turning.manoeuvre().turnsToKerb(streets.side()) || turning.manoeuvre() == Manoeuvre.U_TURN;
        int skipped = toKerb ? 0 : Math.max(0, to.lanes().size() - count);
        for (int i = 0; i < count; i++) {
            connect(
                    from,
                    turning.lanes().get(i),
                    to,
                    Math.min(skipped + i, to.lanes().size() - 1));
        }
    }

    private void connect(Section from, int fromLane, Section to, int toLane) {
        connections.add(
                "connection",
                "from",
                from.id(),
                "to",
                to.id(),
                "fromLane",
                from.index(fromLane),
                "toLane",
                to.index(toLane));
    }
}
