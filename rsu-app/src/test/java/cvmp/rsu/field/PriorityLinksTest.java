package cvmp.rsu.field;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.testing.Await;
import cvmp.rsu.deploy.Deployment;
import cvmp.rsu.service.Systemd;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Timings;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.testing.TestPriority;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
import cvmp.v2x.codec.BinaryDecoder;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.priority.RequestStatus;
import cvmp.v2x.priority.SignalRequestMessage;
import cvmp.v2x.priority.SignalStatusMessage;
import cvmp.v2x.priority.VehicleRole;
import cvmp.v2x.transport.FreePort;
import cvmp.v2x.transport.Mosquitto;
import cvmp.v2x.transport.MqttLink;
import cvmp.v2x.transport.SerialFrames;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A running unit, asked over a real broker, socket and serial line. */
class PriorityLinksTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    @TempDir
    Path folder;

    @Test
    void eachLinkCarriesARequestInAndItsAnswerOut() throws Exception {
        int udpPort = FreePort.onLoopback();
        int httpPort = FreePort.onLoopback();
        Process cable = new ProcessBuilder("socat", "-", "pty,raw,echo=0,link=" + folder.resolve("radio")).start();
        try (Mosquitto broker = new Mosquitto(folder).start();
                DatagramSocket vehicle = new DatagramSocket(0, LOOPBACK);
                DatagramSocket radio = new DatagramSocket(0, LOOPBACK)) {
            // Short timings, since the unit clears the junction before it stops.
            Site site = TestSites.copy(TestSites.twoStage())
                    .eachGroup(g -> new SignalGroup(g.id(), 1, 3, 0, false, List.of(), null))
                    .build();
            Path path = Files.writeString(
                    folder.resolve("site.yaml"),
                    SiteFile.toYaml(site.with(site.policy(), new Timings(120, 10, 0, 0, 0)))
                            + """
                    priority: {preemption: {roles: [fire]}}
                    mqtt: {broker: "%s"}
                    udp: {listen: "127.0.0.1:%d"}
                    serial: {port: radio}
                    http: {listen: "127.0.0.1:%d"}
                    broadcast: {intersectionId: 7, radio: {host: 127.0.0.1, port: %d}}
                    """.formatted(broker.url(), udpPort, httpPort, radio.getLocalPort()));
            List<String> answers = broker.listen("cvmp/two-stage/out/priority");
            List<String> statuses = broker.listen("cvmp/two-stage/out/ssm");
            MqttLink fleet = broker.client();
            SignalRequestMessage request =
                    TestPriority.request(VehicleRole.FIRE, VehicleMessages.towards(5, "north", 20, 0));
            request.standard = Standard.J2735;
            byte[] srm = TestPriority.bytes(request);
            request.vehicleId = 6;
            byte[] framed = SerialFrames.encode(TestPriority.bytes(request));
            SiteFile file = SiteFile.read(path);
            try (FieldUnit unit = new FieldUnit(file, Deployment.read(file, path), null, new Systemd(null))) {
                unit.start(System.out);
                StatusPageClient page = new StatusPageClient("http://127.0.0.1:" + httpPort + "/");
                Await.until("all three are granted", () -> {
                    fleet.publish(
                            "cvmp/two-stage/in/priority",
                            "{\"id\":\"engine-9\",\"role\":\"fire\",\"approach\":\"south-in\",\"arrivalS\":3}"
                                    .getBytes(UTF_8),
                            false);
                    vehicle.send(new DatagramPacket(srm, srm.length, LOOPBACK, udpPort));
                    cable.getOutputStream().write(framed);
                    cable.getOutputStream().flush();
                    return answers.stream()
                                    .anyMatch(answer ->
                                            answer.contains("\"id\":\"engine-9\"") && answer.contains("granted"))
                            && page.get("metrics")
                                    .contains(
                                            "cvmp_priority_verdicts_total{service=\"preemption\",verdict=\"preempting\"} 3\n");
                });
                assertThat(page.get("metrics")).contains("cvmp_preempting 1\n");
                vehicle.setSoTimeout(10_000);
                radio.setSoTimeout(10_000);
                DatagramPacket heard = new DatagramPacket(new byte[4096], 4096);
                SignalStatusMessage status = new SignalStatusMessage();
                Await.until("an SSM comes back with both grants", () -> {
                    vehicle.receive(heard);
                    BinaryDecoder decoder = new BinaryDecoder(0);
                    decoder.decode(heard.getData(), 0, heard.getLength(), new VehicleMessage());
                    return decoder.readStatus(status)
                            && status.answerCount() == 2
                            && status.answer(1).status == RequestStatus.GRANTED;
                });
                Await.until("the radio is handed an SSM", () -> {
                    for (int datagrams = 0; datagrams < 10; datagrams++) {
                        radio.receive(heard);
                        if (new String(heard.getData(), 0, heard.getLength(), UTF_8).contains("Type=SSM")) {
                            return true;
                        }
                    }
                    return false;
                });
                Await.until(
                        "the broker and the serial line have one",
                        () -> !statuses.isEmpty() && cable.getInputStream().available() >= 3);
                assertThat(cable.getInputStream().readNBytes(3)).containsExactly(0xC0, 0, 30);
            }
        } finally {
            cable.destroy();
        }
    }
}
