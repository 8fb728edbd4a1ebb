package cvmp.sim.cabinet;

import cvmp.hal.cabinet.CabinetStatus;
import java.util.List;

/** Two rings that pass each barrier together, under NTCIP's control objects and backup timer. */
final class DualRing {
    private final RingTimers[] rings = new RingTimers[2];
    private final int sides;
    private final int recalls;
    private final long backupMs;
    private int side;
    private boolean crossing = true;
    private int call;
    private int hold;
    private int omit;
    private int forceOff;
    private int pedCalls;
    private long writtenMs;

    DualRing(List<ProgrammedPhase> phases, int recalls, long backupMs) {
        for (int r = 0; r < rings.length; r++) {
            int ring = r;
            rings[r] =
                    new RingTimers(phases.stream().filter(p -> p.ring() == ring).toList());
            rings[r].leaveFor(rings[r].firstCalled(-1, 0, 0), 0);
        }
        sides = phases.stream().mapToInt(ProgrammedPhase::side).max().orElseThrow() + 1;
        this.recalls = recalls;
        this.backupMs = backupMs;
    }

    void write(int newCall, int newHold, int newOmit, int newForceOff, long nowMs) {
        call = newCall;
        hold = newHold;
        omit = newOmit;
        forceOff = newForceOff;
        writtenMs = nowMs;
    }

    void step(int buttons, long nowMs, CabinetStatus status) {
        if (nowMs - writtenMs >= backupMs) {
            write(0, 0, 0, 0, nowMs);
        }
        pedCalls |= buttons;
        if (!crossing) {
            decide((recalls | call | pedCalls) & ~omit, nowMs);
        }
        for (RingTimers ring : rings) {
            ring.timeClearance(nowMs);
        }
        crossing &= !(rings[0].isClear() && rings[1].isClear());
        status.greens = 0;
        status.yellows = 0;
        status.walks = 0;
        status.pedClears = 0;
        status.next = 0;
        for (RingTimers ring : rings) {
            if (!crossing) {
                ring.start(pedCalls, nowMs);
            }
            ring.report(status, nowMs);
        }
        forceOff &= status.greens;
        pedCalls &= ~status.walks;
        status.pedCalls = pedCalls;
        status.vehicleCalls = (recalls | call) & ~status.greens;
    }

    private void decide(int calls, long nowMs) {
        int across = calledSide(calls);
        boolean atBarrier = across >= 0;
        for (RingTimers ring : rings) {
            ProgrammedPhase green = ring.green();
            if (green == null) {
                if (across < 0 && ring.isClear() && !ring.hasNext()) {
                    ring.leaveFor(ring.firstCalled(calls, side, 0), nowMs);
                }
                atBarrier &= ring.isClear() && !ring.hasNext();
            } else if (ring.mayEnd(hold, forceOff, nowMs)) {
                ProgrammedPhase next = ring.firstCalled(calls, side, green.number());
                // A ring goes back to an earlier phase only while nobody waits across the barrier.
                if (next == null && across < 0) {
                    next = ring.firstCalled(calls & ~green.bit(), side, 0);
                }
                if (next != null) {
                    ring.leaveFor(next, nowMs);
                    atBarrier = false;
                }
            } else {
                atBarrier = false;
            }
        }
        if (atBarrier) {
            side = across;
            crossing = true;
            for (RingTimers ring : rings) {
                ring.leaveFor(ring.firstCalled(calls, side, 0), nowMs);
            }
        }
    }

    /** The next other side with a call, or -1. */
    private int calledSide(int calls) {
        for (int step = 1; step < sides; step++) {
            int other = (side + step) % sides;
            if (rings[0].firstCalled(calls, other, 0) != null || rings[1].firstCalled(calls, other, 0) != null) {
                return other;
            }
        }
        return -1;
    }
}
