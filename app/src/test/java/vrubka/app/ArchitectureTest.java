package vrubka.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import vrubka.generator.draw.Ranges;
import vrubka.generator.ranges.BuiltInRanges;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("vrubka");

    @Test
    void modulesDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("solver")
                .definedBy("vrubka.solver..")
                .layer("generator")
                .definedBy("vrubka.generator..")
                .layer("grader")
                .definedBy("vrubka.grader..")
                .layer("templates")
                .definedBy("vrubka.templates..")
                .layer("exercises")
                .definedBy("vrubka.exercises..")
                .layer("course")
                .definedBy("vrubka.course..")
                .layer("web")
                .definedBy("vrubka.web..")
                .layer("app")
                .definedBy("vrubka.app..")
                .whereLayer("solver")
                .mayNotAccessAnyLayer()
                .whereLayer("generator")
                .mayOnlyAccessLayers("solver")
                .whereLayer("grader")
                .mayOnlyAccessLayers("solver")
                .whereLayer("templates")
                .mayOnlyAccessLayers("solver", "generator", "grader")
                .whereLayer("exercises")
                .mayOnlyAccessLayers("solver", "generator", "grader", "templates")
                .whereLayer("course")
                .mayOnlyBeAccessedByLayers("web", "app")
                .whereLayer("web")
                .mayOnlyBeAccessedByLayers("app")
                .whereLayer("app")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("vrubka.(**)")
                .should()
                .beFreeOfCycles()
                // Ranges.of is a released face on the list of the interface's implementations.
                .ignoreDependency(Ranges.class, BuiltInRanges.class)
                .check(PRODUCT);
    }

    @Test
    void theGraderKnowsNoTaskType() {
        noClasses()
                .that()
                .resideInAPackage("vrubka.grader..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("vrubka.solver.types..", "vrubka.solver.timber..")
                .check(PRODUCT);
    }

    @Test
    void theSolverTouchesNoFiles() {
        noClasses()
                .that()
                .resideInAPackage("vrubka.solver..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(nio\\.(file|channels)\\..*|io\\.(File.*|RandomAccessFile|PrintStream)|net\\..*)")
                .check(PRODUCT);
    }

    @Test
    void onePackageKnowsThePdfLibraries() {
        noClasses()
                .that()
                .resideOutsideOfPackage("vrubka.templates.pdf..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.pdfbox..", "org.apache.fontbox..", "com.openhtmltopdf..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLineKnowsOfIt() {
        noClasses()
                .that()
                .resideOutsideOfPackage("vrubka.app.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "vrubka.app.cli..")
                .check(PRODUCT);
    }
}
