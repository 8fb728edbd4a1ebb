package cvmp.hal.cabinet;

import static cvmp.hal.testing.SnmpAgent.COMMUNITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cvmp.hal.board.Monotonic;
import cvmp.hal.cabinet.CabinetStatus.Operation;
import cvmp.hal.testing.Await;
import cvmp.hal.testing.SnmpAgent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NtcipClientTest {
    private static final String HOLD = "1.5.1.4.1";

    private final CabinetStatus status = new CabinetStatus();
    private SnmpAgent agent;
    private NtcipSettings settings;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        agent = new SnmpAgent(folder, ".1");
        settings = new NtcipSettings("127.0.0.1", agent.port(), COMMUNITY, ".1", 20, 1000, 10, 9);
    }

    @AfterEach
    void stop() {
        agent.close();
    }

    private void commandUntil(NtcipClient client, Callable<Boolean> done) {
        Await.until("the agent and the client agree", () -> {
            client.read(status, Monotonic.nowMs());
            client.command(0x0122, 0x22, 0x02DD, 0x88, Monotonic.nowMs());
            return done.call();
        });
    }

    private List<Integer> controls() throws IOException {
        return List.of(
                agent.get("1.5.1.6.1"),
                agent.get("1.5.1.6.2"),
                agent.get(HOLD),
                agent.get("1.5.1.2.1"),
                agent.get("1.5.1.2.2"),
                agent.get("1.5.1.5.1"));
    }

    @Test
    void writesRenewsAndReleases() throws IOException {
        try (NtcipClient client = NtcipClient.control(settings)) {
            commandUntil(client, () -> controls().equals(List.of(0x22, 0x01, 0x22, 0xDD, 0x02, 0x88)));
            agent.set(HOLD, 0);
            commandUntil(client, () -> agent.get(HOLD) == 0x22);
        }
        assertThat(controls()).containsOnly(0);
    }

    @Test
    void callsItsOwnPreemptsAloneAndReleasesThem() throws IOException {
        agent.set("6.3.1.2.1", 1);
        try (NtcipClient client = NtcipClient.control(
                new NtcipSettings("127.0.0.1", agent.port(), COMMUNITY, ".1", 20, 1000, 10, 9, 10, 0b10))) {
            client.preempt(0b10);
            commandUntil(client, () -> agent.get("6.3.1.2.2") == 1);
            assertThat(status.preempting).isZero();
            agent.set("6.2.1.16.2", 6);
            commandUntil(client, () -> status.preempting == 0b10);
        }
        assertThat(List.of(agent.get("6.3.1.2.1"), agent.get("6.3.1.2.2"))).containsExactly(1, 0);
    }

    @Test
    void watchingReadsEverythingAndWritesNothing() throws IOException {
        for (int column : new int[] {3, 4, 6, 7, 9, 11}) {
            agent.set("1.4.1." + column + ".1", column);
        }
        agent.set("1.4.1.4.2", 2);
        agent.set("2.4.1.2.2", 1);
        agent.set("3.3.1", 0);
        int before = agent.writes();
        try (NtcipClient client = NtcipClient.watch(settings)) {
            commandUntil(client, () -> status.connected && !status.flash);
            agent.set("3.6.1", 6);
            commandUntil(client, () -> status.flash);
        }
        assertThat(List.of(status.yellows, status.greens, status.pedClears, status.walks, status.pedCalls, status.next))
                .containsExactly(3, 0x204, 6, 7, 9, 11);
        assertThat(status.detectors).isEqualTo(256);
        assertThat(agent.writes()).isEqualTo(before + 1);
    }

    @Test
    void everyFlashStatusButNotFlashingIsFlash() throws IOException {
        try (NtcipSession session = new NtcipSession(settings)) {
            for (int flashStatus = 1; flashStatus <= 8; flashStatus++) {
                agent.set("3.6.1", flashStatus);
                assertThat(session.status().flash).as("status %d", flashStatus).isEqualTo(flashStatus != 2);
            }
        }
    }

    @Test
    void aCommandThatIsNotRenewedIsReleased() throws IOException {
        try (NtcipClient client = NtcipClient.control(settings)) {
            commandUntil(client, () -> agent.get(HOLD) != 0);
            Await.until("the hold is gone", () -> agent.get(HOLD) == 0);
        }
    }

    @Test
    void aBackupTimeOfZeroIsRefusedAtTheStartAndLater() throws IOException {
        try (NtcipClient client = NtcipClient.control(settings)) {
            commandUntil(client, () -> agent.get(HOLD) != 0);
            agent.set("3.3.1", 0);
            commandUntil(client, () -> agent.get(HOLD) == 0 && client.problem() != null);
            assertThat(client.problem()).contains("backup time of 0");
        }
        assertThatThrownBy(() -> NtcipClient.control(settings)).hasMessageContaining("backup time of 0");
    }

    @Test
    void aLongBackupTimeIsRefusedAtTheStartAndLaterUnlessTheLimitIsRaised() throws IOException {
        agent.set("3.3.1", 10);
        try (NtcipClient client = NtcipClient.control(settings)) {
            commandUntil(client, () -> agent.get(HOLD) != 0);
            agent.set("3.3.1", 11);
            commandUntil(client, () -> agent.get(HOLD) == 0 && status.barred && client.problem() != null);
            assertThat(client.problem()).contains("backup time of 11 s", "maxBackupS");
            agent.set("3.3.1", 10);
            commandUntil(client, () -> agent.get(HOLD) != 0 && !status.barred);
        }
        agent.set("3.3.1", 65_535);
        assertThatThrownBy(() -> NtcipClient.control(settings)).hasMessageContaining("backup time of 65535 s");
        NtcipSettings raised = new NtcipSettings("127.0.0.1", agent.port(), COMMUNITY, ".1", 20, 1000, 10, 9, 65_535);
        try (NtcipClient client = NtcipClient.control(raised)) {
            commandUntil(client, () -> agent.get(HOLD) != 0);
        }
    }

    @Test
    void ofTwoUnitsOnOneControllerAtLeastOneStandsBy() throws IOException {
        try (NtcipClient first = NtcipClient.control(settings);
                NtcipClient second = NtcipClient.control(settings)) {
            commandUntil(first, () -> {
                second.command(0x88, 0x88, 0x77, 0, Monotonic.nowMs());
                return first.problem() != null || second.problem() != null;
            });
            assertThat(first.problem() + second.problem()).contains("another unit");
        }
    }

    @Test
    void anothersCommandEndsOurHoldsAndIsThenLeftAlone() throws IOException {
        try (NtcipClient client = NtcipClient.control(settings)) {
            commandUntil(client, () -> {
                agent.set("1.5.1.6.2", 0x80);
                return client.problem() != null && agent.get(HOLD) == 0;
            });
            int before = agent.writes();
            long endMs = Monotonic.nowMs() + 700;
            commandUntil(client, () -> Monotonic.nowMs() > endMs);
            assertThat(agent.writes()).isEqualTo(before);
            assertThat(status.barred).isTrue();
        }
    }

    @Test
    void whatOutranksOurCommandsIsRead() throws IOException {
        agent.set("1.2.1.4.10", 20);
        agent.set("1.4.1.8.2", 2);
        try (NtcipClient client = NtcipClient.control(settings)) {
            commandUntil(client, () -> status.minGreenS[9] == 20 && status.vehicleCalls == 0x200);
        }
        try (NtcipSession session = new NtcipSession(settings)) {
            agent.set("3.9.1", 0x7E);
            assertThat(session.operation()).isEqualTo(Operation.FREE);
            agent.set("3.8.1", 0x80);
            assertThat(session.operation()).isEqualTo(Operation.COORDINATED);
            for (int preemptOrStopTime : new int[] {0x01, 0x80}) {
                agent.set("3.9.1", preemptOrStopTime);
                assertThat(session.operation()).isEqualTo(Operation.OVERRIDDEN);
            }
            agent.set("3.9.1", 0);
            agent.set("3.5.1", 5);
            assertThat(session.operation()).isEqualTo(Operation.OVERRIDDEN);
        }
    }

    @Test
    void aControllerWithoutTheFurtherObjectsIsStillControlled(@TempDir Path folder) throws IOException {
        agent.close();
        agent = new SnmpAgent(folder, ".0", false);
        try (NtcipClient client =
                NtcipClient.control(new NtcipSettings("127.0.0.1", agent.port(), COMMUNITY, ".0", 20, 1000, 10, 9))) {
            commandUntil(client, () -> agent.get(HOLD) != 0 && status.operation == Operation.UNKNOWN);
            assertThat(client.problem()).isNull();
        }
    }

    @Test
    void aControllerThatGoesAwayIsMissedAndFoundAgain() throws IOException {
        try (NtcipClient client = NtcipClient.control(settings)) {
            agent.close();
            commandUntil(client, () -> !status.connected);
            agent.start();
            commandUntil(client, () -> status.connected && agent.get(HOLD) != 0);
        }
    }

    @Test
    void aFreshProcessCanRelease() throws IOException {
        agent.set(HOLD, 2);
        NtcipClient.release(settings);
        assertThat(agent.get(HOLD)).isZero();
    }

    @Test
    void mistakesAreNamedAndTheCommunityNeverIs() {
        NtcipSettings wrong = new NtcipSettings("127.0.0.1", agent.port(), "s3cret-typo", ".1", 20, 100, 8, 0);
        NtcipSettings suffix = new NtcipSettings("127.0.0.1", agent.port(), COMMUNITY, ".0", 20, 1000, 8, 0);
        assertThatThrownBy(() -> NtcipClient.control(wrong))
                .hasMessageContaining("no answer")
                .hasMessageNotContaining("s3cret");
        assertThatThrownBy(() -> NtcipClient.control(suffix)).hasMessageContainingAll("4.2.1.3.6.0", "OID suffix");
        assertThatThrownBy(() -> NtcipClient.control(settings.withCommunity(SnmpAgent.READ_ONLY)))
                .hasMessageContaining("a community that may write")
                .hasMessageNotContaining("s3cret");
        assertThat(settings.toString()).doesNotContain("s3cret");
    }
}
