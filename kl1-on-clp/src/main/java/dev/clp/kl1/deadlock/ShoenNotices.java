package dev.clp.kl1.deadlock;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.failure.Fault;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.Predicates;
import dev.clp.kl1.machine.shoen.Shoen;
import dev.clp.kl1.machine.suspension.DeadlockCause;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Structures;
import dev.clp.kl1.machine.term.Terms;
import dev.clp.kl1.syntax.Position;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The reports to shoen about goals that were found together, with the information that PDSS's
 * manual lays down. A shoen hears of each new root, and once of a root elsewhere that its goals
 * wait on.
 */
final class ShoenNotices {
  private static final long PROCESSOR = 0;

  /** The order in which a list is built. */
  private static final Comparator<GoalKind> LAST_FIRST =
      Comparator.comparingInt(StuckGoals::rankOf).reversed();

  private final Machine machine;
  private final Store store;
  private final Map<Shoen.Observer, Set<GoalKind>> rootsByHandler = new LinkedHashMap<>();

  ShoenNotices(Machine machine) {
    this.machine = machine;
    this.store = machine.store();
  }

  /** Notes a goal of a deadlock, and returns whether a shoen takes it. */
  boolean add(Deadlock deadlock, Group group) {
    Shoen.Observer handler = group.key.shoen().handlerOf(Fault.DEADLOCK.tag());
    if (handler != null && (deadlock.told.add(handler) || group.equals(deadlock.roots))) {
      rootsByHandler
          .computeIfAbsent(handler, unused -> new TreeSet<>(LAST_FIRST))
          .add(deadlock.roots.key.kind());
    }
    return handler != null;
  }

  /** Returns whether there was any report to send. */
  boolean send(DeadlockCause cause, @Nullable GoalKind culprit, @Nullable Position place) {
    rootsByHandler.forEach(
        (handler, roots) -> {
          long list = Words.NIL;
          for (GoalKind root : roots) {
            list = store.cons(codeOf(root), list);
          }
          handler.deadlock(
              Structures.vector(store, PROCESSOR, codeOf(culprit, place), cause.type(), list));
        });
    return !rootsByHandler.isEmpty();
  }

  private long codeOf(@Nullable GoalKind culprit, @Nullable Position place) {
    if (culprit != null) {
      return codeOf(culprit);
    }
    Procedure procedure = place == null ? null : machine.program().enclosing(place).orElse(null);
    return procedure == null ? Words.NIL : Structures.code(store, procedure.id());
  }

  /** A built-in goes by its caller, and a process of the library by its description. */
  private long codeOf(GoalKind kind) {
    Predicates.Call call = machine.predicates().callOf(kind);
    PredicateId id = call == null ? machine.predicates().idOf(kind) : call.caller().id();
    return id == null ? Terms.atom(kind.description().name()) : Structures.code(store, id);
  }
}
