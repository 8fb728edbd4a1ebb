package cvmp.sim.streets;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.sim.streets.StreetModel.Crosswalk;
import cvmp.sim.streets.StreetModel.Turning;
import java.util.List;
import org.apiguardian.api.API;

/** What an engineer's files say of some junctions. */
@API(status = INTERNAL)
public interface StreetSource {
    /** Lengths that are known only once the network is built. */
    interface Dimensions {
        /** The longest way across the junction. */
        double pathM(Turning turning);

        /** NaN if the crossing could not be built. */
        double crossingM(Crosswalk walk);
    }

    /** One or two sentences on what was read. */
    String description();

    StreetModel streets();

    List<SignalDesign> signals(Dimensions dimensions);
}
