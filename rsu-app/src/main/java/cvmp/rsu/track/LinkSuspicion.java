package cvmp.rsu.track;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Why the unit distrusts some of what it hears on one link. Each ends by itself, some time after its last cause. */
@API(status = INTERNAL)
public enum LinkSuspicion {
    FALSE_SENDERS(120, "senders here do not move as vehicles do"),
    REPLAYS(300, "messages here repeat earlier drives, or bear a time far from that of the others"),
    RED_RUNNERS(300, "many senders here drive through red, so none can be told from a true vehicle"),
    FLOOD(60, "more senders are heard here than can be followed, so true vehicles may be missed");

    final long lastsMs;
    private final String text;

    LinkSuspicion(int lastsS, String text) {
        lastsMs = lastsS * 1000L;
        this.text = text;
    }

    public String text() {
        return text;
    }
}
