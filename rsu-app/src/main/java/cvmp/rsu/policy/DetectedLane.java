package cvmp.rsu.policy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One stop-line lane as its detectors show it: what it calls for, and whether it is still using its green. */
final class DetectedLane {
    final int approach;
    final long groups;

    /** The groups that it wants opened, and those that it wants opened with right of way. */
    long calls;

    long callsUnopposed;

    /** Whether its traffic is still using the green. */
    boolean extending;

    /** Nearest to the line first. */
    private final DetectorContact[] contacts;

    private final long[] passagesMs;
    private final double speedMps;
    final StandstillCheck standstill;

    /** The working detector that is nearest to the line, and the first working short loop after that one. */
    private @Nullable DetectorContact head;

    private @Nullable DetectorContact loop;

    private long open;
    private long unopposed;
    private long remembered;
    private boolean queueGone;

    /** Those who wait between the head and the line, where nothing feels them, and when they will have left. */
    private int unfeltVeh;

    private long unfeltGoneMs = DetectorContact.NEVER;

    DetectedLane(int approach, long groups, List<DetectorContact> contacts, double speedMps, boolean servedWhole) {
        this.approach = approach;
        this.groups = groups;
        this.speedMps = speedMps;
        this.contacts = contacts.stream()
                .sorted(Comparator.comparingDouble(contact -> contact.place.distanceM()))
                .toArray(DetectorContact[]::new);
        passagesMs = Arrays.stream(this.contacts)
                .mapToLong(contact -> ActuatedDefaults.passageMs(contact.place, speedMps))
                .toArray();
        standstill = new StandstillCheck(speedMps, servedWhole);
    }

    boolean detected() {
        return head != null;
    }

    /**
     * Call every tick, after the contacts.
     *
     * @param passageMs the site's passage time for the running stage, or a negative number
     */
    void update(ShownGroups shown, long passageMs, long nowMs) {
        sortContacts();
        boolean started = (groups & ((shown.open & ~open) | (shown.unopposed & ~unopposed))) != 0;
        long cutShort = extending ? open & ~shown.open : 0;
        open = groups & shown.open;
        unopposed = groups & shown.unopposed;
        calls = 0;
        callsUnopposed = 0;
        extending = false;
        DetectorContact nearest = head;
        if (nearest == null) {
            return;
        }
        if (nearest.place.atLine()) {
            callFromLine(nearest, (groups & shown.yellow) != 0, nowMs);
        } else {
            callFromUpstream(nearest, started, cutShort, nowMs);
        }
        queueGone &= !started;
        standstill.update(nearest, loop, started, nowMs);
        if (open != 0) {
            boolean covered = standstill.covered(nearest, nowMs);
            calls |= covered ? groups & ~open : 0;
            callsUnopposed = covered ? groups & ~unopposed : 0;
            extending = !(covered && standstill.stands(nearest, loop, open != groups, nowMs))
                    && (nowMs < unfeltGoneMs || passing(nearest, shown, passageMs, nowMs));
        }
    }

    private void sortContacts() {
        head = null;
        loop = null;
        for (DetectorContact contact : contacts) {
            if (!contact.works()) {
                continue;
            }
            if (contact.rose && !contact.place.fansOut() && contact != contacts[0]) {
                contacts[0].expectVehicle();
            }
            if (head == null) {
                head = contact;
            } else if (loop == null && !contact.place.isZone()) {
                loop = contact;
            }
        }
    }

    /** A vehicle may stop beside a short loop, so its call is kept. One that crosses it on yellow has left. */
    private void callFromLine(DetectorContact nearest, boolean yellow, long nowMs) {
        if (open != 0) {
            remembered = 0;
            return;
        }
        for (DetectorContact contact : contacts) {
            if (contact == nearest || (contact.works() && !contact.place.fansOut())) {
                // One that was felt upstream brakes on its way to the line, at half the speed on average.
                calls |= nowMs - contact.lastOnMs <= 2000 * contact.place.distanceM() / speedMps ? groups : 0;
                remembered |= contact.on && !yellow && !nearest.place.isZone() ? groups : 0;
            }
        }
        calls |= remembered;
    }

    /** With nothing at the line, each call is kept until its green, and earns the time to get there from rest. */
    private void callFromUpstream(DetectorContact nearest, boolean started, long cutShort, long nowMs) {
        int roomVeh = (int) (nearest.place.distanceM() / ActuatedDefaults.SPACING_M) + 1;
        if (cutShort != 0) {
            unfeltVeh += (int) Math.max(1, (unfeltGoneMs - nowMs) / ActuatedDefaults.HEADWAY_MS);
        }
        // A zone does not count, so it may have let any number by.
        unfeltVeh += nearest.rose && open != groups ? (nearest.place.isZone() ? roomVeh : 1) : 0;
        unfeltVeh = Math.min(unfeltVeh, roomVeh);
        if (started && unfeltVeh > 0) {
            unfeltGoneMs = nowMs + ActuatedDefaults.START_UP_MS + (unfeltVeh - 1) * ActuatedDefaults.HEADWAY_MS;
            unfeltVeh = 0;
        }
        remembered = (remembered | cutShort | (nearest.on ? groups : 0)) & ~open;
        calls |= remembered;
    }

    private boolean passing(DetectorContact nearest, ShownGroups shown, long sitePassageMs, long nowMs) {
        boolean near = false;
        boolean far = false;
        boolean watchedFar = false;
        for (int i = 0; i < contacts.length; i++) {
            DetectorContact contact = contacts[i];
            boolean passing = nowMs - contact.lastOnMs <= (sitePassageMs < 0 ? passagesMs[i] : sitePassageMs);
            if (contact == nearest) {
                near = passing;
            } else if (contact.works() && (contact.groups & ~groups & ~shown.open) == 0) {
                // Not one before a fork to a lane that has red, for which its vehicle may as well be bound.
                far |= passing;
                watchedFar |= !contact.place.atLine();
            }
        }
        if (sitePassageMs >= 0 || !nearest.place.atLine() || !watchedFar) {
            return near || far;
        }
        if (nearest.place.isZone()) {
            // The zone sees the gaps that matter. A loop far out would also hold the green for stragglers.
            return near;
        }
        // Once the queue has left, a loop at the line would only hold the green for those who have passed it.
        queueGone |= !near && standstill.startedUp(nowMs);
        return far || (near && !queueGone);
    }
}
