"""Turns hourly flows into random arrivals, so that each seed is another day on the same streets."""
import xml.etree.ElementTree as ET

from tools import add, write

# A profile gives the factors of equal parts of the run. The entries of a network take its rows in turn.
STEADY = [[1]]
PEAK = [[0.6, 0.9, 1.3, 1.4, 1.1, 0.7]]
RISING = [[0.5, 0.7, 0.9, 1.1, 1.3, 1.5]]
TIDAL = [[1.4, 1.4, 1.2, 0.8, 0.6, 0.6], [0.6, 0.6, 0.8, 1.2, 1.4, 1.4]]
SURGE = [[1] * 6, [1] * 6, [0.5, 0.5, 2.2, 1.8, 0.5, 0.5], [1] * 6]


def write_demand(path, routes, duration_s, profile, lorry_share, walks):
    """`routes` maps a tuple of edges to vehicles an hour, and `walks` a pair of edges to people an hour."""
    root = ET.Element("routes")
    mix = add(root, "vTypeDistribution", {"id": "traffic"})
    for name, kind, length_m, gap_m, share in (
        ("small", "passenger", 4.3, 1.5, (1 - lorry_share) / 2),
        ("large", "passenger", 5, 2.5, (1 - lorry_share) / 2),
        ("lorry", "truck", 10, 2.5, lorry_share),
    ):
        add(mix, "vType", {"id": name, "vClass": kind, "length": length_m, "minGap": gap_m, "probability": share})
    for number, edges in enumerate(routes):
        add(root, "route", {"id": f"r{number}", "edges": " ".join(edges)})
    for number, ((start, end), per_hour) in enumerate(walks.items()):
        people = add(root, "personFlow", {"id": f"p{number}", **_arrivals(0, duration_s, per_hour), "departPos": -30})
        add(people, "walk", {"from": start, "to": end, "arrivalPos": 20})

    entries = list(dict.fromkeys(edges[0] for edges in routes))
    part_s = duration_s // len(profile[0])
    for part in range(len(profile[0])):
        # A flow for each route, and no distribution of routes, gives every policy the same vehicles on a seed.
        for number, (edges, per_hour) in enumerate(routes.items()):
            factor = profile[entries.index(edges[0]) % len(profile)][part]
            add(root, "flow", {
                "id": f"r{number}p{part}", "route": f"r{number}", "type": "traffic",
                **_arrivals(part * part_s, (part + 1) * part_s, per_hour * factor),
                "departLane": "best", "departSpeed": "max"})
    write(root, path)


def _arrivals(begin_s, end_s, per_hour):
    return {"begin": begin_s, "end": end_s, "probability": f"{per_hour / 3600:.6f}"}
