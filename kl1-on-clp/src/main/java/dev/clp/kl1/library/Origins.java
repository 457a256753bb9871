package dev.clp.kl1.library;

import dev.clp.internal.word.Words;
import dev.clp.kl1.builtin.Inputs;
import dev.clp.kl1.builtin.Refusal;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.code.WrittenClause;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Position;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;

/**
 * Gives the failure of a call of the library, or of a message, its place in the source. A goal does
 * not know its caller, nor a term its maker, since that would slow every one. So the bodies are
 * searched, when the run is about to end, for what could have been the call or the message.
 */
final class Origins {
  private static final int MAX_LISTED = 3;

  private final Machine machine;
  private final Store store;
  private final Set<Position> places = new LinkedHashSet<>();

  private Origins(Machine machine) {
    this.machine = machine;
    this.store = machine.store();
  }

  static ProgramFailure ofCall(
      Machine machine, PredicateId callee, long[] arguments, Refusal refusal, String subject) {
    Origins origins = new Origins(machine);
    origins.search(refusal, goal -> origins.addIfCall(goal, callee, arguments));
    return origins.failure(refusal, subject);
  }

  static ProgramFailure ofMessage(Machine machine, long message, Refusal refusal, String subject) {
    Origins origins = new Origins(machine);
    origins.search(refusal, goal -> origins.addMessagesIn(goal, message));
    return origins.failure(refusal, subject);
  }

  private void search(Refusal refusal, Consumer<Node> bodyGoalVisitor) {
    if (machine.scheduler().shoen().handlerOf(refusal.fault().tag()) != null) {
      return;
    }
    for (Procedure procedure : machine.program().procedures()) {
      for (WrittenClause clause : procedure.clauses()) {
        clause.body().forEach(bodyGoalVisitor);
      }
    }
  }

  private void addIfCall(Node written, PredicateId callee, long[] arguments) {
    Node qualified = withoutPragma(written);
    if (qualified.is(":", 2) && qualified.argument(0).is(callee.module(), 0)) {
      Node call = qualified.argument(1);
      if (call.is(callee.name(), callee.arity()) && allowsArguments(call, i -> arguments[i])) {
        places.add(qualified.position());
      }
    }
  }

  private void addMessagesIn(Node written, long message) {
    Node qualified = withoutPragma(written);
    Node goal = qualified.is(":", 2) ? qualified.argument(1) : qualified;
    for (Node argument : goal.arguments()) {
      for (Node term : argument.subterms()) {
        if (isMessage(term, Words.black(message))) {
          places.add(term.position());
        }
      }
    }
  }

  private boolean isMessage(Node term, long message) {
    if (term instanceof Node.Structure) {
      return Words.isTermBlock(message)
          && allowsOutside(term, message)
          && allowsArguments(term, i -> store.element(message, i));
    }
    return term instanceof Node.Atom && allowsOutside(term, message);
  }

  private boolean allowsArguments(Node written, IntToLongFunction arguments) {
    for (int i = 0; i < written.arguments().size(); i++) {
      if (!allowsOutside(written.argument(i), store.deref(arguments.applyAsLong(i)))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a term could have been written so, to judge by its outermost form. */
  private boolean allowsOutside(Node written, long term) {
    if (written instanceof Node.Text text) {
      return store.isString(term) && new Inputs(store).bytes(term).equals(text.bytes());
    }
    Operand.TermKey key = Operand.TermKey.of(written);
    return key == null || Linkage.hasKey(store, term, key);
  }

  private ProgramFailure failure(Refusal refusal, String subject) {
    String message = subject + ": " + refusal.problem();
    if (places.size() == 1) {
      return new ProgramFailure(places.iterator().next(), refusal.fault(), message);
    }
    List<String> lines = new ArrayList<>(List.of(message));
    for (Position place : places.stream().limit(MAX_LISTED).toList()) {
      String caller = machine.program().enclosing(place).map(in -> in.id() + " ").orElse("");
      lines.add((lines.size() == 1 ? "  from " : "  or ") + caller + "(" + place + ")");
    }
    if (places.size() > MAX_LISTED) {
      lines.add("  or one of " + (places.size() - MAX_LISTED) + " other places");
    }
    return new ProgramFailure(null, refusal.fault(), String.join("\n", lines));
  }

  private static Node withoutPragma(Node goal) {
    return goal.is("@", 2) ? goal.argument(0) : goal;
  }
}
