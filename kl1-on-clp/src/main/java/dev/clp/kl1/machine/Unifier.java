package dev.clp.kl1.machine;

import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;
import dev.clp.kl1.machine.suspension.Blockers;
import dev.clp.kl1.machine.suspension.EagerRules;
import dev.clp.kl1.machine.suspension.Suspensions;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Variables;
import dev.clp.kl1.syntax.Position;
import org.jspecify.annotations.Nullable;

/**
 * Unification, active and passive, without an occurs check. It ends on cyclic terms too. Nothing
 * here collects.
 *
 * <p>A variable gets a white value only if the paths to both were white (Kimura and Chikayama,
 * table 1).
 */
public final class Unifier {

  private final Store store;
  private final Variables variables;
  private final Blockers blockers;
  private final Suspensions suspensions;
  private final @Nullable EagerRules eagerRules;
  private final EnteredPairs entered = new EnteredPairs();

  /** Pairs of terms still to be visited. */
  private final LongStack pending = new LongStack();

  private long leftMismatch;
  private long rightMismatch;

  Unifier(Store store, Scheduler scheduler) {
    this.store = store;
    this.variables = store.variables();
    this.blockers = scheduler.blockers();
    this.suspensions = scheduler.suspensions();
    this.eagerRules = scheduler.eagerRules();
  }

  /** Makes two terms equal, or returns false. It is fastest if the first is the variable. */
  public boolean unify(long left, long right) {
    return (!Words.isVariable(right) && bindIfUnbound(left, right)) || unifyAny(left, right);
  }

  /** As the other, for the unification at a place in the source. */
  public boolean unify(long left, long right, Position place) {
    if (!Words.isVariable(right) && bindIfUnbound(left, right)) {
      return true;
    }
    if (eagerRules != null) {
      eagerRules.at(place);
    }
    return unifyAny(left, right);
  }

  /**
   * After {@link #unify} has failed, the part of its left term that differs. Only the two parts may
   * be used again: the rest of the terms may have been given to variables.
   */
  public long leftMismatch() {
    return leftMismatch;
  }

  public long rightMismatch() {
    return rightMismatch;
  }

  /** Binds a term that is itself an unbound variable to a value that is none, or returns false. */
  public boolean bindIfUnbound(long term, long value) {
    return Words.isVariable(term) && bind(term, value);
  }

  /** Whether two terms are equal. If a variable leaves that open, it is noted as a blocker. */
  public boolean areEqual(long left, long right) {
    start(left, right);
    while (!pending.isEmpty()) {
      long second = store.deref(pending.pop());
      long first = store.deref(pending.pop());
      if (Words.isVariable(first) || Words.isVariable(second)) {
        blockers.note(Words.isVariable(first) ? first : second);
        return false;
      }
      if (!descend(first, second)) {
        return false;
      }
    }
    return true;
  }

  private boolean unifyAny(long left, long right) {
    start(left, right);
    while (!pending.isEmpty()) {
      long second = store.deref(pending.pop());
      long first = store.deref(pending.pop());
      if (Words.isVariable(first) || Words.isVariable(second)) {
        if (!bindEither(first, second)) {
          push(first, second);
        }
      } else if (!descend(first, second)) {
        leftMismatch = first;
        rightMismatch = second;
        if (eagerRules != null) {
          eagerRules.forgetFindings();
        }
        return false;
      }
    }
    if (eagerRules != null) {
      eagerRules.tellFindings();
    }
    return true;
  }

  private void start(long left, long right) {
    pending.clear();
    entered.clear();
    push(left, right);
  }

  /** Compares the outermost forms of two values, and queues their elements, leftmost on top. */
  private boolean descend(long first, long second) {
    if (Words.black(first) == Words.black(second)) {
      return true;
    }
    if (Words.isCons(first) && Words.isCons(second)) {
      if (entered.add(first, second)) {
        push(store.tail(first), store.tail(second));
        push(store.head(first), store.head(second));
      }
      return true;
    }
    if (Words.isTermBlock(first) && store.key(second) == store.header(first)) {
      if (entered.add(first, second)) {
        pushElements(first, second);
      }
      return true;
    }
    return Words.isByteBlock(first)
        && Words.isByteBlock(second)
        && store.haveEqualBytes(first, second);
  }

  /** Reads one block and then the other, since they may be distant versions of one vector. */
  private void pushElements(long first, long second) {
    int length = store.length(first);
    for (int i = length - 1; i >= 0; i--) {
      push(store.element(first, i), Words.NIL);
    }
    for (int i = 0; i < length; i++) {
      pending.set(pending.size() - 1 - 2 * i, store.element(second, i));
    }
  }

  private void push(long first, long second) {
    pending.push(first);
    pending.push(second);
  }

  /** Like the two methods it calls, returns false if another worker was first. */
  private boolean bindEither(long first, long second) {
    if (!Words.isVariable(first)) {
      return bind(second, first);
    }
    return Words.isVariable(second) ? join(first, second) : bind(first, second);
  }

  /**
   * Binds the younger variable to the older, which makes no future reference and wakes no one.
   * Among workers that order rules out a cycle, and the waiters are woken to suspend again.
   */
  private boolean join(long first, long second) {
    if (Words.address(first) == Words.address(second)) {
      return true;
    }
    boolean firstIsYounger = Words.address(first) > Words.address(second);
    long younger = firstIsYounger ? first : second;
    long older = firstIsYounger ? second : first;
    if (!store.sharedWords().isShared()) {
      suspensions.join(younger, older, firstIsYounger);
    }
    return bind(younger, older);
  }

  private boolean bind(long variable, long value) {
    long waiters = variables.bind(variable, value);
    if (Words.isTermBlock(waiters)) {
      suspensions.wake(waiters);
    }
    return waiters != Variables.ALREADY_BOUND;
  }
}
