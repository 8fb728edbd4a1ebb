package cvmp.hal.cabinet;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What a cabinet's controller reports. Bit 0 is phase 1, or detector 1. The caller owns it and a source fills it. */
public final class CabinetStatus {
    public static final int MAX_PHASES = 16;
    public static final int MAX_DETECTORS = 64;
    public static final int MAX_PREEMPTS = 16;

    /** What else times the junction, which decides how soon the controller can be expected to obey. */
    @API(status = INTERNAL)
    public enum Operation {
        FREE,
        COORDINATED,
        /** Preemption, manual control or stop time, all of which outrank our commands. */
        OVERRIDDEN,
        /** The controller does not say. */
        UNKNOWN
    }

    /** False while there is no fresh report; the other fields then mean nothing. */
    public boolean connected;

    public boolean flash;
    public int greens;
    public int yellows;
    public int walks;
    public int pedClears;
    public int pedCalls;
    /** The phases that the controller has committed to, during a change. */
    public int next;

    public long detectors;
    public int vehicleCalls;
    public Operation operation = Operation.FREE;
    /** Each phase's minimum green as the controller has it, or 0 where that is not known. */
    public final int[] minGreenS = new int[MAX_PHASES];
    /** Commands are not being passed on, for a reason that the link reports itself. */
    public boolean barred;

    /** Of the preempts that we may call, those that the controller is entering or dwelling in. */
    public int preempting;

    public void copyFrom(CabinetStatus other) {
        connected = other.connected;
        flash = other.flash;
        greens = other.greens;
        yellows = other.yellows;
        walks = other.walks;
        pedClears = other.pedClears;
        pedCalls = other.pedCalls;
        next = other.next;
        detectors = other.detectors;
        vehicleCalls = other.vehicleCalls;
        operation = other.operation;
        System.arraycopy(other.minGreenS, 0, minGreenS, 0, MAX_PHASES);
        barred = other.barred;
        preempting = other.preempting;
    }
}
