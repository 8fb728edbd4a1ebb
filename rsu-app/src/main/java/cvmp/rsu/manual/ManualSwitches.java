package cvmp.rsu.manual;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.Site;
import org.apiguardian.api.API;

/** The wired inputs of manual control, which arrive as the bits of a long. Never allocates. */
@API(status = INTERNAL)
public final class ManualSwitches {
    /** The contacts that name no stage or plan, in the order of their bits. */
    public enum PanelInput {
        /** A switch that holds the running stage. */
        ENABLE,
        /** A button that steps to the next stage, while that switch is on. */
        ADVANCE,
        ALL_RED
    }

    public static final int FIRST_STAGE_BIT = 16;
    public static final int FIRST_PLAN_BIT = FIRST_STAGE_BIT + Site.MAX_STAGES;

    /** A switch that holds the junction may be stuck, or forgotten, once nobody has touched anything for this long. */
    static final long UNATTENDED_MS = 15 * 60_000;

    private static final long SETTLES_MS = 300;
    private static final long ADVANCE = 1L << PanelInput.ADVANCE.ordinal();
    private static final long HOLDING = (1L << FIRST_PLAN_BIT) - 1;

    private long contacts;
    private long changedMs;
    private long settled;
    private long touchedMs;

    /** The switches that are ignored until they have been off. */
    private long expired;

    private boolean advanced;

    ManualSwitches() {}

    void read(long now, long nowMs) {
        advanced = (now & ~contacts & ADVANCE) != 0 && isOn(PanelInput.ENABLE);
        changedMs = ((now ^ contacts) & ~ADVANCE) != 0 ? nowMs : changedMs;
        contacts = now;
        long switches = nowMs - changedMs >= SETTLES_MS ? now & ~ADVANCE : settled;
        touchedMs = advanced || ((switches ^ settled) & HOLDING) != 0 ? nowMs : touchedMs;
        settled = switches;
        expired = (nowMs - touchedMs >= UNATTENDED_MS ? HOLDING : expired) & settled;
    }

    boolean isOn(PanelInput contact) {
        return ((settled & ~expired) >>> contact.ordinal() & 1) != 0;
    }

    /** Whether the advance button was pressed in this tick, with manual control enabled. */
    boolean advanced() {
        return advanced;
    }

    /** The first stage whose switch is on, or -1. */
    int stage() {
        return first((settled & ~expired & HOLDING) >>> FIRST_STAGE_BIT);
    }

    /** The first plan whose switch is on, or -1. */
    int plan() {
        return first(settled >>> FIRST_PLAN_BIT);
    }

    long expiresMs() {
        return touchedMs + UNATTENDED_MS;
    }

    boolean hasExpired() {
        return expired != 0;
    }

    private static int first(long bits) {
        return bits == 0 ? -1 : Long.numberOfTrailingZeros(bits);
    }
}
