package dev.clp.kl1.jvm;

import dev.clp.kl1.code.IntegerOperation;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.jvm.runtime.Code;
import dev.clp.kl1.jvm.runtime.Sites;
import dev.clp.kl1.jvm.runtime.WaitingArithmetic;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.GoalKind;
import dev.clp.kl1.machine.MrbMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The compiled code for each kind of goal.
 *
 * <p>Writing a class, and waiting for HotSpot to compile it, costs as much as many thousands of
 * reductions in the emulator. So a predicate is compiled only once it is hot, and with it those of
 * its descendants that are warm. A short program never loads the compiler.
 *
 * <p>All workers share one table without a lock. A count that is lost only delays compiling, and
 * code is safe to publish by a race, since its fields are final.
 */
final class CodeTable {
  /** A warm predicate has run at least this fraction as often as a hot one. */
  private static final int WARM_DIVISOR = 32;

  // A large program with a flat profile would keep HotSpot's compilers busy for longer than it
  // runs. So beyond the first classes, each must be earned by this many times the cold runs.
  private static final int FREE_CLASSES = 24;
  private static final int COLD_RUNS_PER_CLASS = 32;

  final Sites sites = new Sites();
  private final Linkage linkage;
  private final List<GoalKind> kinds;
  private final int coldRuns;
  private final @Nullable Code[] codes;
  private final int[] runs;
  private volatile @Nullable CodeLoader loader;

  CodeTable(Linkage linkage, int coldRuns) {
    this.linkage = linkage;
    this.kinds = linkage.machine().scheduler().kinds();
    this.coldRuns = coldRuns;
    this.codes = new Code[kinds.size()];
    this.runs = new int[kinds.size()];
  }

  /** Counts a goal, and returns its code, or null to leave it to the emulator. */
  @Nullable Code ifHot(int kindNumber) {
    Code code = codes[kindNumber];
    if (code != null || runs[kindNumber] > coldRuns) {
      return code;
    }
    if (runs[kindNumber]++ < coldRuns) {
      return null;
    }
    if (isOverBudget()) {
      runs[kindNumber] = coldRuns / 2;
      return null;
    }
    return compile(kindNumber);
  }

  @Nullable Code ifCompiled(int kindNumber) {
    return codes[kindNumber];
  }

  private boolean isWarm(PredicateId predicate) {
    int number = linkage.kindOf(predicate).number();
    return codes[number] != null || (runs[number] >= coldRuns / WARM_DIVISOR && !isOverBudget());
  }

  private boolean isOverBudget() {
    CodeLoader present = loader;
    long classes = present == null ? 0 : present.classes();
    return (classes - FREE_CLASSES) * coldRuns * COLD_RUNS_PER_CLASS
        > linkage.machine().reductions().count();
  }

  private @Nullable Code compile(int kindNumber) {

    GoalKind kind = kinds.get(kindNumber);
    IntegerOperation operation = IntegerOperation.ifInlined(linkage.deferredBuiltin(kind));
    if (operation != null && linkage.machine().mrbMode() != MrbMode.FULL) {
      codes[kindNumber] = new WaitingArithmetic(operation, kind);
    } else if (kind.nativeCode() == null) {
      codes[kindNumber] = loader().compile(kind);
    }
    return codes[kindNumber];
  }

  private synchronized CodeLoader loader() {
    CodeLoader present = loader;
    if (present == null) {
      present = new CodeLoader(linkage, sites, this::isWarm);
      loader = present;
    }
    return present;
  }
}
