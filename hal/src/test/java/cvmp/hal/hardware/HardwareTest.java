package cvmp.hal.hardware;

import static cvmp.hal.hardware.GreenForever.ENABLE;
import static cvmp.hal.hardware.GreenForever.MAP;
import static cvmp.hal.hardware.GreenForever.RULES;
import static cvmp.hal.hardware.InputChannel.Source.MODBUS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import cvmp.hal.guard.FaultKind;
import cvmp.hal.lamp.Lamp;
import cvmp.hal.lamp.LampChannel;
import cvmp.hal.modbus.ModbusSettings;
import cvmp.hal.modbus.ModbusSettings.Pulse;
import cvmp.hal.modbus.SoftRelayBoard;
import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.Inputs;
import cvmp.hal.testing.Await;
import cvmp.hal.testing.FourGroupJunction;
import cvmp.hal.testing.SerialCable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole layer, over a pseudo-terminal to the software board. */
class HardwareTest {
    private static final long MAIN_GREEN = MAP.bit(0, Lamp.GREEN);
    private static final long ENABLED = 1L << ENABLE;

    @TempDir
    Path dir;

    private final List<Long> history = new CopyOnWriteArrayList<>();
    private final List<Process> children = new ArrayList<>();
    private final Inputs inputs = new Inputs();
    private SerialCable cable;
    private SoftRelayBoard board;
    private HardwareSettings settings;

    @BeforeEach
    void wire() throws IOException {
        cable = new SerialCable(dir);
        board = SoftRelayBoard.open(ModbusSettings.on(cable.boardEnd()), (contacts, nowMs) -> history.add(contacts));
        board.wireFeedback(0, 2);
        settings = GreenForever.settings(
                cable.unitEnd(),
                Pulse.HIGH_BYTE_FIRST,
                10_000,
                InputChannel.feedback(MODBUS, 0, false, MAP.channels().get(2)),
                InputChannel.detector(MODBUS, 9, false, 4));
    }

    @AfterEach
    void unwire() throws IOException {
        children.forEach(child -> child.destroyForcibly().onExit().join());
        board.close();
        cable.close();
    }

    private Hardware open() throws IOException {
        return Hardware.open(settings, RULES, dir, System.out);
    }

    private void showUntil(Hardware hardware, String letters, Callable<Boolean> done) {
        Await.until(letters + " has its effect", () -> {
            GreenForever.tick(hardware, letters, inputs);
            return done.call();
        });
    }

    private boolean isGreen() {
        return (board.contacts() & (MAIN_GREEN | ENABLED)) == (MAIN_GREEN | ENABLED);
    }

    private Process child(String... options) throws IOException {
        List<String> command = new ArrayList<>();
        if (System.getProperty("user.name").equals("root")) {
            // This capability lets root open a port that a killed process left exclusive, which no service user can.
            command.addAll(List.of("setpriv", "--bounding-set=-sys_admin", "--inh-caps=-sys_admin"));
        }
        command.add(System.getProperty("java.home") + "/bin/java");
        command.addAll(List.of(options));
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(GreenForever.class.getName(), cable.unitEnd(), dir.toString()));
        children.add(new ProcessBuilder(command).redirectErrorStream(true).start());
        return children.get(children.size() - 1);
    }

    @Test
    void showsLampsReadsInputsAndEndsWithEverythingOff() throws IOException {
        try (Hardware hardware = open()) {
            showUntil(hardware, "gprd", this::isGreen);
            board.setInput(9, true);
            showUntil(hardware, "gprd", () -> inputs.detectors == 1 << 4);
            long lamps = 0b1_0001_0010_0100L;
            assertThat(history).endsWith(lamps, lamps | ENABLED);
            assertThat(history.subList(0, history.size() - 1)).allMatch(contacts -> (contacts & ~lamps) == 0);
            assertThatThrownBy(() -> LampTest.open(settings, RULES, dir)).hasMessageContaining("the unit is running");
        }
        assertThat(board.contacts()).isZero();
        assertThat(FaultLatch.read(dir)).isNull();
    }

    @Test
    void theControlThreadAllocatesNothing() throws IOException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Aspect[] green = FourGroupJunction.aspects("gprd");
        try (Hardware hardware = open()) {
            long before = 0;
            for (int tick = 0; tick < 2000; tick++) {
                before = tick <= 1000 ? threads.getCurrentThreadAllocatedBytes() : before;
                hardware.read(inputs, tick);
                hardware.guard().show(green, tick);
            }
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isZero();
        }
    }

    @Test
    void unpluggingMidGreenLatchesUntilResetAndThePortOpensAgain() throws IOException {
        try (Hardware hardware = open()) {
            showUntil(hardware, "gprd", this::isGreen);
            cable.unplug();
            showUntil(hardware, "gprd", () -> hardware.guard().tripped());
            cable.plug();
            showUntil(hardware, "gprd", () -> (board.contacts() & (MAIN_GREEN | ENABLED)) == 0);
        }
        try (Hardware restarted = open()) {
            assertThat(restarted.guard().faultKind()).isEqualTo(FaultKind.OUTPUT_FAILED);
            assertThat(restarted.fault().description()).contains(cable.unitEnd());
        }
        assertThat(FaultLatch.reset(dir)).isNotNull();
        try (Hardware hardware = open()) {
            showUntil(hardware, "gprd", this::isGreen);
        }
    }

    @Test
    void aWeldedRelayTripsTheGuardAndDropsTheEnableRelay() throws IOException {
        try (Hardware hardware = open()) {
            board.weld(2);
            showUntil(hardware, "rrrd", () -> hardware.guard().tripped() && (board.contacts() & ENABLED) == 0);
            assertThat(hardware.guard().fault().group()).isZero();
        }
        assertThat(FaultLatch.read(dir).description()).endsWith("main green (channel 2): lit although switched off");
    }

    @Test
    void aStalledLoopIsLatchedWithoutItsHelp() throws IOException {
        settings = WiredSettings.modbus(settings.modbus(), settings.lamps(), settings.inputs(), 300);
        try (Hardware hardware = open()) {
            GreenForever.tick(hardware, "gprd", inputs);
            Await.until("the fault is stored", () -> hardware.fault() != null);
            assertThat(FaultLatch.read(dir).kind()).isEqualTo(FaultKind.STALLED);
            Await.until("the green is out", () -> (board.contacts() & (MAIN_GREEN | ENABLED)) == 0);
        }
    }

    @Test
    void afterKillThePulseRunsOutAndAfterSigtermEverythingIsOff() throws Exception {
        Process killed = child();
        Await.until("the child shows green", this::isGreen);
        assertThatThrownBy(this::open).hasMessageContaining("the unit is running");
        assertThatThrownBy(() -> Hardware.forceSafe(settings)).hasMessageContaining("no other program holds it");
        killed.destroyForcibly().waitFor();
        Await.until("the pulse runs out", () -> (board.contacts() & ENABLED) == 0);
        assertThat(board.contacts() & MAIN_GREEN).isNotZero();

        Process ended = child();
        Await.until("the same port serves a new process", this::isGreen);
        ended.toHandle().destroy();
        ended.waitFor();
        assertThat(board.contacts()).isZero();
        assertThat(FaultLatch.read(dir)).isNull();
    }

    @Test
    void forcingSafeOpensWhatAKilledProcessLeftClosed() throws Exception {
        Process killed = child();
        Await.until("the child shows green", this::isGreen);
        killed.destroyForcibly().waitFor();
        Hardware.forceSafe(settings);
        assertThat(board.contacts()).isZero();
    }

    @Test
    void aSerialLibraryThatCannotUnpackItselfIsAClearRefusal() throws Exception {
        Path notAFolder = Files.createFile(dir.resolve("plain"));
        Process child = child("-Djava.io.tmpdir=" + notAFolder, "-Duser.home=" + notAFolder);
        assertThat(new String(child.getInputStream().readAllBytes(), UTF_8)).contains("jSerialComm.library.path");
        assertThat(child.waitFor()).isOne();
    }

    @Test
    void theLampTestLightsOneLampAtATimeAndStopsAtAWeld() throws IOException {
        try (LampTest test = LampTest.open(settings, RULES, dir)) {
            for (LampChannel lamp : test.lamps()) {
                assertThat(test.light(lamp, 0))
                        .isEqualTo(lamp.channel() == 2 ? LampTest.Result.LIT : LampTest.Result.NO_FEEDBACK);
            }
            board.wireFeedback(0, 30);
            assertThat(test.light(test.lamps().get(2), 0)).isEqualTo(LampTest.Result.DARK);
            board.wireFeedback(0, 2);
            board.weld(2);
            assertThatThrownBy(() -> test.light(test.lamps().get(10), 0))
                    .hasMessageContaining("main green (channel 2) is lit");
        }
        assertThat(history).allMatch(contacts -> Long.bitCount(contacts & ~ENABLED) <= 1);
        assertThat(history.stream().reduce(0L, (a, b) -> a | b)).isEqualTo(MAP.all() | ENABLED);
    }

    @Test
    void theLampTestFindsTheWrongByteOrder() throws IOException {
        HardwareSettings right = GreenForever.settings(cable.unitEnd(), Pulse.HIGH_BYTE_FIRST, 700);
        try (LampTest test = LampTest.open(right, RULES, dir)) {
            assertThat(test.checkPulse()).isTrue();
        }
        HardwareSettings swapped = GreenForever.settings(cable.unitEnd(), Pulse.LOW_BYTE_FIRST, 500);
        try (LampTest test = LampTest.open(swapped, RULES, dir)) {
            assertThatThrownBy(test::checkPulse).hasMessageContaining("other byte order");
        }
        assertThat(board.contacts()).isZero();
    }

    @Test
    void wiringMistakesAreNamed() {
        assertThatThrownBy(() ->
                        WiredSettings.gpio(MAP.channels(), 20, 20, List.of()).check(RULES))
                .hasMessageContaining("GPIO 20 is both the enable relay and the heartbeat");
        assertThatThrownBy(() ->
                        WiredSettings.gpio(MAP.channels(), 28, -1, List.of()).check(RULES))
                .hasMessageContaining("use 0 to 27");
        assertThatThrownBy(() -> WiredSettings.modbus(
                                settings.modbus(),
                                MAP.channels(),
                                List.of(InputChannel.button(MODBUS, 1, false, 0)),
                                1000)
                        .check(RULES))
                .hasMessageContaining("must call a crossing");
        List<LampChannel> around = new ArrayList<>(MAP.channels());
        around.set(0, new LampChannel(0, Lamp.RED, 20));
        assertThatThrownBy(() -> WiredSettings.modbus(settings.modbus(), around, List.of(), 1000)
                        .check(RULES))
                .hasMessageContaining("between lamp coils");
    }

    @Test
    void theConsolePrintsEachChangeOnce() throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (Hardware hardware =
                Hardware.open(HardwareSettings.console(), RULES, null, new PrintStream(text, false, UTF_8))) {
            hardware.guard().show(FourGroupJunction.aspects("gprd"), 500);
            hardware.guard().show(FourGroupJunction.aspects("gprd"), 600);
            hardware.guard().show(FourGroupJunction.aspects("yyrd"), 12_800);
        }
        assertThat(text.toString(UTF_8).lines().map(String::strip))
                .containsExactly(
                        "0.0 s  main=GREEN left=PERMISSIVE side=RED walk=DONT_WALK",
                        "12.3 s  main=YELLOW left=YELLOW side=RED walk=DONT_WALK");
    }
}
