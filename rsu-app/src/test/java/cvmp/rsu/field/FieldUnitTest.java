package cvmp.rsu.field;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import cvmp.hal.testing.Await;
import cvmp.rsu.deploy.Deployment;
import cvmp.rsu.service.Systemd;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.v2x.transport.FreePort;
import cvmp.v2x.transport.Mosquitto;
import cvmp.v2x.transport.MqttLink;
import cvmp.v2x.transport.SerialFrames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One unit with every link and file switched on, in this JVM so that its control thread can be measured. */
class FieldUnitTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    @TempDir
    Path folder;

    @Test
    void everyPartWorksAndTheControlThreadAllocatesNothing() throws Exception {
        int udpPort = FreePort.onLoopback();
        int httpPort = FreePort.onLoopback();
        StatusPageClient page = new StatusPageClient("http://127.0.0.1:" + httpPort + "/");
        Process cable =
                new ProcessBuilder("socat", "-u", "-", "pty,raw,echo=0,link=" + folder.resolve("radio")).start();
        try (Mosquitto broker = new Mosquitto(folder).start();
                DatagramSocket radio = new DatagramSocket(0, LOOPBACK);
                RelayBoardSite cabinet = new RelayBoardSite(
                        folder, """
                        mqtt: {broker: "%s", topics: [city/+/bsm]}
                        udp: {listen: "127.0.0.1:%d", headerBytes: 4}
                        serial: {port: radio}
                        http: {listen: "127.0.0.1:%d"}
                        broadcast: {intersectionId: 7, radio: {host: 127.0.0.1, port: %d}}
                        recording: {enabled: true}
                        """.formatted(broker.url(), udpPort, httpPort, radio.getLocalPort()))) {
            List<String> spats = broker.listen("cvmp/example/out/spat");
            MqttLink city = broker.client();
            Runnable traffic = () -> {
                try {
                    city.publish("cvmp/example/in/uper", WaitingVehicles.bsm(1, 0), false);
                    city.publish("city/north/bsm", WaitingVehicles.bsm(2, 0), false);
                    byte[] datagram = WaitingVehicles.bsm(3, 4);
                    radio.send(new DatagramPacket(datagram, datagram.length, LOOPBACK, udpPort));
                    cable.getOutputStream().write(SerialFrames.encode(WaitingVehicles.bsm(4, 0)));
                    cable.getOutputStream().flush();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            };
            SiteFile file = SiteFile.read(cabinet.site);
            Deployment deployment = Deployment.read(file, cabinet.site);
            try (FieldUnit unit = new FieldUnit(file, deployment, deployment.stateFolder(), new Systemd(null));
                    PeriodicTasks vehicles = new PeriodicTasks(error -> {})) {
                unit.start(System.out);
                vehicles.every(100, "vehicles", traffic);
                cabinet.awaitLit(RelayBoardSite.SIDE_GREEN);
                Await.until("all four are tracked", () -> page.get("metrics").contains("cvmp_tracked_vehicles 4\n"));
                assertThat(page.get("metrics"))
                        .contains("part=\"serial\"} 1", "cvmp_ticks_missed_total", "cvmp_spat_promises_overrun_total");
                assertThat(page.get("status.json")).contains("Modbus relays on");
                assertThat(page.get("")).contains("<svg");

                // The JVM allocates when it first links a path. What is done each tick or each second would show more
                // often.
                int allocatingTicks = 0;
                for (int tick = 0; tick < 60; tick++) {
                    long before = allocatedByControlThread();
                    int seen = spats.size();
                    Await.until("another SPaT has come", () -> spats.size() > seen);
                    allocatingTicks += allocatedByControlThread() > before ? 1 : 0;
                }
                assertThat(allocatingTicks).isLessThan(6);
                DatagramPacket heard = new DatagramPacket(new byte[4096], 4096);
                radio.setSoTimeout(30_000);
                radio.receive(heard);
                assertThat(new String(heard.getData(), StandardCharsets.US_ASCII))
                        .startsWith("Version=0.7\nType=");
            }
            cabinet.assertSafe();
        } finally {
            cable.destroy();
        }

        Path state = folder.resolve("state");
        assertThat(state.resolve("learned.json")).isNotEmptyFile();
        assertThat(Files.readAllLines(state.resolve("events/example.csv")))
                .as("the side street's green begins")
                .anyMatch(line -> line.endsWith(",example,1,2"));
        try (CvmpProcess replay = new CvmpProcess(CvmpProcess.command("replay", state.resolve("recordings")), folder)) {
            assertThat(replay.exitStatus()).as(replay.output()).isZero();
        }
    }

    private static long allocatedByControlThread() {
        Thread control = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("control"))
                .findFirst()
                .orElseThrow();
        return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getThreadAllocatedBytes(control.getId());
    }
}
