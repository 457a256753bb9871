package dev.clp.kl1.builtin;

import dev.clp.kl1.code.LibraryPredicate;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.machine.GoalKind;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.NativeGoal;
import dev.clp.kl1.writer.TermWriter;
import java.util.HashMap;
import java.util.Map;

/** Gives a machine the predicates that are written in Java. */
public final class Library {
  private Library() {}

  public static Map<PredicateId, GoalKind> install(
      Machine machine, OutputPort out, OutputPort err) {
    Map<PredicateId, GoalKind> kinds = new HashMap<>();
    for (LibraryPredicate predicate : LibraryPredicate.values()) {
      NativeGoal code =
          switch (predicate) {
            case KLICIO -> new Klicio(machine, out, err);
            case OUTSTREAM -> outstream(machine, out);
          };
      PredicateId id = predicate.id();
      GoalKind.Description description = new GoalKind.Description(id.toString(), null, false);
      kinds.put(id, machine.scheduler().define(id.arity(), description, code));
    }
    return kinds;
  }

  private static NativeGoal outstream(Machine machine, OutputPort out) {
    OutputProcess process =
        new OutputProcess(
            machine,
            "io:outstream's stream",
            out,
            TermWriter.Style.PLAIN,
            OutputProcess.outstreamRequests());
    return (kind, arguments) -> process.start(arguments[0]);
  }
}
