package dev.clp.kl1.jvm;

/**
 * Decides which kinds of goal are compiled, and when.
 *
 * <p>Writing a class, and waiting for HotSpot to compile it, costs as much as many thousands of
 * reductions in the emulator. A large program with a flat profile would keep HotSpot's compilers
 * busy for longer than it runs. So, for a given number of <i>cold runs</i>, this promises:
 *
 * <ol>
 *   <li>A kind is hot once the emulator has run it that often, and is not compiled for its own sake
 *       before. So a short program never loads the compiler.
 *   <li>A kind is warm once it has run a thirty-second as often, and may then be compiled for the
 *       sake of a hot caller.
 *   <li>Nothing is admitted, hot or warm, while the run has more classes than it has earned: 24,
 *       and one more for every 32 times the cold runs in reductions. Classes that admitted code
 *       needs are still written, and count against the next.
 *   <li>A hot kind that is refused asks again after half the cold runs. One that is admitted never
 *       asks again, even if it turns out that it cannot be compiled.
 * </ol>
 *
 * <p>With no cold runs every kind is admitted at once, and there is no limit.
 *
 * <p>All workers count here without a lock. A count that is lost only delays compiling.
 */
final class CompileBudget {
  private static final int WARM_DIVISOR = 32;
  private static final int FREE_CLASSES = 24;
  private static final int COLD_RUNS_PER_CLASS = 32;

  private final int coldRuns;

  /** By the number of the kind. It stays just above the cold runs once the kind is admitted. */
  private final int[] runs;

  CompileBudget(int kinds, int coldRuns) {
    this.coldRuns = coldRuns;
    this.runs = new int[kinds];
  }

  /** Counts a goal that has no compiled code, and returns whether to ask {@link #admitsHot}. */
  boolean countRun(int kindNumber) {
    return runs[kindNumber] <= coldRuns && runs[kindNumber]++ >= coldRuns;
  }

  /** Whether to compile a kind that has just become hot, given the run's totals so far. */
  boolean admitsHot(int kindNumber, int classes, long reductions) {
    boolean isAdmitted = hasEarned(classes, reductions);
    if (!isAdmitted) {
      runs[kindNumber] = coldRuns / 2;
    }
    return isAdmitted;
  }

  /** Whether to compile a kind for its caller's sake, given the run's totals so far. */
  boolean admitsWarm(int kindNumber, int classes, long reductions) {
    return runs[kindNumber] >= coldRuns / WARM_DIVISOR && hasEarned(classes, reductions);
  }

  private boolean hasEarned(long classes, long reductions) {
    return (classes - FREE_CLASSES) * coldRuns * COLD_RUNS_PER_CLASS <= reductions;
  }
}
