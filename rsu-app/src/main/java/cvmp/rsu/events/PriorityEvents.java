package cvmp.rsu.events;

import cvmp.rsu.priority.PriorityKind;
import cvmp.rsu.priority.PriorityRequest;
import cvmp.rsu.priority.PriorityRequests;
import cvmp.rsu.priority.RequestVerdict;
import cvmp.rsu.priority.Requester;
import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.site.Link;
import cvmp.rsu.unit.Unit;
import org.jspecify.annotations.Nullable;

/** Logs preemption and bus priority. The parameter is the approach: 1 for the site's first, and so on. */
final class PriorityEvents {
    /** What can hold for an approach, with the events for its start and its end. */
    private enum State {
        CALLED(EventCode.PREEMPT_CALL_ON, EventCode.PREEMPT_CALL_OFF),
        ANNOUNCED(EventCode.PREEMPT_ADVANCE_WARNING, null),
        OVERSTAYED(EventCode.PREEMPT_MAX_PRESENCE, null),
        PREEMPTED(EventCode.PREEMPT_ENTRY, EventCode.PREEMPT_EXIT),
        DWELLING(EventCode.PREEMPT_DWELL, null),
        CHECKED_IN(EventCode.TRANSIT_CHECK_IN, EventCode.TRANSIT_CHECK_OUT),
        EARLY(EventCode.TRANSIT_EARLY_GREEN, null),
        EXTENDED(EventCode.TRANSIT_EXTENSION, null);

        final EventCode start;
        final @Nullable EventCode end;

        State(EventCode start, @Nullable EventCode end) {
            this.start = start;
            this.end = end;
        }
    }

    private static final State[] STATES = State.values();

    private final Unit unit;
    private final EventRing ring;
    private final int[] approachNumbers;

    // By state: the links for which it holds, as bits.
    private final long[] now = new long[STATES.length];
    private final long[] before = new long[STATES.length];

    PriorityEvents(Unit unit, EventRing ring) {
        this.unit = unit;
        this.ring = ring;
        approachNumbers = new int[unit.site().links().size()];
        int approaches = 0;
        for (int link = 0; link < approachNumbers.length; link++) {
            approachNumbers[link] = unit.site().links().get(link).kind() == Link.Kind.APPROACH ? ++approaches : 0;
        }
    }

    void capture(long nowMs, long utcMs) {
        PriorityRequests requests = unit.requests();
        for (int row = 0; row < requests.size(); row++) {
            note(requests.get(row));
        }
        if (unit.authority() == ControlAuthority.PREEMPTION) {
            int link = requests.preemptedLink();
            set(State.PREEMPTED, link, true);
            set(
                    State.DWELLING,
                    link,
                    unit.signals().stage() == unit.wantedStage()
                            && unit.signals().stageStartMs() <= nowMs);
        }
        for (State state : STATES) {
            long holds = now[state.ordinal()];
            for (long rest = holds ^ before[state.ordinal()]; rest != 0; rest &= rest - 1) {
                int link = Long.numberOfTrailingZeros(rest);
                EventCode code = (holds >>> link & 1) != 0 ? state.start : state.end;
                if (code != null) {
                    ring.add(utcMs, code, approachNumbers[link]);
                }
            }
            before[state.ordinal()] = holds;
            now[state.ordinal()] = 0;
        }
    }

    private void note(Requester requester) {
        RequestVerdict verdict = requester.verdict();
        int link = requester.link();
        // A request that may not ask at all is no call. One that has used up its time still is.
        boolean calls = !verdict.isEnd()
                && (!verdict.isRefusal()
                        || verdict == RequestVerdict.MAX_PRESENCE
                        || verdict == RequestVerdict.RESERVICE);
        if (requester.service() == PriorityKind.PREEMPTION) {
            set(State.CALLED, link, calls);
            set(State.ANNOUNCED, link, calls && requester.request().source == PriorityRequest.Source.NEIGHBOUR);
            set(State.OVERSTAYED, link, verdict == RequestVerdict.MAX_PRESENCE);
        } else {
            set(State.CHECKED_IN, link, calls);
            set(State.EARLY, link, verdict == RequestVerdict.EARLY_GREEN);
            set(State.EXTENDED, link, verdict == RequestVerdict.EXTENSION);
        }
    }

    private void set(State state, int link, boolean holds) {
        now[state.ordinal()] |= holds && link != PriorityRequest.NONE ? 1L << link : 0;
    }
}
