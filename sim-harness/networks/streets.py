"""Draws junctions, arterials and grids, and sends traffic through them by turning shares."""
import math
import xml.etree.ElementTree as ET
from dataclasses import dataclass

from tools import YELLOW_S, add, netconvert, read_net, write

# How netconvert stages a junction. A protected turn needs a bay.
PERMISSIVE = ("--tls.left-green.time", 0, "--tls.minor-left.max-speed", 99)
PROTECTED_PERMISSIVE = ()
PROTECTED = ("--tls.minor-left.max-speed", 1)
SPLIT = ("--tls.layout", "incoming")

CROSS = (180, 0, 90, 270)
RAREST_ROUTE_PER_HOUR = 1


@dataclass(frozen=True)
class Road:
    """`per_hour` enters at each open end. `bay_m` is the length of a left-turn lane before each signal."""

    per_hour: float
    lanes: int = 1
    bay_m: float = 0
    kmh: float = 50
    arm_m: float = 250


@dataclass(frozen=True)
class Streets:
    """Signals are the nodes whose names start with J. Traffic prefers going straight on by the factor `straight`."""

    nodes: dict
    roads: dict
    staging: tuple = PROTECTED_PERMISSIVE
    straight: float = 2.5
    walkers_per_hour: float = 0

    def build(self, net_path, scratch):
        """Writes the network, and returns the hourly flows of its routes and walks."""
        nodes, edges = ET.Element("nodes"), ET.Element("edges")
        for name, (x, y) in self.nodes.items():
            kind = "traffic_light" if _is_signal(name) else "dead_end"
            add(nodes, "node", {"id": name, "x": f"{x:.1f}", "y": f"{y:.1f}", "type": kind})
        for (start, end), road in self._directed().items():
            lanes = road.lanes + self._has_bay(end, road)
            edge = add(edges, "edge", {
                "id": f"{start}-{end}", "from": start, "to": end, "numLanes": lanes,
                "speed": f"{road.kmh / 3.6:.2f}", "priority": round(road.per_hour)})
            if lanes > road.lanes:
                add(edge, "split", {"pos": 0, "lanes": " ".join(map(str, range(road.lanes)))})
                # Positions count from the middle of the junction, about 10 m beyond the stop line.
                add(edge, "split", {"pos": -road.bay_m - 14, "lanes": " ".join(map(str, range(lanes))),
                                    "idAfter": f"{start}-{end}.bay"})
        write(nodes, scratch / "nod.xml")
        write(edges, scratch / "edg.xml")
        footways = ("--sidewalks.guess", "--crossings.guess") if self.walkers_per_hour else ()
        netconvert("-n", scratch / "nod.xml", "-e", scratch / "edg.xml", "-o", net_path, "--no-turnarounds",
                   "--tls.yellow.time", YELLOW_S, *self.staging, *footways)

        net, routes = read_net(net_path), {}
        entries = [(start, end) for start, end in self._directed() if not _is_signal(start)]
        for entry in entries:
            for path, per_hour in self._paths(entry, self._directed()[entry].per_hour):
                names = [f"{a}-{b}{part}" for a, b in zip(path, path[1:]) for part in ("", ".bay")]
                routes[tuple(filter(net.hasEdge, names))] = per_hour
        walks = {(f"{start}-{junction}", f"{junction}-{end}"): self.walkers_per_hour
                 for start, junction in entries for end, other in entries
                 if self.walkers_per_hour and other == junction and end != start}
        return routes, walks

    def _directed(self):
        return {ends: road for (a, b), road in self.roads.items() for ends in ((a, b), (b, a))}

    @staticmethod
    def _has_bay(end, road):
        return road.bay_m > 0 and _is_signal(end)

    def _paths(self, path, per_hour):
        if not _is_signal(path[-1]):
            yield path, per_hour
            return
        weights = {end: road.per_hour * (self.straight if self._is_straight(*path[-2:], end) else 1)
                   for (start, end), road in self._directed().items() if start == path[-1] and end not in path}
        for end, weight in weights.items():
            onward = per_hour * weight / sum(weights.values())
            if onward >= RAREST_ROUTE_PER_HOUR:
                yield from self._paths((*path, end), onward)

    def _is_straight(self, *names):
        a, b, c = (self.nodes[name] for name in names)
        return math.dist(a, c) > 0.97 * (math.dist(a, b) + math.dist(b, c))


def junction(*arms, bearings=CROSS, **options):
    """One signal. Its arms lie at `bearings`, in degrees anticlockwise from east."""
    nodes, roads = {"J": (0, 0)}, {}
    for number, (road, bearing) in enumerate(zip(arms, bearings)):
        _attach(nodes, roads, "J", f"A{number}", bearing, road)
    return Streets(nodes, roads, **options)


def grid(xs_m, ys_m, rows, columns, one_sided=False, **options):
    """A signal wherever one of `rows` crosses one of `columns`. With `one_sided`, the columns make T junctions."""
    nodes = {f"J{i}{j}": (x, y) for i, x in enumerate(xs_m) for j, y in enumerate(ys_m)}
    roads = {}
    for j, road in enumerate(rows):
        _attach(nodes, roads, f"J0{j}", f"W{j}", 180, road)
        _attach(nodes, roads, f"J{len(xs_m) - 1}{j}", f"E{j}", 0, road)
        roads.update({(f"J{i}{j}", f"J{i + 1}{j}"): road for i in range(len(xs_m) - 1)})
    for i, road in enumerate(columns):
        if not one_sided or i % 2 == 0:
            _attach(nodes, roads, f"J{i}{len(ys_m) - 1}", f"N{i}", 90, road)
        if not one_sided or i % 2 == 1:
            _attach(nodes, roads, f"J{i}0", f"S{i}", 270, road)
        roads.update({(f"J{i}{j}", f"J{i}{j + 1}"): road for j in range(len(ys_m) - 1)})
    return Streets(nodes, roads, **options)


def arterial(xs_m, main, sides, **options):
    return grid(xs_m, [0], [main], sides, **options)


def _attach(nodes, roads, signal, name, bearing, road):
    x, y = nodes[signal]
    nodes[name] = (x + road.arm_m * math.cos(math.radians(bearing)), y + road.arm_m * math.sin(math.radians(bearing)))
    roads[name, signal] = road


def _is_signal(name):
    return name.startswith("J")
