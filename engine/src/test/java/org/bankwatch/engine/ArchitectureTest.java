package org.bankwatch.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.bankwatch.engine");

  @Test
  void theEngineKnowsNothingOfKafkaOrTheNetwork() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.kafka..", "java.net..")
        .check(ENGINE);
  }

  @Test
  void theStagesTakeTheTimeFromTheirHost() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..backtest..")
        .should()
        .callMethod(Instant.class, "now")
        .orShould()
        .callMethod(LocalDate.class, "now")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .check(ENGINE);
  }

  @Test
  void priceCleaningKnowsNoModel() {
    noClasses()
        .that()
        .resideInAPackage("..engine.prices..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.bankwatch.risk..", "..indicator..", "..refit..", "..symbol..", "..engine.system..")
        .check(ENGINE);
  }

  @Test
  void indicatorsKnowNeitherTheirHostsNorTheAlerts() {
    noClasses()
        .that()
        .resideInAPackage("..indicator..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..symbol..", "..engine.system..", "..alerts..", "..backtest..")
        .check(ENGINE);
  }

  @Test
  void theHostsNameNoIndicatorExceptToUpgradeItsState() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..indicator..")
        .and()
        .haveNameNotMatching(".*Upgrade.*")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.indicator\\.\\w+\\.\\w+Indicator")
        .check(ENGINE);
  }
}
