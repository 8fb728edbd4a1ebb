package cvmp.hal.guard;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.signal.SignalOutput;
import org.apiguardian.api.API;

/** An output that times the guard's rules again for itself, and so has to hear when they change. */
@API(status = INTERNAL)
public interface TimedOutput extends SignalOutput {
    /** These rules hold from the next change of aspects on. It neither blocks nor allocates. */
    void retime(GuardRules rules);
}
