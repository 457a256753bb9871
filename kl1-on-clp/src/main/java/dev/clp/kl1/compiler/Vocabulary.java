package dev.clp.kl1.compiler;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.code.IntegerOperation;
import dev.clp.kl1.code.IntegerOperation.Width;
import dev.clp.kl1.code.Operation;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The built-ins of a dialect, by {@code name/arity}. */
final class Vocabulary {
  /**
   * What an operator of expressions stands for.
   *
   * @param left the operation's first input, if that is not written
   */
  record Meaning(Operation operation, @Nullable Long left) {}

  private static final Vocabulary KLIC =
      new Vocabulary(
          BuiltinForms.body(),
          BuiltinForms.guard(),
          Width.BITS_63,
          Builtin.FLOAT_TO_INTEGER,
          klicFloatOperators());

  private final BuiltinForms body;
  private final BuiltinForms guard;
  private final Map<String, Meaning> integerOperators = new HashMap<>();
  private final Map<String, Meaning> floatOperators = new HashMap<>();

  /** The operator that a goal such as {@code add/3} stands for. */
  private final Map<String, String> spelledOut = new HashMap<>();

  /**
   * @param toInteger what {@code int(_)} stands for
   */
  Vocabulary(
      BuiltinForms body,
      BuiltinForms guard,
      Width width,
      Builtin toInteger,
      Map<String, Builtin> onFloats) {
    this.body = body;
    this.guard = guard;
    for (IntegerOperation operation : IntegerOperation.values()) {
      if (operation.isFor(width)) {
        addForms(operation);
      }
    }
    integerOperators.put("int/1", new Meaning(toInteger, null));
    for (Map.Entry<String, Builtin> operator : onFloats.entrySet()) {
      floatOperators.put(operator.getKey(), new Meaning(operator.getValue(), null));
    }
  }

  private void addForms(IntegerOperation operation) {
    for (IntegerOperation.Form form : operation.forms()) {
      integerOperators.put(
          form.operator() + "/" + form.operands(), new Meaning(operation, form.left()));
      if (form.goal() != null) {
        spelledOut.put(form.goal() + "/" + (form.operands() + 1), form.operator());
      }
    }
  }

  BuiltinForms body() {
    return body;
  }

  BuiltinForms guard() {
    return guard;
  }

  /** The goals that {@link #asAssignment} rewrites. */
  Set<String> spelledOut() {
    return spelledOut.keySet();
  }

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

  @Nullable Meaning operatorOf(Node node, Expressions.Type type) {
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

  private static String indicatorOf(Node node) {
    return node instanceof Structure structure ? structure.name() + "/" + structure.arity() : "";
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
