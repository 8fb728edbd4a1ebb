package cvmp.rsu.priority;

import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.PrioritySettings;
import cvmp.rsu.site.Site;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decides who may be served: by role, id and lateness, and by how much service they or their approach have had. */
final class RequestAdmission {
    /** An approach is locked once it has been served for this many maximum presences more than it has rested. */
    private static final int PRESENCES_ON_AN_APPROACH = 2;

    private final PrioritySettings priority;

    /** By service, then link. They bound a sender that keeps changing its id. */
    private final long[][] servedMs;

    private final long[][] lockedUntilMs;

    /** By service: the links that are being served in this tick, as bits. */
    private final long[] serving = new long[PriorityKind.values().length];

    RequestAdmission(Site site) {
        priority = site.priority();
        servedMs = new long[serving.length][site.links().size()];
        lockedUntilMs = new long[serving.length][site.links().size()];
        Arrays.stream(lockedUntilMs).forEach(row -> Arrays.fill(row, Requester.NEVER));
    }

    void takeOver(RequestAdmission other) {
        System.arraycopy(other.servedMs, 0, servedMs, 0, servedMs.length);
        System.arraycopy(other.lockedUntilMs, 0, lockedUntilMs, 0, lockedUntilMs.length);
    }

    PriorityKind serviceOf(PriorityRequest request) {
        if (priority.preemption().access().roles().contains(request.role)) {
            return PriorityKind.PREEMPTION;
        }
        boolean transit = request.source != PriorityRequest.Source.NEIGHBOUR
                && priority.transit().access().roles().contains(request.role);
        return transit ? PriorityKind.TRANSIT : PriorityKind.NONE;
    }

    /** What its own message rules it out for, or null. */
    @Nullable
    RequestVerdict refusal(PriorityRequest request, PriorityKind service) {
        if (service == PriorityKind.NONE) {
            return RequestVerdict.ROLE_REFUSED;
        }
        if (!request.listed) {
            return RequestVerdict.NOT_LISTED;
        }
        // A contact cannot say how late its bus is, so that is left to whatever closes it.
        boolean onlyLate = service == PriorityKind.TRANSIT
                && !Double.isNaN(priority.transit().lateS())
                && request.source.isVehicle();
        return onlyLate && !(request.lateS >= priority.transit().lateS()) ? RequestVerdict.NOT_LATE : null;
    }

    /** Why it cannot be served now, or null. */
    @Nullable
    RequestVerdict refusal(Requester requester, boolean inControl, long nowMs) {
        RequestVerdict own = refusal(requester.request, requester.service);
        if (own != null) {
            return own;
        }
        if (requester.spent) {
            return RequestVerdict.MAX_PRESENCE;
        }
        if (requester.stages == 0) {
            return RequestVerdict.NO_APPROACH;
        }
        if (nowMs < requester.lockedUntilMs || nowMs < lockedUntilMs[requester.service.ordinal()][requester.link]) {
            return RequestVerdict.RESERVICE;
        }
        return inControl ? null : RequestVerdict.NOT_IN_CONTROL;
    }

    long reserviceMs(PriorityKind service) {
        return StageChanges.ms(access(service).reserviceS());
    }

    /** Counts a tick's service against the requester and its approach. */
    void charge(Requester requester, long stepMs) {
        requester.presenceMs += stepMs;
        requester.spent = requester.presenceMs
                >= StageChanges.ms(access(requester.service).maxPresenceS());
        if (requester.service == PriorityKind.PREEMPTION || requester.verdict.isGrant()) {
            serving[requester.service.ordinal()] |= 1L << requester.link;
        }
    }

    /** Call once a tick, after every {@link #charge}. */
    void settle(long stepMs, long nowMs) {
        settle(PriorityKind.TRANSIT, stepMs, nowMs);
        settle(PriorityKind.PREEMPTION, stepMs, nowMs);
    }

    private void settle(PriorityKind service, long stepMs, long nowMs) {
        long[] served = servedMs[service.ordinal()];
        long mostMs = PRESENCES_ON_AN_APPROACH * StageChanges.ms(access(service).maxPresenceS());
        for (int link = 0; link < served.length; link++) {
            boolean busy = (serving[service.ordinal()] >>> link & 1) != 0;
            served[link] = Math.max(0, served[link] + (busy ? stepMs : -stepMs));
            if (busy && served[link] >= mostMs) {
                lockedUntilMs[service.ordinal()][link] = nowMs + reserviceMs(service);
            }
        }
        serving[service.ordinal()] = 0;
    }

    private PrioritySettings.Access access(PriorityKind service) {
        return service == PriorityKind.PREEMPTION
                ? priority.preemption().access()
                : priority.transit().access();
    }
}
