"""SUMO's programs, library and files, as the other modules need them."""
import os
import subprocess
import sys
import xml.etree.ElementTree as ET
from pathlib import Path

TOOLS = Path(os.environ["SUMO_HOME"]) / "tools"
sys.path.append(str(TOOLS))
import sumolib  # noqa: E402

# The street timings add 3 s to each split, so a programme with this yellow keeps its greens under them.
YELLOW_S = 3


def netconvert(*options):
    command = [sumolib.checkBinary("netconvert"), "--no-warnings", "--xml-validation", "never", *map(str, options)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(f"make-networks: netconvert failed: {done.stderr.strip()}")


def read_net(path):
    return sumolib.net.readNet(str(path))


def add(parent, tag, attributes):
    return ET.SubElement(parent, tag, {key: str(value) for key, value in attributes.items()})


def write(root, path):
    ET.indent(root, "    ")
    ET.ElementTree(root).write(path, encoding="UTF-8", xml_declaration=True)
