package cvmp.sim.importer;

import cvmp.sim.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Puts a programme on the crossroads of one of the small cases. Its signal is C, and each arm has four links. */
final class TestProgrammes {
    static final String PLAIN = "clearances-dropped";
    static final String WITH_CROSSINGS = "leading-pedestrian-interval";

    /** The eight phases of a dual ring with protected left turns, coordinated in a 100 s cycle. */
    static final String EIGHT_PHASES = """
            <tlLogic id="C" type="NEMA" programID="p" offset="10">
              <param key="ring1" value="1,2,3,4"/><param key="ring2" value="5,6,7,8"/>
              <param key="barrierPhases" value="4,8"/><param key="barrier2Phases" value="2,6"/>
              <param key="coordinate-mode" value="true"/><param key="total-cycle-length" value="100"/>
              <param key="minRecall" value="2,6"/>
              <phase name="1" duration="99" minDur="5" maxDur="8" vehext="2" yellow="3" red="1" state="rrrrrrrGrrrrrrrr"/>
              <phase name="2" duration="99" minDur="10" maxDur="42" vehext="3" yellow="4" red="2" state="rrrrrrrrrrrrGGGr"/>
              <phase name="3" duration="99" minDur="5" maxDur="8" vehext="2" yellow="3" red="1" state="rrrGrrrrrrrrrrrr"/>
              <phase name="4" duration="99" minDur="6" maxDur="23" vehext="2" yellow="3.5" red="1.5" state="rrrrrrrrGGGrrrrr"/>
              <phase name="5" duration="99" minDur="5" maxDur="24" vehext="2" yellow="3" red="1" state="rrrrrrrrrrrrrrrG"/>
              <phase name="6" duration="99" minDur="10" maxDur="26" vehext="3" yellow="4" red="2" state="rrrrGGGrrrrrrrrr"/>
              <phase name="7" duration="99" minDur="5" maxDur="8" vehext="2" yellow="3" red="1" state="rrrrrrrrrrrGrrrr"/>
              <phase name="8" duration="99" minDur="6" maxDur="23" vehext="2" yellow="3.5" red="1.5" state="GGGrrrrrrrrrrrrr"/>
            </tlLogic>""";

    private TestProgrammes() {}

    /** A static programme from a list such as "30 GGrr, 3 yyrr". */
    static String fixed(double offsetS, String phases) {
        StringBuilder xml = new StringBuilder("<tlLogic id='C' type='static' programID='p' offset='" + offsetS + "'>");
        for (String phase : phases.split(",", -1)) {
            String[] words = phase.strip().split(" ", -1);
            xml.append("<phase duration='" + words[0] + "' state='" + words[1] + "'/>");
        }
        return xml + "</tlLogic>";
    }

    /** Returns the configuration, which has {@code options} too. */
    static Path write(Path folder, String network, String additional, String options) throws IOException {
        Path source = Scenarios.fault(network);
        Files.writeString(folder.resolve("n.add.xml"), "<additional>" + additional + "</additional>");
        return Files.writeString(
                folder.resolve("n.sumocfg"),
                "<configuration><net-file value='" + source.resolveSibling("n.net.xml") + "'/><route-files value='"
                        + source.resolveSibling("n.rou.xml") + "'/><additional-files value='n.add.xml'/>" + options
                        + "</configuration>");
    }
}
