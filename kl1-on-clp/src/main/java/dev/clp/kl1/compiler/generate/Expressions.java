package dev.clp.kl1.compiler.generate;

import static java.util.Objects.requireNonNull;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.IntegerOperation;
import dev.clp.kl1.code.Operand.Constant;
import dev.clp.kl1.code.Operand.Exit;
import dev.clp.kl1.code.Operand.Register;
import dev.clp.kl1.code.Operand.Value;
import dev.clp.kl1.code.Operation;
import dev.clp.kl1.compiler.model.Vocabulary;
import dev.clp.kl1.compiler.model.Vocabulary.NumberType;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.TermFold;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/** Compiles integer and floating-point expressions, for guards and bodies alike. */
record Expressions(
    Vocabulary vocabulary, CodeBuffer code, Exit exit, Function<Node.Variable, Value> variables) {

  /** Compiles an operand of an instruction that itself checks its type. */
  Value operand(Node expression, NumberType type) {
    IdentityHashMap<Node, NumberType> types = typesWithin(expression, type);
    return TermFold.<Value>fold(
        expression,
        node -> vocabulary.operatorOf(node, requireNonNull(types.get(node))) != null,
        (node, operands) -> combine(node, requireNonNull(types.get(node)), operands));
  }

  /** Compiles an expression whose result has the given type, even if it is a lone variable. */
  Register result(Node expression, NumberType type) {
    Value value = operand(expression, type);
    if (vocabulary.operatorOf(expression, type) != null && value instanceof Register register) {
      return register;
    }
    return type == NumberType.FLOAT
        ? emit(Builtin.FLOAT_PLUS, List.of(value))
        : emit(IntegerOperation.ADD, List.of(value, constant(expression, 0)));
  }

  private static IdentityHashMap<Node, NumberType> typesWithin(Node expression, NumberType type) {
    IdentityHashMap<Node, NumberType> types = new IdentityHashMap<>();
    types.put(expression, type);
    for (Node node : expression.subterms()) {
      NumberType ofOperands = types.get(node);
      if (node.is("int", 1) || node.is("float", 1)) {
        ofOperands = node.is("int", 1) ? NumberType.FLOAT : NumberType.INTEGER;
      }
      for (Node operand : node.arguments()) {
        types.put(operand, ofOperands);
      }
    }
    return types;
  }

  private Value combine(Node node, NumberType type, List<Value> operands) {
    Vocabulary.Meaning meaning = vocabulary.operatorOf(node, type);
    if (meaning != null) {
      Long left = meaning.left();
      return emit(
          meaning.operation(),
          left == null ? operands : List.of(constant(node, left), operands.get(0)));
    } else if (node instanceof Node.Variable variable) {
      return variables.apply(variable);
    } else if (type == NumberType.FLOAT ? node instanceof Node.Real : node instanceof Node.Int) {
      return new Constant(node);
    }
    throw node.error(
        type == NumberType.FLOAT
            ? "expected a float expression: floats such as 1.0, variables, + - * /, float(_) and"
                + " functions such as pow and sqrt"
            : "expected an integer expression: integers, variables, int(_) and + - * / mod /\\ \\/"
                + " xor \\ << >>");
  }

  private Register emit(Operation operation, List<Value> inputs) {
    return code.emitOperation(operation, inputs, exit).get(0);
  }

  private static Constant constant(Node near, long value) {
    return new Constant(new Node.Int(near.position(), value));
  }
}
