package dev.clp.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.Heap;
import dev.clp.internal.heap.Memory;
import java.io.IOException;
import java.io.ObjectStreamClass;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A library changes in a way that chapter 13 of the Java Language Specification calls binary
 * compatible, and is recompiled alone. Its caller must then do what it would in plain Java.
 */
class LibraryChangesTest {
  private record Change(String title, String before, String after, String use, String result) {
    @Override
    public String toString() {
      return title;
    }
  }

  private static final String PAIR = "@Term long pair() { return list(1, 2); }";
  private static final String OTHER = "@Term long pair() { return list(3, 4); }";
  private static final String NAME = "String name() { return print(list(1, 2)); }";
  private static final String MAKE = "static Lib make() { return new Lib(); }";
  private static final String MAKE_SUB = "static Lib make() { return new Sub(); }";
  private static final String CALL = "return print(Lib.make().pair());";
  private static final String STORE =
      "Lib lib = new Lib(); lib.kept = list(1, 2); Heap.current().collect(); return print(lib.kept);";

  @TempDir Path directory;

  static List<Change> changes() {
    String finalLib = marked("final class Lib", MAKE, PAIR);
    return List.of(
        new Change("a class loses final", finalLib, marked("class Lib", MAKE, PAIR), CALL, "(1 2)"),
        new Change(
            "a method loses final and is overridden",
            marked("class Lib", MAKE, "final " + PAIR),
            marked("class Lib", MAKE_SUB, PAIR) + marked("class Sub extends Lib", OTHER),
            CALL,
            "(3 4)"),
        new Change(
            "an object starts to give itself away",
            marked(
                "class Lib",
                "@Term long kept = list(1); void use() {} static String last() { return \"\"; }"),
            marked(
                "class Lib",
                "@Term long kept = list(1); static Lib used; void use() { used = this; }",
                "static String last() { return print(used.kept); }"),
            "new Lib().use(); return Lib.last();",
            "(1)"),
        new Change("a class gains final", marked("class Lib", MAKE, PAIR), finalLib, CALL, "(1 2)"),
        new Change(
            "a method moves to a superclass",
            finalLib,
            marked("final class Lib extends Base", MAKE) + marked("class Base", PAIR),
            CALL,
            "(1 2)"),
        new Change(
            "a method moves to an interface",
            marked("final class Lib", MAKE, "public " + PAIR),
            marked("final class Lib implements Face", MAKE)
                + marked("interface Face", "default " + PAIR),
            CALL,
            "(1 2)"),
        new Change(
            "a method is left to a bridge",
            marked("final class Lib", "public Object show(@Term long x) { return print(x); }"),
            marked(
                    "final class Lib implements Face",
                    "public String show(@Term long x) { return print(x); }")
                + "interface Face { Object show(@Term long x); }",
            "return new Lib().show(list(1, 2)).toString();",
            "(1 2)"),
        new Change(
            "a method becomes synchronized",
            finalLib,
            marked("final class Lib", MAKE, "synchronized " + PAIR),
            CALL,
            "(1 2)"),
        new Change(
            "a method with no term loses its mark",
            marked("class Lib", "static " + NAME),
            "class Lib { static String name() { return \"plain\"; } }",
            "return print(list(1)) + Lib.name();",
            "(1)plain"),
        new Change(
            "a static method is hidden by a plain one",
            marked("class Base", "static " + NAME) + "class Lib extends Base {}",
            marked("class Base", "static " + NAME)
                + "class Lib extends Base { static String name() { return \"plain\"; } }",
            "return print(list(1)) + Lib.name();",
            "(1)plain"),
        new Change(
            "a method that is called through super loses final",
            marked("class Lib", "final " + PAIR, "static Object sub() { return null; }"),
            marked("class Lib", PAIR, "static Object sub() { return new Sub(); }")
                + marked("class Sub extends Heir", OTHER),
            "return print(((Heir) Lib.sub()).inherited());",
            "(1 2)"),
        new Change(
            "a field moves to a superclass",
            "class Lib { @Term long kept; }",
            "class Lib extends Base {} class Base { @Term long kept; }",
            STORE,
            "(1 2)"),
        new Change(
            "a field becomes volatile",
            "class Lib { @Term long kept; }",
            "class Lib { volatile @Term long kept; }",
            STORE,
            "(1 2)"),
        new Change(
            "a static field loses final",
            "class Lib { static final @Term long KEPT = list(3); }",
            "class Lib { static @Term long KEPT = list(1, 2); }",
            "return print(Lib.KEPT);",
            "(1 2)"),
        new Change(
            "a static field gains final",
            "class Lib { static @Term long KEPT = list(3); }",
            "class Lib { static final @Term long KEPT = list(1, 2); }",
            "return print(Lib.KEPT);",
            "(1 2)"));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void callerKeepsWorking(Change change) throws IOException {
    Build build = new Build(directory);
    String heir =
        change.use().contains("Heir")
            ? marked("class Heir extends Lib", "@Term long inherited() { return super.pair(); }")
            : "";
    String caller =
        marked(
            "class Caller",
            "static String run() { return use(NIL); }",
            "static String use(@Term long unused) { " + change.use() + " }");
    build.compileCleanly(
        build.write("Lib.java", change.before()), build.write("Caller.java", caller + heir));
    build.compileCleanly(build.write("Lib.java", change.after()));
    assertThat(Programs.call(build, Programs.STRESS, "Caller", "run")).isEqualTo(change.result());
  }

  /** The first release's callers take the overload of a function with no term too. */
  @Test
  void forwarderOfAFunctionWithNoTermLetsItCollect() throws Exception {
    Build build = new Build(directory);
    String churn =
        "public long churn() { for (int i = 0; i < 100_000; i++) { cons(i, i, ConsKind.SEMI_STATIC); }"
            + " return Heap.current().statistics().runs(HeapStatistics.Collection.SEMI_STATIC); }";
    build.compileCleanly(build.write("Lib.java", marked("public class Lib", churn)));
    try (URLClassLoader loader = build.loader();
        Heap heap = Heap.create()) {
      Object lib = loader.loadClass("Lib").getConstructor().newInstance();
      Method forwarder = lib.getClass().getMethod("churn", Memory.class);
      assertThat(heap.call(() -> callInScope(forwarder, lib))).isPositive();
    }
  }

  /** The figure is the one that the first release's class file has. */
  @Test
  void newMembersLeaveTheSerialVersionAsReleased() throws Exception {
    Build build = new Build(directory);
    String members =
        "transient @Term long kept; int count; final @Term long get() { return kept; }";
    build.compileCleanly(
        build.write(
            "Lib.java", marked("class Lib implements java.io.Serializable", members, PAIR)));
    try (URLClassLoader loader = build.loader()) {
      assertThat(ObjectStreamClass.lookup(loader.loadClass("Lib")).getSerialVersionUID())
          .isEqualTo(1632600979600254926L);
    }
  }

  private static long callInScope(Method overload, Object receiver) {
    Memory memory = Memory.current();
    long outer = memory.enter();
    try {
      long own = memory.scope();
      long result = (long) overload.invoke(receiver, memory);
      assertThat(memory.scope()).isEqualTo(own);
      return result;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(overload.toString(), e);
    } finally {
      memory.resume(outer);
    }
  }

  private static String marked(String head, String... members) {
    return "@ListFunction " + head + " { " + String.join(" ", members) + " } ";
  }
}
