package cvmp.rsu.sitefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestPriority;
import cvmp.rsu.testing.TestSites;
import cvmp.v2x.priority.VehicleRole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrioritySectionTest {
    private static Site read(String section) {
        return TestPriority.with(TestSites.withLeftTurns(), section);
    }

    @Test
    void everyKeyIsWrittenAsItWasRead() {
        Site site = read("""
                {intersectionId: 7, timeoutS: 5,
                  transit: {roles: [tram, Public-Transport], vehicles: ["007", "bus 1"], maxPresenceS: 90, reserviceS: 30, persons: 80, lateS: 0, maxExtensionS: 10},
                  preemption: {roles: fire, maxPresenceS: 45, reserviceS: 20, minGreenS: 3, walkS: 2, overrunS: 0, skipStages: true},
                  stops: [{link: north-in, distanceM: 30, dwellS: 12}],
                  inputs: [{id: optical, role: fire, link: east-in, group: east-left, arrivalS: 12}]}""");
        assertThat(site.priority().transit().access().roles())
                .containsExactly(VehicleRole.TRAM, VehicleRole.PUBLIC_TRANSPORT);
        assertThat(site.priority().transit().access().vehicles()).containsExactly("007", "bus 1");
        assertThat(site.priority().preemption().minGreenS()).isEqualTo(3);
        assertThat(SiteFile.parse("copy", SiteFile.toYaml(site)).site().priority())
                .isEqualTo(site.priority());
    }

    @Test
    void theBroadcastGivesTheJunctionItsNumber() {
        assertThat(read("{transit: {roles: [tram]}}\nbroadcast: {intersectionId: 12}")
                        .priority()
                        .intersectionId())
                .isEqualTo(12);
        assertThatThrownBy(() -> read("{intersectionId: 3, transit: {roles: [tram]}}\nbroadcast: {intersectionId: 12}"))
                .hasMessageContaining("the number 12");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                                                   | lets nobody ask
            {transit: {}}                                                        | is missing
            {transit: {roles: [trams]}}                                          | Did you mean tram?
            {transit: {roles: [tram], vehicles: []}}                             | list of vehicles is empty
            {transit: {roles: [fire]}, preemption: {roles: [fire]}}              | listed twice
            {preemption: {roles: [fire], minGreenS: 0}}                          | from 2 to 120
            {preemption: {roles: [fire], yellowS: 1}}                            | unknown key
            {transit: {roles: [tram]}, stops: [{link: east-out, distanceM: 5}]}  | is no approach
            {transit: {roles: [tram]}, stops: [{link: east-in, distanceM: 500}]} | from 0 to 200
            {transit: {roles: [tram]}, inputs: [{id: a, role: fire, link: east-in}]}              | may not ask
            {transit: {roles: [tram]}, inputs: [{id: a, role: tram, link: east-in, group: north}]} | no group of approach
            """)
    void aMistakeIsNamedWithItsLine(String section, String complaint) {
        long line = SiteFile.toYaml(TestSites.withLeftTurns()).lines().count() + 1;
        assertThatThrownBy(() -> read(section))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("site.yaml:" + line + ": ")
                .hasMessageContaining(complaint);
    }
}
