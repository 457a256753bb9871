package dev.clp.kl1.compiler;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The built-ins of a dialect, by {@code name/arity}.
 *
 * @param integerOperators where a unary one names a binary built-in, that gets a constant operand
 * @param spelledOut the operator that a goal such as {@code add/3} stands for
 */
record Vocabulary(
    BuiltinForms body,
    BuiltinForms guard,
    Map<String, Builtin> integerOperators,
    Map<String, Builtin> floatOperators,
    Map<String, String> spelledOut) {

  private static final Vocabulary KLIC =
      new Vocabulary(
          BuiltinForms.body(),
          BuiltinForms.guard(),
          klicIntegerOperators(),
          klicFloatOperators(),
          commonSpellings());

  /** Built on first use, since most programs never need it. */
  private static final class Pdss {
    static final Vocabulary VOCABULARY = PdssBuiltins.vocabulary();
  }

  static Vocabulary of(Dialect dialect) {
    return dialect == Dialect.PDSS ? Pdss.VOCABULARY : KLIC;
  }

  /** KLIC's operations from floats to a float. */
  static Set<Builtin> floatOperations() {
    return EnumSet.range(Builtin.FLOAT_ADD, Builtin.FLOAT_FLOOR);
  }

  @Nullable Builtin operatorOf(Node node, Expressions.Type type) {
    return (type == Expressions.Type.FLOAT ? floatOperators : integerOperators)
        .get(indicatorOf(node));
  }

  /**
   * Rewrites a goal such as {@code add(X, Y, Z)} as {@code Z := X + Y}; others stay as they are.
   */
  Node asAssignment(Node goal) {
    String operator = spelledOut.get(indicatorOf(goal));
    if (operator == null) {
      return goal;
    }
    int last = goal.arguments().size() - 1;
    Node expression =
        Structure.functor(goal.position(), operator, goal.arguments().subList(0, last));
    return Structure.functor(goal.position(), ":=", List.of(goal.argument(last), expression));
  }

  static Map<String, String> commonSpellings() {
    return Map.ofEntries(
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
  }

  private static String indicatorOf(Node node) {
    return node instanceof Structure structure ? structure.name() + "/" + structure.arity() : "";
  }

  private static Map<String, Builtin> klicIntegerOperators() {
    return Map.ofEntries(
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
  }

  private static Map<String, Builtin> klicFloatOperators() {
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
