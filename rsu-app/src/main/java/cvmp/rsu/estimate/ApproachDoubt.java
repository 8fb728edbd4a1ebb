package cvmp.rsu.estimate;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Why the unit does not take what it hears or detects on an approach for a fair sample of that approach's traffic. */
@API(status = INTERNAL)
public enum ApproachDoubt {
    UNHEARD("no vehicle is heard, so it is taken to carry what the plan was made for"),
    ALONE("vehicles are heard, but on no other approach, so they say nothing of the rest"),
    UNDETECTED("no detector has felt a vehicle for longer than its traffic explains");

    private final String text;

    ApproachDoubt(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }
}
