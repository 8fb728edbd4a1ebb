package cvmp.rsu.record;

import static cvmp.rsu.signal.SignalState.NO_STAGE;
import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.signal.Inputs;
import cvmp.rsu.manual.ManualCommand;
import cvmp.rsu.manual.ManualControl;
import cvmp.rsu.priority.PriorityRequest;
import cvmp.rsu.schedule.LocalClock;
import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteChanges;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.sitefile.Words;
import cvmp.rsu.traffic.LinkNews;
import cvmp.rsu.unit.LearnedFile;
import cvmp.rsu.unit.Packed;
import cvmp.rsu.unit.Unit;
import cvmp.v2x.message.VehicleMessage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An unbroken run of recorded ticks, played through a new unit. From the unit's start, that unit times its own lamps,
 * and must match. Otherwise it lacks the vehicles and queues that the real one knew, so it follows the recorded lamps.
 * So does a unit of another {@link Revision}, since the recorded traffic obeyed those lamps and not its own.
 */
public final class Stretch {
    private final RecordingHeader header;
    private final String name;
    private final Queue<Site> written = new ArrayDeque<>();
    private final List<String> happenings = new ArrayList<>();
    private final OperationNotes operation = new OperationNotes();
    private Site site;
    private Site offered;
    private final @Nullable DirectControl control;
    private final Unit unit;
    private final VehicleMessage message = new VehicleMessage();
    private final LinkNews news = new LinkNews();
    private final PriorityRequest request = new PriorityRequest();
    private final List<PriorityDecision> decisions = new ArrayList<>();

    private final Inputs inputs = new Inputs();

    private Frame frame;
    private long ticks;
    private long messages;
    private long differingTicks;
    private long firstUtcMs;
    private long lastUtcMs;
    private OptionalLong firstDifferenceUtcMs = OptionalLong.empty();

    Stretch(String name, RecordingHeader header) throws IOException {
        this.header = header;
        site = SiteFile.parse(name, header.site()).site();
        this.name = name;
        offered = site;
        frame = new Frame(site);
        StartMode start = header.start();
        control = start != null && fromStart() ? new DirectControl(site, (aspects, nowMs) -> {}, start) : null;
        unit = new Unit(
                site,
                control != null && isOwnRevision() ? control : new RecordedSignals(this::frame),
                (into, nowMs) -> frame().inputs(into));
        unit.useClock(new LocalClock() {
            @Override
            public long localMs(long utcMs) {
                return utcMs + frame().localOffsetMs();
            }

            @Override
            public long scheduleMs(long utcMs) {
                return utcMs + frame().scheduleOffsetMs();
            }
        });
        LearnedFile.fromBytes(header.learned().getBytes(StandardCharsets.UTF_8), unit.learned());
    }

    /** As it was in the tick that was played last. */
    public Site site() {
        return site;
    }

    /** The tick that was played last, as it was recorded. */
    public Frame frame() {
        return frame;
    }

    /** The recorded policy's reason for the stage that it asked for in that tick. */
    public String reason() {
        return header.reasons().get(frame.reason());
    }

    /** What the recorded unit decided on requests for priority in that tick. */
    @API(status = INTERNAL)
    public List<PriorityDecision> decisions() {
        return List.copyOf(decisions);
    }

    /** The commands, reloads and changes of plan of that tick, in words. */
    @API(status = INTERNAL)
    public List<String> happenings() {
        return List.copyOf(happenings);
    }

    @API(status = INTERNAL)
    public boolean isManual() {
        return frame.authority() == ControlAuthority.MANUAL;
    }

    /** Who asked for the stage in that tick, in words. */
    @API(status = INTERNAL)
    public String requester() {
        return switch (frame.authority()) {
            case POLICY, TRANSIT ->
                site.under(site.plans().get(frame.plan())).policy().word();
            case PREEMPTION, PREEMPTION_EXIT -> "preemption";
            case PROGRAMMED_FLASH -> "programmed flash";
            case MANUAL -> "manual control";
        };
    }

    /** The {@link Revision} of the controller that made the recording. */
    @API(status = INTERNAL)
    public int revision() {
        return header.revision();
    }

    /** If not, a difference is to be expected. */
    @API(status = INTERNAL)
    public boolean isOwnRevision() {
        return header.revision() == Revision.CURRENT;
    }

    /** The stage that this controller asked for in the tick that was played last. */
    @API(status = INTERNAL)
    public int replayedStage() {
        return unit.wantedStage();
    }

    @API(status = INTERNAL)
    public String replayedReason() {
        return unit.reason().text();
    }

    /** Whether it begins with the unit's first tick, so that the new unit knows all that the recorded one did. */
    public boolean fromStart() {
        return header.firstTick() == 0;
    }

    /** Whether lamps are worked out anew and compared. If not, only the policy's requests are. */
    public boolean timesLamps() {
        return control != null;
    }

    public long ticks() {
        return ticks;
    }

    public long messages() {
        return messages;
    }

    public long differingTicks() {
        return differingTicks;
    }

    public OptionalLong firstDifferenceUtcMs() {
        return firstDifferenceUtcMs;
    }

    public long firstUtcMs() {
        return firstUtcMs;
    }

    public long lastUtcMs() {
        return lastUtcMs;
    }

    boolean isContinuedBy(RecordingHeader next) {
        return next.run() == header.run() && next.firstTick() == header.firstTick() + ticks;
    }

    void startFile() {
        written.clear();
        frame = new Frame(site);
    }

    void play(ByteBuffer block, Consumer<Stretch> afterTick) {
        while (block.hasRemaining()) {
            switch (block.get()) {
                case RecordingBlocks.VEHICLE -> {
                    Packed.get(block, message);
                    unit.inbox().offer(message);
                    messages++;
                }
                case RecordingBlocks.NEWS -> {
                    Packed.get(block, news);
                    unit.inbox().offer(news);
                }
                case RecordingBlocks.WHOLE_NEWS -> {
                    Packed.getWhole(block, news);
                    unit.inbox().offer(news);
                }
                case RecordingBlocks.REQUEST -> {
                    request.get(block);
                    unit.inbox().offer(request);
                }
                case RecordingBlocks.DECISION -> decisions.add(PriorityDecision.get(block));
                case RecordingBlocks.COMMAND -> {
                    ManualCommand command = RecordedInstructions.command(block);
                    unit.offer(command);
                    happenings.add(("the command came: " + Words.word(command.kind()) + " "
                                    + (command.target().isEmpty() ? "" : Words.id(command.target())))
                            .strip());
                }
                case RecordingBlocks.SITE -> written.add(RecordedInstructions.site(name, block));
                case RecordingBlocks.RELOAD -> reload(written.poll(), block.get() != 0);
                case RecordingBlocks.TICK -> {
                    frame.readChanges(block);
                    tick();
                    afterTick.accept(this);
                    decisions.clear();
                    happenings.clear();
                }
                default -> throw new IllegalArgumentException("an unknown kind of entry");
            }
        }
    }

    private void reload(@Nullable Site next, boolean repeated) {
        if (next == null || !SiteChanges.structural(site, next).isEmpty()) {
            throw new IllegalArgumentException("a reload that no unit would take");
        }
        if (!repeated || ticks == 0) {
            offered = next;
            unit.reload(unit.prepare(next));
        }
    }

    private void tick() {
        if (frame.hasReloaded()) {
            happenings.add("the site was reloaded: " + String.join("; ", SiteChanges.describe(site, offered)));
            site = offered;
        }
        operation.note(frame, site, happenings);
        // A fault may have come from a relay or the watchdog, which are not here to cause it again.
        if (control != null && frame.faulted()) {
            control.fail(frame.nowMs());
        }
        unit.tick(frame.nowMs(), frame.utcMs());
        if (control != null && !isOwnRevision()) {
            // The sequencer is checked apart from the policy, on the recorded requests.
            frame.inputs(inputs);
            control.observe(inputs, frame.nowMs());
            control.request(
                    frame.manual() == ManualControl.Mode.ALL_RED ? NO_STAGE : frame.wantedStage(),
                    frame.authority(),
                    frame.nowMs());
        }
        lastUtcMs = frame.utcMs();
        if (ticks++ == 0) {
            firstUtcMs = lastUtcMs;
        }
        boolean same = frame.faulted() || unit.wantedStage() == frame.wantedStage();
        for (int group = 0; control != null && group < site.groups().size(); group++) {
            same &= control.aspect(group) == frame.lamp(group);
        }
        if (!same && differingTicks++ == 0) {
            firstDifferenceUtcMs = OptionalLong.of(lastUtcMs);
        }
    }
}
