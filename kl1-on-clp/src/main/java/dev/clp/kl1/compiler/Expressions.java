package dev.clp.kl1.compiler;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand.Constant;
import dev.clp.kl1.code.Operand.Exit;
import dev.clp.kl1.code.Operand.Register;
import dev.clp.kl1.code.Operand.Value;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.SourceError;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compiles integer expressions, for guards and bodies alike. */
final class Expressions {
  private static final Map<String, Builtin> OPERATORS =
      Map.of(
          "+", Builtin.ADD,
          "-", Builtin.SUBTRACT,
          "*", Builtin.MULTIPLY,
          "/", Builtin.DIVIDE,
          "mod", Builtin.MODULO,
          "/\\", Builtin.AND,
          "\\/", Builtin.OR,
          "xor", Builtin.EXCLUSIVE_OR,
          "<<", Builtin.SHIFT_LEFT,
          ">>", Builtin.SHIFT_RIGHT);

  private final CodeBuffer code;
  private final Exit exit;
  private final Function<Node.Variable, Value> variables;

  Expressions(CodeBuffer code, Exit exit, Function<Node.Variable, Value> variables) {
    this.code = code;
    this.exit = exit;
    this.variables = variables;
  }

  /**
   * Rewrites a goal such as {@code add(X, Y, Z)} as {@code Z := X + Y}; others stay as they are.
   */
  static Node asAssignment(Node goal) {
    if (goal.arguments().size() != 3) {
      return goal;
    }
    for (Map.Entry<String, Builtin> operator : OPERATORS.entrySet()) {
      if (goal.is(operator.getValue().mnemonic(), 3)) {
        List<Node> operands = goal.arguments().subList(0, 2);
        Node expression = Node.Structure.functor(goal.position(), operator.getKey(), operands);
        return Node.Structure.functor(goal.position(), ":=", List.of(goal.argument(2), expression));
      }
    }
    return goal;
  }

  /** Compiles an operand of an instruction that itself checks for an integer. */
  Value operand(Node expression) {
    return TermFold.<Value>fold(expression, Expressions::isOperation, this::combine);
  }

  /** Compiles an expression whose result is an integer, even if it is a lone variable. */
  Register result(Node expression) {
    Value value = operand(expression);
    if (isOperation(expression) && value instanceof Register register) {
      return register;
    }
    return emit(Builtin.ADD, value, constant(expression, 0));
  }

  private static boolean isOperation(Node node) {
    return binaryOperator(node) != null || node.is("-", 1) || node.is("+", 1) || node.is("\\", 1);
  }

  private static @Nullable Builtin binaryOperator(Node node) {
    return node instanceof Node.Structure structure && structure.arity() == 2
        ? OPERATORS.get(structure.name())
        : null;
  }

  private Value combine(Node node, List<Value> operands) {
    Builtin binary = binaryOperator(node);
    if (binary != null) {
      return emit(binary, operands.get(0), operands.get(1));
    } else if (node.is("\\", 1)) {
      return emit(Builtin.EXCLUSIVE_OR, operands.get(0), constant(node, -1));
    } else if (isOperation(node)) {
      Builtin sign = node.is("-", 1) ? Builtin.SUBTRACT : Builtin.ADD;
      return emit(sign, constant(node, 0), operands.get(0));
    } else if (node instanceof Node.Variable variable) {
      return variables.apply(variable);
    } else if (node instanceof Node.Int) {
      return new Constant(node);
    } else if (node.is("int", 1)) {
      throw SourceError.unsupported(node.position(), "floating-point arithmetic");
    }
    throw new SourceError(
        node.position(),
        "expected an integer expression: integers, variables and + - * / mod /\\ \\/ xor \\ << >>");
  }

  private Register emit(Builtin operation, Value left, Value right) {
    Register result = code.newRegister();
    switch (operation) {
      case ADD -> code.emit(Opcode.ADD, left, right, result, exit);
      case SUBTRACT -> code.emit(Opcode.SUBTRACT, left, right, result, exit);
      case MULTIPLY -> code.emit(Opcode.MULTIPLY, left, right, result, exit);
      case DIVIDE -> code.emit(Opcode.DIVIDE, left, right, result, exit);
      case MODULO -> code.emit(Opcode.MODULO, left, right, result, exit);
      default -> code.emit(Opcode.CALL_BUILTIN, operation, left, right, result, exit);
    }
    return result;
  }

  private static Constant constant(Node near, long value) {
    return new Constant(new Node.Int(near.position(), value));
  }
}
