package dev.clp.kl1.deadlock;

import dev.clp.internal.word.Words;
import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.Operation;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.code.WrittenClause;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.machine.goal.Predicates;
import dev.clp.kl1.machine.shoen.Shoen;
import dev.clp.kl1.machine.suspension.WaitingGoals;
import dev.clp.kl1.machine.term.Store;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Says what a goal waits for, whether it is a predicate's, a built-in's or the library's. */
final class WaitNames {
  private final Machine machine;
  private final Store store;
  private final WaitingGoals goals;
  private final Portraits portraits;
  private final Map<PredicateId, Procedure> procedures = new HashMap<>();
  private final Map<GoalKind, BitSet> inputs = new HashMap<>();
  private final Map<GoalKind, HeadNames> headNames = new HashMap<>();

  WaitNames(Machine machine, Portraits portraits) {
    this.goals = machine.scheduler().waitingGoals();
    this.portraits = portraits;
    this.machine = machine;
    this.store = machine.store();
  }

  /** Whether goals of a kind wait for an argument, rather than bind it. */
  boolean isInput(GoalKind kind, int argument) {
    return inputs.computeIfAbsent(kind, this::inputsOf).get(argument);
  }

  Wait describe(long goal, LongPredicate isWaitedFor) {
    GoalKind kind = goals.kindOf(goal);
    Shoen shoen = goals.shoenOf(goal);
    long[] arguments =
        Arrays.stream(goals.argumentsOf(goal)).map(Words::black).map(store::deref).toArray();
    LongPredicate isBlocker = term -> Words.isVariable(term) && isWaitedFor.test(term);
    Predicates.Call call = machine.predicates().callOf(kind);
    if (call != null) {
      return describeBuiltin(call, shoen, arguments, isBlocker);
    }
    String name = kind.description().name();
    boolean isPredicate = machine.predicates().idOf(kind) != null;
    Supplier<String> shown = portraits.of(isPredicate ? arguments : new long[0], shoen);
    String withoutArity = isPredicate ? name.substring(0, name.lastIndexOf('/')) : name;
    Supplier<String> text = () -> withoutArity + shown.get();
    HeadNames heads = headNamesOf(kind);
    return heads == null
        ? new Wait(text, libraryInput(isPredicate, arguments, isBlocker), null)
        : heads.describe(text, arguments, isBlocker);
  }

  private BitSet inputsOf(GoalKind kind) {
    HeadNames heads = headNamesOf(kind);
    if (heads != null) {
      return heads.inputs();
    }
    Predicates.Call call = machine.predicates().callOf(kind);
    BitSet first = new BitSet();
    if (call != null) {
      // One without outputs starts something with its inputs, such as a goal, that may bind them.
      Operation builtin = call.instruction().operation();
      first.set(0, builtin.outputs() == 0 ? 0 : builtin.inputs());
    }
    return first;
  }

  private @Nullable HeadNames headNamesOf(GoalKind kind) {
    if (procedures.isEmpty()) {
      machine.program().procedures().forEach(each -> procedures.put(each.id(), each));
    }
    Procedure procedure = procedures.get(machine.predicates().idOf(kind));
    return procedure == null
        ? null
        : headNames.computeIfAbsent(
            kind, unused -> new HeadNames(store, machine.program(), procedure));
  }

  private Wait describeBuiltin(
      Predicates.Call call, Shoen shoen, long[] arguments, LongPredicate isBlocker) {
    Instruction instruction = call.instruction();
    Operation builtin = instruction.operation();

    Map<Operand.Register, String> registerNames = clauseOf(call).names();
    List<String> awaited = new ArrayList<>();
    for (int i = 0; i < builtin.writtenInputs(); i++) {
      if (isBlocker.test(arguments[i])) {
        String name =
            instruction.operand(instruction.firstInput() + i) instanceof Operand.Register register
                ? HeadNames.asWritten(registerNames.getOrDefault(register, "_"))
                : null;
        awaited.add(name == null ? "input " + (i + 1) : name);
      }
    }
    PredicateId caller =
        machine.program().enclosing(instruction.position()).orElse(call.caller()).id();
    Supplier<String> shown = portraits.of(Arrays.copyOf(arguments, builtin.writtenInputs()), shoen);
    String variable = awaited.isEmpty() ? "a part of an input" : awaited.get(0);
    return new Wait(
        () -> builtin.mnemonic() + shown.get() + " in " + caller, variable, instruction.position());
  }

  private static WrittenClause clauseOf(Predicates.Call call) {
    int index = call.caller().instructions().indexOf(call.instruction());
    return call.caller().clauses().stream()
        .filter(clause -> index < clause.end())
        .findFirst()
        .orElseThrow();
  }

  private static String libraryInput(
      boolean isPredicate, long[] arguments, LongPredicate isBlocker) {
    for (int i = 0; i < arguments.length; i++) {
      if (isBlocker.test(arguments[i])) {
        return isPredicate ? "argument " + (i + 1) : "its input";
      }
    }
    return isPredicate ? "a part of an argument" : "a part of its input";
  }
}
