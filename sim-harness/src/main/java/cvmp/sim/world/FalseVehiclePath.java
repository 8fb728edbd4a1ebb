package cvmp.sim.world;

import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.Shape;
import java.util.List;
import java.util.Objects;

/**
 * A line along an approach, across the junction and a little way out, on which a false vehicle can be placed.
 *
 * @param approachM how much of it lies before the stop line
 * @param speedMps the limit at the stop line
 */
record FalseVehiclePath(Shape shape, double approachM, double speedMps, boolean isStraight) {
    private static final double EXIT_M = 50;

    /** One for each way across the junction. Cycle lanes and tracks count only where there is nothing else. */
    static List<FalseVehiclePath> of(SimulatedApproach approach, Network network) {
        boolean motor = approach.connections().stream().anyMatch(Connection::motor);
        return approach.connections().stream()
                .filter(way -> way.motor() || !motor)
                .map(way -> of(approach.signal(), way, network))
                .toList();
    }

    private static FalseVehiclePath of(ImportedSignal signal, Connection way, Network network) {
        Shape before = new Shape(List.of());
        for (String lane : signal.column(way.from().id())) {
            before = Objects.requireNonNull(signal.lanes().get(lane)).shape().then(before);
        }
        Shape all = before.then(network.connector(way)).then(way.to().shape().head(EXIT_M));
        return new FalseVehiclePath(all, before.lengthM(), way.from().speedMps(), way.direction() == 's');
    }

    /** How far along it a vehicle's front is, this far before the stop line or as far as the approach has room. */
    double alongM(double beforeLineM, SimulatedVehicle vehicle) {
        return Math.max(Math.min(vehicle.lengthM, approachM), approachM - beforeLineM);
    }

    void place(SimulatedVehicle vehicle, double alongM) {
        List<Shape.Point> points = shape.points();
        int to = 1;
        double leftM = alongM;
        while (to < points.size() - 1 && leftM > points.get(to - 1).distanceM(points.get(to))) {
            leftM -= points.get(to - 1).distanceM(points.get(to));
            to++;
        }
        Shape.Point start = points.get(to - 1);
        Shape.Point end = points.get(to);
        Shape.Point front = start.towards(end, leftM / start.distanceM(end));
        vehicle.x = front.x();
        vehicle.y = front.y();
        vehicle.angleDeg = (Math.toDegrees(Math.atan2(end.x() - start.x(), end.y() - start.y())) + 360) % 360;
    }
}
