package cvmp.rsu.cabinet;

import cvmp.hal.cabinet.CabinetStatus;
import cvmp.rsu.cabinet.PhaseMap.Head;
import cvmp.rsu.site.Detector;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.sitefile.Section;
import cvmp.rsu.sitefile.Value;
import java.util.ArrayList;
import java.util.List;

/** Reads which phases make each group and stage, and refuses a map under which a stage would open other groups. */
final class PhaseMapReader {
    private PhaseMapReader() {}

    static PhaseMap read(Section cabinet, Site site) {
        Section groups = table(
                cabinet, "groups", site.groups().stream().map(SignalGroup::id).toList());
        List<Head> heads = site.groups().stream()
                .map(group -> head(group, groups.get(group.id())))
                .toList();
        Section stages =
                table(cabinet, "stages", site.stages().stream().map(Stage::id).toList());
        List<Integer> stagePhases = new ArrayList<>();
        for (Stage stage : site.stages()) {
            Value value = stages.get(stage.id());
            int phases = phases(value.list());
            for (int g = 0; g < heads.size(); g++) {
                requireMatch(value, stage, phases, site.groups().get(g).id(), heads.get(g));
            }
            if (phases == 0 || stagePhases.contains(phases)) {
                throw value.error("stage " + stage.id() + " needs a set of phases of its own. Give it one.");
            }
            stagePhases.add(phases);
        }
        List<String> ids = site.detectors().stream().map(Detector::id).toList();
        Section detectors = cabinet.has("detectors") ? table(cabinet, "detectors", ids) : cabinet.section("detectors");
        return new PhaseMap(
                heads,
                stagePhases,
                ids.stream()
                        .map(id -> detectors.integer(id, 0, 1, CabinetStatus.MAX_DETECTORS))
                        .toList(),
                preempts(cabinet, site));
    }

    private static List<Integer> preempts(Section cabinet, Site site) {
        List<String> ids = site.stages().stream().map(Stage::id).toList();
        if (cabinet.has("preempts") && !site.priority().preempts()) {
            throw cabinet.error(
                    "preempts", "nobody may ask for these preempts. Add priority.preemption, or remove them.");
        }
        Section table =
                cabinet.has("preempts") ? table(cabinet, "preempts", "stages", ids) : cabinet.section("preempts");
        List<Integer> numbers = new ArrayList<>();
        for (String id : ids) {
            int number = table.integer(id, 0, 1, CabinetStatus.MAX_PREEMPTS);
            if (number != 0 && numbers.contains(number)) {
                throw table.error(id, "preempt " + number + " dwells in one stage only. Give each stage its own.");
            }
            numbers.add(number);
        }
        return numbers;
    }

    private static Section table(Section cabinet, String key, List<String> ids) {
        return table(cabinet, key, key, ids);
    }

    /** Ids keep their letter case, unlike keys, so they are checked here. */
    private static Section table(Section cabinet, String key, String parts, List<String> ids) {
        Section table = cabinet.get(key).table();
        for (String id : table.keys()) {
            if (!ids.contains(id)) {
                throw table.error(id, "\"" + id + "\" is none of the site's " + parts + ". Choose from " + ids + ".");
            }
        }
        return table;
    }

    private static Head head(SignalGroup group, Value value) {
        boolean crossing = group.crossing() != null;
        Head head;
        if (value.isSection()) {
            Section parts = crossing ? value.section("phases") : value.section("phases", "permissive", "overlap");
            int phases = phases(parts.list("phases"));
            int permissive = phases(parts.list("permissive"));
            boolean several = Integer.bitCount(phases) > 1 || Integer.bitCount(permissive) > 1;
            head = new Head(crossing, phases, permissive, parts.flag("overlap", several));
        } else {
            head = new Head(crossing, phases(value.list()), 0, value.list().size() > 1);
        }
        if (head.all() == 0 || (head.phases() & head.permissive()) != 0) {
            throw value.error("group " + group.id() + " needs a phase, and none can be both protected and permissive."
                    + " Correct its phases.");
        }
        return head;
    }

    private static void requireMatch(Value value, Stage stage, int phases, String group, Head head) {
        String inCabinet = (phases & head.phases()) != 0 ? "green" : (phases & head.all()) != 0 ? "permissive" : "red";
        String inSite = stage.green().contains(group) ? "green" : stage.opens(group) ? "permissive" : "red";
        if (!inCabinet.equals(inSite)) {
            throw value.error("these phases make " + group + " " + inCabinet + ", but stage " + stage.id() + " has it "
                    + inSite + ". Correct the phases of the stage or of the group.");
        }
    }

    private static int phases(List<Value> numbers) {
        return numbers.stream()
                .mapToInt(number -> 1 << (number.integer(1, CabinetStatus.MAX_PHASES) - 1))
                .reduce(0, (a, b) -> a | b);
    }
}
