"""The scenarios. Their order decides which are held out, so add new ones at the end of a list."""
from dataclasses import dataclass, field
from enum import Enum, auto

from cities import City
from demand import PEAK, RISING, STEADY, SURGE, TIDAL
from streets import PERMISSIVE, PROTECTED, SPLIT, Road, Streets, arterial, grid, junction


class Plan(Enum):
    TIMED = auto()  # for the run's mean demand
    AGED = auto()  # for the demand of some years ago
    GIVEN = auto()  # the city's, or else netconvert's


@dataclass(frozen=True)
class Scenario:
    name: str
    source: Streets | City
    plan: Plan
    profile: list = field(default_factory=lambda: STEADY)
    duration_s: int = 3600
    lorry_share: float = 0.03


HALF_HOUR_S = 1800
TIMED, AGED, GIVEN = Plan

DRAWN = [
    Scenario("tee-shared", junction(Road(450), Road(400), Road(220)), TIMED, PEAK),
    Scenario("tee-bays", junction(Road(800, 2), Road(700, 2, 50), Road(400, 1, 40)), AGED, TIDAL),
    Scenario("cross-night", junction(*[Road(110, 1, 40)] * 2, *[Road(50)] * 2), GIVEN),
    Scenario("cross-shared", junction(Road(400), Road(340), Road(260), Road(220), straight=4), TIMED),
    Scenario("cross-short-bays", junction(*[Road(480, 1, 18)] * 2, *[Road(300, 1, 18)] * 2), AGED, PEAK),
    Scenario("cross-permissive", junction(*[Road(750, 2, 60)] * 2, *[Road(300, 1, 40)] * 2, staging=PERMISSIVE),
             TIMED, SURGE),
    Scenario("cross-protected", junction(*[Road(650, 2, 70)] * 2, *[Road(300, 1, 50)] * 2, staging=PROTECTED),
             TIMED, TIDAL),
    Scenario("cross-split", junction(Road(480, 2), Road(400, 2), Road(200), Road(150), staging=SPLIT, straight=1.5),
             AGED),
    Scenario("cross-big", junction(*[Road(1150, 3, 90, 60)] * 2, *[Road(600, 2, 70)] * 2, staging=PROTECTED), TIMED),
    Scenario("cross-unequal", junction(Road(1200, 2, 50), Road(900, 2, 50), Road(90), Road(60)), TIMED),
    Scenario("cross-overloaded", junction(*[Road(680, 1, 60, arm_m=400)] * 2, *[Road(450, 1, 50, arm_m=400)] * 2),
             TIMED, PEAK, HALF_HOUR_S),
    Scenario("rural-fast", junction(*[Road(420, 1, 80, 90, 500)] * 2, *[Road(110, 1, 0, 70, 350)] * 2),
             AGED, RISING, lorry_share=0.15),
    Scenario("five-arm", junction(Road(330), Road(300), Road(170), Road(150), Road(120),
                                  bearings=(180, 0, 105, 285, 50)), AGED),
    Scenario("pair-short", arterial([0, 60], Road(600, 2), [Road(220), Road(180)]), TIMED, PEAK),
    Scenario("pair-staggered", arterial([0, 80], Road(430), [Road(220), Road(200)], one_sided=True), AGED),
    Scenario("pair-overloaded", arterial([0, 130], Road(1150, 2, 35, arm_m=350), [Road(400, 1, 40)] * 2),
             TIMED, PEAK, HALF_HOUR_S),
    Scenario("grid-small", grid([0, 120], [0, 100], [Road(220)] * 2, [Road(160)] * 2, straight=4), AGED),
    Scenario("grid-busy", grid([0, 200], [0, 160], [Road(400), Road(250)], [Road(200), Road(300)], straight=5),
             TIMED, TIDAL),
    Scenario("arterial-wave", arterial([0, 330, 700, 1020], Road(800, 2, 50), [Road(140)] * 4, staging=PERMISSIVE),
             TIMED),
    Scenario("arterial-narrow", arterial([0, 180, 430], Road(500, 1, 30), [Road(130), Road(200), Road(90)]),
             TIMED, TIDAL),
    Scenario("arterial-light", arterial([0, 400, 650], Road(300, 2, 0, 60), [Road(70)] * 3), AGED, RISING),
    Scenario("high-street", arterial([0, 170], Road(380), [Road(140, arm_m=150)] * 2, walkers_per_hour=25), GIVEN),
]


def _rilsa(number, per_hour):
    folder = f"sumolib/scenario/scenarios/RealWorld/RiLSA_example{number}"
    return City(f"{folder}/rilsa{number}.net.xml", ("0",), per_hour, f"{folder}/genroutes.rou.xml",
                f"{folder}/rilsa{number}_tls.add.xml")


def _bologna(quarter, signals, per_hour):
    stem = f"sumolib/scenario/scenarios/RealWorld/{quarter}/{quarter}"
    return City(f"{stem}_buslanes.net.xml", signals, per_hour, f"{stem}.rou.xml", f"{stem}_tls.add.xml")


def _berlin(signals, per_hour):
    return City("game/DRT/osm.net.xml", signals, per_hour)


# No junction is in two of these, so none is both fitted and held out.
REAL = [
    Scenario("rilsa-1", _rilsa(1, 1800), GIVEN),
    Scenario("rilsa-2", _rilsa(2, 2300), GIVEN),
    Scenario("rilsa-3", _rilsa(3, 1750), GIVEN),
    Scenario("braunschweig", City("game/bs3d/bs.net.xml", ("cluster",), 2200, "game/bs3d/bs3d.rou.xml"), TIMED),
    Scenario("a10-junctions", City("game/A10KW/osm.net.xml", ("GS_cluster",), 2000, "game/A10KW/osm.passenger.rou.xml"),
             GIVEN),
    Scenario("bologna-acosta-1", _bologna("acosta", ("273",), 1100), GIVEN),
    Scenario("bologna-acosta-3", _bologna("acosta", ("210", "221", "235"), 3600), GIVEN),
    Scenario("bologna-pasubio-3", _bologna("pasubio", ("230", "231", "232"), 3000), GIVEN),
    Scenario("bologna-pasubio-2", _bologna("pasubio", ("218", "282"), 3200), GIVEN),
    Scenario("bologna-acosta-2", _bologna("acosta", ("219", "220"), 2000), GIVEN),
    Scenario("berlin-1", _berlin(("cluster_1560223404",), 1700), AGED, PEAK),
    Scenario("berlin-2", _berlin(("GS_cluster_1560223815", "cluster_1560224191"), 1500), GIVEN),
    Scenario("berlin-5", _berlin(("GS_cluster_1704693650", "joinedS", "cluster_101333380"), 2000), GIVEN),
]
