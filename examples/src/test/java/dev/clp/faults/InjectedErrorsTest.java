package dev.clp.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every change finishes or leaves its data whole, whichever step runs out of stack or memory. */
class InjectedErrorsTest {
  private static final ClassLoader LOADER = new InjectingLoader();

  @ParameterizedTest
  @EnumSource
  void changeIsAllOrNothing(Scenario.Kind kind) throws Exception {
    // A new thread has a short stack, which the injector must count.
    FutureTask<Integer> task = new FutureTask<>(() -> injectEverywhere(kind));
    new Thread(task).start();
    assertThat(task.get()).as("faults injected").isGreaterThan(20);
  }

  private static int injectEverywhere(Scenario.Kind kind) throws ReflectiveOperationException {
    Method run =
        LOADER
            .loadClass(Trials.class.getName())
            .getMethod("run", String.class, Injector.Fault.class, boolean.class);
    int faults = 0;
    for (Injector.Fault fault : Injector.Fault.values()) {
      for (boolean isMarking : new boolean[] {false, true}) {
        try {
          faults += (int) run.invoke(null, kind.name(), fault, isMarking);
        } catch (InvocationTargetException e) {
          throw new AssertionError(fault + (isMarking ? " while marking" : ""), e.getCause());
        }
      }
    }
    return faults;
  }
}
