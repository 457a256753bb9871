package dev.clp.kl1.builtin;

import dev.clp.kl1.machine.GoalKind;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.ProgramFailure;
import dev.clp.kl1.machine.Store;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.writer.Messages;

/** Where engines bring failures. If one of these methods returns, the engine goes on. */
public final class Failures {
  private final Store store;

  public Failures(Machine machine) {
    this.store = machine.store();
  }

  /** No clause of the running goal can ever match. */
  public void noClauseMatches(GoalKind kind, long[] arguments) {
    String indicator = kind.description().name();
    String name = indicator.substring(0, indicator.lastIndexOf('/'));
    String goal = Messages.goal(store, name, arguments, kind.arity());
    throw new ProgramFailure(kind.description().position(), "no clause matches " + goal);
  }

  /** A unification in a clause's body has failed. */
  @SuppressWarnings("DoNotCallSuggester") // Throwing is how a failure ends the run.
  public void cannotUnify(Position position, long left, long right) {
    throw new ProgramFailure(position, Messages.cannotUnify(store, left, right));
  }
}
