"""Writes the catalogue's scenarios and the two lists into the working folder. bin/make-networks runs this."""
import sys
import tempfile
import xml.etree.ElementTree as ET
from pathlib import Path

from catalogue import DRAWN, REAL, Plan
from demand import write_demand
from plans import retime, years_ago
from tools import add, write

# The scenarios with random trips, which bin/make-networks writes itself.
RANDOM_TRIPS = ["grid", "arterial", "spider"]


def make(scenario):
    net_path, routes_path = f"{scenario.name}.net.xml", f"{scenario.name}.rou.xml"
    with tempfile.TemporaryDirectory() as scratch:
        routes, walks = scenario.source.build(net_path, Path(scratch))
    if scenario.plan != Plan.GIVEN:
        retime(net_path, routes if scenario.plan == Plan.TIMED else years_ago(routes, scenario.name))
    write_demand(routes_path, routes, scenario.duration_s, scenario.profile, scenario.lorry_share, walks)

    root = ET.Element("configuration")
    inputs, time = add(root, "input", {}), add(root, "time", {})
    add(inputs, "net-file", {"value": net_path})
    add(inputs, "route-files", {"value": routes_path})
    add(time, "begin", {"value": 0})
    add(time, "end", {"value": scenario.duration_s})
    write(root, _configuration(scenario.name))
    print(_configuration(scenario.name), flush=True)


def write_lists(also_fitted):
    """Holds out the second and fourth of every five, a rule that knows no results."""
    fitted, held_out = list(also_fitted), []
    for names in (RANDOM_TRIPS + [scenario.name for scenario in DRAWN], [scenario.name for scenario in REAL]):
        for place, name in enumerate(names):
            (held_out if place % 5 in (1, 3) else fitted).append(_configuration(name))
    for file, paths in (("fit.txt", fitted), ("held-out.txt", held_out)):
        Path(file).write_text("".join(f"{path}\n" for path in paths))


def _configuration(name):
    return Path.cwd() / f"{name}.sumocfg"


if __name__ == "__main__":
    for each in DRAWN + REAL:
        make(each)
    write_lists(sys.argv[1:])
