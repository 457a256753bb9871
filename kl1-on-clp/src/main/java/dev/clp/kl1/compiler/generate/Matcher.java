package dev.clp.kl1.compiler.generate;

import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.Operand.Constant;
import dev.clp.kl1.code.Operand.Label;
import dev.clp.kl1.code.Operand.StructureKey;
import dev.clp.kl1.code.Operand.TermKey;
import dev.clp.kl1.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Compiles passive unification: the match of a pattern against a value, binding nothing. */
record Matcher(CodeBuffer code, Bindings bindings, Label onFailure) {
  private record Match(Node pattern, Binding value) {}

  void match(Node pattern, Binding value) {
    Deque<Match> pending = new ArrayDeque<>();
    pending.push(new Match(pattern, value));
    while (!pending.isEmpty()) {
      Match match = pending.pop();
      List<Binding> elements = matchOutermost(match.pattern(), match.value());
      for (int i = elements.size() - 1; i >= 0; i--) {
        pending.push(new Match(match.pattern().argument(i), elements.get(i)));
      }
    }
  }

  /** Returns the values that the pattern's arguments must match. */
  private List<Binding> matchOutermost(Node pattern, Binding value) {
    if (pattern instanceof Node.Variable variable) {
      Binding earlier = bindings.find(variable);
      if (earlier == null) {
        bindings.name(variable, value);
      } else {
        code.emit(Opcode.WAIT_VALUE, earlier.register, value.register, onFailure);
      }
      return List.of();
    }
    TermKey key = TermKey.of(pattern);
    if (key == null) {
      code.emit(Opcode.WAIT_VALUE, value.register, new Constant(pattern), onFailure);
      return List.of();
    }
    if (!key.equals(value.key)) {
      emitTest(key, value);
      value.key = key;
      value.matchedElements = null;
    }
    // An element is read only once, so that all its uses are counted together.
    if (value.matchedElements == null) {
      value.matchedElements = readElements(pattern, value);
    }
    return value.matchedElements;
  }

  private void emitTest(TermKey key, Binding value) {
    if (!(key instanceof StructureKey structure)) {
      code.emit(Opcode.WAIT_CONSTANT, value.register, key, onFailure);
      return;
    }
    switch (structure.shape()) {
      case LIST -> code.emit(Opcode.WAIT_LIST, value.register, onFailure);
      case FUNCTOR -> code.emit(Opcode.WAIT_FUNCTOR, value.register, key, onFailure);
      case VECTOR -> code.emit(Opcode.WAIT_VECTOR, value.register, key, onFailure);
    }
  }

  private List<Binding> readElements(Node pattern, Binding structure) {
    List<Binding> elements = new ArrayList<>();
    List<Operand> operands = new ArrayList<>(List.of(structure.register));
    for (int i = 0; i < pattern.arguments().size(); i++) {
      Constant index = new Constant(new Node.Int(pattern.position(), i));
      Binding element = bindings.createElement(code.newRegister(), structure, index);
      elements.add(element);
      operands.add(element.register);
    }
    if (!elements.isEmpty()) {
      code.emit(pattern.is(".", 2) ? Opcode.READ_LIST : Opcode.READ_ELEMENTS, operands);
    }
    return elements;
  }
}
