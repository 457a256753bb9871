package dev.clp.examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PublicApiTest {
  /** A release must keep whatever users' class files name, so that has to stay little. */
  @Test
  void wovenExamplesNameOnlyTheApiAndWhatTheWeaverAdds() {
    // The rules need only the names of other classes, and reading those is slow.
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    String woven = "internal\\.(ops\\..*|heap\\.(Memory|TermField|FieldEntry)(\\$.*)?)$";
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.clp\\.(?!" + woven + ")(internal|kl1|processor)\\..*")
        .check(new ClassFileImporter().importPath(Path.of("target", "classes")));
  }
}
