package cvmp.sim.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The audit must be able to fail, for each of its rules. */
class SignalAuditTest {
    @ParameterizedTest
    @CsvSource({
        "0 Gr 2 yr 6 rr 8 rG 15 ry 19 rr, ''",
        "0 rr 5 GG, no phase has all the greens",
        "0 Gr 9 rr, went from g to r",
        "0 Gr 9 yr 13 Gr, went from y to g",
        "0 rr 5 Gr 11 yr, showed g for only 6.0 s",
        "0 Gr 9 yr 12 rr, showed y for only 3.0 s",
        "0 Gr 9 yr 13 rr 14 rG, before link 0 had cleared",
        "0 Gr 9 yG, before link 0 had cleared",
        "'', no state on record"
    })
    void findsEachFault(String states, String fault, @TempDir Path folder) throws IOException {
        Path config = Files.writeString(folder.resolve("n.sumocfg"), "<c><net-file value='n.net.xml'/></c>");
        Files.writeString(
                folder.resolve("n.net.xml"), "<n><tlLogic id='a'><phase state='Gr'/><phase state='rg'/></tlLogic></n>");
        Files.writeString(folder.resolve("tripinfo.xml"), "<t><tripinfo timeLoss='9' departDelay='1'/></t>");
        Files.writeString(
                folder.resolve("tls-states.xml"),
                "<s>" + states.replaceAll("(\\d+) (\\w+)", "<tlsState id='a' time='$1' state='$2'/>") + "</s>");
        SignalAudit audit = SignalAudit.of(config, folder, SignalAudit.Minimums.STREET);
        if (fault.isEmpty()) {
            assertThat(audit).isEqualTo(new SignalAudit(1, 10, 8, List.of()));
        } else {
            assertThat(audit.faults()).singleElement().asString().contains(fault);
        }
    }
}
