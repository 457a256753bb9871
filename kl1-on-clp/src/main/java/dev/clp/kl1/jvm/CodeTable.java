package dev.clp.kl1.jvm;

import dev.clp.kl1.code.IntegerOperation;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.jvm.runtime.Code;
import dev.clp.kl1.jvm.runtime.Sites;
import dev.clp.kl1.jvm.runtime.WaitingArithmetic;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.goal.GoalKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The compiled code for each kind of goal, which is made when the {@link CompileBudget} admits it.
 *
 * <p>All workers share one table without a lock. Code is safe to publish by a race, since its
 * fields are final.
 */
final class CodeTable {
  final Sites sites = new Sites();
  private final Linkage linkage;
  private final List<GoalKind> kinds;
  private final CompileBudget budget;
  private final @Nullable Code[] codes;
  private volatile @Nullable CodeLoader loader;

  CodeTable(Linkage linkage, int coldRuns) {
    this.linkage = linkage;
    this.kinds = linkage.machine().scheduler().kinds();
    this.budget = new CompileBudget(kinds.size(), coldRuns);
    this.codes = new Code[kinds.size()];
  }

  /** Counts a goal, and returns its code, or null to leave it to the emulator. */
  @Nullable Code ifHot(int kindNumber) {
    Code code = codes[kindNumber];
    if (code != null || !budget.countRun(kindNumber)) {
      return code;
    }
    return budget.admitsHot(kindNumber, classes(), reductions()) ? compile(kindNumber) : null;
  }

  @Nullable Code ifCompiled(int kindNumber) {
    return codes[kindNumber];
  }

  private boolean isWarm(PredicateId predicate) {
    int number = linkage.kindOf(predicate).number();
    return codes[number] != null || budget.admitsWarm(number, classes(), reductions());
  }

  private int classes() {
    CodeLoader present = loader;
    return present == null ? 0 : present.classes();
  }

  private long reductions() {
    return linkage.machine().reductions().count();
  }

  private @Nullable Code compile(int kindNumber) {

    GoalKind kind = kinds.get(kindNumber);
    IntegerOperation operation = IntegerOperation.ifInlined(linkage.deferredBuiltin(kind));
    if (operation != null && !linkage.machine().capabilities().recycles()) {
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
