package cvmp.sim.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * Something that a unit distrusted, from {@code firstS} in simulation time and for {@code totalS} in all. The other
 * parts are those of {@code distrusts} in its status.
 */
@API(status = INTERNAL)
public record DistrustRecord(
        String site, String part, String id, String reason, String text, double firstS, double totalS) {}
