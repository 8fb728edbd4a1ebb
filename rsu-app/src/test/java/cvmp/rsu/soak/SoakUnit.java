package cvmp.rsu.soak;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Inputs;
import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestPriority;
import cvmp.rsu.testing.UnitInvariants;
import cvmp.rsu.testing.VehicleMessages;
import cvmp.rsu.unit.LearnedFile;
import cvmp.rsu.unit.MessageResult;
import cvmp.rsu.unit.Unit;
import cvmp.v2x.codec.BsmEncoder;
import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.priority.VehicleRole;
import cvmp.v2x.testing.PublishedMessages;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A unit with its traffic, its two clocks and its troubles. */
final class SoakUnit {
    private static final double LOSS = 0.1;

    final RandomTrouble deafness;
    final RandomTrouble stuckLoops;
    final RandomTrouble flashSwitch;
    final RandomTrouble falseRequester;
    final RandomOperator operator;
    Unit unit;
    int restarts;
    int clockJumps;
    int lateTicks;
    int preemptedS;
    int busPriorityS;

    private final Site site;
    private final Random random;
    private final int troubleGapS;
    private final List<SoakLane> approaches;
    private final Inputs inputs = new Inputs();
    private final BsmEncoder encoder = new BsmEncoder();
    private final byte[] bytes = new byte[512];
    private DirectControl control;
    private LampAudit audit;
    private long earlierGreens;
    private long earlierAccepted;
    private long trueUtcMs = 1_740_787_200_000L;
    private long uptimeMs;
    private long clockErrorMs;
    private int ticksToSkip;
    private boolean deaf;

    SoakUnit(Site site, long seed, int troubleGapS) {
        this.site = site;
        this.troubleGapS = troubleGapS;
        random = new Random(seed);
        operator = new RandomOperator(new Random(seed + 1), troubleGapS);
        deafness = new RandomTrouble(troubleGapS, troubleGapS / 8);
        stuckLoops = new RandomTrouble(2 * troubleGapS, troubleGapS / 4);
        flashSwitch = new RandomTrouble(2 * troubleGapS, 60);
        falseRequester = new RandomTrouble(2 * troubleGapS, 400);
        approaches = site.movements().stream()
                .map(Movement::fromLane)
                .distinct()
                .map(lane -> new SoakLane(site, lane))
                .toList();
        start(site.policy());
    }

    /** As after a power cut, with another policy each time: only what was stored survives. */
    void restart() throws IOException {
        byte[] stored = LearnedFile.toBytes(unit.learned());
        earlierGreens = greens();
        earlierAccepted = accepted();
        start(PolicyName.values()[++restarts % PolicyName.values().length]);
        LearnedFile.fromBytes(stored, unit.learned());
        assertThat(LearnedFile.toBytes(unit.learned())).isEqualTo(stored);
    }

    void second(double laneVps, double connectedShare) {
        deaf = deafness.next(random);
        boolean stuck = stuckLoops.next(random);
        inputs.flashSwitch = flashSwitch.next(random);
        inputs.buttons = random.nextInt(300) == 0 ? random.nextLong() : 0;
        if (random.nextInt(troubleGapS) == 0) {
            // From a few milliseconds to decades, either way.
            clockErrorMs = random.nextBoolean() ? 0 : random.nextLong() >> (23 + random.nextInt(38));
            clockJumps++;
        }
        if (falseRequester.next(random)) {
            ask(VehicleRole.POLICE, VehicleMessages.towards(random.nextInt(20), "north", 30, 0));
        }
        operator.second(unit, inputs, audit);
        long passed = 0;
        long covered = stuck ? 0b0011 : 0;
        for (SoakLane approach : approaches) {
            if (random.nextDouble() < laneVps) {
                approach.arrive(random, connectedShare);
            }
            approach.move(control.aspect(approach.group).isGreen(), this::send);
            passed |= approach.loopPassed ? approach.loop : 0;
            covered |= approach.loopCovered ? approach.loop : 0;
        }
        if (random.nextInt(troubleGapS / 10) == 0) {
            ticksToSkip = 1 + random.nextInt(30);
            lateTicks++;
        }
        for (int tick = 0; tick < 10; tick++) {
            inputs.detectors = covered | (tick < 4 ? passed : 0);
            tick();
        }
        preemptedS += unit.authority() == ControlAuthority.PREEMPTION ? 1 : 0;
        busPriorityS += unit.authority() == ControlAuthority.TRANSIT ? 1 : 0;
        UnitInvariants.check(unit);
        if (control.guard().tripped()) {
            throw new AssertionError(site.id() + ": " + control.fault());
        }
    }

    long greens() {
        return earlierGreens + audit.greens();
    }

    long accepted() {
        return earlierAccepted + unit.counts().get(MessageResult.ACCEPTED);
    }

    private void tick() {
        uptimeMs += Unit.TICK_MS;
        trueUtcMs += Unit.TICK_MS;
        if (ticksToSkip > 0) {
            ticksToSkip--;
        } else {
            int jitterMs = random.nextInt(8);
            unit.tick(uptimeMs + jitterMs, trueUtcMs + clockErrorMs + jitterMs);
            if (unit.authority() == ControlAuthority.MANUAL) {
                audit.excuseReds();
            }
        }
    }

    private void send(VehicleMessage message) {
        if (deaf || random.nextDouble() < LOSS) {
            return;
        }
        if (message.id % 20 == 0) {
            ask(message.id % 100 == 0 ? VehicleRole.AMBULANCE : VehicleRole.TRANSIT, message);
        }
        message.timeBase = TimeBase.MINUTE;
        message.timeMs = trueUtcMs % 60_000;
        int length = encoder.encode(message, bytes);
        if (random.nextInt(200) == 0) {
            byte[] damaged = PublishedMessages.damaged(Arrays.copyOf(bytes, length), random);
            unit.inbox().offer(damaged, 0, damaged.length);
        } else {
            unit.inbox().offer(bytes, 0, length);
        }
    }

    private void ask(VehicleRole role, VehicleMessage vehicle) {
        byte[] sound = TestPriority.bytes(TestPriority.request(role, vehicle));
        byte[] request = random.nextInt(50) == 0 ? PublishedMessages.damaged(sound, random) : sound;
        unit.inbox().offer(request, 0, request.length);
    }

    private void start(PolicyName policy) {
        Site running = site.with(policy, site.timings());
        // A monotonic clock may start anywhere, also below zero.
        uptimeMs = random.nextInt() * 100L;
        audit = new LampAudit(running);
        control = new DirectControl(running, audit, StartMode.FIELD);
        unit = new Unit(running, control, (into, nowMs) -> {
            into.detectors = inputs.detectors;
            into.buttons = inputs.buttons;
            into.flashSwitch = inputs.flashSwitch;
            into.manual = inputs.manual;
            into.clockUnset = inputs.clockUnset;
        });
    }
}
