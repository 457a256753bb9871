package dev.clp.kl1.compiler.generate;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand.Constant;
import dev.clp.kl1.code.Operand.Defer;
import dev.clp.kl1.code.Operand.Register;
import dev.clp.kl1.code.Operand.StructureKey;
import dev.clp.kl1.code.Operand.Value;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.TermFold;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Compiles the terms of a body. Each occurrence of a variable passes through here exactly once, and
 * the first one that is emitted creates or blackens it.
 */
record TermBuilder(CodeBuffer code, Bindings bindings, Ownership ownership, boolean marksVoids) {
  /** A variable with a writer and one reader is still white. */
  private static final int MAX_WHITE_OCCURRENCES = 2;

  /** The four ways to supply an element. */
  private record Family(Opcode value, Opcode markedValue, Opcode variable, Opcode markedVariable) {
    static final Family WRITE =
        new Family(
            Opcode.WRITE_VALUE,
            Opcode.WRITE_MARKED_VALUE,
            Opcode.WRITE_VARIABLE,
            Opcode.WRITE_MARKED_VARIABLE);
    static final Family SET =
        new Family(
            Opcode.SET_VALUE,
            Opcode.SET_MARKED_VALUE,
            Opcode.SET_VARIABLE,
            Opcode.SET_MARKED_VARIABLE);
  }

  /** Makes a term available as an operand. */
  Value build(Node term) {
    return term instanceof Node.Variable variable ? use(variable) : prepare(term).orElseThrow();
  }

  void enqueue(PredicateId predicate, List<Node> arguments) {
    List<Optional<Value>> prepared = new ArrayList<>();
    for (Node argument : arguments) {
      prepared.add(prepare(argument));
    }
    code.emit(Opcode.ENQUEUE, predicate);
    supplyElements(Family.SET, arguments, prepared);
  }

  boolean isNewVariable(Node term) {
    return term instanceof Node.Variable variable && bindings.find(variable) == null;
  }

  /** Unifies a term with a result, whose register no one else uses. */
  void receive(Node term, Register result) {
    if (term instanceof Node.Variable variable && bindings.find(variable) == null) {
      // No cell is needed: the variable just names the result, and this occurrence is no use.
      Binding binding = bindings.create(result);
      binding.needsMark = ownership.occurrences(variable) - 1 > 1;
      bindings.name(variable, binding);
    } else {
      code.emit(Opcode.UNIFY, build(term), result);
    }
  }

  private Register use(Node.Variable variable) {
    if (isMarkedVoid(variable)) {
      return newVoid(variable);
    }
    Binding binding = bindings.find(variable);
    if (binding == null) {
      Register register = declare(variable);
      code.emit(isShared(variable) ? Opcode.PUT_MARKED_VARIABLE : Opcode.PUT_VARIABLE, register);
      return register;
    }
    if (takeMark(binding)) {
      code.emit(Opcode.PUT_MARKED_VALUE, binding.register, binding.register);
    }
    return binding.register;
  }

  /** Builds a term, innermost structures first. A variable is left to whoever holds it. */
  private Optional<Value> prepare(Node term) {
    return TermFold.<Optional<Value>>fold(term, node -> !node.isGround(), this::combine);
  }

  private Optional<Value> combine(Node node, List<Optional<Value>> elements) {
    if (node.isGround()) {
      return Optional.of(new Constant(node));
    }
    if (node instanceof Node.Variable variable && isMarkedVoid(variable)) {
      return Optional.of(newVoid(variable));
    }
    if (!(node instanceof Node.Structure structure)) {
      return Optional.empty();
    }
    StructureKey key = StructureKey.of(structure);
    Register result = code.emitStructure(key, ownership.takeSpareCell(key));
    supplyElements(Family.WRITE, structure.arguments(), elements);
    return Optional.of(result);
  }

  private void supplyElements(Family family, List<Node> terms, List<Optional<Value>> prepared) {
    for (int i = 0; i < terms.size(); i++) {
      if (prepared.get(i).isPresent() || !(terms.get(i) instanceof Node.Variable variable)) {
        code.emit(family.value, prepared.get(i).orElseThrow());
        continue;
      }
      Binding binding = bindings.find(variable);
      if (binding == null) {
        code.emit(isShared(variable) ? family.markedVariable : family.variable, declare(variable));
      } else {
        code.emit(takeMark(binding) ? family.markedValue : family.value, binding.register);
      }
    }
  }

  private Register declare(Node.Variable variable) {
    Binding binding = bindings.create(code.newRegister());
    bindings.name(variable, binding);
    return binding.register;
  }

  private boolean isMarkedVoid(Node.Variable variable) {
    return marksVoids && isNewVariable(variable) && ownership.occurrences(variable) == 1;
  }

  private Register newVoid(Node.Variable variable) {
    Register register = declare(variable);
    code.emit(Opcode.CALL_BUILTIN, Builtin.NEW_VOID, register, Defer.DEFER);
    return register;
  }

  private boolean isShared(Node.Variable variable) {
    return ownership.occurrences(variable) > MAX_WHITE_OCCURRENCES;
  }

  private static boolean takeMark(Binding binding) {
    boolean needed = binding.needsMark;
    binding.needsMark = false;
    return needed;
  }
}
