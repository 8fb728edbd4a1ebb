package cvmp.sim.importer;

import static cvmp.rsu.signal.StageChanges.SHORTEST_MS;

import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.Defaults;
import cvmp.sim.net.Programme.Phase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the stages in a programme's timeline. A programme may start and end each link when it likes, but a unit ends a
 * stage's links together, waits for their yellow, and starts the next stage's together. So each stretch with the same
 * greens becomes a stage, unless it is only part of a change or too short to be one.
 */
final class StageFinder {
    /** The longest all-red and head start that a site can hold. */
    static final long LONGEST_PAUSE_MS = 30_000;

    private final LinkTimeline timeline;
    private final ControlledLinks links;
    private final ProgrammeClearances clearances;
    private final List<CycleSlot> slots = new ArrayList<>();
    private long startMs;

    /** A stretch with less green than {@code shortestMs} is no stage, unless some link has no other. */
    StageFinder(LinkTimeline timeline, ControlledLinks links, long shortestMs) throws UncontrollableException {
        this.timeline = timeline;
        this.links = links;
        clearances = new ProgrammeClearances(timeline, links);
        cutIntoSlots();
        joinHeadStarts();
        while (slots.size() > 1 && dropOne(shortestMs)) {
            joinEquals();
        }
        UncontrollableException.requireStages(states().size());
        startMs = timeline.span(slots.get(0).span).fromMs();
        IntStream.range(0, slots.size()).forEach(this::makeRoomForChange);
        IntStream.range(0, slots.size()).forEach(this::makeRoomForGreen);
    }

    LinkTimeline timeline() {
        return timeline;
    }

    ProgrammeClearances clearances() {
        return clearances;
    }

    int size() {
        return slots.size();
    }

    /** The slot that many places on from the first, in whichever cycle. */
    CycleSlot slot(int index) {
        return slots.get(Math.floorMod(index, slots.size()));
    }

    /** The programme's phases during a slot's green. */
    List<Phase> phasesOf(CycleSlot slot) {
        return timeline.phasesIn(timeline.span(slot.span).fromMs(), slot.shownMs);
    }

    /** The head start of a crossing's walk: the shortest, where it walks more than once. */
    double leadS(int link) {
        return IntStream.range(0, size())
                        .filter(i -> slot(i).opens(link) && !slot(i - 1).opens(link))
                        .mapToLong(i -> LinkTimeline.GREEN.test(
                                        timeline.span(slot(i).span).letter(link))
                                ? slot(i).leadMs
                                : 0)
                        .min()
                        .orElse(0)
                / 1000.0;
    }

    /** Whether a walk starts with this slot, and further traffic joins it in the next. */
    boolean leadsPartly(int index) {
        CycleSlot slot = slot(index);
        CycleSlot next = slot(index + 1);
        return next.adds(slot, links.traffic())
                && !slot.adds(next, links.traffic())
                && links.crossings().stream()
                        .anyMatch(link -> slot.opens(link)
                                && next.opens(link)
                                && !slot(index - 1).opens(link));
    }

    /** With {@code spare} as further stages that the cycle itself does not run. */
    Staging staging(double offsetS, List<Phase> spare) {
        List<String> states = new ArrayList<>();
        List<String> ids = new ArrayList<>();
        List<Staging.Step> steps = new ArrayList<>();
        for (CycleSlot slot : slots) {
            addStage(slot.state, phasesOf(slot), states, ids);
            steps.add(new Staging.Step(states.indexOf(slot.state), slot.splitMs() / 1000.0));
        }
        for (Phase phase : spare) {
            if (states.size() < Site.MAX_STAGES) {
                addStage(links.greens(phase.state()), List.of(phase), states, ids);
            }
        }
        return new Staging(states, ids, steps, offsetS + startMs / 1000.0);
    }

    private static void addStage(String state, List<Phase> phases, List<String> states, List<String> ids) {
        if (states.contains(state)) {
            return;
        }
        String name = phases.stream()
                .filter(phase -> phase.isGreen() && !phase.name().isBlank())
                .max(Comparator.comparingDouble(Phase::durationS))
                .map(phase -> phase.name().strip())
                .orElse(Staging.plainId(states.size()));
        String id = name;
        for (int count = 2; ids.contains(id); count++) {
            id = name + " (" + count + ")";
        }
        states.add(state);
        ids.add(id);
    }

    private List<String> states() {
        return slots.stream().map(slot -> slot.state).distinct().toList();
    }

    /** A walk that ends starts no slot, because the unit times that end itself. */
    private void cutIntoSlots() {
        int count = timeline.spans().size();
        List<Integer> cuts = IntStream.range(0, count)
                .filter(i -> {
                    CycleSlot before = slotAt(i - 1);
                    CycleSlot now = slotAt(i);
                    return now.adds(before, links.crossings())
                            || links.traffic().stream()
                                    .anyMatch(link -> now.state.charAt(link) != before.state.charAt(link));
                })
                .boxed()
                .toList();
        for (int i = 0; i < cuts.size(); i++) {
            CycleSlot slot = slotAt(cuts.get(i));
            int end = i + 1 < cuts.size() ? cuts.get(i + 1) : cuts.get(0) + count;
            for (int span = slot.span; span < end; span++) {
                slot.greenMs += timeline.span(span).toMs() - timeline.span(span).fromMs();
            }
            slot.shownMs = slot.greenMs;
            slots.add(slot);
        }
        if (cuts.isEmpty() && count > 0) {
            slots.add(slotAt(0));
        }
        // The stage that the programme starts in comes first, also if it began in the cycle before.
        if (!cuts.isEmpty() && cuts.get(0) > 0 && timeline.span(0).phase().isGreen()) {
            slots.add(0, slots.remove(slots.size() - 1));
        }
        for (int i = slots.size() - 1; i >= 0; i--) {
            if (slots.get(i).state.matches("r*")) {
                drop(i);
            }
        }
        joinEquals();
    }

    private CycleSlot slotAt(int span) {
        return new CycleSlot(links.greens(timeline.span(span).phase().state()), span);
    }

    /** Walks that start by themselves, and go on when vehicles join them, are a head start of the vehicles' stage. */
    private void joinHeadStarts() {
        for (int i = slots.size() - 1; i >= 0 && slots.size() > 2; i--) {
            CycleSlot walk = slot(i);
            CycleSlot next = slot(i + 1);
            boolean leads = walk.adds(slot(i - 1), links.crossings())
                    && !walk.adds(slot(i - 1), links.traffic())
                    && next.adds(walk, links.traffic())
                    && !walk.adds(next, links.traffic())
                    && !walk.adds(next, links.crossings());
            if (leads && walk.changeMs == 0 && walk.greenMs <= LONGEST_PAUSE_MS) {
                walk.leadMs = walk.greenMs;
                walk.state = next.state;
                join(i);
            }
        }
    }

    /** A unit cannot close a stage and open the same one again. */
    private void joinEquals() {
        for (int i = slots.size() - 1; i >= 0 && slots.size() > 1; i--) {
            if (i < slots.size() && slot(i).state.equals(slot(i + 1).state)) {
                join(i);
            }
        }
    }

    private void join(int index) {
        CycleSlot slot = slot(index);
        CycleSlot next = slot(index + 1);
        slot.greenMs = slot.splitMs() + next.greenMs;
        slot.shownMs = slot.greenMs;
        slot.changeMs = next.changeMs;
        if (index == slots.size() - 1) {
            slots.set(0, slot);
            slots.remove(index);
        } else {
            slots.remove(index + 1);
        }
    }

    private void drop(int index) {
        slot(index - 1).changeMs += slot(index).splitMs();
        slots.remove(index);
    }

    private boolean dropOne(long shortestMs) {
        List<Integer> shortestFirst = IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingLong(i -> slot(i).greenMs))
                .toList();
        boolean tooMany = states().size() > Site.MAX_STAGES;
        Stream<Integer> tooShort =
                shortestFirst.stream().filter(i -> isDispensable(i) && (tooMany || isTooShort(i, shortestMs)));
        int index = Stream.concat(shortestFirst.stream().filter(this::isPartOfChange), tooShort)
                .findFirst()
                .orElse(-1);
        if (index >= 0) {
            drop(index);
        }
        return index >= 0;
    }

    /** Such as an all-red during which a turn keeps its green. */
    private boolean isPartOfChange(int index) {
        CycleSlot before = slot(index - 1);
        CycleSlot slot = slot(index);
        CycleSlot after = slot(index + 1);
        boolean gainsRightOfWay = links.traffic().stream()
                .anyMatch(link -> slot.state.charAt(link) == 'G' && before.state.charAt(link) != 'G');
        return !gainsRightOfWay
                && !slot.adds(before, links.traffic())
                && !slot.adds(after, links.traffic())
                && !slot.adds(before, links.crossings())
                && !before.state.equals(after.state)
                && slot.greenMs <= LONGEST_PAUSE_MS
                && phasesOf(slot).stream().noneMatch(phase -> phase.minDurationS() < phase.durationS());
    }

    /** Whether each of its links has green in another stage as well, and there would still be two stages. */
    private boolean isDispensable(int index) {
        CycleSlot slot = slot(index);
        List<CycleSlot> others = slots.stream().filter(other -> other != slot).toList();
        return others.stream().map(other -> other.state).distinct().count() > 1
                && IntStream.range(0, slot.state.length())
                        .filter(slot::opens)
                        .allMatch(link -> others.stream().anyMatch(other -> other.opens(link)));
    }

    /** Under its own timings: leaving it out changes the programme less than making room for it, or than a restart. */
    private boolean isTooShort(int index, long shortestMs) {
        long takenMs = lackMs(index - 1);
        long greenMs = slot(index).greenMs - takenMs;
        if (shortestMs > SHORTEST_MS) {
            return greenMs < shortestMs;
        }
        long restartMs = clearances.restartMs(slot(index - 1), slot(index));
        return takenMs - spareMs(index) >= slot(index).greenMs
                || (restartMs > 0 && greenMs - restartMs < LinkTimeline.ms(Defaults.MIN_GREEN_S));
    }

    /** How much longer the unit needs for the change after a slot than the programme takes. */
    private long lackMs(int index) {
        return Math.max(0, clearances.leastChangeMs(slot(index), slot(index + 1)) - slot(index).changeMs);
    }

    /** The time comes from the longer of the two greens, unless the later one starts nothing and so loses nothing. */
    private void makeRoomForChange(int index) {
        CycleSlot slot = slot(index);
        CycleSlot next = slot(index + 1);
        long lackMs = lackMs(index);
        slot.changeMs += lackMs;
        boolean starts = next.adds(slot, links.traffic()) || next.adds(slot, links.crossings());
        if (starts && slot.greenMs >= next.greenMs) {
            slot.greenMs -= lackMs;
        } else {
            next.greenMs -= lackMs;
            startMs += next == slot(0) ? lackMs : 0;
        }
    }

    /** The time comes from the stage with most to spare. The cycle grows only where that is not enough. */
    private void makeRoomForGreen(int index) {
        long lackMs = -spareMs(index);
        if (lackMs > 0) {
            int donor = IntStream.range(0, size())
                    .boxed()
                    .max(Comparator.comparingLong(this::spareMs))
                    .orElseThrow();
            slot(donor).greenMs -= Math.max(0, Math.min(lackMs, spareMs(donor)));
            slot(index).greenMs += lackMs;
        }
    }

    private long spareMs(int index) {
        return slot(index).greenMs - clearances.leastGreenMs(slot(index - 1), slot(index), slot(index + 1));
    }
}
