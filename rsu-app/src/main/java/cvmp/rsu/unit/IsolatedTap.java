package cvmp.rsu.unit;

import cvmp.hal.signal.Inputs;
import cvmp.rsu.manual.ManualCommand;
import cvmp.rsu.priority.PriorityRequest;
import cvmp.rsu.site.Site;
import cvmp.rsu.traffic.LinkNews;
import cvmp.rsu.unit.PartAlarms.Part;
import cvmp.v2x.message.VehicleMessage;

/** Passes inputs on to a tap until it first fails, and keeps that failure from the tick. */
final class IsolatedTap implements InputTap {
    private final InputTap tap;
    private final PartAlarms alarms;

    IsolatedTap(InputTap tap, PartAlarms alarms) {
        this.tap = tap;
        this.alarms = alarms;
    }

    @Override
    public void vehicle(VehicleMessage message) {
        try {
            if (isOn()) {
                tap.vehicle(message);
            }
        } catch (RuntimeException | Error e) {
            alarms.raise(Part.RECORDER, e);
        }
    }

    @Override
    public void neighbour(LinkNews news) {
        try {
            if (isOn()) {
                tap.neighbour(news);
            }
        } catch (RuntimeException | Error e) {
            alarms.raise(Part.RECORDER, e);
        }
    }

    @Override
    public void request(PriorityRequest request) {
        try {
            if (isOn()) {
                tap.request(request);
            }
        } catch (RuntimeException | Error e) {
            alarms.raise(Part.RECORDER, e);
        }
    }

    @Override
    public void command(ManualCommand command) {
        try {
            if (isOn()) {
                tap.command(command);
            }
        } catch (RuntimeException | Error e) {
            alarms.raise(Part.RECORDER, e);
        }
    }

    @Override
    public void reload(Site site) {
        try {
            if (isOn()) {
                tap.reload(site);
            }
        } catch (RuntimeException | Error e) {
            alarms.raise(Part.RECORDER, e);
        }
    }

    @Override
    public void tick(long nowMs, long utcMs, Inputs inputs) {
        try {
            if (isOn()) {
                tap.tick(nowMs, utcMs, inputs);
            }
        } catch (RuntimeException | Error e) {
            alarms.raise(Part.RECORDER, e);
        }
    }

    private boolean isOn() {
        return !alarms.hasFailed(Part.RECORDER);
    }
}
