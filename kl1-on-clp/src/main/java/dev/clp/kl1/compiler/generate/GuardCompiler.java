package dev.clp.kl1.compiler.generate;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand.Constant;
import dev.clp.kl1.code.Operand.Label;
import dev.clp.kl1.code.Operand.Register;
import dev.clp.kl1.code.Operand.StructureKey;
import dev.clp.kl1.code.Operand.Value;
import dev.clp.kl1.compiler.model.BuiltinForms;
import dev.clp.kl1.compiler.model.Goals;
import dev.clp.kl1.compiler.model.Vocabulary;
import dev.clp.kl1.compiler.model.Vocabulary.NumberType;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import dev.clp.kl1.syntax.SourceError;
import dev.clp.kl1.syntax.TermFold;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiles the tests of a guard, in the order that {@link GuardOrder} gives. */
final class GuardCompiler {

  /** The built-ins whose outputs may lead to parts of their inputs. */
  private static final Set<Builtin> SHARING = Set.of(Builtin.FUNCTOR, Builtin.ARG, Builtin.ELEMENT);

  private final Vocabulary vocabulary;
  private final CodeBuffer code;
  private final Bindings bindings;
  private final Matcher matcher;
  private final Label onFailure;
  private final Expressions expressions;

  GuardCompiler(
      Vocabulary vocabulary, CodeBuffer code, Bindings bindings, Matcher matcher, Label onFailure) {
    this.vocabulary = vocabulary;
    this.code = code;
    this.bindings = bindings;
    this.matcher = matcher;
    this.onFailure = onFailure;
    this.expressions = new Expressions(vocabulary, code, onFailure, this::numberInput);
  }

  void compile(List<Node> guard, List<SourceError> errors) {
    GuardOrder order =
        new GuardOrder(this::hasValue, this::inputsOf, test -> compileOrExcuse(test, errors));
    for (Node goal : guard) {
      order.add(vocabulary.asAssignment(withOutputsAsArguments(goal)));
    }
    order.finish();
  }

  /** Rewrites {@code generic:m(X):Y} as {@code generic:m(X, Y)}, or as the test of that name. */
  private static Node withOutputsAsArguments(Node test) {
    if (!Goals.isIn("generic", test)) {
      return test;
    }
    List<Node> parts = Goals.operands(":", test.argument(1));
    if (!(parts.get(0) instanceof Structure method)) {
      return test;
    }
    List<Node> arguments = new ArrayList<>(method.arguments());
    arguments.addAll(parts.subList(1, parts.size()));
    Node flat = method.withArguments(arguments);
    boolean isPlainTest = flat.is("vector", 2) || flat.is("float", 1);
    return isPlainTest ? flat : Goals.binary(":", test.argument(0), flat);
  }

  private BuiltinForms.@Nullable Call builtinCall(Node test) {
    boolean isMethod = Goals.isIn("generic", test);
    Node goal = isMethod ? test.argument(1) : test;
    return Goals.isCallable(goal) ? vocabulary.guard().find(isMethod ? "generic" : "", goal) : null;
  }

  private List<Node> inputsOf(Node test) {
    List<Node> arguments = test.arguments();
    BuiltinForms.Call call = builtinCall(test);
    if (call != null) {
      return call.inputs();
    } else if (test.is(":=", 2) || test.is("$:=", 2)) {
      return arguments.subList(1, 2);
    } else if (test.is("vector_element", 3)) {
      return arguments.subList(0, 2);
    }
    return arguments;
  }

  private void compileOrExcuse(Node test, List<SourceError> errors) {
    try {
      code.at(test.position());
      compileTest(test);
    } catch (SourceError error) {
      errors.add(error);
      test.variables().forEach(this::excuse);
    }
  }

  /** Gives the variables of a faulty test values, so that they cause no further errors. */
  private void excuse(Node.Variable variable) {
    if (!hasValue(variable)) {
      bindings.name(variable, bindings.create(code.newRegister()));
    }
  }

  private void compileTest(Node test) {
    BuiltinForms.Call call = builtinCall(test);
    if (call != null) {
      callBuiltin(call);
      return;
    }
    switch (Goals.indicatorOf(test)) {
      case "=/2" -> unify(test.argument(0), test.argument(1));
      case ":=/2" -> assign(test, NumberType.INTEGER);
      case "$:=/2" -> assign(test, NumberType.FLOAT);
      case "=:=/2", "equal/2" -> compare(Opcode.EQUAL, test, false);
      case "=\\=/2", "not_equal/2" -> compare(Opcode.NOT_EQUAL, test, false);
      case "</2", "less_than/2" -> compare(Opcode.LESS_THAN, test, false);
      case ">=/2", "not_less_than/2" -> compare(Opcode.NOT_LESS_THAN, test, false);
      case ">/2", "greater_than/2" -> compare(Opcode.LESS_THAN, test, true);
      case "=</2", "not_greater_than/2" -> compare(Opcode.NOT_LESS_THAN, test, true);
      case "$</2" -> compareFloats(Builtin.PRECEDES, test, false);
      case "$>/2" -> compareFloats(Builtin.PRECEDES, test, true);
      case "$=</2" -> compareFloats(Builtin.PRECEDES_OR_EQUALS, test, false);
      case "$>=/2" -> compareFloats(Builtin.PRECEDES_OR_EQUALS, test, true);
      case "$=:=/2" -> compareFloats(Builtin.FLOAT_EQUAL, test, false);
      case "$=\\=/2" -> compareFloats(Builtin.FLOAT_NOT_EQUAL, test, false);
      case "@</2" -> compareTerms(Opcode.LESS_THAN, test, false);
      case "@>/2" -> compareTerms(Opcode.LESS_THAN, test, true);
      case "@>=/2" -> compareTerms(Opcode.NOT_LESS_THAN, test, false);
      case "@=</2" -> compareTerms(Opcode.NOT_LESS_THAN, test, true);
      case "wait/1" -> testType(Opcode.WAIT, test, false);
      case "integer/1" -> testType(Opcode.IS_INTEGER, test, true);
      case "atom/1" -> testType(Opcode.IS_ATOM, test, true);
      case "atomic/1" -> testType(Opcode.IS_ATOMIC, test, true);
      case "float/1" -> testType(Opcode.IS_FLOAT, test, false);
      case "string/1" -> testType(Opcode.IS_STRING, test, false);
      case "list/1" -> testType(Opcode.WAIT_LIST, test, false);
      case "vector/1" -> testType(Opcode.IS_VECTOR, test, false);
      case "vector_element/3" -> vectorElement(test);
      default -> throw unknownTest(test);
    }
  }

  private void callBuiltin(BuiltinForms.Call call) {
    Builtin builtin = call.builtin();
    List<Value> inputs = new ArrayList<>();
    for (Node term : call.inputs()) {
      Binding value = input(term);
      inputs.add(SHARING.contains(builtin) ? share(value) : value.register);
    }
    if (builtin == Builtin.STRING_SIZE || builtin == Builtin.STRING_ELEMENT) {
      // These also serve as type tests, and the instruction fails much faster than they do.
      code.emit(Opcode.IS_STRING, inputs.get(0), onFailure);
    }
    List<Register> results = code.emitOperation(builtin, inputs, onFailure);
    for (int i = 0; i < results.size(); i++) {
      matchUnowned(call.outputs().get(i), results.get(i));
    }
  }

  private static SourceError unknownTest(Node test) {
    if (Goals.isIn("inline", test)) {
      return Goals.inlineC(test);
    }
    String name =
        test.is(":", 2) && test.argument(0) instanceof Node.Atom module
            ? module.name() + ":" + Goals.indicatorOf(test.argument(1))
            : Goals.indicatorOf(test);
    return test.error(name + " is no guard test; other goals belong after the `|`");
  }

  /**
   * Returns a black copy of a reference, which may outlive the guard: the original is treated as if
   * the body passed it on twice. It keeps its colour until then, since the elements that the clause
   * has read from it can be marked only while it is white.
   */
  private Register share(Binding value) {
    value.uses += 2;
    Register copy = code.newRegister();
    code.emit(Opcode.PUT_VALUE, value.register, copy);
    code.emit(Opcode.PUT_MARKED_VALUE, copy, copy);
    return copy;
  }

  private void assign(Node test, NumberType type) {
    matchUnowned(test.argument(0), expressions.result(test.argument(1), type));
  }

  private void unify(Node left, Node right) {
    boolean leftIsValue;
    if (hasValue(left) || hasValue(right)) {
      leftIsValue = hasValue(left) && (left instanceof Node.Variable || !hasValue(right));
    } else {
      leftIsValue = !(left instanceof Node.Variable) || right instanceof Node.Variable;
    }
    matcher.match(leftIsValue ? right : left, input(leftIsValue ? left : right));
  }

  private void compare(Opcode comparison, Node test, boolean swapped) {
    Value left = expressions.operand(test.argument(0), NumberType.INTEGER);
    Value right = expressions.operand(test.argument(1), NumberType.INTEGER);
    code.emit(comparison, swapped ? right : left, swapped ? left : right, onFailure);
  }

  private void compareFloats(Builtin comparison, Node test, boolean swapped) {
    Value left = floatOperand(test.argument(swapped ? 1 : 0));
    Value right = floatOperand(test.argument(swapped ? 0 : 1));
    code.emit(Opcode.CALL_BUILTIN, comparison, left, right, onFailure);
  }

  private Value floatOperand(Node expression) {
    Value value = expressions.operand(expression, NumberType.FLOAT);
    if (expression instanceof Node.Variable) {
      code.emit(Opcode.IS_FLOAT, value, onFailure);
    }
    return value;
  }

  private void compareTerms(Opcode comparison, Node test, boolean swapped) {
    Register left = input(test.argument(swapped ? 1 : 0)).register;
    Register right = input(test.argument(swapped ? 0 : 1)).register;
    Register order = firstOutputOf(Builtin.COMPARE, left, right);
    code.emit(comparison, order, new Constant(new Node.Int(test.position(), 0)), onFailure);
  }

  private void testType(Opcode opcode, Node test, boolean provesAtomic) {
    Binding value = input(test.argument(0));
    code.emit(opcode, value.register, onFailure);
    value.knownAtomic |= provesAtomic;
  }

  private void vectorElement(Node test) {
    Binding vector = input(test.argument(0));
    Binding index = input(test.argument(1));
    Register element = firstOutputOf(Builtin.VECTOR_ELEMENT, vector.register, index.register);
    index.knownAtomic = true;
    vector.readByIndex = true;
    matcher.match(test.argument(2), bindings.createElement(element, vector, index.register));
  }

  private Register firstOutputOf(Builtin builtin, Value... inputs) {
    return code.emitOperation(builtin, List.of(inputs), onFailure).get(0);
  }

  /** Matches a result that is atomic or black, so that there is nothing to mark or collect. */
  private void matchUnowned(Node pattern, Register result) {
    Binding value = bindings.create(result);
    value.knownAtomic = true;
    matcher.match(pattern, value);
  }

  private Value numberInput(Node.Variable variable) {
    Binding value = input(variable);
    value.knownAtomic = true;
    return value.register;
  }

  private boolean hasValue(Node term) {
    return term instanceof Node.Variable variable
        ? bindings.find(variable) != null
        : term.isGround();
  }

  private Binding input(Node term) {
    if (term instanceof Node.Variable variable) {
      Binding value = bindings.find(variable);
      if (value == null) {
        throw term.error(
            "the guard needs " + variable.name() + ", which neither head nor guard gives a value");
      }
      return value;
    }
    Binding result = bindings.create(code.newRegister());
    if (term.isGround()) {
      code.emit(Opcode.PUT_VALUE, new Constant(term), result.register);
    } else {
      Value built = TermFold.<Value>fold(term, node -> !node.isGround(), this::build);
      code.emit(Opcode.PUT_MARKED_VALUE, built, result.register);
    }
    return result;
  }

  /** Builds one level of a structure that a test needs. It shares all that it holds. */
  private Value build(Node node, List<Value> elements) {
    if (node.isGround()) {
      return new Constant(node);
    } else if (hasValue(node)) {
      return share(input(node));
    } else if (node instanceof Structure structure) {
      Register result = code.emitStructure(StructureKey.of(structure), null);
      elements.forEach(element -> code.emit(Opcode.WRITE_VALUE, element));
      return result;
    }
    Register result = code.newRegister();
    code.emit(Opcode.PUT_MARKED_VARIABLE, result);
    bindings.name((Node.Variable) node, bindings.create(result));
    return result;
  }
}
