package dev.clp.kl1;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.clp.kl1.failure.ProgramFailure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the processor, the runtime and KL1 to docs/architecture.md. */
class ArchitectureTest {
  private static final String KL1 = "dev.clp.kl1";

  private static JavaClasses product;

  @BeforeAll
  static void importClasses() {
    // The rules need only the names of other classes, and reading those is slow.
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    product =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.clp");
  }

  /** Later tests in this process measure memory. */
  @AfterAll
  static void forgetClasses() {
    product = null;
  }

  @Test
  void runtimeNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAnyPackage("dev.clp", "dev.clp.internal..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.clp",
            "dev.clp.internal..",
            "java..",
            "javax..",
            "jdk.jfr..",
            "com.sun.source..",
            "org.jspecify..")
        .check(product);
  }

  @Test
  void runtimeIsLayered() {
    assertLayered(
        "dev.clp.internal",
        dependency -> false,
        "launch ops",
        "text",
        "term",
        "heap",
        "copy util",
        "word");
  }

  @Test
  void processorIsLayeredAndKnowsTheRuntimeOnlyByName() {
    assertLayered("dev.clp.processor", dependency -> false, ".", "check weave", "generate");
    noClasses()
        .that()
        .resideInAPackage("dev.clp.processor..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.clp", "dev.clp.internal..", KL1 + "..")
        .check(product);
  }

  @Test
  void kl1IsLayered() {
    // The machine holds a run's ports, whose faults are failures of the program.
    Predicate<Dependency> isPortFailure =
        dependency ->
            resideInAPackage(KL1 + ".io").test(dependency.getOriginClass())
                && type(ProgramFailure.class).test(dependency.getTargetClass());
    assertLayered(
        KL1,
        isPortFailure,
        "cli",
        ". repl packaging",
        "workers debugger",
        "engine terminal",
        "jvm library",
        "jvm.emit emulator deadlock shoen",
        "jvm.runtime",
        "jvm.plan",
        "link",
        "builtin",
        "writer",
        "pdss",
        "machine compiler",
        "code io",
        "syntax");
  }

  @Test
  void kl1UsesNeitherTheProcessorNorTheRuntimesLauncherAndTerms() {
    noClasses()
        .that()
        .resideInAPackage(KL1 + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "dev.clp.processor..", "dev.clp.internal.launch", "dev.clp.internal.term")
        .check(product);
  }

  @ParameterizedTest
  @CsvSource({
    "picocli.., dev.clp.kl1.cli",
    "org.jline.., dev.clp.kl1.terminal",
    "net.bytebuddy.., dev.clp.processor.. dev.clp.kl1.jvm.emit dev.clp.kl1.packaging",
    "com.sun.source.., dev.clp.processor dev.clp.processor.check dev.clp.internal.launch"
  })
  void libraryStaysInItsPackages(String library, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users.split(" "))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(product);
  }

  @Test
  void nothingUsesUnsafe() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("sun..", "jdk.internal..")
        .check(product);
  }

  /**
   * Checks that each package under a root has a layer, and uses only those of lower layers.
   *
   * @param layers from the top down, each a list of packages; a dot stands for the root itself
   */
  private static void assertLayered(
      String root, Predicate<Dependency> isExcused, String... layers) {
    Map<String, Integer> depths = new HashMap<>();
    for (int depth = 0; depth < layers.length; depth++) {
      for (String name : layers[depth].split(" ", -1)) {
        depths.put(name.equals(".") ? root : root + "." + name, depth);
      }
    }
    JavaClasses members = product.that(resideInAPackage(root + ".."));
    assertThat(members).isNotEmpty();
    List<String> upward = new ArrayList<>();
    for (JavaClass member : members) {
      String own = member.getPackageName();
      assertThat(depths).as("the layer of " + own).containsKey(own);
      for (Dependency dependency : member.getDirectDependenciesFromSelf()) {
        String used = dependency.getTargetClass().getPackageName();
        boolean isBelow = depths.getOrDefault(used, layers.length) > depths.get(own);
        if (!used.equals(own) && !isBelow && !isExcused.test(dependency)) {
          upward.add(dependency.getDescription());
        }
      }
    }
    assertThat(upward).as("uses of a package that is not in a lower layer").isEmpty();
  }
}
