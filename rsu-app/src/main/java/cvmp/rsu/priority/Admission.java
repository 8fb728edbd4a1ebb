package cvmp.rsu.priority;

import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.Priority;
import cvmp.rsu.site.Site;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decides who may be served: by role, id and lateness, and by how much service they or their approach have had. */
final class Admission {
    /** An approach is locked once it has been served for this many maximum presences more than it has rested. */
    private static final int PRESENCES_ON_AN_APPROACH = 2;

    private final Priority priority;

    /** By service, then link. They bound a sender that keeps changing its id. */
    private final long[][] servedMs;

    private final long[][] lockedUntilMs;

    /** By service: the links that are being served in this tick, as bits. */
    private final long[] serving = new long[Service.values().length];

    Admission(Site site) {
        priority = site.priority();
        servedMs = new long[serving.length][site.links().size()];
        lockedUntilMs = new long[serving.length][site.links().size()];
        Arrays.stream(lockedUntilMs).forEach(row -> Arrays.fill(row, Requester.NEVER));
    }

    void takeOver(Admission other) {
        System.arraycopy(other.servedMs, 0, servedMs, 0, servedMs.length);
        System.arraycopy(other.lockedUntilMs, 0, lockedUntilMs, 0, lockedUntilMs.length);
    }

    Service serviceOf(PriorityRequest request) {
        if (priority.preemption().access().roles().contains(request.role)) {
            return Service.PREEMPTION;
        }
        boolean transit = request.source != PriorityRequest.Source.NEIGHBOUR
                && priority.transit().access().roles().contains(request.role);
        return transit ? Service.TRANSIT : Service.NONE;
    }

    /** What its own message rules it out for, or null. */
    @Nullable
    Verdict refusal(PriorityRequest request, Service service) {
        if (service == Service.NONE) {
            return Verdict.ROLE_REFUSED;
        }
        if (!request.listed) {
            return Verdict.NOT_LISTED;
        }
        // A contact cannot say how late its bus is, so that is left to whatever closes it.
        boolean onlyLate =
                service == Service.TRANSIT && !Double.isNaN(priority.transit().lateS()) && request.source.isVehicle();
        return onlyLate && !(request.lateS >= priority.transit().lateS()) ? Verdict.NOT_LATE : null;
    }

    /** Why it cannot be served now, or null. */
    @Nullable
    Verdict refusal(Requester requester, boolean inControl, long nowMs) {
        Verdict own = refusal(requester.request, requester.service);
        if (own != null) {
            return own;
        }
        if (requester.spent) {
            return Verdict.MAX_PRESENCE;
        }
        if (requester.stages == 0) {
            return Verdict.NO_APPROACH;
        }
        if (nowMs < requester.lockedUntilMs || nowMs < lockedUntilMs[requester.service.ordinal()][requester.link]) {
            return Verdict.RESERVICE;
        }
        return inControl ? null : Verdict.NOT_IN_CONTROL;
    }

    long reserviceMs(Service service) {
        return StageChanges.ms(access(service).reserviceS());
    }

    /** Counts a tick's service against the requester and its approach. */
    void charge(Requester requester, long stepMs) {
        requester.presenceMs += stepMs;
        requester.spent = requester.presenceMs
                >= StageChanges.ms(access(requester.service).maxPresenceS());
        if (requester.service == Service.PREEMPTION || requester.verdict.isGrant()) {
            serving[requester.service.ordinal()] |= 1L << requester.link;
        }
    }

    /** Call once a tick, after every {@link #charge}. */
    void settle(long stepMs, long nowMs) {
        settle(Service.TRANSIT, stepMs, nowMs);
        settle(Service.PREEMPTION, stepMs, nowMs);
    }

    private void settle(Service service, long stepMs, long nowMs) {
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

    private Priority.Access access(Service service) {
        return service == Service.PREEMPTION
                ? priority.preemption().access()
                : priority.transit().access();
    }
}
