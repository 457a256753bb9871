package dev.clp.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clp.internal.ops.WovenFormat;
import java.io.IOException;
import java.io.ObjectStreamClass;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/**
 * Classes woven against a later runtime, which is this one with an operation more, on runtimes that
 * are older. The first release is this runtime without {@link WovenFormat}.
 */
class WovenFormatTest {
  private static final int LATER = WovenFormat.CURRENT + 1;

  /** With {@code Later.twice} for its operation it needs the later format. */
  private static final String USER =
      """
      import java.io.Serializable;
      @ListFunction class User implements Serializable {
        int stored;
        static String run() { return print(%1$s(list(Face.one(), Kind.TWO.two(), Pair.three()))); }

        interface Face extends Serializable { static @Term long one() { return %1$s(1); } }
        enum Kind { TWO; @Term long two() { return %1$s(2); } }
        record Pair(int left) implements Serializable { static @Term long three() { return %1$s(3); } }
        protected class Inner implements Serializable { @Term long four() { return %1$s(4); } }
        static class Versioned implements Serializable {
          private static final long serialVersionUID = 5;
          @Term long five() { return %1$s(5); }
        }
        static class Initialised implements Serializable {
          static final @Term long SIX = %1$s(6);
        }
        interface Default { default @Term long seven() { return %1$s(7); } }
        static class Heir implements Default {}
      }
      @ListRecord interface Link { @Term long next(); }
      @ListFunction class Modest {
        static @Term long kept;
        static String run() { kept = symbol("one"); return print(kept); }
      }
      """;

  @TempDir static Path directory;

  private static Build laterRuntime;
  private static Build user;

  @BeforeAll
  static void weaveAgainstALaterRuntime() throws IOException {
    laterRuntime = new Build(directory.resolve("runtime")).withoutProcessor();
    laterRuntime.compileCleanly(
        laterRuntime.write(
            "Later.java",
            """
            package dev.clp;
            public class Later { public static @Term long twice(@Term long x) { return NIL; } }
            """),
        laterRuntime.write(
            "LaterOps.java",
            """
            package dev.clp.internal.ops;
            public class LaterOps {
              @dev.clp.internal.word.Since(%d) @Allocates
              public static long twice(long x, dev.clp.internal.heap.Memory heap) {
                return ClpOps.cons(x, x, heap);
              }
            }
            """
                .formatted(LATER)),
        laterRuntime.write(
            "WovenFormat.java",
            "package dev.clp.internal.ops; public @interface WovenFormat { int CURRENT = %d; int value(); }"
                .formatted(LATER)));
    user = new Build(directory.resolve("user")).dependingOn(laterRuntime.classes());
    user.compileCleanly(user.write("User.java", USER.formatted("Later.twice")));
  }

  @Test
  void eachClassRecordsTheFormatOfWhatItNames() throws IOException {
    assertThat(recordedFormat("User")).isEqualTo(LATER);
    assertThat(recordedFormat("LinkRecord")).isEqualTo(2);
    for (String name : List.of("Modest", "Modest$$ClpRoots")) {
      assertThat(recordedFormat(name)).as(name).isEqualTo(1);
    }
  }

  @Test
  void runsOnTheRuntimeThatItNeeds() throws IOException {
    try (URLClassLoader loader = loader(user, true, laterRuntime.classes(), Build.RUNTIME)) {
      assertThat(Programs.invoke(loader, "User", "run"))
          .isEqualTo("(((1 . 1) (2 . 2) (3 . 3)) (1 . 1) (2 . 2) (3 . 3))");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "User",
        "User$Face",
        "User$Kind",
        "User$Pair",
        "User$Inner",
        "User$Initialised",
        "User$Default"
      })
  void refusesAnOlderRuntimeBeforeAnyOfItsCodeRuns(String name) throws IOException {
    try (URLClassLoader present = loader(user, true, Build.RUNTIME);
        URLClassLoader first = loader(user, false, Build.RUNTIME)) {
      assertRefused(name, present, name, WovenFormat.CURRENT);
      assertRefused(name, first, name, 1);
    }
  }

  @Test
  void aDefaultMethodIsCheckedWithTheClassThatInheritsIt() throws IOException {
    try (URLClassLoader first = loader(user, false, Build.RUNTIME)) {
      assertRefused("User$Heir", first, "User$Default", 1);
    }
  }

  @Test
  void aClassThatNeedsNothingNewRunsOnTheFirstRelease() throws IOException {
    try (URLClassLoader first = loader(user, false, Build.RUNTIME)) {
      assertThat(Programs.invoke(first, "Modest", "run")).isEqualTo("one");
    }
  }

  @Test
  void aMissingRuntimeIsNotTakenForAnOldOne() throws IOException {
    try (URLClassLoader none = loader(user, true)) {
      assertThatThrownBy(() -> Class.forName("User", true, none))
          .isInstanceOf(NoClassDefFoundError.class)
          .hasMessageContaining("dev/clp");
    }
  }

  @Test
  void weavingAgainstARuntimeThatLacksWhatTheWeaverEmitsIsAnError() throws IOException {
    Build build = new Build(directory.resolve("lacking"));
    Path scopes = build.write("Scopes.java", "package dev.clp.internal.ops; class Scopes {}");
    Path source = build.write("One.java", "class One { static final @Term long ONE = list(1); }");

    assertThat(build.compile(scopes, source).messages())
        .contains("Cannot weave One", "Scopes.heap", "clp-runtime, at the processor's version");
  }

  @Test
  void theCheckChangesNoSerialVersion() throws Exception {
    Build before = new Build(directory.resolve("before"));
    before.compileCleanly(before.write("User.java", USER.formatted("list")));

    try (URLClassLoader unchecked = loader(before, true, Build.RUNTIME);
        URLClassLoader checked = loader(user, true, laterRuntime.classes(), Build.RUNTIME)) {
      for (String nested : List.of("", "$Face", "$Pair", "$Inner", "$Versioned", "$Initialised")) {
        assertThat(serialVersion("User" + nested, checked))
            .as("User" + nested)
            .isEqualTo(serialVersion("User" + nested, unchecked));
      }
    }
  }

  private static void assertRefused(String used, ClassLoader loader, String refusing, int found) {
    assertThatThrownBy(() -> Class.forName(used, true, loader))
        .isExactlyInstanceOf(LinkageError.class)
        .hasMessage(
            "%s needs a newer clp-runtime: it was woven for format %d, and this runtime has format %d",
            refusing, LATER, found);
  }

  private static long serialVersion(String name, ClassLoader loader) throws ClassNotFoundException {
    return ObjectStreamClass.lookup(loader.loadClass(name)).getSerialVersionUID();
  }

  private static Object recordedFormat(String name) throws IOException {
    ClassNode type = new ClassNode();
    new ClassReader(Files.readAllBytes(user.classes().resolve(name + ".class"))).accept(type, 0);
    return type.invisibleAnnotations.stream()
        .filter(mark -> mark.desc.equals(Type.getDescriptor(WovenFormat.class)))
        .findAny()
        .orElseThrow()
        .values
        .get(1);
  }

  /** Loads a program with a runtime of its own. */
  private static URLClassLoader loader(Build program, boolean knowsFormats, Path... runtime)
      throws IOException {
    List<URL> urls = new ArrayList<>(List.of(program.classes().toUri().toURL()));
    for (Path part : runtime) {
      urls.add(part.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (!knowsFormats && name.equals(WovenFormat.class.getName())) {
          throw new ClassNotFoundException(name);
        }
        return super.findClass(name);
      }
    };
  }
}
