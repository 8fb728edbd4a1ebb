"""Times a network's fixed plans for a demand: one cycle, splits by Webster's delay, and offsets."""
import cmath
import math
import random
import xml.etree.ElementTree as ET
from collections import Counter, defaultdict

from tools import read_net, write

SATURATION_PER_HOUR = 1750
CLEARANCE_S = 6
MIN_GREEN_S = 7
CYCLES_S = range(40, 125, 5)
# Turns that wait inside the junction and leave as the green ends.
SNEAKERS = 1.5


class Signal:
    """One programme, with the hourly flow of each of its links."""

    def __init__(self, logic, connections, turns):
        self.logic = logic
        self.stages = [phase for phase in logic.iter("phase") if "y" not in phase.get("state")]
        self.states = [phase.get("state") for phase in self.stages]
        self.lanes = defaultdict(list)
        by_turn = defaultdict(list)
        for link in connections:
            self.lanes[link.getFromLane()].append(link)
            by_turn[link.getFrom().getID(), link.getTo().getID()].append(link)
        self.flow = dict.fromkeys(connections, 0.0)
        # Turns with no choice of lane come first; the others then fill the emptiest lanes.
        for turn, links in sorted(by_turn.items(), key=lambda item: len(item[1])):
            for _ in range(20):
                emptiest = min(links, key=lambda link: sum(self.flow[k] for k in self.lanes[link.getFromLane()]))
                self.flow[emptiest] += turns[turn] / 20
        self.foes = {link: [k for k in connections if link.getJunction().forbids(k, link)] for link in connections}
        self.greens_s = []

    def split(self, cycle_s):
        """Sets the greens for this cycle, a second at a time, and returns their delay."""
        count = len(self.stages)
        spare_s = cycle_s - count * (MIN_GREEN_S + CLEARANCE_S)
        if spare_s < 0:
            return math.inf
        greens_s = [MIN_GREEN_S + spare_s // count + (stage < spare_s % count) for stage in range(count)]
        while True:
            moves = [[green + (stage == to) - (stage == source) for stage, green in enumerate(greens_s)]
                     for source in range(count) for to in range(count) if greens_s[source] > MIN_GREEN_S]
            best = min([greens_s] + moves, key=lambda move: self._delay(move, cycle_s))
            if best == greens_s:
                self.greens_s = best
                return self._delay(best, cycle_s)
            greens_s = best

    def _delay(self, greens_s, cycle_s):
        """Webster's uniform delay and the Highway Capacity Manual's overflow delay, summed over an hour's vehicles."""
        total = 0
        for links in self.lanes.values():
            flow = sum(self.flow[link] for link in links)
            if flow:
                load = sum(self.flow[link] / self._capacity(link, greens_s, cycle_s) for link in links)
                green = max(sum(g for g, state in zip(greens_s, self.states) if state[link.getTLLinkIndex()] in "Gg")
                            for link in links) / cycle_s
                uniform_s = cycle_s / 2 * (1 - green) ** 2 / (1 - min(1, load) * green)
                overflow_s = 450 * (load - 1 + math.sqrt((load - 1) ** 2 + 8 * load * load / flow))
                total += flow * (uniform_s + overflow_s)
        return total

    def _capacity(self, link, greens_s, cycle_s):
        vehicles = SNEAKERS
        for green_s, state in zip(greens_s, self.states):
            shown = state[link.getTLLinkIndex()]
            if shown == "G":
                vehicles += (green_s - 2) * SATURATION_PER_HOUR / 3600
            elif shown == "g":
                opposing = sum(self.flow[foe] for foe in self.foes[link] if state[foe.getTLLinkIndex()] == "G")
                vehicles += (green_s - 2) * max(0, 1400 - opposing * cycle_s / green_s) / 3600
        return vehicles * 3600 / cycle_s

    def green_phasor(self, link, cycle_s):
        """Points to the middle of the link's green on a circle of one cycle; a green that never ends has length 0."""
        seconds, start_s = [], 0
        for green_s, state in zip(self.greens_s, self.states):
            if state[link.getTLLinkIndex()] in "Gg":
                seconds += range(start_s, start_s + green_s + CLEARANCE_S)
            start_s += green_s + CLEARANCE_S
        return sum(_phasor(second, cycle_s) for second in seconds) / max(1, len(seconds))


def retime(path, routes):
    """Rewrites the greens and offsets of a network that netconvert staged, to suit `routes` under the street timings."""
    net, root = read_net(path), ET.parse(path).getroot()
    turns = Counter()
    for edges, per_hour in routes.items():
        for turn in zip(edges, edges[1:]):
            turns[turn] += per_hour
    links = [link for edge in net.getEdges() for group in edge.getOutgoing().values() for link in group]
    signals = {logic.get("id"): Signal(logic, [k for k in links if k.getTLSID() == logic.get("id")], turns)
               for logic in root.iter("tlLogic")}
    cycle_s = min(CYCLES_S, key=lambda cycle: sum(signal.split(cycle) for signal in signals.values()))
    for signal in signals.values():
        signal.split(cycle_s)
        for stage, green_s in zip(signal.stages, signal.greens_s):
            stage.set("duration", str(green_s))
    for name, offset_s in _offsets(net, signals, routes, cycle_s).items():
        signals[name].logic.set("offset", str(offset_s))
    write(root, path)


def years_ago(routes, seed):
    """The demand for which an old plan was made: each entry's flow is up to 35 % off today's."""
    draws = random.Random(seed)
    factors = {entry: 0.65 + 0.7 * draws.random() for entry in dict.fromkeys(edges[0] for edges in routes)}
    return {edges: per_hour * factors[edges[0]] for edges, per_hour in routes.items()}


def _offsets(net, signals, routes, cycle_s):
    """Shifts one signal at a time so that platoons, weighted by flow, meet the middle of the next green."""
    pull = defaultdict(complex)
    for edges, per_hour in routes.items():
        last, left, travel_s = None, 0, 0
        for start, end in zip(map(net.getEdge, edges), map(net.getEdge, edges[1:])):
            travel_s += start.getLength() / (0.9 * start.getSpeed()) + 1
            link = start.getOutgoing()[end][0]
            name = link.getTLSID()
            if name:
                green = signals[name].green_phasor(link, cycle_s)
                if last and last != name:
                    lag = per_hour * left * _phasor(travel_s, cycle_s) * green.conjugate()
                    pull[last, name] += lag
                    pull[name, last] += lag.conjugate()
                last, left, travel_s = name, green, 0
    offsets_s = {}
    for name in list(signals) * 10:
        best = sum(pull[other, name] * _phasor(offset_s, cycle_s) for other, offset_s in offsets_s.items())
        offsets_s[name] = round(cmath.phase(best) / math.tau * cycle_s) % cycle_s
    return offsets_s


def _phasor(time_s, cycle_s):
    return cmath.exp(1j * math.tau * time_s / cycle_s)
