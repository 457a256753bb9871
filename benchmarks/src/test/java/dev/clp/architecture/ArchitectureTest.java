package dev.clp.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import dev.clp.internal.heap.dynamic.DynamicArea;
import dev.clp.kl1.jvm.runtime.Allowance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds all five modules to docs/architecture.md. It stands in the one that sees the others. */
class ArchitectureTest {
  private static final String KL1 = "dev.clp.kl1";

  private static final int MAX_CYCLE_CLASSES = 6;
  private static final int MAX_CORE_PACKAGE_CLASSES = 20;

  /**
   * The lower of the two layers of dev.clp, whose names are all released. These are the types that
   * the internals accept, return and throw. The rest of the package is the upper layer, which calls
   * the internals.
   */
  private static final Set<String> API_VALUES =
      named(
          "dev.clp",
          "ConsKind Equivalence HeapPolicy HeapStatistics Term TermType HeapFullException NotWovenException",
          "ReusedCellException TermSyntaxException TermTypeException WrongHeapException");

  private static final SliceAssignment BY_PACKAGE =
      new SliceAssignment() {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
          return SliceIdentifier.of(
              API_VALUES.contains(ClassCycles.topLevelName(type))
                  ? "the values of dev.clp"
                  : type.getPackageName());
        }

        @Override
        public String getDescription() {
          return "the packages";
        }
      };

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
  void packagesFormNoCycle() {
    assertThat(product.stream().map(JavaClass::getPackageName))
        .contains("dev.clp", "dev.clp.processor", KL1, "dev.clp.ops5", "dev.clp.benchmarks");
    slices().assignedFrom(BY_PACKAGE).should().beFreeOfCycles().check(product);
  }

  @Test
  void cyclesOfClassesAreSmall() {
    assertThat(ClassCycles.in(product))
        .isNotEmpty()
        .allSatisfy(cycle -> assertThat(cycle).hasSizeLessThanOrEqualTo(MAX_CYCLE_CLASSES));
  }

  @Test
  void packagesOfTheCoresAreSmall() {
    Map<String, Set<String>> members =
        product.stream()
            .filter(type -> type.getName().matches(".*\\.(heap|weave|machine|compiler|ops5)\\..*"))
            .filter(
                type ->
                    !type.getSimpleName().equals("package-info")
                        && !type.getPackageName().endsWith(".jmh_generated"))
            .collect(
                groupingBy(JavaClass::getPackageName, mapping(ClassCycles::topLevelName, toSet())));
    assertThat(members.values())
        .isNotEmpty()
        .allSatisfy(
            classes -> assertThat(classes).hasSizeLessThanOrEqualTo(MAX_CORE_PACKAGE_CLASSES));
  }

  /**
   * Any other class reads and writes cells through these, and so knows no offset and no barrier.
   */
  @Test
  void onlyOwnersOfALayoutOrAHotPathGetTheHeapsArray() {
    Set<String> allowed = new TreeSet<>();
    // Allocation, the barriers, and the operations that must inline into list code.
    allowed.addAll(named("dev.clp.internal.heap", "Memory dynamic.DynamicArea"));
    allowed.addAll(
        named("dev.clp.internal.ops", "AlistsOps ClpOps ConsesOps Reads RecordsOps VectorsOps"));
    // The collectors' inner loops, and the check on them.
    allowed.addAll(
        named(
            "dev.clp.internal.heap",
            "dynamic.Marker dynamic.Slider dynamic.TwoPointers dynamic.CopyingCollector dynamic.SpareArea",
            "roots.DynamicCells roots.RememberedSet plan.HeapVerifier"));
    // KL1's layouts.
    allowed.addAll(
        named(
            KL1 + ".machine",
            "term.Store term.Variables term.Versions term.ByteBlocks term.SharedWords",
            "goal.GoalRecords mrb.Cells"));
    // KL1's part in collecting, and the check on it.
    allowed.addAll(named(KL1 + ".machine.gc", "Whitener Reclaimer Reachable LostGoals MrbChecker"));
    // What compiled KL1 inlines.
    allowed.addAll(
        named(
            KL1 + ".jvm",
            "JvmEngine runtime.Allowance runtime.Context runtime.Actions runtime.Matching",
            "runtime.Delegation runtime.Vectors runtime.WaitingArithmetic"));
    Set<String> users =
        product.stream()
            .filter(
                type -> type.getAccessesFromSelf().stream().anyMatch(ArchitectureTest::getsArray))
            .map(ClassCycles::topLevelName)
            .collect(toSet());
    assertThat(users).containsExactlyInAnyOrderElementsOf(allowed);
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
        "launch ops",
        "text",
        "term",
        "heap.shared",
        "heap",
        "heap.plan",
        "heap.roots",
        "heap.semistatic",
        "heap.dynamic",
        "heap.policy heap.stats",
        "heap.core",
        "copy util",
        "settings",
        "word");
  }

  @Test
  void ops5IsLayered() {
    assertLayered("dev.clp.ops5", ".", "cli", "run", "match", "compile", "syntax");
  }

  @Test
  void processorIsLayeredAndKnowsTheRuntimeOnlyByName() {
    assertLayered(
        "dev.clp.processor",
        ".",
        "check weave",
        "weave.normalise weave.analyse",
        "weave.flow weave.emit",
        "weave.plan",
        "weave.model",
        "weave.bytecode generate");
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
    assertLayered(
        KL1,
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
        "pdss machine.parallel",
        "machine compiler",
        "machine.gc compiler.generate compiler.klic compiler.pdss",
        "machine.suspension compiler.resolve",
        "machine.shoen compiler.read",
        "machine.goal compiler.front",
        "machine.term compiler.model",
        "machine.mrb",
        "code io",
        "failure",
        "syntax");
  }

  /** They share the layers above, which alone would let one use the other's lower packages. */
  @ParameterizedTest
  @CsvSource({"machine, compiler", "compiler, machine"})
  void kl1sMachineAndCompilerAreApart(String user, String other) {
    noClasses()
        .that()
        .resideInAPackage(KL1 + "." + user + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(KL1 + "." + other + "..")
        .check(product);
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
    "picocli.., dev.clp.kl1.cli dev.clp.ops5.cli dev.clp.diagnosis dev.clp.benchmarks.cli",
    "org.jline.., dev.clp.kl1.terminal dev.clp.ops5.cli",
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

  /** Both the heap and compiled KL1's copy of its registers call the array "words". */
  private static boolean getsArray(JavaAccess<?> access) {
    JavaClass owner = access.getTargetOwner();
    return access.getName().equals("words")
        && (owner.isAssignableTo(DynamicArea.class) || owner.isAssignableTo(Allowance.class));
  }

  /** The full names of classes, from lists of their names within a package. */
  private static Set<String> named(String prefix, String... lists) {
    return Arrays.stream(String.join(" ", lists).split(" ", -1))
        .map(name -> prefix + "." + name)
        .collect(toSet());
  }

  /**
   * Checks that each package under a root has a layer, and uses only those of lower layers.
   *
   * @param layers from the top down, each a list of packages; a dot stands for the root itself
   */
  private static void assertLayered(String root, String... layers) {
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
        if (!used.equals(own) && !isBelow) {
          upward.add(dependency.getDescription());
        }
      }
    }
    assertThat(upward).as("uses of a package that is not in a lower layer").isEmpty();
  }
}
