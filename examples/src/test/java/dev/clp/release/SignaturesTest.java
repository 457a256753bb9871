package dev.clp.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the code to the signatures of every release. See docs/compatibility.md. */
class SignaturesTest {
  private static final String RECORD_PROPERTY = "clp.test.recordSignatures";
  private static final String RECORD_COMMAND =
      "mvn test -pl examples -am -Dtest=SignaturesTest -Dsurefire.failIfNoSpecifiedTests=false -D"
          + RECORD_PROPERTY;

  @ParameterizedTest
  @EnumSource
  void releasedSignaturesAreKeptAndNewOnesRecorded(Surface surface) throws IOException {
    assumeFalse(surface == Surface.KL1_API && isQuickBuildWithoutKl1());
    Snapshot present = surface.snapshotOf(surface.presentClasses());
    Snapshot released = new Snapshot(List.of());
    for (Release release : Release.all()) {
      released = released.plus(release.signatures(surface));
    }

    List<String> breaks = released.breaksIn(present);
    if (!breaks.isEmpty()) {
      fail(
          "This change breaks a release.%n%n%s%n%n%s Keep the old declarations, and add new ones"
              + " beside them. See docs/compatibility.md.",
          String.join("\n", breaks), surface.why());
    }

    Snapshot added = present.minus(released);
    Path record = Release.UNRELEASED.resolve(surface.fileName());
    if (Boolean.getBoolean(RECORD_PROPERTY)) {
      added.write(record);
    }
    assertThat(added.toString())
        .as(
            "The signatures that are new since the last release differ from %s. The next release"
                + " will promise them for good. If that is meant, record them with%n  %s%n",
            record, RECORD_COMMAND)
        .isEqualTo(Snapshot.read(record).toString());
  }

  @Test
  void theModuleExportsWhatUsersClassesName() {
    ModuleFinder runtime = ModuleFinder.of(ClassFiles.locationOf("dev.clp.Clp"));
    assertThat(runtime.find("dev.clp").orElseThrow().descriptor().exports())
        .filteredOn(exported -> !exported.isQualified())
        .map(ModuleDescriptor.Exports::source)
        .contains("dev.clp", "dev.clp.internal.heap", "dev.clp.internal.ops");
  }

  /** Builds name the processor with javac's -processor, and scripts name a main class. */
  @Test
  void classesThatBuildsAndScriptsNameKeepTheirNames() throws ReflectiveOperationException {
    assumeFalse(isQuickBuildWithoutKl1());
    assertThat(Class.forName("dev.clp.processor.ClpProcessor"))
        .isPublic()
        .isAssignableTo(Processor.class);
    for (String name :
        List.of(
            "dev.clp.kl1.cli.Kl1Main",
            "dev.clp.ops5.Ops5Main",
            "dev.clp.diagnosis.DiagnosisMain")) {
      assertThat(Class.forName(name, false, getClass().getClassLoader())).hasPublicMethods("main");
    }
  }

  private boolean isQuickBuildWithoutKl1() {
    return System.getProperty("quick") != null
        && getClass().getResource("/dev/clp/kl1/Kl1Program.class") == null;
  }
}
