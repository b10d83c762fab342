package org.gridwork.faces;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Collections;
import java.util.Set;
import org.gridwork.core.Internal;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.gridwork.core", "org.gridwork.faces");

    @Test
    void nothingIsLeftInTheServersThreads() {
        classes()
                .should()
                .onlyDependOnClassesThat(not(assignableTo(ThreadLocal.class)))
                .check(LIBRARY);
    }

    private static boolean isInternal(JavaClass type) {
        return type.isAnnotatedWith(Internal.class)
                || (!type.getModifiers().contains(JavaModifier.PUBLIC)
                        && type.getPackageName().startsWith("org.gridwork"))
                || type.getEnclosingClass().filter(ArchitectureTest::isInternal).isPresent();
    }

    @Test
    void theApiNamesNothingInternal() {
        assertThat(LIBRARY.stream()
                        .filter(type -> !isInternal(type))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> !Collections.disjoint(
                                        member.getModifiers(), Set.of(JavaModifier.PUBLIC, JavaModifier.PROTECTED))
                                && !member.isAnnotatedWith(Internal.class)))
                .isNotEmpty()
                .filteredOn(member -> member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
                .isEmpty();
    }

    @Test
    void theComponentsUseOnlyTheStandardApis() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.gridwork..",
                        "java..",
                        "javax.crypto..",
                        "jakarta.faces..",
                        "jakarta.el..",
                        "org.jspecify..")
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("org.gridwork.faces"));
    }
}
