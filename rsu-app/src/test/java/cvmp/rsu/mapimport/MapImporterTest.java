package cvmp.rsu.mapimport;

import static cvmp.rsu.mapimport.ImportedSites.assertConflictsAsRingsAndBarrier;
import static cvmp.rsu.mapimport.ImportedSites.conflictsOf;
import static cvmp.v2x.testing.MadeMap.EAST;
import static cvmp.v2x.testing.MadeMap.NORTH;
import static cvmp.v2x.testing.MadeMap.SOUTH;
import static cvmp.v2x.testing.MadeMap.WEST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.map.MapLane;
import cvmp.v2x.map.MapLane.Connection;
import cvmp.v2x.map.MapReader;
import cvmp.v2x.map.Node;
import cvmp.v2x.message.Turn;
import cvmp.v2x.testing.MadeMap;
import cvmp.v2x.testing.PublishedMessages;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Drafts of junctions that the tests make. {@code PublishedMapsTest} has real ones. */
class MapImporterTest {
    private final Site sound = draft(MadeMap.sixPhases()).site();

    @Test
    void aSoundMapGetsItsUsualPhasingWithNoNoteOrWarning() {
        Draft draft = draft(MadeMap.sixPhases());
        assertThat(draft.notes()).isEmpty();
        assertThat(sound.reviewed()).isFalse();
        assertThat(sound.lanes()).hasSize(18);
        assertThat(sound.lane("42").link()).isEqualTo("south-in");
        assertThat(sound.links()).hasSize(8);
        assertThat(sound.movements()).hasSize(14).contains(new Movement("61", "11", Turn.LEFT, "8", 1600));
        assertThat(conflictsOf(sound, "1")).containsExactly("2", "4", "8");
        assertThat(conflictsOf(sound, "4")).containsExactly("1", "2", "5", "6");
        assertThat(sound.group("4").yieldsTo()).containsExactly("8");
        assertThat(plan(sound)).containsExactly("s2-6", "s1-5", "s4-8");
        assertThat(sound.stages()).hasSize(5).contains(new Stage("s4-8", List.of(), List.of("4", "8")));
        assertThat(sound.group("2").yellowS()).isEqualTo(4.5);
    }

    @Test
    void eightPhasesConflictAsTheRingsAndBarrierSay() {
        assertConflictsAsRingsAndBarrier(draft(MadeMap.eightPhases()).site());
    }

    @Test
    void crosswalksConflictWithWhatDrivesOverThem() {
        Site site = draft(MadeMap.eightPhases().crosswalk(EAST, 16).crosswalk(NORTH, 4))
                .site();
        assertThat(conflictsOf(site, "16")).containsExactly("4", "5", "7", "8");
        assertThat(site.group("6").yieldsTo()).containsExactly("16");
        assertThat(conflictsOf(site, "walk-4")).containsExactly("2", "3", "5", "6");
    }

    @Test
    void twoKerbsMakeOneCrossingAndNeitherIsSaidToBeLeftOut() {
        Draft draft = ImportedSites.draft(MadeMap.european().bytes(Standard.ETSI));
        assertThat(draft.site().group("11").crossing().lengthM()).isCloseTo(18.2, within(0.11));
        assertThat(conflictsOf(draft.site(), "11")).containsExactly("2", "4");
        assertThat(draft.notes()).singleElement().asString().contains("on recall: group 11, group 12");
    }

    @Test
    void aSignalGroupOnTheSidewalkControlsTheCrosswalkThatItLeadsTo() {
        List<MapLane> lanes = new ArrayList<>(
                MadeMap.sixPhases().crosswalk(EAST, 0).intersection().lanes());
        MapLane.Shape corner =
                new MapLane.Drawn(List.of(new Node.Offset(1900, -900), new Node.Offset(0, -400)), 0, Double.NaN);
        lanes.add(new MapLane(
                90, MapLane.Type.SIDEWALK, true, true, 0, 0, corner, List.of(new Connection(38, 0, 16, false))));
        Draft draft = draft(lanes);
        assertThat(draft.site().group("16"))
                .isEqualTo(draft(MadeMap.sixPhases().crosswalk(EAST, 16)).site().group("16"));
        assertThat(draft.notes()).noneMatch(note -> note.contains("left out"));
    }

    @Test
    void cycleLanesAreKept() {
        Draft draft = draft(
                new MadeMap(16).approach(NORTH, "SR1").approach(EAST, "S2").cycleLane(NORTH, 9));
        assertThat(draft.site().lane("15").use()).isEqualTo(Lane.Use.CYCLE);
        assertThat(draft.site().lane("15").link()).isEqualTo("north-in");
        assertThat(draft.site().movements()).contains(new Movement("15", "56", Turn.STRAIGHT, "9", 1800));
        assertThat(conflictsOf(draft.site(), "9")).containsExactly("1", "2");
        assertThat(draft.notes()).singleElement().asString().contains("bicycles or trams", "group 9");
    }

    @Test
    void opposingGroupsInOneRingAreSplitPhases() {
        Draft draft = draft(mainRoad().approach(EAST, "L4 SR4").approach(WEST, "L3 SR3"));
        assertThat(plan(draft.site())).containsExactlyInAnyOrder("s2-6", "s1-5", "s3", "s4");
        assertThat(draft.notes()).first().asString().contains("Groups 3 and 4 are probably split", "one NEMA ring");
    }

    @Test
    void groupsThatMerelyCountTheArmsAreNotSplit() {
        Site site = draft(MadeMap.european()).site();
        assertThat(site.group("1").yieldsTo()).contains("3");
    }

    @Test
    void aTurnFromTwoLanesGivesWayToNobody() {
        Draft draft = draft(
                mainRoad().approach(EAST, "L4 L4 SR4").approach(WEST, "L8 SR8").crosswalk(SOUTH, 18));
        assertThat(conflictsOf(draft.site(), "4")).contains("8", "18");
        assertThat(plan(draft.site())).contains("s4", "s8-18");
        assertThat(draft.notes())
                .anyMatch(note ->
                        note.startsWith("Groups 4 and 8 are probably split phases, since a turn from several lanes"))
                .anyMatch(note -> note.startsWith("Group 4 turns left over crossing 18 from several lanes"));
    }

    @Test
    void opposingLeftsRunTogetherOnlyWhereTheyClearEachOther() {
        Draft roomy = draft(new MadeMap(14.5).approach(NORTH, "L5 L5 S2").approach(SOUTH, "L1 L1 S6"));
        assertThat(plan(roomy.site())).contains("s1-5");
        assertThat(roomy.notes()).singleElement().asString().startsWith("Groups 1 and 5 may run together");
        Draft tight = draft(new MadeMap(10).approach(NORTH, "L5 L5 S2").approach(SOUTH, "L1 L1 S6"));
        assertThat(conflictsOf(tight.site(), "1")).contains("5");
        assertThat(tight.notes()).isEmpty();
    }

    @Test
    void wrongDirectionFlagsAreMendedWithANote() {
        assertMended(
                lane -> lane.id() == 51 || lane.id() == 52 ? flagged(lane, lane.id(), true, false) : lane,
                "taken as exits: lane 51, lane 52.");
        assertMended(lane -> lane.id() == 21 ? flagged(lane, 21, false, true) : lane, "taken as approaches: lane 21.");
        assertMended(lane -> flagged(lane, lane.id(), lane.egress(), lane.ingress()), "taken as exits: lane 11,");
        assertMended(lane -> flagged(lane, lane.id(), false, false), "direction comes from their connections");
    }

    @Test
    void lanesDrawnFromTheirFarEndAreTurnedRound() {
        assertMended(
                lane -> {
                    List<Node> nodes = ((MapLane.Drawn) lane.shape()).nodes();
                    Node.Offset first = (Node.Offset) nodes.get(0);
                    Node.Offset step = (Node.Offset) nodes.get(1);
                    List<Node> backwards = List.of(
                            new Node.Offset(first.eastCm() + step.eastCm(), first.northCm() + step.northCm()),
                            new Node.Offset(-step.eastCm(), -step.northCm()));
                    return lane.ingress()
                            ? with(lane, new MapLane.Drawn(backwards, 0, Double.NaN), lane.connections())
                            : lane;
                },
                "turned round: lane 1, lane 2,");
    }

    @Test
    void aManoeuvreThatTheLanesContradictIsMended() {
        assertMended(
                lane -> lane.id() == 1
                        ? with(lane, lane.shape(), List.of(new Connection(31, MapLane.RIGHT, 5, false)))
                        : lane,
                "lane 1 to 31 (left, not right)");
    }

    @Test
    void aLaneNumberGivenTwiceStaysWithTheExit() {
        Draft draft =
                draft(MadeMap.sixPhases().changing(lane -> lane.id() == 21 ? flagged(lane, 11, true, false) : lane));
        assertThat(draft.notes()).containsExactly("Two lanes are numbered 11. One of them is lane 4 in the draft.");
        assertThat(draft.site().lane("4").link()).isEqualTo("east-in");
        assertThat(draft.site().conflicts()).isEqualTo(sound.conflicts());
    }

    @Test
    void leftHandTrafficGetsTheSameConflicts() {
        Site left = draft(MadeMap.sixPhases()
                        .changing(lane -> with(
                                lane,
                                new MapLane.Drawn(
                                        ((MapLane.Drawn) lane.shape())
                                                .nodes().stream()
                                                        .map(Node.Offset.class::cast)
                                                        .<Node>map(
                                                                node -> new Node.Offset(-node.eastCm(), node.northCm()))
                                                        .toList(),
                                        0,
                                        Double.NaN),
                                lane.connections().stream()
                                        .map(c -> new Connection(c.toLane(), 0, c.signalGroup(), false))
                                        .toList())))
                .site();
        assertThat(left.movements()).contains(new Movement("61", "11", Turn.RIGHT, "8", 1600));
        assertThat(left.conflicts()).isEqualTo(sound.conflicts());
        assertThat(left.stages()).isEqualTo(sound.stages());
    }

    @Test
    void aComputedLaneLiesBesideItsSource() {
        MapLane.Shape beside = new MapLane.Computed(2, new Node.Offset(-350, 0), 0, 1, 1);
        Site site = draft(MadeMap.sixPhases()
                        .changing(lane -> lane.id() == 3 ? with(lane, beside, lane.connections()) : lane))
                .site();
        assertThat(site.lane("3")).isEqualTo(sound.lane("3"));
    }

    @Test
    void refusesWhatWouldHideAConflict() {
        assertThatThrownBy(() -> draft(new MadeMap(16).approach(NORTH, "S2").approach(EAST, "S2")))
                .hasMessageContaining("straight movements cross");
        List<MapLane> lanes = MadeMap.sixPhases().intersection().lanes();
        assertThatThrownBy(() -> draft(lanes.subList(1, lanes.size()))).hasMessageContaining("lane 42 to 11");
        assertThatThrownBy(() -> draft(
                        MadeMap.sixPhases().changing(lane -> lane.id() == 31 ? flagged(lane, 11, false, true) : lane)))
                .hasMessageContaining("two exit lanes numbered 11 on different roads");
    }

    @Test
    void saysWhatItLeftOut() {
        assertThat(draft(mainRoad().approach(EAST, "S4 R0").crosswalk(WEST, 0)).notes())
                .containsExactly(
                        "No signal group in the MAP, so left uncontrolled: lane 22 to 12.",
                        "Crosswalks with no signal group, so left out; add any that has signals: lane 78.");
    }

    @Test
    @Timeout(180)
    void aDamagedMapMakesAValidSiteOrAReason() {
        Random random = new Random(1);
        int drafted = 0;
        int refused = 0;
        for (byte[] map : MadeMap.withAnyPublished()) {
            for (int i = 0; i < 100; i++) {
                byte[] bytes = PublishedMessages.damaged(map, random);
                if (MapReader.read(bytes, 0)
                        .filter(data -> !data.intersections().isEmpty())
                        .isPresent()) {
                    try {
                        ImportedSites.draft(bytes);
                        drafted++;
                    } catch (BadInputException e) {
                        refused++;
                    }
                }
            }
        }
        assertThat(List.of(drafted, refused)).allMatch(count -> count > 5);
    }

    private void assertMended(UnaryOperator<MapLane> slip, String note) {
        Draft draft = draft(MadeMap.sixPhases().changing(slip));
        assertThat(draft.site()).isEqualTo(sound);
        assertThat(draft.notes()).anyMatch(each -> each.contains(note));
    }

    private static MadeMap mainRoad() {
        return new MadeMap(22).approach(NORTH, "L5 S2 SR2").approach(SOUTH, "L1 S6 SR6");
    }

    private static List<String> plan(Site site) {
        return site.fixedPlan().steps().stream().map(FixedPlan.Step::stage).toList();
    }

    private static MapLane with(MapLane lane, MapLane.Shape shape, List<Connection> connections) {
        return new MapLane(
                lane.id(), lane.type(), lane.ingress(), lane.egress(), lane.approach(), 0, shape, connections);
    }

    private static MapLane flagged(MapLane lane, int id, boolean ingress, boolean egress) {
        return new MapLane(id, lane.type(), ingress, egress, lane.approach(), 0, lane.shape(), lane.connections());
    }

    private static Draft draft(MadeMap map) {
        return draft(map.intersection().lanes());
    }

    /** Each draft is also put to the checks of a site file, which work out the crossing paths on their own. */
    private static Draft draft(List<MapLane> lanes) {
        Draft draft = MapImporter.draft(MadeMap.intersection(0, lanes), "draft", Site.Sequence.AMERICAN);
        assertThat(SiteFile.parse("draft.yaml", draft.text()).warnings()).isEmpty();
        return draft;
    }
}
