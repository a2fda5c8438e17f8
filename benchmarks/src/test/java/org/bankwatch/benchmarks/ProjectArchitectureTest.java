package org.bankwatch.benchmarks;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Rules for the main source of all modules. They stand here as only this module sees them all. */
class ProjectArchitectureTest {
  private static final List<String> TOP_LEVEL_CLASSES = new ArrayList<>();
  private static JavaClasses project;

  @BeforeAll
  static void readTheProject() throws IOException {
    try (Stream<Path> modules = Files.list(Path.of(".."))) {
      for (Path module : modules.filter(it -> !it.endsWith("testkit")).toList()) {
        addClasses(module.resolve("src/main/java"));
      }
    }
    Set<String> names = new HashSet<>(TOP_LEVEL_CLASSES);
    project =
        new ClassFileImporter()
            .withImportOption(it -> names.contains(topLevelClassAt(it.asURI().toString())))
            .importPackages("org.bankwatch");
    assertThat(names).as("not on the class path").isNotEmpty().allMatch(project::contain);
  }

  private static void addClasses(Path sources) throws IOException {
    if (Files.isDirectory(sources)) {
      try (Stream<Path> files = Files.walk(sources)) {
        files
            .map(file -> file.toUri().toString())
            .filter(file -> file.endsWith(".java") && !file.endsWith("package-info.java"))
            .forEach(file -> TOP_LEVEL_CLASSES.add(topLevelClassAt(file)));
      }
    }
  }

  private static String topLevelClassAt(String uri) {
    return uri.replaceFirst(".*/(org/bankwatch/[^$.]*).*", "$1").replace('/', '.');
  }

  @Test
  void eachModuleUsesOnlyThoseBelowIt() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String name :
        "risk messages engine datasets analysis producers app cli benchmarks".split(" ", -1)) {
      layers = layers.layer(name).definedBy("org.bankwatch." + name + "..");
    }
    layers = layers.whereLayer("risk").mayNotAccessAnyLayer();
    layers = layers.whereLayer("messages").mayNotAccessAnyLayer();
    layers = layers.whereLayer("engine").mayOnlyAccessLayers("risk", "messages");
    layers = layers.whereLayer("datasets").mayOnlyAccessLayers("risk", "messages", "engine");
    layers = layers.whereLayer("app").mayOnlyAccessLayers("risk", "messages", "engine");
    for (String name : List.of("analysis", "producers")) {
      layers =
          layers.whereLayer(name).mayOnlyAccessLayers("risk", "messages", "engine", "datasets");
    }
    layers = layers.whereLayer("benchmarks").mayNotBeAccessedByAnyLayer();
    layers.ensureAllClassesAreContainedInArchitecture().check(project);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.bankwatch.(**)").should().beFreeOfCycles().check(project);
  }

  /** The fault drill is a program of its own, with its own options. */
  @Test
  void onlyTheCommandLineParsesOptions() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.bankwatch.cli..", "org.bankwatch.benchmarks.faults")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(project);
  }

  @Test
  void theCommandLineReadsTheModelsResultsAndComputesNone() {
    noClasses()
        .that()
        .resideInAPackage("org.bankwatch.cli..")
        .should()
        .accessTargetWhere(describe("it is a model's mathematics", this::isMathematics))
        .check(project);
  }

  /** Anything of risk-models but reading a record's component. */
  private boolean isMathematics(JavaAccess<?> access) {
    JavaClass owner = access.getTargetOwner();
    return owner.getPackageName().startsWith("org.bankwatch.risk.")
        && !(owner.isRecord()
            && Arrays.stream(owner.reflect().getRecordComponents())
                .anyMatch(
                    it -> access.getTarget().getFullName().endsWith("." + it.getName() + "()")));
  }

  @Test
  void filesAreReadAndAnalysedWithoutKafka() {
    noClasses()
        .that()
        .resideInAnyPackage("org.bankwatch.datasets..", "org.bankwatch.analysis..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.kafka..", "kafka..")
        .check(project);
  }

  @Test
  void eachClassNameIsUsedOnce() {
    assertThat(TOP_LEVEL_CLASSES.stream().map(name -> name.substring(name.lastIndexOf('.') + 1)))
        .doesNotHaveDuplicates();
  }
}
