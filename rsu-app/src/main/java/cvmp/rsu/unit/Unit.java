package cvmp.rsu.unit;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.signal.InputSource;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.estimate.Estimate;
import cvmp.rsu.policy.DetectorState;
import cvmp.rsu.policy.Policy;
import cvmp.rsu.policy.Reason;
import cvmp.rsu.priority.PriorityRequest;
import cvmp.rsu.priority.RequestReader;
import cvmp.rsu.priority.Requests;
import cvmp.rsu.signal.Authority;
import cvmp.rsu.signal.SignalControl;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.site.Site;
import cvmp.rsu.traffic.LinkNews;
import cvmp.rsu.traffic.Totals;
import cvmp.rsu.traffic.Traffic;
import cvmp.rsu.tuning.Tuning;
import cvmp.rsu.unit.Alarms.Part;
import cvmp.v2x.codec.BinaryDecoder;
import cvmp.v2x.message.DecodeResult;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.priority.SignalRequestMessage;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One roadside unit, the same in the field and in simulation. It reads no clock, owns no thread, never blocks and
 * allocates nothing in a tick. Apart from {@link #inbox()}, {@link #counts()} and {@link #alarms()}, it is for the control thread alone.
 */
public final class Unit {
    public static final int TICK_MS = 100;

    private static final long SECOND_MS = 1000;

    private final Site site;
    private final SignalControl signals;
    private final InputSource inputSource;
    private final BinaryDecoder decoder = new BinaryDecoder(0);
    private final MessageCounts counts = new MessageCounts();
    private final Inbox inbox;
    private final Traffic traffic;
    private final Estimate estimate;
    private final Policy policy;
    private final Policy fallBack;
    private final Policy plan;
    private final Requests requests;
    private final RequestReader requestReader;
    private final Alarms alarms = new Alarms();
    private final Learned learned;

    private final Inputs inputs = new Inputs();
    private final VehicleMessage message = new VehicleMessage();
    private final LinkNews news = new LinkNews();
    private final SignalRequestMessage signalRequest = new SignalRequestMessage();
    private final PriorityRequest request = new PriorityRequest();
    private @Nullable InputTap tap;
    private @Nullable Throwable failure;
    private long nextUpdateMs = Long.MIN_VALUE;
    private boolean updated;
    private int wanted;
    private Authority authority = Authority.POLICY;

    /** Builds the two policies, so that a test can put a broken one in their place. */
    interface Policies {
        Policies USUAL = new Policies() {};

        default Policy adaptive(Traffic traffic, Estimate estimate, SignalState signals) {
            return Policy.of(traffic, estimate, signals);
        }

        default Policy fallBack(Site site, SignalState signals) {
            return Policy.fallBack(site, signals);
        }
    }

    public Unit(Site site, SignalControl signals, InputSource inputSource) {
        this(site, signals, inputSource, Policies.USUAL);
    }

    @API(status = INTERNAL)
    public Unit(Site site, SignalControl signals, InputSource inputSource, Tuning tuning) {
        this(site, signals, inputSource, Policies.USUAL, tuning);
    }

    Unit(Site site, SignalControl signals, InputSource inputSource, Policies policies) {
        this(site, signals, inputSource, policies, Tuning.DEFAULT);
    }

    private Unit(Site site, SignalControl signals, InputSource inputSource, Policies policies, Tuning tuning) {

        this.site = site;
        this.signals = signals;
        this.inputSource = inputSource;

        inbox = new Inbox(site, counts);
        traffic = Traffic.of(site);
        estimate = new Estimate(traffic, tuning);
        policy = policies.adaptive(traffic, estimate, signals);
        fallBack = policies.fallBack(site, signals);
        plan = Policy.plan(site);
        requests = new Requests(traffic, signals);
        requestReader = new RequestReader(site);
        if (site.priority().isOn()) {
            policy.serveBuses(requests);
            fallBack.serveBuses(requests);
        }
        Map<String, double[]> tables = new TreeMap<>(estimate.learned());
        tables.putAll(traffic.turns().learned());
        learned = new Learned(site, tables);
    }

    /**
     * Hears, decides and drives the signals. Call it every {@link #TICK_MS}; a late call does no harm.
     *
     * @param nowMs a monotonic clock, which times every interval
     * @param utcMs the wall clock, which only places the fixed plan's cycle and may jump
     */
    public void tick(long nowMs, long utcMs) {
        try {
            inputSource.read(inputs, nowMs);
            signals.observe(inputs, nowMs);
            if (failure == null) {
                decide(nowMs, utcMs);
            }
            signals.request(wanted, authority, nowMs);
            answerRequests(nowMs);
        } catch (RuntimeException e) {
            // Only the inputs, the sequencer, the guard and the outputs get here, and each bears on a lamp.
            failure = failure == null ? e : failure;
            requests.abandon();
            signals.fail(nowMs);
        }
    }

    /** A part that throws is half updated, so it is not asked again, and the next simpler one takes over. */
    private void decide(long nowMs, long utcMs) {
        boolean running = signals.stage() != SignalState.NO_STAGE;
        wanted = 0;
        authority = Authority.POLICY;
        try {
            hear(nowMs, utcMs);
        } catch (RuntimeException | Error e) {
            alarms.raise(Part.TRAFFIC_MODEL, e);
        }
        noteTick(nowMs, utcMs);
        updated = false;
        try {
            if (!alarms.hasFailed(Part.TRAFFIC_MODEL)) {
                update(nowMs, utcMs);
            }
        } catch (RuntimeException | Error e) {
            alarms.raise(Part.TRAFFIC_MODEL, e);
            updated = false;
        }
        updateRequests(nowMs);
        try {
            if (!alarms.hasFailed(Part.TRAFFIC_MODEL)) {
                wanted = running ? policy.wanted(nowMs, utcMs, updated) : 0;
            }
        } catch (RuntimeException | Error e) {
            alarms.raise(Part.TRAFFIC_MODEL, e);
            updated = false;
        }
        try {
            if (!alarms.hasFailed(Part.FALL_BACK)) {
                fallBack.sampleDetectors(inputs.detectors, nowMs);
                wanted = running && inCharge() == fallBack ? fallBack.wanted(nowMs, utcMs, false) : wanted;
            }
        } catch (RuntimeException | Error e) {
            alarms.raise(Part.FALL_BACK, e);
        }
        if (running && inCharge() == plan) {
            wanted = plan.wanted(nowMs, utcMs, false);
        }
        // From here on each authority may set aside the request of those below it.
        preempt(nowMs);
    }

    private void updateRequests(long nowMs) {
        try {
            if (servesRequests()) {
                requests.update(inputs.priorityCalls, soundEstimate(), nowMs);
            }
        } catch (RuntimeException | Error e) {
            failPriority(e);
        }
    }

    private void preempt(long nowMs) {
        try {
            if (servesRequests()) {
                wanted = requests.preempt(wanted, soundEstimate(), nowMs);
                authority = requests.authority();
            }
        } catch (RuntimeException | Error e) {
            failPriority(e);
        }
    }

    private void answerRequests(long nowMs) {
        try {
            if (servesRequests()) {
                requests.answer(wanted, nowMs);
                if (updated) {
                    requests.announce(traffic.totals(), nowMs);
                }
            }
        } catch (RuntimeException | Error e) {
            failPriority(e);
        }
    }

    private boolean servesRequests() {
        return site.priority().isOn() && failure == null && !alarms.hasFailed(Part.PRIORITY);
    }

    private void failPriority(Throwable error) {
        alarms.raise(Part.PRIORITY, error);
        requests.abandon();
        traffic.totals().clearEmergencies();
    }

    private @Nullable Estimate soundEstimate() {
        return alarms.hasFailed(Part.TRAFFIC_MODEL) ? null : estimate;
    }

    private Policy inCharge() {
        if (!alarms.hasFailed(Part.TRAFFIC_MODEL)) {
            return policy;
        }
        return alarms.hasFailed(Part.FALL_BACK) ? plan : fallBack;
    }

    private void update(long nowMs, long utcMs) {
        estimate.sampleDetectors(inputs.detectors);
        policy.sampleDetectors(inputs.detectors, nowMs);
        updated = nowMs >= nextUpdateMs;
        if (updated) {
            boolean inStep = nextUpdateMs != Long.MIN_VALUE && nowMs - nextUpdateMs < SECOND_MS;
            nextUpdateMs = (inStep ? nextUpdateMs : nowMs) + SECOND_MS;
            traffic.update(nowMs, signals);
            estimate.update(signals, nowMs, utcMs);
        }
    }

    private void noteTick(long nowMs, long utcMs) {
        if (tap != null) {
            tap.tick(nowMs, utcMs, inputs);
        }
    }

    private void hear(long nowMs, long utcMs) {
        ByteBuffer entries = inbox.take();
        while (entries.hasRemaining()) {
            byte kind = entries.get();
            if (kind == Inbox.NEWS) {
                Packed.getWhole(entries, news);
                if (tap != null) {
                    tap.neighbour(news);
                }
                traffic.neighbours().hear(news, nowMs);
            } else if (kind == Inbox.VEHICLE) {
                Packed.get(entries, message);
                track(nowMs, utcMs);
            } else if (kind == Inbox.REQUEST) {
                request.get(entries);
                ask(nowMs, utcMs);
            } else {
                int length = entries.getShort();
                DecodeResult result =
                        decoder.decode(entries.array(), entries.arrayOffset() + entries.position(), length, message);
                entries.position(entries.position() + length);
                if (result == DecodeResult.VEHICLE) {
                    track(nowMs, utcMs);
                } else if (decoder.lastIsRequest() && site.priority().isOn()) {
                    readRequest(nowMs, utcMs);
                } else {
                    counts.add(MessageResult.of(result));
                }
            }
        }
    }

    private void track(long nowMs, long utcMs) {
        if (tap != null) {
            tap.vehicle(message);
        }
        try {
            requests.follow(message, nowMs);
        } catch (RuntimeException | Error e) {
            failPriority(e);
        }
        if (!alarms.hasFailed(Part.TRAFFIC_MODEL)) {
            counts.add(MessageResult.of(traffic.tracker().hear(message, nowMs, utcMs)));
        }
    }

    private void readRequest(long nowMs, long utcMs) {
        if (!decoder.readRequest(signalRequest)) {
            counts.add(MessageResult.MALFORMED);
        } else if (requestReader.read(signalRequest, utcMs, request)) {
            ask(nowMs, utcMs);
        } else {
            counts.add(MessageResult.OFF_SITE);
        }
    }

    private void ask(long nowMs, long utcMs) {
        if (tap != null) {
            tap.request(request);
        }
        try {
            counts.add(
                    servesRequests()
                            ? MessageResult.of(requests.hear(request, nowMs, utcMs))
                            : MessageResult.UNSUPPORTED);
        } catch (RuntimeException | Error e) {
            failPriority(e);
        }
    }

    public void tap(@Nullable InputTap inputTap) {
        tap = inputTap == null ? null : new IsolatedTap(inputTap, alarms);
    }

    public Site site() {
        return site;
    }

    public Inbox inbox() {
        return inbox;
    }

    public MessageCounts counts() {
        return counts;
    }

    public SignalState signals() {
        return signals;
    }

    /** As read in the last tick. */
    public Inputs inputs() {
        return inputs;
    }

    public Traffic traffic() {
        return traffic;
    }

    public Estimate estimate() {
        return estimate;
    }

    /** The live state. Load into it before the first tick; copy from it to store it. */
    public Learned learned() {
        return learned;
    }

    /** The live totals. They change in the ticks for which {@link #updated()} holds. */
    public Totals totals() {
        return traffic.totals();
    }

    /** Whether the last tick updated the traffic state, as one does each second. */
    public boolean updated() {
        return updated;
    }

    /** The stage that the policy, or a preemption, asks for. */
    public int wantedStage() {
        return wanted;
    }

    public Reason reason() {
        return switch (authority) {
            case PREEMPTION -> Reason.PREEMPTION;
            case PREEMPTION_EXIT -> Reason.AFTER_PREEMPTION;
            case POLICY, TRANSIT -> inCharge().reason();
        };
    }

    /** Who asked for {@link #wantedStage()}. */
    @API(status = INTERNAL)
    public Authority authority() {
        return authority;
    }

    /** The requests for priority, as of the last tick. */
    @API(status = INTERNAL)
    public Requests requests() {
        return requests;
    }

    /** As of the policy's last decision. */
    public double pressure(int stage) {
        return inCharge().pressure(stage);
    }

    @API(status = INTERNAL)
    public DetectorState detectorState(int detector) {
        return inCharge().detectorState(detector);
    }

    @API(status = INTERNAL)
    public Alarms alarms() {
        return alarms;
    }

    /** The error that put the unit into flash, or null. */
    public @Nullable Throwable failure() {
        return failure;
    }
}
