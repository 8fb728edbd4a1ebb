package cvmp.rsu.estimate;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Why the unit does not take what it hears on an approach for a fair sample of that approach's traffic. */
@API(status = INTERNAL)
public enum Doubt {
    UNHEARD("no vehicle is heard here, so its traffic is assumed"),
    ALONE("vehicles are heard here and nowhere else, so they say nothing of the other approaches");

    private final String text;

    Doubt(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }
}
