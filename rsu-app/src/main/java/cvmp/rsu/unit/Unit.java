package cvmp.rsu.unit;

import cvmp.hal.signal.InputSource;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.estimate.Estimate;
import cvmp.rsu.policy.Policy;
import cvmp.rsu.policy.Reason;
import cvmp.rsu.signal.SignalControl;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.site.Site;
import cvmp.rsu.track.Heard;
import cvmp.rsu.traffic.LinkNews;
import cvmp.rsu.traffic.Totals;
import cvmp.rsu.traffic.Traffic;
import cvmp.v2x.codec.BinaryDecoder;
import cvmp.v2x.message.DecodeResult;
import cvmp.v2x.message.VehicleMessage;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One roadside unit, the same in the field and in simulation. It reads no clock, owns no thread, never blocks and
 * allocates nothing in a tick. Apart from {@link #inbox()} and {@link #counts()}, it is for the control thread alone.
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
    private final Learned learned;

    private final Inputs inputs = new Inputs();
    private final VehicleMessage message = new VehicleMessage();
    private final LinkNews news = new LinkNews();
    private @Nullable InputTap tap;
    private @Nullable Throwable failure;
    private long nextUpdateMs = Long.MIN_VALUE;
    private boolean updated;
    private int wanted;

    public Unit(Site site, SignalControl signals, InputSource inputSource) {

        this.site = site;
        this.signals = signals;
        this.inputSource = inputSource;

        inbox = new Inbox(site, counts);
        traffic = new Traffic(site);
        estimate = new Estimate(traffic);
        policy = Policy.of(traffic, estimate, signals);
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
            signals.request(wanted, nowMs);
        } catch (RuntimeException e) {
            // State that is half updated cannot be trusted with a lamp.
            failure = failure == null ? e : failure;
            signals.fail(nowMs);
        }
    }

    private void decide(long nowMs, long utcMs) {
        hear(nowMs, utcMs);
        if (tap != null) {
            tap.tick(nowMs, utcMs, inputs);
        }
        estimate.sampleDetectors(inputs.detectors);
        updated = nowMs >= nextUpdateMs;
        if (updated) {
            boolean inStep = nextUpdateMs != Long.MIN_VALUE && nowMs - nextUpdateMs < SECOND_MS;
            nextUpdateMs = (inStep ? nextUpdateMs : nowMs) + SECOND_MS;
            traffic.update(nowMs);
            estimate.update(signals, nowMs);
        }
        wanted = signals.stage() == SignalState.NO_STAGE ? 0 : policy.wanted(nowMs, utcMs, updated);
    }

    private void hear(long nowMs, long utcMs) {
        ByteBuffer entries = inbox.take();
        while (entries.hasRemaining()) {
            byte kind = entries.get();
            if (kind == Inbox.NEWS) {
                Packed.get(entries, news);
                if (tap != null) {
                    tap.neighbour(news);
                }
                traffic.neighbours().hear(news, nowMs);
            } else if (kind == Inbox.VEHICLE) {
                Packed.get(entries, message);
                track(nowMs, utcMs);
            } else {
                int length = entries.getShort();
                DecodeResult result =
                        decoder.decode(entries.array(), entries.arrayOffset() + entries.position(), length, message);
                entries.position(entries.position() + length);
                if (result == DecodeResult.VEHICLE) {
                    track(nowMs, utcMs);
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
        Heard heard = traffic.tracker().hear(message, nowMs, utcMs);
        if (heard == Heard.TABLE_FULL) {
            estimate.flooded();
        }
        counts.add(MessageResult.of(heard));
    }

    public void tap(@Nullable InputTap inputTap) {
        tap = inputTap;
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

    /** The stage that the policy asks for. */
    public int wantedStage() {
        return wanted;
    }

    public Reason reason() {
        return policy.reason();
    }

    /** As of the policy's last decision. */
    public double pressure(int stage) {
        return policy.pressure(stage);
    }

    /** The error that put the unit into flash, or null. */
    public @Nullable Throwable failure() {
        return failure;
    }
}
