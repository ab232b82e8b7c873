package dev.sunder.forkjoin;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds the directions of imports inside this module. Maven and {@code module-info} hold those between modules. */
@Tag("own-jvm")
class ArchitectureTest {
    private static final String ROOT = "dev.sunder.forkjoin";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    @Test
    void importsPointOneWay() {
        var layers = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("engine")
                .definedBy(ROOT);
        for (String name :
                new String[] {"integer", "polynomial", "matrix", "sort", "select", "transform", "schedule", "kernel"}) {
            layers = layers.layer(name).definedBy(ROOT + "." + name + "..");
        }
        for (String algorithms : new String[] {"integer", "polynomial", "matrix", "select"}) {
            layers = layers.whereLayer(algorithms).mayOnlyBeAccessedByLayers("engine");
        }
        layers.whereLayer("engine")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("sort")
                .mayOnlyBeAccessedByLayers("engine", "select")
                .whereLayer("transform")
                .mayOnlyBeAccessedByLayers("integer", "polynomial")
                .whereLayer("schedule")
                .mayNotAccessAnyLayer()
                .whereLayer("kernel")
                .mayNotAccessAnyLayer()
                .check(CLASSES);
    }

    @Test
    void onlyKernelsUseTheVectorApi() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".kernel..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector")
                .check(CLASSES);
    }

    @Test
    void onlyTheSchedulerKnowsOfThreadsAndPools() {
        noClasses()
                .that()
                .resideOutsideOfPackages(ROOT, ROOT + ".schedule..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.lang\\.Thread|java\\.util\\.concurrent\\.(ForkJoinPool|Executor.*)")
                .check(CLASSES);
    }
}
