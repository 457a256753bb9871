package dev.clp.kl1.jvm.plan;

import static java.util.Objects.requireNonNull;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A procedure's guards with their facts, and its bodies. A body that is missing here is left to the
 * emulator: it is too long for HotSpot, or it puts a goal on the ready stack itself, which is right
 * only when no Java frame holds a goal.
 */
public final class ProcedureShape {
  /** Also bounds the depth to which the planner recurses, and the words that a body allocates. */
  static final int MAX_BODY_INSTRUCTIONS = 200;

  /** A JVM method takes at most 255 slots of arguments, and a long takes two. */
  static final int MAX_ARITY = 120;

  private final Procedure procedure;
  private final @Nullable Facts[] facts;
  private final Map<Integer, Body> bodiesByCommit = new LinkedHashMap<>();
  private long readByGuards;
  private boolean guardsCallMachine;
  private boolean guardsHaveEffects;

  ProcedureShape(Procedure procedure) {
    this.procedure = procedure;
    this.facts = new Facts[procedure.instructions().size()];
    facts[0] = Facts.AT_ENTRY;
    for (int index = 0; index < facts.length; index++) {
      Facts before = facts[index];
      if (before != null) {
        visit(index, before);
      }
    }
  }

  public Procedure procedure() {
    return procedure;
  }

  /** The facts before an instruction, or null if it is in a body or cannot be reached. */
  public @Nullable Facts factsAt(int index) {
    return facts[index];
  }

  /** Whether an instruction is the commit of a body that is compiled. */
  public boolean hasBodyAt(int index) {
    return bodiesByCommit.containsKey(index);
  }

  public boolean hasGoalsAt(int commit) {
    return !bodyAt(commit).goals().isEmpty();
  }

  public int targetOf(Operand label) {
    return procedure.targetOf(label);
  }

  /** The index after the body that begins at a commit. */
  int endOfBody(int commit) {
    int last = commit;
    while (!endsClause(procedure.instruction(last))) {
      last++;
    }
    return last + 1;
  }

  Body bodyAt(int commit) {
    return requireNonNull(bodiesByCommit.get(commit));
  }

  Collection<Body> bodies() {
    return bodiesByCommit.values();
  }

  long readByGuards() {
    return readByGuards;
  }

  /** Whether a guard may note a blocker behind the back of compiled code. */
  boolean guardsCallMachine() {
    return guardsCallMachine;
  }

  /** Whether a guard must not run twice, as those of compiled code may. */
  boolean guardsHaveEffects() {
    return guardsHaveEffects;
  }

  static boolean endsClause(Instruction instruction) {
    return instruction.opcode() == Opcode.EXECUTE || instruction.opcode() == Opcode.PROCEED;
  }

  private void visit(int index, Facts before) {
    Instruction instruction = procedure.instruction(index);
    Opcode opcode = instruction.opcode();
    if (opcode == Opcode.COMMIT) {
      if (canCompile(procedure.instructions().subList(index, endOfBody(index)))) {
        bodiesByCommit.put(index, BodyReader.read(procedure, index, before));
      }
      return;
    }
    guardsHaveEffects |=
        opcode == Opcode.CALL_BUILTIN
            && instruction.operation() instanceof Builtin builtin
            && builtin.family() == Builtin.Family.CONSOLE;
    readByGuards |= Facts.registersOf(instruction, 0);
    guardsCallMachine |=
        opcode == Opcode.WAIT_VALUE
            || (opcode == Opcode.CALL_BUILTIN && !Facts.isOnIntegers(instruction));
    for (Operand operand : instruction.operands()) {
      if (operand instanceof Operand.Label) {
        Facts.reach(facts, targetOf(operand), before.afterFailure(instruction));
      } else if (operand instanceof Operand.Cases cases) {
        for (int i = 0; i < cases.keys().size(); i++) {
          Facts matched = before.afterMatch(instruction, cases.keys().get(i));
          Facts.reach(facts, targetOf(cases.labels().get(i)), matched);
        }
      }
    }
    if (opcode != Opcode.SWITCH_ON_TERM && opcode != Opcode.SUSPEND) {
      Facts.reach(facts, index + 1, before.afterSuccess(instruction));
    }
  }

  private static boolean canCompile(List<Instruction> body) {
    for (Instruction instruction : body) {
      Operand first = instruction.operands().isEmpty() ? null : instruction.operand(0);
      if ((first instanceof Builtin builtin && pushesGoal(builtin))
          || (first instanceof PredicateId callee && callee.arity() > MAX_ARITY)) {
        return false;
      }
    }
    return body.size() <= MAX_BODY_INSTRUCTIONS;
  }

  private static boolean pushesGoal(Builtin builtin) {
    return switch (builtin) {
      case PRIORITY, LOWER_PRIORITY, PRIORITY_IN_SHOEN, PRIORITY_FROM_PARENT, NODE -> true;
      default -> false;
    };
  }
}
