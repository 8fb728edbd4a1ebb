package cvmp.rsu.broadcast;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.signal.RequestCompliance;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.Site;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.map.Intersection;
import cvmp.v2x.spat.PhaseState;
import cvmp.v2x.spat.Spat;
import cvmp.v2x.spat.SpatEncoder;
import org.apiguardian.api.API;

/** Hands a sink one SPaT every tick and the MAP once a second. It runs on the control thread, and never allocates. */
public final class Broadcaster {
    private static final long MAP_PERIOD_MS = 1000;

    /** How the junction is being run, for the SPaT's status. */
    public enum Operation {
        TRAFFIC_DEPENDENT,
        FIXED_TIME,
        /** A fault is latched. */
        FAILED
    }

    private final Standard standard;
    private final boolean timedHere;
    private final SignalState signals;
    private final BroadcastSink sink;
    private final AnnouncedEndTimes promises;
    private SpatForecast forecast;
    private final UtcOffset clock = new UtcOffset();
    private final Spat spat;
    private final SpatEncoder encoder;
    private final byte[] spatBytes;
    private final byte[] mapBytes;
    private long mapDueMs = Long.MIN_VALUE;
    private boolean unplanned;
    private boolean retimed;

    /** @param timedHere our own sequencer times the lamps; behind a cabinet's controller, SPaT has states only */
    public Broadcaster(
            Site site, BroadcastSettings settings, SignalState signals, boolean timedHere, BroadcastSink sink) {
        this.timedHere = timedHere;
        this.signals = signals;
        this.sink = sink;
        standard = settings.standard();
        Intersection map = SiteMap.of(site, settings);
        mapBytes = SiteMap.bytes(map, settings);
        promises = new AnnouncedEndTimes(
                site.groups().size(), signals, timedHere ? new AspectEndBounds(site, signals) : null);
        forecast = new SpatForecast(site, signals);
        spat = new Spat(SiteMap.groupNumbers(site));
        encoder = new SpatEncoder(standard, map, settings.stationId(), settings.unknownTimeMark(), spat);
        spatBytes = new byte[encoder.maxBytes()];
    }

    /** Call after each tick of the unit, with that tick's times. */
    public void tick(long nowMs, long utcMs, Operation operation) {
        tick(nowMs, utcMs, true, operation);
    }

    /** Returns what puts a reloaded site's timings in force without allocating. Any thread may call this. */
    @API(status = INTERNAL)
    public Runnable prepare(Site site) {
        AspectEndBounds bounds = timedHere ? new AspectEndBounds(site, signals) : null;
        SpatForecast nextForecast = new SpatForecast(site, signals);
        return () -> {
            promises.retime(bounds);
            forecast = nextForecast;
            retimed = timedHere;
        };
    }

    /** The same on a clock that may not be set. The states then go out without times, and marked as not valid */
    @API(status = INTERNAL)
    public void tick(long nowMs, long utcMs, boolean clockSet, Operation operation) {
        boolean promisesBroken =
                retimed || (timedHere && !unplanned && signals.authority().excludesPriority());
        retimed = false;
        unplanned = signals.authority().excludesPriority();
        if (promisesBroken) {
            promises.forget();
        }
        promises.update(nowMs);
        // Times given on the old clock, or before the signals were taken over, are void. One message says so before new
        // ones are given.
        boolean untimed = clock.update(nowMs, utcMs) || promisesBroken || !clockSet;
        spat.utcMs = clock.utcMs(nowMs);
        spat.clockUnset = !clockSet;
        // A cabinet that is out of reach counts as dark in the unit, but its lamps are most likely lit.
        boolean unknown = !timedHere && isDark();
        spat.status = unknown ? Spat.NO_VALID_SPAT : status(operation) | (untimed ? Spat.NO_VALID_SPAT : 0);
        spat.status |= signals.authority() == ControlAuthority.MANUAL && operation != Operation.FAILED
                ? Spat.MANUAL_CONTROL
                : 0;
        for (int group = 0; group < spat.states.length; group++) {
            spat.states[group] = unknown ? PhaseState.UNAVAILABLE : promises.states[group];
            spat.minEndMs[group] = untimed ? Spat.UNKNOWN : inUtc(promises.minEndMs[group]);
            spat.maxEndMs[group] = inUtc(promises.maxEndMs[group]);
        }
        if (standard == Standard.ETSI) {
            forecast.addTo(spat, nowMs);
        }
        // Half a tick early still counts, or jitter would often put it off by a whole tick.
        if (nowMs + StageChanges.TICK_MS / 2 >= mapDueMs) {
            mapDueMs = (mapDueMs > nowMs - MAP_PERIOD_MS ? mapDueMs : nowMs) + MAP_PERIOD_MS;
            sink.offer(standard.map(), mapBytes, mapBytes.length);
        }
        sink.offer(standard.spat(), spatBytes, encoder.encode(spatBytes));
    }

    /** How often an aspect outlasted its latest end by over a second. Any thread may ask. */
    public long overrunPromises() {
        return promises.withdrawals();
    }

    private long inUtc(long unitMs) {
        return unitMs == Spat.UNKNOWN ? Spat.UNKNOWN : clock.utcMs(unitMs);
    }

    private boolean isDark() {
        for (PhaseState state : promises.states) {
            if (state != PhaseState.DARK) {
                return false;
            }
        }
        return true;
    }

    private int status(Operation operation) {
        boolean flashing = false;

        for (PhaseState state : promises.states) {
            flashing |= state == PhaseState.STOP_THEN_PROCEED || state == PhaseState.CAUTION;
        }
        if (operation == Operation.FAILED) {
            return flashing ? Spat.FAILURE_FLASH : Spat.FAILURE_MODE;
        }
        if (flashing || isDark()) {
            return flashing ? Spat.STANDBY : Spat.OFF;
        }
        ControlAuthority authority =
                signals.compliance() == RequestCompliance.FOLLOWING ? signals.authority() : ControlAuthority.POLICY;
        return (operation == Operation.FIXED_TIME ? Spat.FIXED_TIME : Spat.TRAFFIC_DEPENDENT)
                | (authority == ControlAuthority.PREEMPTION ? Spat.PREEMPT_ACTIVE : 0)
                | (authority == ControlAuthority.TRANSIT ? Spat.PRIORITY_ACTIVE : 0);
    }
}
