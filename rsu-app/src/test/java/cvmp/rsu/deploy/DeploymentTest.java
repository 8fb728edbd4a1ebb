package cvmp.rsu.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cvmp.hal.hardware.InputChannel;
import cvmp.hal.hardware.InputChannel.Role;
import cvmp.hal.hardware.InputChannel.Source;
import cvmp.rsu.deploy.Deployment.Overrides;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.v2x.transport.Broker;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeploymentTest {
    private static final String LAMPS =
            "lamps: [{group: main, red: 5, yellow: 6, green: 7}, {group: side, red: 8, yellow: 9, green: 10}]";

    @TempDir
    Path folder;

    private Deployment read(String sections, Overrides overrides) throws Exception {
        return Deployment.read(
                SiteFile.parse("site.yaml", ExampleSite.with(sections)), folder.resolve("site.yaml"), overrides);
    }

    @Test
    void withNoSectionsAUnitPrintsItsLampsAndServesOnLoopback() throws Exception {
        Deployment bare = read("", Overrides.NONE);
        assertThat(bare.drivesRelays()).isFalse();
        assertThat(bare.mqtt().unlock()).isNull();
        assertThat(bare.stateFolder()).isNull();
        assertThat(bare.http().getHostString()).isEqualTo("127.0.0.1");
    }

    @Test
    void theExampleHasNoWarningsAndItsWiringWorks() throws Exception {
        SiteFile file =
                SiteFile.parse("site", Files.readString(ExampleSite.FILE).replace("output: console", "output: modbus"));
        assertThat(file.warnings()).isEmpty();
        assertThat(Deployment.read(file, ExampleSite.FILE).hardware().hasDeadMan())
                .isTrue();
    }

    @Test
    void readsEverySection() throws Exception {
        Deployment all = read("""
                detectors: [{id: loop, lane: west-in, distanceM: 30}]
                hardware:
                  output: gpio
                  activeLow: true
                  heartbeatPin: 17
                  %s
                  inputs:
                    - {gpio: 20, feedback: side, lamp: green, activeLow: true}
                    - {gpio: 21, detector: loop}
                    - {gpio: 22, flashSwitch: true}
                udp: {listen: "0.0.0.0:46800", headerBytes: 8}
                serial: {port: /dev/ttyACM0}
                http: {listen: off}
                storage: {folder: state}
                """.formatted(LAMPS), Overrides.NONE);
        assertThat(all.hardware().activeLow()).isTrue();
        assertThat(all.hardware().inputs())
                .containsExactly(
                        new InputChannel(Source.GPIO, 20, true, Role.FEEDBACK, 10),
                        new InputChannel(Source.GPIO, 21, false, Role.DETECTOR, 0),
                        new InputChannel(Source.GPIO, 22, false, Role.FLASH_SWITCH, 0));
        assertThat(all.udp()).isEqualTo(new Deployment.Udp(Deployment.address("0.0.0.0:46800"), 8));
        assertThat(all.serial()).isEqualTo(new Deployment.Serial(Path.of("/dev/ttyACM0"), 115_200, 0));
        assertThat(all.http()).isNull();
        assertThat(all.stateFolder()).isEqualTo(folder.resolve("state"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mqtt: {broker: 'tcp://me:sesame@127.0.0.1'} | credentialsFile
            mqtt: {password: sesame} | credentialsFile
            mqtt: {broker: localhost} | tcp://HOST:PORT
            mqtt: {broker: 'tcp://127.0.0.1', caFile: ca.pem} | ssl://HOST:PORT
            mqtt: {keyFile: unit.key} | go together
            mqtt: {topics: ['a/#/b']} | not a topic filter
            udp: {listen: 46800} | HOST:PORT
            http: {port: 80} | unknown key
            hardware: {output: modbus, LAMPS} | need a serial port
            hardware: {output: gpio} | main red has no channel
            hardware: {output: gpio, lamps: [{group: mian}]} | main
            hardware: {output: gpio, lamps: [{group: main, red: 1, green: 1}]} | channel 1 is taken
            hardware: {output: gpio, heartbeatPin: 5, LAMPS} | GPIO 5 is both
            hardware: {output: gpio, LAMPS, inputs: [{gpio: 20}]} | one meaning
            hardware: {output: gpio, LAMPS, inputs: [{gpio: 20, button: main}]} | must call a crossing
            """)
    void aMistakeIsRefusedWithItsLine(String section, String remedy) throws Exception {
        long line = ExampleSite.with("").lines().count() + 1;
        assertThatThrownBy(() -> read(section.replace("LAMPS", LAMPS), Overrides.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("site.yaml:" + line + ":", remedy)
                .hasMessageNotContaining("sesame");
    }

    @Test
    void credentialsComeFromTheirOwnFileAndNeverLoseTheirTls() throws Exception {
        String section = "mqtt: {broker: 'ssl://127.0.0.1', credentialsFile: login}";
        Path login = folder.resolve("login");
        Files.writeString(login, "# broker\r\nUsername = unit\r\npassword=a=b #c\r\n", StandardCharsets.UTF_16);
        assertThat(read(section, Overrides.NONE).mqtt().unlock().login()).isEqualTo(new Broker.Login("unit", "a=b #c"));

        Overrides plain = new Overrides(Broker.parse("tcp://127.0.0.1"), null, null, null, false);
        assertThat(read(section, plain).mqtt().unlock().login()).isNull();

        Files.writeString(login, "unit\nsesame\n");
        assertThatThrownBy(read(section, Overrides.NONE).mqtt()::unlock)
                .hasMessageContaining("login:1:")
                .hasMessageNotContaining("sesame");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"\"sesame\" | 1", "'sesame' | 1", "sesame # new | 1", "ses'a#me | 0"})
    void quotesAndCommentsInCredentialsAreKeptWithAWarning(String password, int expected) throws Exception {
        Files.writeString(folder.resolve("login"), "username=unit\npassword=" + password);
        List<String> warnings = new ArrayList<>();
        Broker broker = read("mqtt: {broker: 'ssl://127.0.0.1', credentialsFile: login}", Overrides.NONE)
                .mqtt()
                .unlock(warnings::add);
        assertThat(broker.login().password()).isEqualTo(password);
        assertThat(warnings).hasSize(expected).allMatch(text -> text.contains("login:2:") && !text.contains("sesame"));
    }
}
