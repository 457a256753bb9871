package dev.clp.kl1.compiler;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.Operand.Defer;
import dev.clp.kl1.code.Operand.Register;
import dev.clp.kl1.code.Operand.Value;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.SourceError;
import java.util.ArrayList;
import java.util.List;

/**
 * Compiles a body, in KLIC's order: first its unifications and built-ins as written, then its calls
 * from the last to the second onto the ready stack, and then a jump to the first.
 */
final class BodyCompiler {
  private record Call(PredicateId predicate, Node goal) {}

  private final CodeBuffer code;
  private final Bindings bindings;
  private final Definitions definitions;
  private final String ownModule;
  private final List<Call> calls = new ArrayList<>();

  BodyCompiler(CodeBuffer code, Bindings bindings, Definitions definitions, String ownModule) {
    this.code = code;
    this.bindings = bindings;
    this.definitions = definitions;
    this.ownModule = ownModule;
  }

  void compile(List<Node> body, List<SourceError> errors) {
    int start = code.size();
    Ownership ownership = new Ownership(bindings, body, code.position());
    TermBuilder terms = new TermBuilder(code, bindings, ownership);
    for (Node goal : body) {
      try {
        code.at(goal.position());
        compileGoal(goal, terms);
      } catch (SourceError error) {
        errors.add(error);
      }
    }
    compileCalls(terms);
    code.insert(start, ownership.instructionsAtCommit());
  }

  private void compileGoal(Node qualified, TermBuilder terms) {
    String module = ownModule;
    Node goal = qualified;
    for (; goal.is(":", 2); goal = goal.argument(1)) {
      if (!(goal.argument(0) instanceof Node.Atom name)) {
        throw new SourceError(goal.position(), "a module's name must be an atom");
      }
      module = name.name();
    }
    PredicateId id = Goals.predicateOf(module, goal);
    if (!definitions.defines(id)) {
      boolean mayBeBuiltin = module.equals(ownModule) || module.equals("builtin");
      if (mayBeBuiltin && compileBuiltin(Expressions.asAssignment(goal), terms)) {
        return;
      }
      if (module.equals("generic") && goal.is("new", 3) && goal.argument(0).is("merge", 0)) {
        callBuiltin(Builtin.MERGE, terms, goal.argument(1), goal.argument(2));
        return;
      }
      UnsupportedFeatures.rejectSyntax(goal);
      if (GuardCompiler.isComparison(goal)) {
        throw new SourceError(goal.position(), "a comparison belongs in the guard, before a `|`");
      }
      definitions.checkCall(id, qualified.position());
    }
    calls.add(new Call(id, goal));
  }

  /** Returns false if the goal is no built-in. */
  private boolean compileBuiltin(Node goal, TermBuilder terms) {
    List<Node> given = goal.arguments();
    Node unused = new Node.Variable(goal.position(), "_");
    switch (Goals.indicatorOf(goal)) {
      case "=/2" -> unify(given.get(0), given.get(1), terms);
      case ":=/2" -> {
        Expressions expressions = new Expressions(code, Defer.DEFER, terms::build);
        terms.receive(given.get(0), expressions.result(given.get(1)));
      }
      case "merge/2" -> callBuiltin(Builtin.MERGE, terms, given.get(0), given.get(1));
      case "new_vector/2" -> {
        Node atStart = new Node.Int(goal.position(), 0);
        callBuiltin(Builtin.NEW_VECTOR, terms, given.get(1), atStart, given.get(0));
      }
      case "vector/2" ->
          callBuiltin(Builtin.VECTOR_SIZE, terms, given.get(0), given.get(1), unused);
      case "vector/3" -> callBuiltin(Builtin.VECTOR_SIZE, terms, given);
      case "vector_element/3" -> callBuiltin(Builtin.VECTOR_ELEMENT, terms, given);
      case "vector_element/4" -> callBuiltin(Builtin.SHARE_VECTOR_ELEMENT, terms, given);
      case "set_vector_element/4" -> {
        List<Node> withOldElement = new ArrayList<>(given);
        withOldElement.add(3, unused);
        callBuiltin(Builtin.SET_VECTOR_ELEMENT, terms, withOldElement);
      }
      case "set_vector_element/5" -> {
        List<Node> inputsFirst = new ArrayList<>(given);
        inputsFirst.add(2, inputsFirst.remove(3));
        callBuiltin(Builtin.SET_VECTOR_ELEMENT, terms, inputsFirst);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void unify(Node left, Node right, TermBuilder terms) {
    boolean swap =
        !terms.isNewVariable(left)
            && (terms.isNewVariable(right) || !(left instanceof Node.Variable));
    Node target = swap ? right : left;
    Value value = terms.build(swap ? left : right);
    if (terms.isNewVariable(target)) {
      Register copy = code.newRegister();
      code.emit(Opcode.PUT_VALUE, value, copy);
      terms.receive(target, copy);
    } else {
      code.emit(Opcode.UNIFY, terms.build(target), value);
    }
  }

  private void callBuiltin(Builtin builtin, TermBuilder terms, Node... inputsThenOutputs) {
    callBuiltin(builtin, terms, List.of(inputsThenOutputs));
  }

  private void callBuiltin(Builtin builtin, TermBuilder terms, List<Node> inputsThenOutputs) {
    List<Operand> operands = new ArrayList<>(List.of(builtin));
    for (Node input : inputsThenOutputs.subList(0, builtin.inputs())) {
      operands.add(terms.build(input));
    }
    List<Register> results = new ArrayList<>();
    while (results.size() < builtin.outputs()) {
      results.add(code.newRegister());
    }
    operands.addAll(results);
    operands.add(Defer.DEFER);
    code.emit(Opcode.CALL_BUILTIN, operands);
    for (int i = 0; i < results.size(); i++) {
      terms.receive(inputsThenOutputs.get(builtin.inputs() + i), results.get(i));
    }
  }

  private void compileCalls(TermBuilder terms) {
    if (calls.isEmpty()) {
      code.emit(Opcode.PROCEED);
      return;
    }
    for (int i = calls.size() - 1; i > 0; i--) {
      Call call = calls.get(i);
      code.at(call.goal().position());
      terms.enqueue(call.predicate(), call.goal().arguments());
    }
    Call first = calls.get(0);
    code.at(first.goal().position());
    List<Value> arguments = new ArrayList<>();
    for (Node argument : first.goal().arguments()) {
      arguments.add(terms.build(argument));
    }
    ArgumentMoves.emit(code, arguments);
    code.emit(Opcode.EXECUTE, first.predicate());
  }
}
