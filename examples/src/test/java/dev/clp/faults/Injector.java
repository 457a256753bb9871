package dev.clp.faults;

/**
 * Throws an error at one step of the code that an {@link InjectingLoader} has loaded. Any call may
 * overflow the stack, unless a probe has been further down, and any allocation may find no memory.
 */
@SuppressWarnings("StaticAssignmentOfThrowable") // Making the error must take no stack or memory.
public final class Injector {
  /** What is injected. */
  public enum Fault {
    STACK_OVERFLOW,
    OUT_OF_MEMORY
  }

  private static Fault armed;
  private static long firstStep;
  private static long steps;
  private static long probedDepth;
  private static Error thrown;

  private Injector() {}

  /** The first step from this one on at which the fault is possible will fail. */
  public static void arm(Fault fault, long step) {
    armed = fault;
    firstStep = step;
    steps = 0;
    probedDepth = 0;
    thrown = null;
  }

  /** Returns the error that was thrown, or null if the code ran out of steps. */
  public static Error disarm() {
    armed = null;
    return thrown;
  }

  public static long steps() {
    return steps;
  }

  public static void beforeCall() {
    if (armed == Fault.STACK_OVERFLOW && ++steps >= firstStep && depth() + 1 > probedDepth) {
      fail(new StackOverflowError("injected at step " + steps));
    }
  }

  public static void beforeProbe(int calls) {
    if (armed == Fault.STACK_OVERFLOW) {
      long reached = depth() + calls;
      if (++steps >= firstStep && reached > probedDepth) {
        fail(new StackOverflowError("injected at step " + steps));
      }
      probedDepth = Math.max(probedDepth, reached);
    }
  }

  public static void atAllocation() {
    if (armed == Fault.OUT_OF_MEMORY && ++steps >= firstStep) {
      fail(new OutOfMemoryError("injected at step " + steps));
    }
  }

  private static void fail(Error error) {
    armed = null;
    thrown = error;
    throw error;
  }

  private static long depth() {
    return StackWalker.getInstance().walk(frames -> frames.count());
  }
}
