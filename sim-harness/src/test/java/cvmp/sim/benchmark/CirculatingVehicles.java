package cvmp.sim.benchmark;

import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.Site;
import cvmp.sim.run.Testbed;
import cvmp.sim.testing.Scenarios;
import cvmp.v2x.codec.BsmEncoder;
import cvmp.v2x.codec.VehicleEncoder;
import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.transport.MessageSink;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** A constant number of vehicles that queue at red, cross, and come round again under a new id. They send BSMs. */
final class CirculatingVehicles {
    private static final double SPEED_MPS = 5;
    private static final double SPACING_M = 7.5;
    private static final double STOP_SHORT_M = 4;

    /** The way through the junction from one lane, with a point for each metre. */
    record Route(int group, int stopLineM, List<GeoPoint> points, List<Double> headingsDeg) {
        void place(VehicleMessage message, double atM) {
            GeoPoint from = points.get((int) atM);
            GeoPoint to = points.get((int) atM + 1);
            message.latDeg = from.latDeg() + (to.latDeg() - from.latDeg()) * (atM % 1);
            message.lonDeg = from.lonDeg() + (to.lonDeg() - from.lonDeg()) * (atM % 1);
            message.headingDeg = headingsDeg.get((int) atM);
        }
    }

    private static final class Car {
        long id;
        double atM;
    }

    private final List<Route> routes;
    private final List<ArrayDeque<Car>> cars = new ArrayList<>();
    private final int ticksPerMessage;
    private final VehicleMessage message = new VehicleMessage();
    private final VehicleEncoder encoder = new BsmEncoder();
    private final byte[] bytes = new byte[VehicleEncoder.MAX_BYTES];
    private long ids;
    private long ticks;

    CirculatingVehicles(Site site, int vehicles, int rateHz) {
        routes = routes(site);
        ticksPerMessage = 10 / rateHz;
        routes.forEach(route -> cars.add(new ArrayDeque<>()));
        for (int i = 0; i < vehicles; i++) {
            Car car = new Car();
            car.id = ++ids;
            car.atM = (routes.get(i % routes.size()).stopLineM() - STOP_SHORT_M) * (vehicles - i) / vehicles;
            cars.get(i % routes.size()).add(car);
        }
    }

    /** The corridor's middle junction, with loops. */
    static Site site() {
        return Testbed.load(Scenarios.own("corridor"), true).signals().get(1).site();
    }

    static List<Route> routes(Site site) {
        Map<String, Route> byLane = new LinkedHashMap<>();
        for (Movement movement : site.movements()) {
            byLane.computeIfAbsent(movement.fromLane(), lane -> route(site, movement));
        }
        return List.copyOf(byLane.values());
    }

    private static Route route(Site site, Movement movement) {
        List<GeoPoint> corners = new ArrayList<>();
        Optional<Lane> lane = Optional.of(site.lanes().get(site.laneIndex(movement.fromLane())));
        while (lane.isPresent()) {
            corners.addAll(0, lane.get().points());
            String id = lane.get().id();
            lane = site.lanes().stream()
                    .filter(before -> before.leadsTo().contains(id))
                    .findFirst();
        }
        int stopLine = corners.size() - 1;
        corners.addAll(site.lanes().get(site.laneIndex(movement.toLane())).points());
        List<GeoPoint> points = new ArrayList<>();
        List<Double> headingsDeg = new ArrayList<>();
        int stopLineM = 0;
        for (int i = 1; i < corners.size(); i++) {
            LocalFrame from = new LocalFrame(corners.get(i - 1));
            double eastM = from.eastM(corners.get(i).lonDeg());
            double northM = from.northM(corners.get(i).latDeg());
            long metres = Math.round(Math.hypot(eastM, northM));
            for (long metre = 0; metre < metres; metre++) {
                points.add(from.point(eastM * metre / metres, northM * metre / metres));
                headingsDeg.add((Math.toDegrees(Math.atan2(eastM, northM)) + 360) % 360);
            }
            stopLineM = i == stopLine ? points.size() : stopLineM;
        }
        return new Route(site.groupIndex(movement.group()), stopLineM, points, headingsDeg);
    }

    /** Moves on by 100 ms, and sends the messages that are due. */
    void tick(long utcMs, IntPredicate isGreen, MessageSink sink) {
        ticks++;
        for (int i = 0; i < routes.size(); i++) {
            Route route = routes.get(i);
            ArrayDeque<Car> column = cars.get(i);
            double lineM = route.stopLineM() - STOP_SHORT_M;
            // More vehicles than the road holds stand closer than real ones could.
            double spacingM = Math.min(SPACING_M, lineM / column.size());
            double limitM = Double.POSITIVE_INFINITY;
            for (Car car : column) {
                if (car.atM <= lineM && !isGreen.test(route.group())) {
                    limitM = Math.min(limitM, lineM);
                }
                double goneM = Math.max(0, Math.min(SPEED_MPS / 10, limitM - car.atM));
                car.atM += goneM;
                limitM = car.atM - spacingM;
                if ((ticks + car.id) % ticksPerMessage == 0) {
                    describe(message, car.id, route, car.atM, goneM * 10, utcMs);
                    sink.accept(bytes, 0, encoder.encode(message, bytes));
                }
            }
            while (column.getFirst().atM > route.points().size() - 3) {
                Car car = column.removeFirst();
                car.id = ++ids;
                car.atM = 0;
                column.addLast(car);
            }
        }
    }

    static void describe(VehicleMessage message, long id, Route route, double atM, double speedMps, long utcMs) {
        message.clear();
        message.id = id;
        route.place(message, atM);
        message.speedMps = speedMps;
        message.lengthM = 5;
        message.timeBase = TimeBase.UNIX;
        message.timeMs = utcMs;
    }
}
