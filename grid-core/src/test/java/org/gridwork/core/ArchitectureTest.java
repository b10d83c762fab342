package org.gridwork.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.gridwork.core");

    @Test
    void theCoreUsesOnlyTheJdk() {
        classes()
                .that()
                .resideOutsideOfPackage("..jpa")
                .and()
                .haveNameNotMatching(".*\\.XlsxSheet(\\$.*)?")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.gridwork.core..", "java..", "javax.sql", "org.jspecify..")
                .check(CORE);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.gridwork.core.(*)..").should().beFreeOfCycles().check(CORE);
    }
}
