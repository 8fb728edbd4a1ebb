package cvmp.sim;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import cvmp.hal.guard.Guard;
import cvmp.rsu.unit.Unit;
import cvmp.sim.run.Run;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** The layers come lowest first. */
    private record MavenModule(String folder, String prefix, List<String> uses, List<String> layers) {}

    private record Layer(MavenModule module, String name) {
        boolean mayUse(Layer other) {
            return module.equals(other.module)
                    ? module.layers.indexOf(name) >= module.layers.indexOf(other.name)
                    : module.uses.contains(other.module.folder);
        }
    }

    private static final MavenModule RSU = new MavenModule(
            "rsu-app",
            "cvmp.rsu.",
            List.of("v2x-adapter", "hal"),
            List.of("site", "signals", "traffic", "decisions", "unit", "site file", "reporting", "field", "tools"));

    private static final List<MavenModule> MODULES = List.of(
            new MavenModule("v2x-adapter", "cvmp.v2x.", List.of(), List.of("messages", "codecs", "transports")),
            new MavenModule("hal", "cvmp.hal.", List.of(), List.of("basics", "guard", "drivers", "hardware")),
            RSU,
            new MavenModule(
                    "sim-harness",
                    "cvmp.sim.",
                    List.of("v2x-adapter", "hal", "rsu-app"),
                    List.of("SUMO", "import", "simulation", "studies", "scenario building", "commands")));

    /** CabinetSettings was released in the package of the control that it configures, and so cannot move. */
    private static final Set<String> CABINET_SECTION_READERS =
            Set.of("cvmp.rsu.cabinet.CabinetSettings", "cvmp.rsu.cabinet.PhaseMapReader");

    private static final Map<String, Layer> LAYER_BY_PACKAGE = new TreeMap<>();
    private static JavaClasses product;

    @BeforeAll
    static void readClassesAndTheirLayers() throws IOException {
        product = new ClassFileImporter()
                .importUrls(Stream.of(VehicleMessage.class, Guard.class, Unit.class, Run.class)
                        .map(oneOfModule -> oneOfModule
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation())
                        .distinct()
                        .toList());
        List<String> packages =
                product.stream().map(JavaClass::getPackageName).distinct().toList();
        assertThat(packages).contains("cvmp.v2x.codec", "cvmp.hal.guard", "cvmp.rsu.unit", "cvmp.sim.run");
        for (String name : packages) {
            LAYER_BY_PACKAGE.put(name, declaredLayer(name));
        }
    }

    @Test
    void packagesOfAllModulesImportOneWay() {
        slices().matching("cvmp.(**)").should().beFreeOfCycles().check(product);
    }

    @Test
    void noPackageUsesAHigherLayer() {
        List<String> upwards = new ArrayList<>();
        for (JavaClass user : product) {
            Layer own = LAYER_BY_PACKAGE.get(user.getPackageName());
            for (Dependency use : user.getDirectDependenciesFromSelf()) {
                Layer used = LAYER_BY_PACKAGE.get(use.getTargetClass().getPackageName());
                if (used != null
                        && !own.mayUse(used)
                        && !(readsCabinetSection(user) && used.name.equals("site file"))) {
                    upwards.add(own.name + " uses " + used.name + ": " + use.getDescription());
                }
            }
        }
        assertThat(upwards).isEmpty();
    }

    @Test
    void theControlPathKnowsNoFileReaderTransportOrBoard() {
        Layer unit = new Layer(RSU, "unit");
        DescribedPredicate<JavaClass> reader =
                DescribedPredicate.describe("read the cabinet section", ArchitectureTest::readsCabinetSection);
        DescribedPredicate<JavaClass> inControlPath = DescribedPredicate.describe(
                "are in the control path",
                type -> type.getName().startsWith(RSU.prefix)
                        && unit.mayUse(LAYER_BY_PACKAGE.get(type.getPackageName()))
                        && !readsCabinetSection(type)
                        && !outerName(type).equals("cvmp.rsu.cabinet.CabinetLink"));
        noClasses()
                .that(inControlPath)
                .should()
                .dependOnClassesThat(reader.or(resideInAnyPackage(
                        "cvmp.rsu.sitefile",
                        "org.snakeyaml..",
                        "cvmp.v2x.transport",
                        "cvmp.hal.board",
                        "cvmp.hal.gpio",
                        "cvmp.hal.modbus",
                        "cvmp.hal.hardware")))
                .check(product);
    }

    @Test
    void noTwoClassesShareANameUnlessBothWereReleasedSo() {
        assertThat(product.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name ->
                                !Set.of("package-info", "Main", "Estimate").contains(name)))
                .doesNotHaveDuplicates();
    }

    @Test
    void theManualListsEveryPackageInItsLayer() throws IOException {
        Map<String, Layer> listed = new TreeMap<>();
        String page = Files.readString(Checkout.root().resolve("docs/architecture.md"));
        for (MavenModule module : MODULES) {
            String section = page.split("### " + module.folder + "\n", -1)[1].split("\n#", -1)[0];
            Matcher row = Pattern.compile("(?m)^\\| ([^|]+) \\| `(\\w+)` \\|").matcher(section);
            while (row.find()) {
                listed.put(module.prefix + row.group(2), new Layer(module, row.group(1)));
            }
        }
        assertThat(listed).containsExactlyInAnyOrderEntriesOf(LAYER_BY_PACKAGE);
    }

    private static Layer declaredLayer(String packageName) throws IOException {
        MavenModule module = MODULES.stream()
                .filter(candidate -> packageName.startsWith(candidate.prefix))
                .findFirst()
                .orElseThrow();
        Path info = Checkout.root()
                .resolve(Path.of(module.folder, "src/main/java", packageName.replace('.', '/'), "package-info.java"));
        assertThat(info).isRegularFile();
        Matcher line = Pattern.compile("<p>Layer: (.+)\\.").matcher(Files.readString(info));
        String name = line.find() ? line.group(1) : "none";
        assertThat(name).as("the layer that %s names", info).isIn(module.layers);
        return new Layer(module, name);
    }

    private static boolean readsCabinetSection(JavaClass type) {
        return CABINET_SECTION_READERS.contains(outerName(type));
    }

    private static String outerName(JavaClass type) {
        return type.getName().replaceFirst("\\$.*", "");
    }
}
