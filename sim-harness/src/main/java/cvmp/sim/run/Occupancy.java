package cvmp.sim.run;

import cvmp.sim.world.RoadUser;

/** How many people a vehicle is taken to carry where its scenario does not say. */
final class Occupancy {
    private Occupancy() {}

    static double assumed(RoadUser user) {
        return switch (user) {
            case CAR -> 1.5;
            case BUS -> 30;
            case TRAM -> 60;
            case EMERGENCY -> 2;
            case LORRY, CYCLIST, PEDESTRIAN, OTHER -> 1;
        };
    }
}
