package dev.clp.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clp.NotWovenException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Member;
import java.lang.reflect.Proxy;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What rebuilds, IDEs, debuggers and other processors need of the weaver. */
class BuildsTest {
  private static final String LIBRARY =
      """
      @ListFunction class Library {
        static @Term long kept = NIL;
        static @Term long make() { return %s; }
      }
      """;
  private static final String CLIENT =
      """
      @ListFunction class Client {
        static String run() {
          Library.kept = Library.make();
          return print(cons(0, Library.kept));
        }
      }
      """;

  @TempDir Path directory;

  @Test
  void unwovenCodeThrowsAndNamesTheFix() throws IOException {
    Build build = compileBoth(new Build(directory).withoutProcessor());

    assertThatThrownBy(() -> runClient(build))
        .rootCause()
        .isInstanceOf(NotWovenException.class)
        .hasMessageContainingAll("annotationProcessorPaths", "-processorpath");
  }

  @Test
  void rebuildingOneFileGivesTheBytesOfACleanBuild() throws IOException {
    Build clean = compileBoth(new Build(directory.resolve("clean")));
    Build edited = new Build(directory.resolve("edited"));
    Path client = edited.write("Client.java", CLIENT);
    edited.compileCleanly(edited.write("Library.java", LIBRARY.formatted("NIL")), client);
    assertThat(runClient(edited)).isEqualTo("(0)");

    edited.compileCleanly(edited.write("Library.java", LIBRARY.formatted("list(1, 2)")));
    assertThat(runClient(edited)).isEqualTo("(0 1 2)");
    edited.compileCleanly(client);

    assertThat(edited.classFiles()).isEqualTo(clean.classFiles());
    for (String file : clean.classFiles()) {
      assertThat(edited.classes().resolve(file))
          .hasSameBinaryContentAs(clean.classes().resolve(file));
    }
  }

  @Test
  void classesWithoutTermsAreLeftAsJavacWroteThem() throws IOException {
    String source = "class Plain { long twice(long x) { return Math.addExact(x, x); } }";
    Build woven = new Build(directory.resolve("woven"));
    Build plain = new Build(directory.resolve("plain")).withoutProcessor();
    woven.compileCleanly(woven.write("Plain.java", source));
    plain.compileCleanly(plain.write("Plain.java", source));

    assertThat(woven.classes().resolve("Plain.class"))
        .hasSameBinaryContentAs(plain.classes().resolve("Plain.class"));
  }

  @Test
  void weavesSeveralModulesInOneRun() throws IOException {
    Build build = new Build(directory);
    Path module =
        build.write("one/module-info.java", "module one { requires dev.clp; exports p; }");
    String library = LIBRARY.formatted("list(1, 2)").replaceAll("class|static", "public $0");
    build.withOptions("--module-source-path", module.getParent().getParent().toString());
    build.withOptions("--module-path", Build.RUNTIME.toString());
    build.compileCleanly(
        module,
        build.write("one/p/Library.java", "package p;" + library),
        build.write("two/module-info.java", "module two { requires dev.clp; requires one; }"),
        build.write("two/q/Client.java", "package q; import p.*;" + CLIENT));
    build.dependingOn(build.classes().resolve("one")).dependingOn(build.classes().resolve("two"));

    assertThat(Programs.call(build, Programs.STRESS, "q.Client", "run")).isEqualTo("(0 1 2)");
  }

  @Test
  void findsJavacBehindProxiesAndWrappers() throws IOException {
    Build build =
        new Build(directory).withProcessors(() -> List.of(wrapped(new ClpProcessor(), true)));

    assertThat(runClient(compileBoth(build))).isEqualTo("(0 1 2)");
  }

  @Test
  void saysSoOnceIfJavacCannotBeFound() throws IOException {
    Build build =
        new Build(directory).withProcessors(() -> List.of(wrapped(new ClpProcessor(), false)));

    assertThat(build.compile(build.write("Client.java", "class Client {}")).summary())
        .containsExactly(":-1: needs-javac");
  }

  @Test
  void weavesWhatAnotherProcessorGenerates() throws IOException {
    Build build =
        new Build(directory).withProcessors(() -> List.of(new LibraryWriter(), new ClpProcessor()));
    build.compileCleanly(build.write("Client.java", CLIENT));

    assertThat(runClient(build)).isEqualTo("(0 3)");
  }

  @Test
  void reportsEveryClassThatCannotBeWovenAndLeavesNoneOfThem() throws IOException {
    Build library = compileBoth(new Build(directory.resolve("library")).withoutProcessor());
    Build build = new Build(directory.resolve("user")).dependingOn(library.classes());
    Path source =
        build.write(
            "Two.java",
            """
            class One { static { Library.kept = cons(1, NIL); } }
            class Two { static { Library.kept = cons(2, NIL); } }
            """);

    Build.Outcome outcome = build.compile(source);

    assertThat(outcome.succeeded()).isFalse();
    assertThat(outcome.messages())
        .contains("Cannot weave One", "Cannot weave Two", "compiled without the clp processor");
    assertThat(build.classFiles()).isEmpty();
  }

  @Test
  void stackTracesAndDebuggersSeeTheUsersCode() throws Exception {
    Build build = new Build(directory);
    build.compileCleanly(
        build.write(
            "Client.java",
            """
            @ListFunction class Client {
              static @Term long second(@Term long pair) {
                long remainder = cdr(pair);
                return cons(car(remainder), NIL);
              }
              static String run() {
                return print(second(list(1)));
              }
            }
            """));

    assertThatThrownBy(() -> runClient(build))
        .rootCause()
        .satisfies(
            failure ->
                assertThat(Arrays.stream(failure.getStackTrace()).map(Object::toString))
                    .containsSequence("Client.second(Client.java:4)", "Client.run(Client.java:7)"));
    assertThat(build.javap("Client", "-l", "-c")).containsPattern("(?s)remainder +J.*remainder +J");
  }

  @Test
  void reflectionSeesTheSameDeclarations() throws Exception {
    String source =
        """
        @ListFunction sealed interface Shape {
          default @Term long describe() { return list(1); }
          record Square<T>(T side) implements Shape { @Term long own() { return list(2); } }
          enum Unit implements Shape { ONE; @Term long term = list(3); }
          final class Free implements Shape {
            @Deprecated static @Term long many(@Term long... terms) throws Exception {
              return list(terms);
            }
            class Inner { @Term long term = list(4); }
          }
        }
        """;
    Build woven = new Build(directory.resolve("woven"));
    Build plain = new Build(directory.resolve("plain")).withoutProcessor();
    woven.compileCleanly(woven.write("Shape.java", source));
    plain.compileCleanly(plain.write("Shape.java", source));

    try (URLClassLoader wovenClasses = woven.loader();
        URLClassLoader plainClasses = plain.loader()) {
      for (String file : plain.classFiles()) {
        String name = file.replace(".class", "");
        assertThat(describe(Class.forName(name, true, wovenClasses)))
            .isEqualTo(describe(Class.forName(name, false, plainClasses)));
      }
    }
  }

  private static List<String> describe(Class<?> type) {
    Stream<Object> relations =
        Stream.of(
            type.toGenericString(),
            type.getEnclosingClass(),
            type.getNestHost(),
            Arrays.toString(type.getDeclaredClasses()),
            Arrays.toString(type.getPermittedSubclasses()),
            Arrays.toString(type.getRecordComponents()),
            Arrays.toString(type.getAnnotations()));
    Stream<String> members =
        Stream.of(
                type.getDeclaredFields(), type.getDeclaredMethods(), type.getDeclaredConstructors())
            .flatMap(Arrays::stream)
            .filter(member -> !((Member) member).isSynthetic())
            .map(member -> member + Arrays.toString(member.getAnnotations()))
            .sorted();
    return Stream.concat(relations.map(String::valueOf), members).toList();
  }

  private static Build compileBoth(Build build) throws IOException {
    return build.compileCleanly(
        build.write("Library.java", LIBRARY.formatted("list(1, 2)")),
        build.write("Client.java", CLIENT));
  }

  private static Object runClient(Build build) throws IOException {
    return Programs.call(build, Programs.STRESS, "Client", "run");
  }

  /** Gives the processor an environment under two proxies, as an IDE over a build tool would. */
  private static Processor wrapped(Processor processor, boolean findable) {
    return proxy(
        Processor.class,
        (self, method, arguments) -> {
          if (method.getName().equals("init")) {
            arguments[0] = wrap(wrap((ProcessingEnvironment) arguments[0], findable), true);
          }
          return method.invoke(processor, arguments);
        });
  }

  private static ProcessingEnvironment wrap(ProcessingEnvironment inner, boolean findable) {
    List<ProcessingEnvironment> hidden = List.of(inner);
    return proxy(
        ProcessingEnvironment.class,
        findable
            ? (self, method, arguments) -> method.invoke(inner, arguments)
            : (self, method, arguments) -> method.invoke(hidden.get(0), arguments));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(BuildsTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }

  @SupportedAnnotationTypes("*")
  private static final class LibraryWriter extends AbstractProcessor {
    private boolean written;

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!written) {
        written = true;
        try (Writer source = processingEnv.getFiler().createSourceFile("Library").openWriter()) {
          source.write(Build.IMPORTS + LIBRARY.formatted("list(3)"));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
