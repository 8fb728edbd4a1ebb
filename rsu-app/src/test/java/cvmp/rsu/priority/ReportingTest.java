package cvmp.rsu.priority;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import cvmp.rsu.cli.Commands;
import cvmp.rsu.cli.Main;
import cvmp.rsu.events.EventFile;
import cvmp.rsu.events.EventLog;
import cvmp.rsu.record.Recorder;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.status.StatusBoard;
import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.testing.TestPriority;
import cvmp.rsu.testing.TestSites;
import cvmp.v2x.codec.BinaryDecoder;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.priority.RequestStatus;
import cvmp.v2x.priority.SignalStatusMessage;
import cvmp.v2x.priority.VehicleRole;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is told of a bus, an ambulance and a truck: to them, in the log, on the page and by a replay. */
class ReportingTest {
    private static final Site SITE = TestPriority.with(
            TestSites.twoStage(),
            "{intersectionId: 7, transit: {roles: [transit]}, preemption: {roles: [ambulance], vehicles: [305419896, medic-1]}}");
    private static final long AMBULANCE = 0x12345678;

    private final SteppedUnit stepped = new SteppedUnit(SITE, PolicyName.FIXED);

    @TempDir
    Path folder;

    private void threeVehicles() {
        for (int second = 0; second < 20; second++) {
            stepped.second();
        }
        RequestingVehicle.run(
                stepped,
                new RequestingVehicle(stepped, 1, VehicleRole.TRANSIT, "north", 195),
                new RequestingVehicle(stepped, 2, VehicleRole.TRUCK, "north", 195));
        RequestingVehicle.run(stepped, new RequestingVehicle(stepped, AMBULANCE, VehicleRole.AMBULANCE, "south", 195));
    }

    @Test
    void theEventLogHasIndianasCodesByApproach() throws IOException {
        EventLog log = new EventLog(stepped.unit);
        stepped.afterTick = () -> log.capture(stepped.unit.inputs(), false, stepped.nowMs, stepped.nowMs);
        threeVehicles();
        new EventFile(log, folder, "x", ZoneOffset.UTC).drain();
        assertThat(Files.readAllLines(folder.resolve("x.csv")).stream()
                        .map(line -> line.replaceFirst(".*,x,", ""))
                        .filter(event -> event.matches("1[01]\\d,.*")))
                .containsExactly("112,1", "114,1", "115,1", "102,3", "105,3", "107,3", "104,3", "111,3");
    }

    @Test
    void aReplayGivesTheSameLampsAndExplainsEachVerdictWithoutAnId() throws IOException {
        try (Recorder recorder = new Recorder(stepped.unit, StartMode.IN_FIRST_STAGE, folder, 16 << 20)) {
            stepped.afterTick = () -> recorder.capture(false, stepped.nowMs, stepped.nowMs);
            threeVehicles();
        }
        StringWriter out = new StringWriter();
        PrintWriter writer = new PrintWriter(out);
        assertThat(Commands.commandLine(Main.class)
                        .setOut(writer)
                        .setErr(writer)
                        .execute("replay", folder.toString(), "--changes"))
                .as(out.toString())
                .isZero();
        assertThat(out.toString())
                .contains(
                        "request 1 (transit by srem on north-in, 195 m out, due in 14 s) is granted: its green is kept",
                        "is refused: its role may not ask here",
                        "request 3 (ambulance by srem on south-in) ends: it has passed the stop line",
                        "preemption asks for ns: an emergency vehicle needs this stage",
                        "The replay gives the same lamps and requests in every tick.")
                .doesNotContain("305419896");
    }

    @Test
    void thePageAndTheAnswersTellTheSameVerdicts() throws IOException {
        StatusBoard board = new StatusBoard(stepped.unit);
        stepped.afterTick = () -> board.capture(stepped.nowMs, stepped.nowMs);
        PriorityRequest request = new PriorityRequest();
        byte[] json = "{\"id\": \"medic-1\", \"role\": \"ambulance\", \"approach\": \"east-in\", \"arrivalS\": 8}"
                .getBytes(UTF_8);
        Object id = new RequestReader(SITE).read(json, 0, json.length, request);
        stepped.unit.inbox().offer(request);
        new RequestingVehicle(stepped, 2, VehicleRole.TRUCK, "north", 50).stand(1);

        JsonNode page = new ObjectMapper().readTree(board.json()).path("priority");
        assertThat(page.path("preempting").asBoolean()).isTrue();
        assertThat(page.findValuesAsText("status")).containsExactly("granted", "rejected");
        assertThat(page.findValues("id")).isEmpty();

        RequestList list = new RequestList();
        list.take(stepped.unit.requests());
        RequestAnswers answers = new RequestAnswers(SITE, 99);
        assertThat(new String(answers.json(list, any -> id, 0), UTF_8))
                .contains("\"id\":\"medic-1\"", "\"status\":\"granted\"")
                .doesNotContain("truck");
        assertThat(answers.signalStatus(list, Standard.J2735, 0)).isEmpty();
        byte[] ssem = answers.signalStatus(list, Standard.ETSI, 0);
        BinaryDecoder decoder = new BinaryDecoder(0);
        decoder.decode(ssem, 0, ssem.length, new VehicleMessage());
        SignalStatusMessage status = new SignalStatusMessage();
        assertThat(decoder.readStatus(status)).isTrue();
        assertThat(status.answerCount()).isOne();
        assertThat(status.answer(0))
                .extracting("intersectionId", "vehicleId", "requestId", "status")
                .containsExactly(7, 2L, 1, RequestStatus.REJECTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"id": 1                                                      | not valid JSON
            [1]                                                           | not a JSON object
            {"role": "fire", "approach": "east-in"}                       | id is missing
            {"id": 1, "role": "bus", "approach": "east-in"}               | role must be
            {"id": 1, "role": "fire"}                                     | give an approach
            {"id": 1, "role": "fire", "approach": "east-out"}             | approach must be
            {"id": 1, "role": "fire", "approach": "east-in", "lateS": ""} | lateS must be a number
            {"id": 1, "role": "fire", "cancel": "yes"}                    | cancel must be true or false
            """)
    void badJsonIsNamed(String text, String complaint) {
        byte[] json = text.getBytes(UTF_8);
        assertThatThrownBy(() -> new RequestReader(SITE).read(json, 0, json.length, new PriorityRequest()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(complaint);
    }
}
