package cvmp.sim;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import cvmp.hal.guard.Guard;
import cvmp.rsu.unit.Unit;
import cvmp.sim.run.Run;
import cvmp.v2x.message.VehicleMessage;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void packagesOfAllModulesImportOneWay() {
        JavaClasses product = new ClassFileImporter()
                .importUrls(Stream.of(VehicleMessage.class, Guard.class, Unit.class, Run.class)
                        .map(oneOfModule -> oneOfModule
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation())
                        .distinct()
                        .toList());
        assertThat(product.stream().map(JavaClass::getPackageName))
                .contains("cvmp.v2x.codec", "cvmp.hal.guard", "cvmp.rsu.unit", "cvmp.sim.run");
        slices().matching("cvmp.(**)").should().beFreeOfCycles().check(product);
    }
}
