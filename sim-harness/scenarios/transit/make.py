#!/usr/bin/env python3
"""Writes the transit scenario's files into this folder. It needs SUMO's netconvert."""
import random
import re
import subprocess
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
END_S = 3600
JUNCTIONS = {"A": 0, "B": 420, "C": 780}
ARM_M = 300
BAY_M = 80
SPEED_MPS = 13.89

# Vehicles an hour that enter at each end, and the share that turns each way at a junction.
ENTERING_VPH = {"W": 1100, "E": 950, "NA": 280, "SA": 260, "NB": 420, "SB": 400, "NC": 260, "SC": 300}
MAIN_TURN = 0.08
SIDE_TURN = 0.2
WALKERS_PER_HOUR = 15

# Seconds of green for the main street, its left turns and the cross street, then the offset. The cycle is 80 s.
PLANS = {"A": (38, 6, 21, 0), "B": (33, 6, 26, 35), "C": (38, 6, 21, 70)}

# Name, the places it passes, its stops, seconds between buses, and the usual load.
LINES = [
    ("1-east", "W A B C E", "near:W:A near:A:B far:C:E", 360, 45),
    ("1-west", "E C B A W", "near:E:C far:B:A far:A:W", 360, 35),
    ("2-south", "NB B SB", "near:NB:B", 600, 30),
    ("2-north", "SB B NB", "far:B:NB", 600, 25),
    ("3-east", "NA A B C SC", "near:A:B far:C:SC", 900, 15),
    ("3-west", "SC C B A NA", "near:SC:C far:B:A", 900, 15),
]
AMBULANCE_ROUTES = ["W A B C E", "E C B A W", "NB B SB", "SB B A W", "NA A B C E", "E C B NB"]

MAIN = ["W", *JUNCTIONS, "E"]
PLACES = {"W": (-ARM_M, 0), "E": (JUNCTIONS["C"] + ARM_M, 0)}
for junction, x in JUNCTIONS.items():
    PLACES.update({junction: (x, 0), "N" + junction: (x, ARM_M), "S" + junction: (x, -ARM_M)})


def arms(junction):
    at = MAIN.index(junction)
    return [MAIN[at - 1], MAIN[at + 1], "N" + junction, "S" + junction]


def lanes(start, end):
    return 2 if start in MAIN and end in MAIN else 1


def length_m(start, end):
    return sum(abs(a - b) for a, b in zip(PLACES[start], PLACES[end]))


def turn(start, junction, end):
    """1 for left, 0 for straight on and -1 for right."""
    (x0, y0), (x1, y1), (x2, y2) = PLACES[start], PLACES[junction], PLACES[end]
    cross = (x1 - x0) * (y2 - y1) - (y1 - y0) * (x2 - x1)
    return (cross > 0) - (cross < 0)


def edges(places):
    """The last stretch before a junction is an edge of its own, because it has a left-turn bay."""
    names = []
    for start, end in zip(places, places[1:]):
        names += [f"{start}_{end}"] + ([f"{start}_{end}.bay"] if end in JUNCTIONS else [])
    return " ".join(names)


def write(path, root, lines):
    path.write_text(f"<{root}>\n" + "".join(f"    {line}\n" for line in lines) + f"</{root}>\n")


def programme(junction, links):
    """Each link is (on the main street, turn), where a crossing counts as going with the street beside it."""
    main_s, left_s, side_s, offset_s = PLANS[junction]

    def phase(duration_s, main="rrrr", side="rrrr"):
        # The letters are for right, straight on, left and the crossing.
        state = "".join((main if on_main else side)[way + 1] for on_main, way in links)
        return f'    <phase duration="{duration_s}" state="{state}"/>'

    return [
        f'<tlLogic id="{junction}" type="static" programID="0" offset="{offset_s}">',
        phase(main_s - 9, main="gGgG"), phase(9, main="gGgr"), phase(3, main="yygr"), phase(2, main="rrgr"),
        phase(left_s, main="rrGr"), phase(3, main="rryr"), phase(2),
        phase(side_s - 14, side="gGgG"), phase(14, side="gGgr"), phase(3, side="yyyr"), phase(2),
        "</tlLogic>",
    ]


def network():
    nodes = [f'<node id="{name}" x="{x}" y="{y}"' + (' type="traffic_light"/>' if name in JUNCTIONS else "/>")
             for name, (x, y) in PLACES.items()]
    roads, connections, programmes, signal_links = [], [], [], []

    def road(name, start, end, count):
        roads.append(f'<edge id="{name}" from="{start}" to="{end}" numLanes="{count + 1}" speed="{SPEED_MPS}"'
                     ' disallow="pedestrian"><lane index="0" allow="pedestrian" width="2"/></edge>')

    for junction in JUNCTIONS:
        links = []
        for arm in arms(junction):
            name, count = f"{arm}_{junction}", lanes(arm, junction)
            share = BAY_M / length_m(arm, junction)
            x, y = (own + share * (far - own) for own, far in zip(PLACES[junction], PLACES[arm]))
            nodes.append(f'<node id="{name}.start" x="{x:.0f}" y="{y:.0f}"/>')
            road(name, arm, name + ".start", count)
            road(name + ".bay", name + ".start", junction, count + 1)
            if arm not in JUNCTIONS:
                road(f"{junction}_{arm}", junction, arm, count)
            connections += [f'<connection from="{name}" to="{name}.bay" fromLane="{min(lane, count)}" toLane="{lane}"/>'
                            for lane in range(1, count + 2)]
            for end in (end for end in arms(junction) if end != arm):
                way = turn(arm, junction, end)
                pairs = {-1: [(1, 1)], 0: [(lane, lane) for lane in range(1, count + 1)],
                         1: [(count + 1, lanes(junction, end))]}[way]
                for from_lane, to_lane in pairs:
                    ends = f'from="{name}.bay" to="{junction}_{end}" fromLane="{from_lane}" toLane="{to_lane}"'
                    connections.append(f"<connection {ends}/>")
                    signal_links.append(f'<connection {ends} tl="{junction}" linkIndex="{len(links)}"/>')
                    links.append((arm in MAIN, way))
        for arm in arms(junction):
            connections.append(f'<crossing node="{junction}" edges="{arm}_{junction}.bay {junction}_{arm}"'
                               f' linkIndex="{len(links)}"/>')
            links.append((arm not in MAIN, 2))
        programmes += programme(junction, links)
    with tempfile.TemporaryDirectory() as scratch:
        files = {"node": ("nodes", nodes), "edge": ("edges", roads), "connection": ("connections", connections),
                 "tllogic": ("tlLogics", programmes + signal_links)}
        for kind, (root, lines) in files.items():
            write(Path(scratch, kind), root, lines)
        subprocess.run(["netconvert", *(f"--{kind}-files={kind}" for kind in files), "--no-turnarounds",
                        "--xml-validation=never", "--output-file=net"], cwd=scratch, check=True)
        # The comment names the hour and the folder of the run.
        text = re.sub(r"<!--.*?-->\s*", "", Path(scratch, "net").read_text(), count=1, flags=re.S)
    (HERE / "transit.net.xml").write_text(text)


def ways(places, rate_vph):
    """Every way on from a start, with its volume."""
    if places[-1] not in JUNCTIONS:
        return [(places, rate_vph)]
    start, junction = places[-2:]
    turning = MAIN_TURN if start in MAIN else SIDE_TURN
    return [way for end in arms(junction) if end != start
            for way in ways(places + [end], rate_vph * (turning if turn(start, junction, end) else 1 - 2 * turning))]


def traffic():
    lines = ['<vType id="car" vClass="passenger"/>']
    for start, rate_vph in ENTERING_VPH.items():
        first = next(junction for junction in JUNCTIONS if start in arms(junction))
        for places, own_vph in ways([start, first], rate_vph):
            lines.append(f'<flow id="{start}-{places[-1]}" type="car" begin="0" end="{END_S}"'
                         f' probability="{own_vph / 3600:.5f}" departLane="best" departSpeed="max">'
                         f'<route edges="{edges(places)}"/></flow>')
    for junction in JUNCTIONS:
        west, east, north, south = arms(junction)
        for start, end in (west, east), (east, west), (north, south), (south, north):
            lines.append(f'<personFlow id="walk-{start}-{end}" begin="0" end="{END_S}" departPos="-20"'
                         f' probability="{WALKERS_PER_HOUR / 3600:.5f}">'
                         f'<walk from="{start}_{junction}.bay" to="{junction}_{end}" arrivalPos="10"/></personFlow>')
    write(HERE / "traffic.rou.xml", "routes", lines)


def stop_name(stop):
    side, start, end = stop.split(":")
    return f"{start}_{end}.{side}"


def buses(draw):
    stops = {}
    trips = []
    for line, passes, calls, headway_s, load in LINES:
        places = passes.split()
        planned_s = {}
        for count, stop in enumerate(calls.split()):
            side, start, end = stop.split(":")
            lane, end_m = (f"{start}_{end}.bay_1", -20) if side == "near" else (f"{start}_{end}_1", 55)
            stops[stop] = f'<busStop id="{stop_name(stop)}" lane="{lane}" startPos="{end_m - 25}" endPos="{end_m}"/>'
            at = places.index(start)
            driven_m = sum(length_m(a, b) for a, b in zip(places[:at], places[1:]))
            driven_m += end_m + (length_m(start, end) if side == "near" else 0)
            # The timetable allows 30 km/h with the signals, and 25 s for each stop.
            planned_s[stop] = driven_m / 8.3 + 25 * count
        for number, due_s in enumerate(range(draw.randrange(60, headway_s // 2), END_S - 240, headway_s)):
            depart_s = due_s + round(draw.triangular(-60, 180, 20))
            trips.append((depart_s, [
                f'<vehicle id="bus-{line}.{number}" type="bus" depart="{depart_s}" departLane="1"'
                f' departSpeed="max" personNumber="{round(load * draw.uniform(0.5, 1.5))}">',
                f'    <route edges="{edges(places)}"/>',
                *(f'    <stop busStop="{stop_name(stop)}" arrival="{due_s + round(after_s)}"'
                  f' duration="{draw.randint(10, 30)}"/>' for stop, after_s in planned_s.items()),
                "</vehicle>"]))
    write(HERE / "stops.add.xml", "additional", stops.values())
    write(HERE / "buses.rou.xml", "routes",
          ['<vType id="bus" vClass="bus"/>'] + [line for _, lines in sorted(trips) for line in lines])


def ambulances(draw):
    lines = ['<vType id="ambulance" vClass="emergency"/>', '<routeDistribution id="calls">']
    lines += [f'    <route id="call-{number}" edges="{edges(passes.split())}" probability="1"/>'
              for number, passes in enumerate(AMBULANCE_ROUTES)]
    lines.append("</routeDistribution>")
    lines += [f'<vehicle id="ambulance.{number}" type="ambulance" route="calls"'
              f' depart="{due_s + draw.randint(-90, 90)}" departLane="best" departSpeed="max"/>'
              for number, due_s in enumerate(range(300, END_S, 600))]
    write(HERE / "ambulances.rou.xml", "routes", lines)


def configuration(name, routes):
    write(HERE / f"{name}.sumocfg", "configuration", [
        "<input>", '    <net-file value="transit.net.xml"/>', f'    <route-files value="{routes}"/>',
        '    <additional-files value="stops.add.xml"/>', "</input>",
        "<time>", '    <begin value="0"/>', f'    <end value="{END_S}"/>', "</time>"])


network()
traffic()
buses(random.Random(1))
ambulances(random.Random(2))
configuration("transit", "traffic.rou.xml,buses.rou.xml,ambulances.rou.xml")
configuration("transit-buses", "traffic.rou.xml,buses.rou.xml")
