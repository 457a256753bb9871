package dev.clp.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.ClassType;
import com.sun.jdi.LocalVariable;
import com.sun.jdi.Method;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.StackFrame;
import com.sun.jdi.StringReference;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.Value;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.LaunchingConnector;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.LocatableEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import com.sun.jdi.request.EventRequest;
import com.sun.jdi.request.StepRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Debugs a woven program through JDI, asking for breakpoints and steps as jdb does by default. */
class DebuggerTest {
  private static final String SOURCE =
      """
      @ListFunction public class Main {
        static @Term long squares(@Term long numbers) {
          if (isNil(numbers)) {
            return NIL;
          }
          long square = square(car(numbers));
          return cons(square, squares(cdr(numbers)));
        }
        static @Term long square(@Term long number) {
          return times(number, number);
        }
        static void run() {
          long result = squares(read("(1 2 3)"));
          result = Lists.map(result, each ->
              square(each));
          System.out.println(print(result));
        }
        public static void main(String[] args) {
          run();
        }
      }
      """;

  private static final long PATIENCE_MILLISECONDS = 60_000;

  @TempDir static Path directory;
  private static Build build;

  private VirtualMachine machine;
  private ReferenceType main;
  private ThreadReference thread;

  @BeforeAll
  static void compile() throws IOException {
    build = new Build(directory);
    build.compileCleanly(build.write("Main.java", SOURCE));
  }

  @BeforeEach
  void launch() throws Exception {
    LaunchingConnector connector = Bootstrap.virtualMachineManager().defaultConnector();
    Map<String, Connector.Argument> arguments = connector.defaultArguments();
    arguments.get("options").setValue("-cp \"" + build.classPath() + "\"");
    arguments.get("main").setValue("Main");
    machine = connector.launch(arguments);
    ClassPrepareRequest request = machine.eventRequestManager().createClassPrepareRequest();
    request.addClassFilter("Main");
    request.enable();
    main = await(ClassPrepareEvent.class).referenceType();
  }

  @AfterEach
  void end() {
    machine.process().destroyForcibly();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 6})
  void aBreakpointFiresAtEveryCallAndTermsCanBeShown(int line) throws Exception {
    breakAt(line);
    for (String expected : List.of("(1 2 3)", "(2 3)", "(3)")) {
      assertThat(runOn()).isEqualTo("squares:" + line);
      assertThat(evaluate("dev.clp.TermDebug", "show", "numbers")).isEqualTo(expected);
      assertThat(evaluate("dev.clp.Clp", "print", "numbers")).isEqualTo(expected);
    }
  }

  @Test
  void steppingInStaysInTheUsersCode() throws Exception {
    runOnceTo(19);
    assertThat(steps(StepRequest.STEP_INTO, 7))
        .containsExactly(
            "run:13", "squares:3", "squares:6", "square:10", "squares:6", "squares:7", "squares:3");
  }

  @Test
  void parametersCanBeShownAsSoonAsAFunctionIsSteppedInto() throws Exception {
    runOnceTo(13);
    assertThat(steps(StepRequest.STEP_INTO, 1)).containsExactly("squares:3");
    assertThat(evaluate("dev.clp.TermDebug", "show", "numbers")).isEqualTo("(1 2 3)");
  }

  @Test
  void steppingOverGoesLineByLine() throws Exception {
    runOnceTo(13);
    assertThat(steps(StepRequest.STEP_OVER, 3)).containsExactly("run:14", "run:16", "run:17");
  }

  @Test
  void steppingIntoTheLibraryComesOutInTheLambda() throws Exception {
    runOnceTo(14);
    assertThat(steps(StepRequest.STEP_INTO, 2)).containsExactly("lambda$run$0:15", "square:10");
  }

  /** jdb takes only the first location of a line. */
  private EventRequest breakAt(int line) throws Exception {
    EventRequest request =
        machine.eventRequestManager().createBreakpointRequest(main.locationsOfLine(line).get(0));
    request.enable();
    return request;
  }

  private void runOnceTo(int line) throws Exception {
    EventRequest request = breakAt(line);
    assertThat(runOn()).endsWith(":" + line);
    request.disable();
  }

  private List<String> steps(int depth, int count) throws InterruptedException {
    List<String> places = new ArrayList<>();
    while (places.size() < count) {
      StepRequest step =
          machine.eventRequestManager().createStepRequest(thread, StepRequest.STEP_LINE, depth);
      List.of("java.*", "javax.*", "sun.*", "com.sun.*", "jdk.*")
          .forEach(step::addClassExclusionFilter);
      step.addCountFilter(1);
      step.enable();
      places.add(runOn());
      machine.eventRequestManager().deleteEventRequest(step);
    }
    return places;
  }

  private String runOn() throws InterruptedException {
    machine.resume();
    LocatableEvent stop = await(LocatableEvent.class);
    thread = stop.thread();
    return stop.location().method().name() + ":" + stop.location().lineNumber();
  }

  private String evaluate(String className, String methodName, String local) throws Exception {
    StackFrame frame = thread.frame(0);
    LocalVariable variable = frame.visibleVariableByName(local);
    List<Value> arguments = List.of(frame.getValue(variable));
    ClassType type = (ClassType) machine.classesByName(className).get(0);
    Method method = type.methodsByName(methodName).get(0);
    return ((StringReference) type.invokeMethod(thread, method, arguments, 0)).value();
  }

  private <E extends Event> E await(Class<E> kind) throws InterruptedException {
    while (true) {
      EventSet events = machine.eventQueue().remove(PATIENCE_MILLISECONDS);
      assertThat(events).as("the next event").isNotNull();
      for (Event event : events) {
        if (kind.isInstance(event)) {
          return kind.cast(event);
        }
      }
      events.resume();
    }
  }
}
