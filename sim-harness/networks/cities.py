"""Cuts a few signals, with their approaches and traffic, out of the networks that come with SUMO's tools."""
import sys
import xml.etree.ElementTree as ET
from collections import Counter
from dataclasses import dataclass

from tools import TOOLS, YELLOW_S, netconvert, read_net, write

REACH_M = 200
# A shorter edge has no room to let traffic in at speed.
SHORTEST_ENTRY_M = 30


@dataclass(frozen=True)
class City:
    """
    Paths are below SUMO's tools, and `signals` holds the starts of ids. With no `programmes`, netconvert stages the
    signals for motor traffic. With no `traffic`, trips run between the ends of the roads, more of them on wider ones.
    Either demand is scaled to `per_hour` in all.
    """

    net: str
    signals: tuple
    per_hour: float
    traffic: str = ""
    programmes: str = ""

    def build(self, net_path, scratch):
        """Writes the network, and returns the hourly flows of its routes and walks."""
        for name in filter(None, (self.net, self.traffic, self.programmes)):
            if not (TOOLS / name).is_file():
                sys.exit(f"make-networks: {TOOLS / name} is missing. It comes with the tools of SUMO 1.15.")
        self._cut(net_path, scratch)
        net = read_net(net_path)
        weights = _recorded(net, TOOLS / self.traffic) if self.traffic else _between_ends(net)
        weights = {edges: weight for edges, weight in weights.items() if _meets_signal(net, edges)}
        total = sum(weights.values())
        return {edges: self.per_hour * weight / total for edges, weight in weights.items()}, {}

    def _cut(self, net_path, scratch):
        whole = read_net(TOOLS / self.net)
        signals = [signal for signal in whole.getTrafficLights() if signal.getID().startswith(self.signals)]
        ours = {edge.getToNode() for signal in signals for edge in signal.getEdges()}
        others = {edge.getToNode() for signal in whole.getTrafficLights() for edge in signal.getEdges()} - ours
        kept = _near(ours, others)
        if self.programmes:
            # A programme's states are by position, so its junctions must keep every link.
            kept |= {edge for node in ours for edge in node.getIncoming() + node.getOutgoing()}
        (scratch / "kept.txt").write_text("\n".join(sorted(edge.getID() for edge in kept)))
        plain = scratch / "plain"
        netconvert("-s", TOOLS / self.net, "--keep-edges.input-file", scratch / "kept.txt", "--plain-output-prefix", plain)

        nodes = ET.parse(f"{plain}.nod.xml").getroot()
        for node in nodes.iter("node"):
            if whole.getNode(node.get("id")) in others:
                node.set("type", "priority")
                node.attrib.pop("tl", None)
            node.attrib.pop("tlType", None)
        write(nodes, f"{plain}.nod.xml")
        _keep(f"{plain}.con.xml", lambda element: element.tag == "connection")
        staging = ("--tls.yellow.time", YELLOW_S)
        if self.programmes:
            names = {signal.getID() for signal in signals}
            links = _keep(f"{plain}.tll.xml", lambda element: element.get("tl") in names)
            for logic in ET.parse(TOOLS / self.programmes).iter("tlLogic"):
                if logic.get("id") in names:
                    logic.set("programID", "0")
                    links.insert(0, logic)
            write(links, f"{plain}.tll.xml")
            staging = ("-i", f"{plain}.tll.xml")
        netconvert("-n", f"{plain}.nod.xml", "-e", f"{plain}.edg.xml", "-x", f"{plain}.con.xml", "-o", net_path,
                   "--no-turnarounds", "--ignore-errors.edge-type", *staging)


def _keep(path, wanted):
    root = ET.parse(path).getroot()
    root[:] = filter(wanted, root)
    write(root, path)
    return root


def _near(ours, others):
    """The roads that lead to or from our signals within reach, as far as the next signal."""
    kept = set()
    for edges_at, far_end in ((lambda n: n.getIncoming(), lambda e: e.getFromNode()),
                              (lambda n: n.getOutgoing(), lambda e: e.getToNode())):
        distances_m, waiting = dict.fromkeys(ours, 0), list(ours)
        while waiting:
            node = waiting.pop()
            for edge in filter(lambda edge: edge.allows("passenger"), edges_at(node)):
                kept.add(edge)
                end, distance_m = far_end(edge), distances_m[node] + edge.getLength()
                if end not in others and distance_m < distances_m.get(end, REACH_M):
                    distances_m[end] = distance_m
                    waiting.append(end)
    return kept


def _recorded(net, path):
    """Counts the pieces of the recorded routes that a car can drive inside the cut."""
    routes = ET.parse(path).getroot()
    named = {route.get("id"): route for route in routes.findall("route")}
    driven = [(vehicle.find("route"), 1) for vehicle in routes.iter("vehicle")]
    driven += [(named[flow.get("route")], 1 / float(flow.get("period"))) for flow in routes.iter("flow")]
    pieces = Counter()
    for route, weight in driven:
        piece = []
        for name in route.get("edges").split() + [""]:
            if piece and not (net.hasEdge(name) and _links(net, piece[-1], name)):
                pieces[tuple(piece)] += weight
                piece = []
            if net.hasEdge(name):
                piece.append(name)
    return pieces


def _between_ends(net):
    def is_end(node):
        return len({end for edge in node.getIncoming() + node.getOutgoing()
                    for end in (edge.getFromNode(), edge.getToNode())}) == 2

    def size(edge):
        return sum(lane.allows("passenger") for lane in edge.getLanes()) * max(1, edge.getPriority())

    entries = [edge for edge in net.getEdges() if is_end(edge.getFromNode()) and edge.getLength() >= SHORTEST_ENTRY_M]
    exits = [edge for edge in net.getEdges() if is_end(edge.getToNode())]
    weights = {}
    for start in entries:
        for end in exits:
            if end.getToNode() != start.getFromNode():
                path, _ = net.getFastestPath(start, end, vClass="passenger")
                if path:
                    weights[tuple(edge.getID() for edge in path)] = size(start) * size(end)
    return weights


def _links(net, start, end):
    return [link for link in net.getEdge(start).getOutgoing().get(net.getEdge(end), [])
            if link.getFromLane().allows("passenger") and link.getToLane().allows("passenger")]


def _meets_signal(net, edges):
    return any(link.getTLSID() for start, end in zip(edges, edges[1:]) for link in _links(net, start, end))
