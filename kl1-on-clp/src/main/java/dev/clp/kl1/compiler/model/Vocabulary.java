package dev.clp.kl1.compiler.model;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.IntegerOperation;
import dev.clp.kl1.code.IntegerOperation.Width;
import dev.clp.kl1.code.Operation;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The built-ins of a dialect, by {@code name/arity}. */
public final class Vocabulary {
  /**
   * What an operator of expressions stands for.
   *
   * @param left the operation's first input, if that is not written
   */
  public record Meaning(Operation operation, @Nullable Long left) {}

  /** What an expression computes. The two never mix, except through int(_) and float(_). */
  public enum NumberType {
    INTEGER,
    FLOAT
  }

  private static final Set<String> ASSIGNMENTS = Set.of("=/2", ":=/2", "$:=/2");

  private final BuiltinForms body;
  private final BuiltinForms guard;
  private final Map<String, Meaning> integerOperators = new HashMap<>();
  private final Map<String, Meaning> floatOperators = new HashMap<>();

  /** The operator that a goal such as {@code add/3} stands for. */
  private final Map<String, String> spelledOut = new HashMap<>();

  /**
   * @param toInteger what {@code int(_)} stands for
   * @param toFloat what {@code float(_)} stands for
   * @param onFloats the operations from floats to a float
   */
  public Vocabulary(
      BuiltinForms body,
      BuiltinForms guard,
      Width width,
      Builtin toInteger,
      Builtin toFloat,
      Set<Builtin> onFloats) {
    this.body = body;
    this.guard = guard;
    for (IntegerOperation operation : IntegerOperation.values()) {
      if (operation.isFor(width)) {
        addForms(operation);
      }
    }
    integerOperators.put("int/1", new Meaning(toInteger, null));
    floatOperators.put("float/1", new Meaning(toFloat, null));
    for (Builtin operation : onFloats) {
      floatOperators.put(
          operatorFor(operation) + "/" + operation.inputs(), new Meaning(operation, null));
    }
  }

  /** The word for an operation on floats, such as {@code add} or {@code sqrt}. */
  public static String functionName(Builtin operation) {
    String mnemonic = operation.mnemonic();
    return operation == Builtin.SINGLE_ATAN2
        ? "atan"
        : mnemonic.substring(mnemonic.indexOf('_') + 1);
  }

  private static String operatorFor(Builtin operation) {
    return switch (operation) {
      case FLOAT_ADD, FLOAT_PLUS, SINGLE_ADD -> "+";
      case FLOAT_SUBTRACT, FLOAT_MINUS, SINGLE_SUBTRACT, SINGLE_MINUS -> "-";
      case FLOAT_MULTIPLY, SINGLE_MULTIPLY -> "*";
      case FLOAT_DIVIDE, SINGLE_DIVIDE -> "/";
      case SINGLE_POW -> "**";
      default -> functionName(operation);
    };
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

  public BuiltinForms body() {
    return body;
  }

  public BuiltinForms guard() {
    return guard;
  }

  /** The goals that {@link #asAssignment} rewrites. */
  public Set<String> spelledOut() {
    return spelledOut.keySet();
  }

  public @Nullable Meaning operatorOf(Node node, NumberType type) {
    return (type == NumberType.FLOAT ? floatOperators : integerOperators).get(indicatorOf(node));
  }

  /**
   * Rewrites a goal such as {@code add(X, Y, Z)} as {@code Z := X + Y}; others stay as they are.
   */
  public Node asAssignment(Node goal) {
    String operator = spelledOut.get(indicatorOf(goal));
    if (operator == null) {
      return goal;
    }
    int last = goal.arguments().size() - 1;
    Node expression =
        Structure.functor(goal.position(), operator, goal.arguments().subList(0, last));
    return Structure.functor(goal.position(), ":=", List.of(goal.argument(last), expression));
  }

  /** Whether a goal is a unification, or the assignment of an expression. */
  public static boolean isAssignment(Node goal) {
    return ASSIGNMENTS.contains(Goals.indicatorOf(goal));
  }

  private static String indicatorOf(Node node) {
    return node instanceof Structure structure ? structure.name() + "/" + structure.arity() : "";
  }
}
