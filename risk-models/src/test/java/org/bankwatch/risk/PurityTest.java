package org.bankwatch.risk;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Clock;
import java.util.Scanner;
import org.junit.jupiter.api.Test;

/** The mathematics is pure: no Kafka, no I/O, no clock. */
class PurityTest {
  private static final JavaClasses MODELS =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.bankwatch.risk");

  @Test
  void dependsOnNothingButTheLanguageAndMathematicalLibraries() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.bankwatch.risk..",
            "java.lang..",
            "java.math",
            "java.time..",
            "java.util",
            "java.util.function",
            "java.util.stream",
            "org.apache.commons.math3..",
            "org.apache.commons.numbers..",
            "org.jspecify..")
        .check(MODELS);
  }

  @Test
  void doesNotReachOutsideTheProcess() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(MODELS);
    noClasses()
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(
            Runtime.class, ProcessBuilder.class, Scanner.class, Thread.class, Clock.class)
        .check(MODELS);
  }

  @Test
  void readsNeitherClockNorEnvironmentNorChance() {
    noClasses()
        .should()
        .callMethodWhere(
            target(nameMatching("now|nanoTime|currentTimeMillis|getenv|getProperty|random")))
        .check(MODELS);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.bankwatch.risk.(*)..").should().beFreeOfCycles().check(MODELS);
  }
}
