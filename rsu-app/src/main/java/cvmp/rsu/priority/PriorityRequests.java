package cvmp.rsu.priority;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.estimate.Estimate;
import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.signal.RequestCompliance;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.PrioritySettings;
import cvmp.rsu.site.Site;
import cvmp.rsu.track.Heard;
import cvmp.rsu.traffic.Totals;
import cvmp.rsu.traffic.Traffic;
import cvmp.rsu.traffic.Way;
import cvmp.v2x.message.VehicleMessage;
import java.nio.ByteBuffer;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The junction's requests for priority. In each tick it {@link #update updates} them for the policy, may {@link #preempt}
 * what the policy wants, and then {@link #answer answers} each by what the signals do. It allocates nothing.
 */
@API(status = INTERNAL)
public final class PriorityRequests {
    public static final int CAPACITY = RequestTable.CAPACITY;

    private static final int NONE = PriorityRequest.NONE;
    private static final double PERSONS_IN_A_CAR = 1.5;

    /** A bus counts double when it is this late, and half when it is half as early. */
    private static final double DOUBLING_LATE_S = 300;

    /** A bus further out than this is left to the ordinary control. */
    private static final double NOTICE_S = 45;

    /** Bridges a receiver's contact that drops out for a moment. */
    private static final long CONTACT_HOLD_MS = 1000;

    /** Within this time of passing the line, a request is taken to be for a further stop line of the same junction. */
    private static final long SAME_PASSAGE_MS = 15_000;

    /** A vehicle that has fallen silent counts as through once its last speed has taken it this far past the line. */
    static final double RECKONED_PAST_M = 15;

    private static final long LONGEST_STEP_MS = 1000;

    private final Site site;
    private final SignalState signals;
    private final RequestTable table = new RequestTable();
    private final RequestAdmission admission;
    private final RequesterLocator locator;
    private final ArrivalTimes arrivals;
    private final Preemptor preemptor;
    private final PriorityRequest[] wired;
    private final ByteBuffer copy = ByteBuffer.allocate(PriorityRequest.BYTES);
    private final long[][] verdicts = new long[PriorityKind.values().length][RequestVerdict.values().length];
    private long contacts;
    private long answeredMs = Requester.NEVER;
    private boolean busGranted;
    private long revision;
    private long walksClearByMs = Long.MAX_VALUE;

    public PriorityRequests(Traffic traffic, SignalState signals) {
        this(traffic.junction().site(), traffic, signals);
    }

    /** Under the settings and timings of a site that has the same roads, groups and stages as the traffic's own. */
    public PriorityRequests(Site site, Traffic traffic, SignalState signals) {
        this.signals = signals;
        this.site = site;
        admission = new RequestAdmission(site);
        locator = new RequesterLocator(site, traffic);
        arrivals = new ArrivalTimes(site, signals);
        preemptor = new Preemptor(site, traffic.junction(), signals, table);
        List<PrioritySettings.Input> inputs = site.priority().inputs();
        wired = new PriorityRequest[inputs.size()];
        for (int n = 0; n < wired.length; n++) {
            PrioritySettings.Input input = inputs.get(n);
            wired[n] = new PriorityRequest();
            wired[n].setUnnamed(
                    PriorityRequest.Source.WIRED, n, input.role(), site.linkIndex(input.link()), Double.NaN);
            String group = input.group();
            wired[n].group = group == null ? NONE : site.groupIndex(group);
        }
    }

    /** Carries on with another's requests, their timers and any preemption. The other is spent. */
    public void takeOver(PriorityRequests other) {
        table.takeOver(other.table);
        admission.takeOver(other.admission);
        preemptor.takeOver(other.preemptor);
        for (int service = 0; service < verdicts.length; service++) {
            System.arraycopy(other.verdicts[service], 0, verdicts[service], 0, verdicts[service].length);
        }
        for (int row = 0; row < table.size(); row++) {
            Requester requester = table.get(row);
            PriorityKind service = admission.serviceOf(requester.request);
            requester.active &= service == requester.service;
            requester.service = service;
        }
        contacts = other.contacts;
        answeredMs = other.answeredMs;
        revision = other.revision;
    }

    /** With those that have lately ended. */
    public int size() {
        return table.size();
    }

    public Requester get(int position) {
        return table.get(position);
    }

    public ControlAuthority authority() {
        ControlAuthority authority = preemptor.authority();
        return authority == ControlAuthority.POLICY && busGranted ? ControlAuthority.TRANSIT : authority;
    }

    /** When a walk that joins the running stage has to be over, so that it holds up no bus that needs another stage. */
    public long walksClearByMs() {
        return walksClearByMs;
    }

    /** Rises whenever a verdict changes. */
    public long revision() {
        return revision;
    }

    /** How often a request has been given this verdict since start-up. */
    public long count(PriorityKind service, RequestVerdict verdict) {
        return verdicts[service.ordinal()][verdict.ordinal()];
    }

    /** The approach that the signals are preempted for, or {@link PriorityRequest#NONE}. */
    public int preemptedLink() {
        return preemptor.link();
    }

    /** Takes a request, an update or a cancellation. The caller may reuse it. */
    public Heard hear(PriorityRequest request, long nowMs, long utcMs) {
        Requester requester = table.find(request.source, request.vehicleId);
        if (request.cancels) {
            if (requester == null) {
                return Heard.STALE;
            }
            // A vehicle may cancel one request in the same moment as it makes the next.
            if (requester.isOpen() && requester.request.requestId == request.requestId) {
                end(requester, RequestVerdict.CANCELLED, nowMs);
            }
            return Heard.TRACKED;
        }
        PriorityKind service = admission.serviceOf(request);
        if (requester == null || !requester.isOpen()) {
            int link = locator.approachOf(request);
            if (link == NONE && (requester != null || !locator.namesUs(request))) {
                return Heard.OFF_SITE;
            }
            if (requester == null) {
                requester =
                        table.add(service, link != NONE && admission.refusal(request, service) == null, link, nowMs);
                if (requester == null) {
                    return Heard.TABLE_FULL;
                }
            } else if (!reopen(requester, request, link, nowMs)) {
                return Heard.STALE;
            }
        }
        request.put(copy.clear(), request.vehicleId);
        requester.request.get(copy.flip());
        requester.active &= requester.service == service;
        requester.service = service;
        requester.heardMs = nowMs;
        double saidS = Double.isNaN(request.arrivalUtcMs) ? request.arrivalS : (request.arrivalUtcMs - utcMs) / 1000;
        if (!Double.isNaN(saidS)) {
            requester.saidArrivalMs = nowMs + Math.round(saidS * 1000);
        }
        if (!locator.hear(requester, nowMs)) {
            end(requester, RequestVerdict.PASSED, nowMs);
        }
        return Heard.TRACKED;
    }

    /** Takes any vehicle's message, which places a requester with the same id more often than its requests do. */
    public void follow(VehicleMessage message, long nowMs) {
        Requester requester = table.find(PriorityRequest.Source.SRM, message.id);
        if (requester != null && !requester.isOpen()) {
            if (requester.service == PriorityKind.PREEMPTION && nowMs - requester.endedMs < SAME_PASSAGE_MS) {
                locator.findExit(requester, message);
            }
        } else if (requester != null && !locator.follow(requester, message, nowMs)) {
            end(requester, RequestVerdict.PASSED, nowMs);
        }
    }

    /**
     * Call every tick, before the policy.
     *
     * @param closedContacts a bit for each of the site's priority inputs
     * @param estimate null once the traffic model has failed
     */
    public void update(long closedContacts, @Nullable Estimate estimate, long nowMs) {
        sense(closedContacts, nowMs);
        boolean inControl =
                signals.stage() != SignalState.NO_STAGE && signals.compliance() != RequestCompliance.NOT_IN_CONTROL;
        walksClearByMs = Long.MAX_VALUE;
        for (int row = table.size() - 1; row >= 0; row--) {
            Requester requester = table.get(row);
            if (requester.isOpen()) {
                review(requester, inControl, estimate, nowMs);
            } else if (nowMs - Math.max(requester.endedMs, requester.heardMs)
                    > admission.reserviceMs(requester.service)) {
                table.remove(row);
            }
        }
    }

    /** The stage to ask for in place of the wanted one, which it is unless an emergency vehicle needs another. */
    public int preempt(int wanted, @Nullable Estimate estimate, long nowMs) {
        return preemptor.decide(wanted, estimate, nowMs);
    }

    /** Call every tick, once the signals have taken the request for this stage. */
    public void answer(int stage, long nowMs) {
        long stepMs = Math.min(LONGEST_STEP_MS, nowMs - answeredMs);
        answeredMs = nowMs;
        busGranted = false;
        for (int row = 0; row < table.size(); row++) {
            Requester requester = table.get(row);
            if (requester.isAdmitted()) {
                requester.verdict = verdict(requester, stage);
                busGranted |= requester.service == PriorityKind.TRANSIT && requester.verdict.isGrant();
                if (requester.active && requester.verdict != RequestVerdict.OUTRANKED) {
                    admission.charge(requester, stepMs);
                }
            }
            requester.changed = requester.verdict != requester.told;
            requester.told = requester.verdict;
            if (requester.changed) {
                revision++;
                verdicts[requester.service.ordinal()][requester.verdict.ordinal()]++;
            }
        }
        admission.settle(stepMs, nowMs);
    }

    /** Writes into the totals which emergency vehicles are on their way to a neighbour. */
    public void announce(Totals totals, long nowMs) {
        EmergencyAnnouncements.write(site, table, totals, nowMs);
    }

    /** Ends every request, once this part has failed and can no longer be trusted to. */
    public void abandon() {
        walksClearByMs = Long.MAX_VALUE;
        while (table.size() > 0) {
            table.remove(0);
            revision++;
        }
    }

    private void sense(long closed, long nowMs) {
        for (int n = 0; n < wired.length; n++) {
            if ((closed >>> n & 1) != 0) {
                boolean rose = (contacts >>> n & 1) == 0;
                wired[n].arrivalS = rose ? site.priority().inputs().get(n).arrivalS() : Double.NaN;
                hear(wired[n], nowMs, 0);
            }
        }
        contacts = closed;
    }

    /** Whether a requester that had ended is taken up again. It gets no new presence by cancelling and asking anew. */
    private boolean reopen(Requester requester, PriorityRequest request, int link, long nowMs) {
        boolean samePassage = nowMs - requester.endedMs < SAME_PASSAGE_MS;
        boolean stillAnnounced =
                requester.verdict == RequestVerdict.HANDED_OVER && nowMs - requester.heardMs <= timeoutMs(requester);
        boolean straggling = requester.verdict == RequestVerdict.PASSED
                && request.source.isVehicle()
                && samePassage
                && link == requester.link
                && request.requestId == requester.request.requestId;
        if (stillAnnounced || straggling) {
            requester.heardMs = nowMs;
            return false;
        }
        boolean anotherVehicle = !request.source.isVehicle() && requester.verdict != RequestVerdict.TIMED_OUT;
        if (requester.spent || anotherVehicle || (!samePassage && requester.verdict == RequestVerdict.PASSED)) {
            requester.spent = false;
            requester.presenceMs = 0;
        } else {
            requester.lockedUntilMs = Requester.NEVER;
        }
        requester.resume(nowMs);
        return true;
    }

    private void review(Requester requester, boolean inControl, @Nullable Estimate estimate, long nowMs) {
        boolean contact = requester.request.source == PriorityRequest.Source.WIRED;
        if (nowMs - requester.heardMs > timeoutMs(requester)) {
            end(requester, contact ? RequestVerdict.PASSED : RequestVerdict.TIMED_OUT, nowMs);
            return;
        }
        if (requester.request.source == PriorityRequest.Source.NEIGHBOUR && asksItself(requester.link)) {
            end(requester, RequestVerdict.HANDED_OVER, nowMs);
            return;
        }
        if (requester.link != NONE) {
            locator.route(requester);
        }
        Way way = requester.way;
        if (way != null) {
            arrivals.update(requester, way, estimate, nowMs);
        }
        if (requester.distanceM < -RECKONED_PAST_M) {
            end(requester, RequestVerdict.PASSED, nowMs);
            return;
        }
        RequestVerdict refusal = admission.refusal(requester, inControl, nowMs);
        if (refusal != null || requester.verdict.isRefusal()) {
            requester.verdict = refusal == null ? RequestVerdict.NOT_YET : refusal;
            requester.active = false;
        }
        if (refusal == null && requester.service == PriorityKind.TRANSIT) {
            requester.active = !requester.atStop && requester.arrivalS <= NOTICE_S;
            requester.cars = cars(requester.request);
            if (requester.active && !requester.isServedBy(signals.stage())) {
                walksClearByMs = Math.min(
                        walksClearByMs, nowMs + Math.round(1000 * (requester.arrivalS - requester.queueClearS)));
            }
        }
    }

    private boolean asksItself(int link) {
        for (int row = 0; row < table.size(); row++) {
            Requester other = table.get(row);
            if (other.link == link
                    && other.service == PriorityKind.PREEMPTION
                    && other.isAdmitted()
                    && other.request.source != PriorityRequest.Source.NEIGHBOUR) {
                return true;
            }
        }
        return false;
    }

    private double cars(PriorityRequest bus) {
        double persons = Double.isNaN(bus.persons) ? site.priority().transit().persons() : bus.persons;
        double urgency = Double.isNaN(bus.lateS) ? 1 : Math.max(0.5, Math.min(2, 1 + bus.lateS / DOUBLING_LATE_S));
        return Math.max(1, urgency * persons / PERSONS_IN_A_CAR);
    }

    private RequestVerdict verdict(Requester requester, int stage) {
        if (!requester.active) {
            return requester.atStop ? RequestVerdict.AT_STOP : RequestVerdict.NOT_YET;
        }
        boolean preempted = preemptor.authority() == ControlAuthority.PREEMPTION;
        if (!requester.isServedBy(stage)) {
            return preempted ? RequestVerdict.OUTRANKED : RequestVerdict.WAITING;
        }
        if (signals.compliance() != RequestCompliance.FOLLOWING) {
            return RequestVerdict.DEFERRED;
        }
        if (requester.service == PriorityKind.PREEMPTION) {
            return RequestVerdict.PREEMPTING;
        }
        // A green that a bus has by chance, long before it needs it, is no promise.
        if (!requester.verdict.isGrant()
                && requester.arrivalS
                        > requester.queueClearS + site.priority().transit().maxExtensionS()) {
            return RequestVerdict.NOT_YET;
        }
        boolean hadGreen = requester.isServedBy(signals.stage()) && signals.stageStartMs() < answeredMs;
        return requester.verdict.isGrant()
                ? requester.verdict
                : hadGreen ? RequestVerdict.EXTENSION : RequestVerdict.EARLY_GREEN;
    }

    private void end(Requester requester, RequestVerdict why, long nowMs) {
        // Whatever closes a contact or is announced next is another vehicle, which an emergency cannot wait for.
        boolean oneVehicle = requester.request.source.isVehicle() || requester.service == PriorityKind.TRANSIT;
        if (requester.spent || (why == RequestVerdict.PASSED && requester.presenceMs > 0 && oneVehicle)) {
            requester.lockedUntilMs = nowMs + admission.reserviceMs(requester.service);
        }
        requester.verdict = why;
        requester.active = false;
        requester.endedMs = nowMs;
    }

    private long timeoutMs(Requester requester) {
        return requester.request.source == PriorityRequest.Source.WIRED
                ? CONTACT_HOLD_MS
                : StageChanges.ms(site.priority().timeoutS());
    }
}
