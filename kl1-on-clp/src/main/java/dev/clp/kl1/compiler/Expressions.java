package dev.clp.kl1.compiler;

import static java.util.Objects.requireNonNull;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.Operand.Constant;
import dev.clp.kl1.code.Operand.Exit;
import dev.clp.kl1.code.Operand.Register;
import dev.clp.kl1.code.Operand.Value;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import dev.clp.kl1.syntax.SourceError;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compiles integer and floating-point expressions, for guards and bodies alike. */
final class Expressions {
  /** What an expression computes. The two never mix, except through int(_) and float(_). */
  enum Type {
    INTEGER,
    FLOAT
  }

  /** Unary operations on integers are binary ones with a constant operand. */
  private static final Map<String, Builtin> INTEGER_OPERATORS =
      Map.ofEntries(
          Map.entry("+/2", Builtin.ADD),
          Map.entry("-/2", Builtin.SUBTRACT),
          Map.entry("*/2", Builtin.MULTIPLY),
          Map.entry("//2", Builtin.DIVIDE),
          Map.entry("mod/2", Builtin.MODULO),
          Map.entry("/\\/2", Builtin.AND),
          Map.entry("\\//2", Builtin.OR),
          Map.entry("xor/2", Builtin.EXCLUSIVE_OR),
          Map.entry("<</2", Builtin.SHIFT_LEFT),
          Map.entry(">>/2", Builtin.SHIFT_RIGHT),
          Map.entry("+/1", Builtin.ADD),
          Map.entry("-/1", Builtin.SUBTRACT),
          Map.entry("\\/1", Builtin.EXCLUSIVE_OR),
          Map.entry("int/1", Builtin.FLOAT_TO_INTEGER));

  private static final Map<String, Builtin> FLOAT_OPERATORS = floatOperators();

  private static final Map<String, String> SPELLED_OUT =
      Map.ofEntries(
          Map.entry("add/3", "+"),
          Map.entry("subtract/3", "-"),
          Map.entry("multiply/3", "*"),
          Map.entry("divide/3", "/"),
          Map.entry("modulo/3", "mod"),
          Map.entry("and/3", "/\\"),
          Map.entry("or/3", "\\/"),
          Map.entry("exclusive_or/3", "xor"),
          Map.entry("shift_left/3", "<<"),
          Map.entry("shift_right/3", ">>"),
          Map.entry("plus/2", "+"),
          Map.entry("minus/2", "-"),
          Map.entry("complement/2", "\\"));

  private final CodeBuffer code;
  private final Exit exit;
  private final Function<Node.Variable, Value> variables;

  Expressions(CodeBuffer code, Exit exit, Function<Node.Variable, Value> variables) {
    this.code = code;
    this.exit = exit;
    this.variables = variables;
  }

  /** The operations from floats to a float. */
  static Set<Builtin> floatOperations() {
    return EnumSet.range(Builtin.FLOAT_ADD, Builtin.FLOAT_FLOOR);
  }

  /**
   * Rewrites a goal such as {@code add(X, Y, Z)} as {@code Z := X + Y}; others stay as they are.
   */
  static Node asAssignment(Node goal) {
    String operator = SPELLED_OUT.get(indicatorOf(goal));
    if (operator == null) {
      return goal;
    }
    int last = goal.arguments().size() - 1;
    Node expression =
        Structure.functor(goal.position(), operator, goal.arguments().subList(0, last));
    return Structure.functor(goal.position(), ":=", List.of(goal.argument(last), expression));
  }

  /** Compiles an operand of an instruction that itself checks its type. */
  Value operand(Node expression, Type type) {
    IdentityHashMap<Node, Type> types = typesWithin(expression, type);
    return TermFold.<Value>fold(
        expression,
        node -> operatorOf(node, requireNonNull(types.get(node))) != null,
        (node, operands) -> combine(node, requireNonNull(types.get(node)), operands));
  }

  /** Compiles an expression whose result has the given type, even if it is a lone variable. */
  Register result(Node expression, Type type) {
    Value value = operand(expression, type);
    if (operatorOf(expression, type) != null && value instanceof Register register) {
      return register;
    }
    return type == Type.FLOAT
        ? emit(Builtin.FLOAT_PLUS, List.of(value))
        : emit(Builtin.ADD, List.of(value, constant(expression, 0)));
  }

  private static IdentityHashMap<Node, Type> typesWithin(Node expression, Type type) {
    IdentityHashMap<Node, Type> types = new IdentityHashMap<>();
    types.put(expression, type);
    expression.forEachSubterm(
        node -> {
          Type ofOperands = types.get(node);
          if (node.is("int", 1) || node.is("float", 1)) {
            ofOperands = node.is("int", 1) ? Type.FLOAT : Type.INTEGER;
          }
          for (Node operand : node.arguments()) {
            types.put(operand, ofOperands);
          }
        });
    return types;
  }

  private static @Nullable Builtin operatorOf(Node node, Type type) {
    return (type == Type.FLOAT ? FLOAT_OPERATORS : INTEGER_OPERATORS).get(indicatorOf(node));
  }

  private static String indicatorOf(Node node) {
    return node instanceof Structure structure ? structure.name() + "/" + structure.arity() : "";
  }

  private Value combine(Node node, Type type, List<Value> operands) {
    Builtin operation = operatorOf(node, type);
    if (operation != null && operation.inputs() > operands.size()) {
      Constant left = constant(node, operation == Builtin.EXCLUSIVE_OR ? -1 : 0);
      return emit(operation, List.of(left, operands.get(0)));
    } else if (operation != null) {
      return emit(operation, operands);
    } else if (node instanceof Node.Variable variable) {
      return variables.apply(variable);
    } else if (type == Type.FLOAT ? node instanceof Node.Real : node instanceof Node.Int) {
      return new Constant(node);
    }
    throw new SourceError(
        node.position(),
        type == Type.FLOAT
            ? "expected a float expression: floats such as 1.0, variables, + - * /, float(_) and"
                + " functions such as pow and sqrt"
            : "expected an integer expression: integers, variables, int(_) and + - * / mod /\\ \\/"
                + " xor \\ << >>");
  }

  private Register emit(Builtin operation, List<Value> inputs) {
    Opcode opcode =
        switch (operation) {
          case ADD -> Opcode.ADD;
          case SUBTRACT -> Opcode.SUBTRACT;
          case MULTIPLY -> Opcode.MULTIPLY;
          case DIVIDE -> Opcode.DIVIDE;
          case MODULO -> Opcode.MODULO;
          default -> Opcode.CALL_BUILTIN;
        };
    List<Operand> operands = new ArrayList<>();
    if (opcode == Opcode.CALL_BUILTIN) {
      operands.add(operation);
    }
    Register result = code.newRegister();
    operands.addAll(inputs);
    operands.add(result);
    operands.add(exit);
    code.emit(opcode, operands);
    return result;
  }

  private static Constant constant(Node near, long value) {
    return new Constant(new Node.Int(near.position(), value));
  }

  private static Map<String, Builtin> floatOperators() {
    Map<String, Builtin> operators = new HashMap<>();
    for (Builtin operation : floatOperations()) {
      String name =
          switch (operation) {
            case FLOAT_ADD, FLOAT_PLUS -> "+";
            case FLOAT_SUBTRACT, FLOAT_MINUS -> "-";
            case FLOAT_MULTIPLY -> "*";
            case FLOAT_DIVIDE -> "/";
            default -> operation.mnemonic().substring("float_".length());
          };
      operators.put(name + "/" + operation.inputs(), operation);
    }
    operators.put("float/1", Builtin.INTEGER_TO_FLOAT);
    return operators;
  }
}
