package dev.clp.kl1.link;

import static java.util.Objects.requireNonNull;

import dev.clp.internal.word.Words;
import dev.clp.kl1.builtin.Builtins;
import dev.clp.kl1.builtin.Failures;
import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.Operation;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.Predicates.Call;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Terms;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A program on a machine. All its kinds of goal are defined here, in source order, so their numbers
 * do not depend on which engine first needs one.
 */
public final class Linkage {
  private final Machine machine;
  private final Program program;
  private final Builtins builtins;
  private final Failures failures;

  private final Map<GoalKind, Procedure> procedures = new HashMap<>();

  private final IdentityHashMap<Instruction, GoalKind> deferredCalls = new IdentityHashMap<>();

  public Linkage(Machine machine, Program program, Map<PredicateId, GoalKind> library) {
    this.machine = machine;
    this.program = program;
    this.builtins = new Builtins(machine);
    this.failures = new Failures(machine);
    library.forEach(machine.predicates()::add);
    for (Procedure procedure : program.procedures()) {
      PredicateId id = procedure.id();
      GoalKind.Description description =
          new GoalKind.Description(id.toString(), procedure.position(), false);
      GoalKind kind = machine.scheduler().kinds().define(id.arity(), description, null);
      machine.predicates().add(id, kind);
      procedures.put(kind, procedure);
    }
    for (Procedure procedure : program.procedures()) {
      defineDeferredCalls(procedure);
    }
  }

  public Machine machine() {
    return machine;
  }

  public Program program() {
    return program;
  }

  public Builtins builtins() {
    return builtins;
  }

  public Failures failures() {
    return failures;
  }

  /** Pushes the program's initial goal. */
  public void start() {
    machine.scheduler().push(kindOf(Program.START), new long[0]);
  }

  public GoalKind kindOf(PredicateId id) {
    return requireNonNull(machine.predicates().find(id));
  }

  /** The code of a kind of goal, or null if it is written in Java. */
  public @Nullable Procedure procedureOf(GoalKind kind) {
    return procedures.get(kind);
  }

  /** The goal that a body's call of a built-in becomes when it has to wait. */
  public GoalKind deferredCall(Instruction call) {
    return requireNonNull(deferredCalls.get(call));
  }

  /** The built-in that a kind of goal stands for, or null if it is no such call. */
  public @Nullable Operation deferredBuiltin(GoalKind kind) {
    Call call = machine.predicates().callOf(kind);
    return call == null ? null : call.instruction().operation();
  }

  /** What a switch compares for a key other than a list: the term itself, or a block's header. */
  public static long wordOf(Operand key) {
    if (key instanceof Operand.IntegerKey integer) {
      return integer.value();
    } else if (key instanceof Operand.AtomKey atom) {
      return Terms.atom(atom.name());
    }
    Operand.StructureKey structure = (Operand.StructureKey) key;
    return Terms.header(structure.shape(), structure.name(), structure.arity());
  }

  /** Whether a dereferenced term has a key. */
  public static boolean hasKey(Store store, long term, Operand.TermKey key) {
    return key.isList() ? Words.isCons(term) : store.key(term) == wordOf(key);
  }

  private void defineDeferredCalls(Procedure procedure) {
    for (Instruction instruction : procedure.instructions()) {
      if (instruction.operands().contains(Operand.Defer.DEFER)) {
        GoalKind kind =
            builtins.defineCall(instruction.operation(), procedure.id(), instruction.position());
        deferredCalls.put(instruction, kind);
        machine.predicates().addCall(kind, new Call(procedure, instruction));
      }
    }
  }
}
