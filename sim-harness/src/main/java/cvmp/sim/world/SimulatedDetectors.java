package cvmp.sim.world;

import cvmp.hal.signal.InputSource;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.sumo.Traci;
import cvmp.sim.sumo.Traci.Domain;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Every site's detectors and push buttons. */
final class SimulatedDetectors {
    /** What one of SUMO's detectors is asked each step, and for which contact. */
    private record Feed(Domain domain, int variable, DetectorOutput contact) {}

    private record Button(int site, int group, WaitingArea kerb, String crossing) {}

    private final Map<String, Feed> feeds = new LinkedHashMap<>();
    private final Map<String, WaitingArea> kerbs = new LinkedHashMap<>();
    private final List<Button> buttons = new ArrayList<>();
    private final List<WaitingArea> asking = new ArrayList<>();
    private final DetectorOutput[][] contacts;
    private final long[] pressed;

    SimulatedDetectors(Network network, List<ImportedSignal> signals, long stepMs) {
        contacts = new DetectorOutput[signals.size()][];
        pressed = new long[signals.size()];
        for (int site = 0; site < signals.size(); site++) {
            ImportedSignal signal = signals.get(site);
            contacts[site] = new DetectorOutput[signal.site().detectors().size()];
            for (int i = 0; i < contacts[site].length; i++) {
                contacts[site][i] = wire(DetectorLayout.of(network, signal, site, i), stepMs);
            }
            for (Connection connection : signal.connections()) {
                int group = signal.links().get(connection.link()).group();
                if (connection.isCrossing() && group >= 0) {
                    addButton(site, group, connection.from(), connection);
                    for (Connection farSide : network.leaving(connection.to())) {
                        addButton(site, group, farSide.to(), connection);
                    }
                }
            }
        }
    }

    private DetectorOutput wire(DetectorLayout footprint, long stepMs) {
        DetectorOutput contact = footprint.isZone() ? new PresenceZone() : new InductionLoop(stepMs);
        footprint.areaIds().forEach(id -> feeds.put(id, new Feed(Domain.AREA, Traci.VEHICLE_COUNT, contact)));
        if (footprint.hasLoop(stepMs)) {
            int variable = footprint.isZone() ? Traci.VEHICLE_COUNT : Traci.LOOP_PASSAGES;
            feeds.put(footprint.id(), new Feed(Domain.LOOP, variable, contact));
        }
        return contact;
    }

    private void addButton(int site, int group, Network.RoadLane side, Connection crossing) {
        WaitingArea kerb = kerbs.computeIfAbsent(side.edge().id(), id -> new WaitingArea());
        buttons.add(new Button(site, group, kerb, crossing.to().edge().id()));
    }

    /** Queues the subscriptions, and returns how many. */
    int subscribe(Traci traci) {
        feeds.forEach((id, feed) -> traci.subscribe(feed.domain(), id, feed.variable()));
        kerbs.keySet().forEach(id -> traci.subscribe(Domain.EDGE, id, Traci.PERSON_IDS));
        return feeds.size() + kerbs.size();
    }

    void readDetector(Traci traci, String id, long nowMs) throws IOException {
        Objects.requireNonNull(feeds.get(id)).contact().read(traci, nowMs);
    }

    void readKerb(Traci traci, String id) throws IOException {
        WaitingArea kerb = Objects.requireNonNull(kerbs.get(id));
        kerb.read(traci);
        asking.add(kerb);
    }

    /** After all of a step's results: finds out where new pedestrians are going. */
    void settle(Traci traci) throws IOException {
        traci.exchange();
        for (WaitingArea kerb : asking) {
            kerb.readAnswers(traci);
        }
        asking.clear();
        Arrays.fill(pressed, 0);
        for (Button button : buttons) {
            if (button.kerb().waitsFor(button.crossing())) {
                pressed[button.site()] |= 1L << button.group();
            }
        }
    }

    InputSource inputs(int site) {
        DetectorOutput[] own = contacts[site];
        return (into, nowMs) -> {
            long occupied = 0;
            for (int i = 0; i < own.length; i++) {
                occupied |= own[i].isOccupied(nowMs) ? 1L << i : 0;
            }
            into.detectors = occupied;
            into.buttons = pressed[site];
            into.flashSwitch = false;
        };
    }
}
