package dev.clp.examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds this module's packages to the layers of docs/ops5.md. */
class PackagesTest {
  private static final List<String> OPS5_FROM_THE_TOP =
      List.of("", ".cli", ".run", ".match", ".compile", ".syntax").stream()
          .map(name -> "dev.clp.ops5" + name)
          .toList();

  @Test
  void packagesHaveNoCycleAndOps5IsLayered() {
    // The rules need only the names of other classes, and reading those is slow.
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    JavaClasses module = new ClassFileImporter().importPath(Path.of("target", "classes"));
    slices().matching("dev.clp.(**)").should().beFreeOfCycles().check(module);
    for (int depth = 1; depth < OPS5_FROM_THE_TOP.size(); depth++) {
      noClasses()
          .that()
          .resideInAPackage(OPS5_FROM_THE_TOP.get(depth))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(OPS5_FROM_THE_TOP.subList(0, depth).toArray(String[]::new))
          .check(module);
    }
  }
}
