package cvmp.rsu.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.priority.PriorityRequest;
import cvmp.rsu.priority.RequestAnswers;
import cvmp.rsu.priority.RequestList;
import cvmp.rsu.priority.RequestReader;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.PrioritySettings;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.testing.TestPriority;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.UnitInvariants;
import cvmp.rsu.testing.VehicleMessages;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.priority.AccessPoint;
import cvmp.v2x.priority.SignalRequestMessage;
import cvmp.v2x.priority.VehicleRole;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Fuzz target: a run of requests for priority, binary or JSON. None may make the unit fail, or spoil its answers. */
final class RequestFuzz {
    private static final Site SITE = TestSites.withLeftTurns()
            .withPriority(TestPriority.withFloors(2, 2, 30, false)
                    .withStops(List.of(new PrioritySettings.Stop("north-in", 30, 10))));

    private RequestFuzz() {}

    static List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (byte policy = 0; policy < PolicyName.values().length; policy++) {
            ByteBuffer run = ByteBuffer.allocate(4096).put(policy);
            for (int step = 0; step < 24; step++) {
                SignalRequestMessage request = TestPriority.request(
                        step % 3 == 0 ? VehicleRole.FIRE : VehicleRole.TRANSIT,
                        VehicleMessages.towards(step % 3, TestSites.ARMS.get(step % 3), 100 - 5 * step, 10));
                request.standard = Standard.values()[step % 2];
                request.occupancy = step % 8;
                request.aheadOfScheduleS = -10 * step;
                request.transitStatus = step;
                request.request(0).inbound.set(AccessPoint.Kind.values()[step % 4], step % 5);
                request.request(0).arrival.setUtcMs(1000L * step);
                byte[] message = step % 4 < 3 ? TestPriority.bytes(request) : """
                        {"id":"b","role":"tram","approach":"west-in","turn":"left","arrivalTime":9000,"persons":40,"lateS":5,"doorsOpen":false}""".getBytes(UTF_8);
                run.put((byte) message.length).put(message);
            }
            seeds.add(Arrays.copyOf(run.array(), run.position()));
        }
        return seeds;
    }

    /** The policy, then messages that each follow a byte with their length. */
    static void check(byte[] data) {
        ByteBuffer in = ByteBuffer.wrap(data);
        SteppedUnit stepped = new SteppedUnit(
                SITE, PolicyName.values()[in.hasRemaining() ? Math.floorMod(in.get(), PolicyName.values().length) : 0]);
        RequestReader reader = new RequestReader(SITE);
        RequestAnswers answers = new RequestAnswers(SITE, 1);
        RequestList list = new RequestList();
        while (in.hasRemaining()) {
            int length = Math.min(in.get() & 0xFF, in.remaining());
            try {
                PriorityRequest request = new PriorityRequest();
                reader.read(data, in.position(), length, request);
                stepped.unit.inbox().offer(request);
            } catch (IllegalArgumentException e) {
                assertThat(e.getMessage()).isNotBlank();
                stepped.unit.inbox().offer(data, in.position(), length);
            }
            in.position(in.position() + length);
            stepped.second();
            UnitInvariants.check(stepped.unit);
            list.take(stepped.unit.requests());
            answers.json(list, id -> id, stepped.nowMs);
            for (Standard standard : Standard.values()) {
                answers.signalStatus(list, standard, stepped.nowMs);
            }
        }
    }
}
