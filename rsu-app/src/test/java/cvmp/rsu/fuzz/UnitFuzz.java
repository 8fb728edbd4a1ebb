package cvmp.rsu.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.site.Link;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.BusyUnit;
import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.UnitInvariants;
import cvmp.rsu.testing.VehicleMessages;
import cvmp.rsu.track.Tracker;
import cvmp.rsu.traffic.Totals;
import cvmp.rsu.traffic.TotalsJson;
import cvmp.rsu.unit.LearnedFile;
import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.Turn;
import cvmp.v2x.message.VehicleMessage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Fuzz targets: a whole unit, with hostile vehicles, neighbours and stored state. Nothing heard may make it fail. */
final class UnitFuzz {
    static final int STEP_BYTES = 10;
    private static final Site SITE = withNeighbours(TestSites.withLeftTurns());
    /** The ends of what the decoders let through, beside ordinary values. */
    private static final double[] SPEEDS_MPS = {0, 1e-300, 0.4, 2, 8, 14, 163.8, Double.NaN};

    private static final double[] LENGTHS_M = {0, 0.1, 4.5, 5, 12, 40, 102.2, Double.NaN};
    private static final long[] TIMES_MS = {0, 1, 59_999, 65_535, BusyUnit.START_UTC_MS, 253_402_300_800_000L};

    private UnitFuzz() {}

    static List<byte[]> vehicleSeeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (byte policy = 0; policy < PolicyName.values().length; policy++) {
            ByteBuffer drive = ByteBuffer.allocate(1 + 60 * STEP_BYTES).put(policy);
            for (int step = 0; step < 60; step++) {
                // Three cars, each of which drives up, stands, crosses and leaves.
                int second = step / 3;
                int place = second < 8 ? 70 - 8 * second : second < 13 ? 10 : 100 - 8 * second;
                drive.put(new byte[] {
                    (byte) (step % 3),
                    (byte) (step % 3 + (place < -12 ? 2 : 0)),
                    (byte) place,
                    52,
                    (byte) (place == 10 ? 16 : 21),
                    0,
                    0,
                    0,
                    (byte) step,
                    3
                });
            }
            seeds.add(drive.array());
        }
        return seeds;
    }

    /** The policy, then steps: a message that lies on or near a lane, the loops, and how long until the next step. */
    static void vehicles(byte[] data) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(data);
        SteppedUnit stepped = new SteppedUnit(SITE, pick(PolicyName.values(), in.hasRemaining() ? in.get() : 0));
        stepped.nowMs = BusyUnit.START_UTC_MS;
        while (in.remaining() >= STEP_BYTES) {
            VehicleMessage message = message(in, stepped.nowMs);
            stepped.detectors = in.get();
            int pause = in.get() & 0xFF;
            for (int copies = pause == 0xFF ? Tracker.MAX_VEHICLES : 1; copies > 0; copies--, message.id += 256) {
                stepped.unit.inbox().offer(message);
            }
            for (int ticks = pause & 3; ticks > 0; ticks--) {
                stepped.nowMs += (pause >> 2 & 7) * 100L;
                stepped.tick();
            }
            UnitInvariants.check(stepped.unit);
        }
        requireItGoesOn(stepped);
    }

    static List<byte[]> totalsSeeds() {
        BusyUnit neighbour =
                new BusyUnit(TestSites.copy(TestSites.twoStage()).id("next").build(), 1);
        neighbour.run(600, () -> {});
        return List.of(TotalsJson.write(neighbour.unit.totals()));
    }

    static void totals(byte[] data) throws IOException {
        Totals totals = TotalsJson.read(data).orElse(null);
        if (totals != null) {
            for (PolicyName policy : List.of(PolicyName.CV_MP, PolicyName.CV_MP_PLUS)) {
                SteppedUnit stepped = new SteppedUnit(SITE, policy);
                stepped.unit.inbox().offerTotals(totals);
                requireItGoesOn(stepped);
            }
        }
    }

    static List<byte[]> learnedSeeds() throws IOException {
        BusyUnit busy = new BusyUnit(SITE, 1);
        busy.run(3000, () -> {});
        return List.of(LearnedFile.toBytes(busy.unit.learned()));
    }

    static void learned(byte[] data) throws IOException {
        SteppedUnit stepped = new SteppedUnit(SITE, PolicyName.CV_MP_PLUS);
        try {
            LearnedFile.fromBytes(data, stepped.unit.learned());
        } catch (IOException e) {
            assertThat(e.getMessage()).isNotBlank();
            return;
        }
        requireItGoesOn(stepped);
    }

    /** With an honest car, and with state that a restart would accept. */
    private static void requireItGoesOn(SteppedUnit stepped) throws IOException {
        for (int second = 0; second < 12; second++) {
            stepped.second(VehicleMessages.towards(-1, "east", Math.max(5, 80 - 12 * second), second < 7 ? 12 : 0));
            UnitInvariants.check(stepped.unit);
        }
        LearnedFile.fromBytes(
                LearnedFile.toBytes(stepped.unit.learned()),
                stepped.unit.learned().copy());
    }

    private static VehicleMessage message(ByteBuffer in, long utcMs) {
        long id = in.get();
        String arm = TestSites.ARMS.get(in.get() & 3);
        double distanceM = in.get() * 1.75;
        double rightM = in.get() / 10.0;
        int motion = in.get() & 0xFF;
        double speedMps = SPEEDS_MPS[motion & 7];
        VehicleMessage message = distanceM < -2 * TestSites.STOP_LINE_M
                ? VehicleMessages.leaving(id, arm, -distanceM - 2 * TestSites.STOP_LINE_M, speedMps)
                : VehicleMessages.towards(id, arm, distanceM, rightM, speedMps);
        message.lengthM = LENGTHS_M[motion >> 3 & 7];
        message.headingDeg = motion >> 6 == 3 ? Double.NaN : (message.headingDeg + (motion >> 6) * 40) % 360;
        int flags = in.get() & 0xFF;
        message.timeBase = pick(TimeBase.values(), flags & 3);
        message.turn = (flags & 4) == 0 ? null : pick(Turn.values(), flags >> 3 & 3);
        message.turnIsHint = (flags & 32) != 0;
        message.positionIsFront = (flags & 64) == 0;
        long timeMs = time(in.get(), utcMs);
        message.timeMs = message.timeBase == TimeBase.UNIX ? timeMs : timeMs % 60_000;
        byte entry = in.get();
        message.linkEntryMs = entry == 0 ? VehicleMessage.NO_TIME : time(entry, utcMs);
        return message;
    }

    private static long time(byte choice, long utcMs) {
        return choice > 100 ? TIMES_MS[choice % TIMES_MS.length] : utcMs + (long) choice * choice * choice;
    }

    private static <T> T pick(T[] values, int choice) {
        return values[Math.floorMod(choice, values.length)];
    }

    private static Site withNeighbours(Site site) {
        return TestSites.copy(site)
                .links(site.links().stream()
                        .map(link -> {
                            String theirs = link.kind() == Link.Kind.EXIT ? "west-in" : "west-out";
                            Link.Neighbour next =
                                    link.id().startsWith("east") ? new Link.Neighbour("next", theirs) : null;
                            return new Link(link.id(), link.kind(), 200, 13.9, next);
                        })
                        .toList())
                .build();
    }
}
