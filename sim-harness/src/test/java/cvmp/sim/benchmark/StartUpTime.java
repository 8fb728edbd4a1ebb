package cvmp.sim.benchmark;

import cvmp.hal.board.Monotonic;
import cvmp.hal.modbus.ModbusSettings;
import cvmp.hal.modbus.SoftRelayBoard;
import cvmp.hal.testing.SerialCable;
import cvmp.sim.testing.Scenarios;
import cvmp.v2x.testing.Checkout;
import cvmp.v2x.transport.Mosquitto;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** From starting {@code cvmp run} until a relay board on a pseudo-terminal first closes a contact for flashing red. */
final class StartUpTime {
    /** The example site's two red lamps. */
    private static final long REDS = 0b1001;

    private StartUpTime() {}

    static List<BenchmarkFigure> measure(boolean quick, Path folder) throws Exception {
        DescriptiveStatistics timesS = new DescriptiveStatistics();
        try (Mosquitto broker = new Mosquitto(folder).start()) {
            for (int i = 0; i < (quick ? 2 : 5); i++) {
                timesS.addValue(launchS(Files.createDirectories(folder.resolve("launch-" + i)), broker));
            }
        }
        return List.of(BenchmarkFigure.of(
                "From launch to safe outputs",
                "1.5 s",
                timesS.getMax() <= 1.5,
                "%.2f s, the slowest of %d",
                timesS.getMax(),
                timesS.getN()));
    }

    @SuppressWarnings("try") // The board only has to be there.
    private static double launchS(Path folder, Mosquitto broker) throws Exception {
        Path site = Files.copy(Checkout.root().resolve("rsu-app/src/deb/site.yaml"), folder.resolve("site.yaml"));
        AtomicLong redMs = new AtomicLong();
        SoftRelayBoard.Listener listener = (contacts, nowMs) -> {
            if (contacts == REDS) {
                redMs.compareAndSet(0, nowMs);
            }
        };
        try (SerialCable cable = new SerialCable(folder);
                SoftRelayBoard board = SoftRelayBoard.open(ModbusSettings.on(cable.boardEnd()), listener)) {
            Scenarios.replace(site, "reviewed: false", "reviewed: true");
            Scenarios.replace(site, "output: console", "output: modbus");
            Scenarios.replace(site, "/dev/ttyUSB0", cable.unitEnd());
            // With an enable relay the junction is safe even before the launch, and there is nothing to see.
            Scenarios.replace(site, "  enable: 6\n", "");
            long startMs = Monotonic.nowMs();
            try (RunningUnit unit = new RunningUnit(site, "--mqtt", broker.url())) {
                unit.await("the reds flash", () -> redMs.get() != 0);
                return (redMs.get() - startMs) / 1000.0;
            }
        }
    }
}
