package dev.clp.kl1.compiler;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.Operand.Defer;
import dev.clp.kl1.code.Operand.Register;
import dev.clp.kl1.code.Operand.Value;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.SourceError;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a body, in KLIC's order: first its unifications and built-ins as written, then its calls
 * from the last to the second onto the ready stack, and then a jump to the first.
 */
final class BodyCompiler {
  private record Call(PredicateId predicate, Node goal, @Nullable Node pragma) {}

  private static final Set<String> ASSIGNMENTS = Set.of("=/2", ":=/2", "$:=/2");

  /** The built-ins that have a form with one more argument, and which input that hands on. */
  private static final Map<String, Integer> HANDING_ON =
      Map.of("string/4", 0, "string_element/4", 0, "functor/4", 0, "arg/4", 1);

  private final CodeBuffer code;
  private final Bindings bindings;
  private final Definitions definitions;
  private final Vocabulary vocabulary;
  private final PredicateId caller;
  private final String ownModule;
  private final List<Call> calls = new ArrayList<>();

  BodyCompiler(CodeBuffer code, Bindings bindings, Definitions definitions, PredicateId caller) {
    this.code = code;
    this.bindings = bindings;
    this.definitions = definitions;
    this.vocabulary = definitions.vocabulary();
    this.caller = caller;
    this.ownModule = ModuleReader.moduleOfGoalsIn(caller);
  }

  /** Whether a goal is a built-in, unless the program defines a predicate of that name. */
  static boolean mayBeBuiltin(Dialect dialect, String module, Node goal) {
    Vocabulary vocabulary = Vocabulary.of(dialect);
    String indicator = Goals.indicatorOf(vocabulary.asAssignment(goal));
    if (dialect == Dialect.PDSS) {
      return module.isEmpty()
          && (ASSIGNMENTS.contains(indicator)
              || PdssLowering.isBodyMacro(goal)
              || vocabulary.body().find("", goal) != null);
    }
    return ASSIGNMENTS.contains(indicator)
        || HANDING_ON.containsKey(indicator)
        || vocabulary.body().find(module.equals("builtin") ? "" : module, goal) != null;
  }

  void compile(List<Node> written, List<SourceError> errors) {
    List<Node> body = new ArrayList<>();
    if (definitions.dialect() == Dialect.KLIC) {
      written.forEach(goal -> addWithoutHandingOn(goal, body));
    } else {
      body.addAll(written);
    }
    int start = code.size();
    Ownership ownership = new Ownership(bindings, body, code.position());
    TermBuilder terms =
        new TermBuilder(code, bindings, ownership, definitions.dialect() == Dialect.PDSS);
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

  private void addWithoutHandingOn(Node written, List<Node> body) {
    boolean isQualified = written.is(":", 2) && written.argument(0).is("functor_table", 0);
    if ((isQualified ? written.argument(1) : written) instanceof Node.Structure goal) {
      Integer handedOn = HANDING_ON.get(goal.name() + "/" + goal.arity());
      if (handedOn != null && !definitions.defines(Goals.predicateOf(ownModule, goal))) {
        Node shorter = goal.withArguments(goal.arguments().subList(0, 3));
        body.add(Goals.binary(":", new Node.Atom(goal.position(), "builtin"), shorter));
        body.add(Goals.binary("=", goal.argument(3), goal.argument(handedOn)));
        return;
      }
    }
    body.add(written);
  }

  private void compileGoal(Node written, TermBuilder terms) {
    Node pragma = written.is("@", 2) ? written.argument(1) : null;
    Node qualified = written.is("@", 2) ? written.argument(0) : written;
    String module = ownModule;
    Node goal = qualified;
    if (goal.is(":", 2)) {
      if (!(goal.argument(0) instanceof Node.Atom name)) {
        throw new SourceError(goal.position(), "a module's name must be an atom");
      } else if (name.name().equals("inline")) {
        throw GuardCompiler.inlineC(goal);
      }
      module = name.name();
      goal = goal.argument(1);
    }
    PredicateId id = Goals.predicateOf(module, goal);
    if (!definitions.defines(id)) {
      boolean isUnqualified = module.equals(ownModule) || module.equals("builtin");
      if ((isUnqualified && compileBuiltin("", vocabulary.asAssignment(goal), terms))
          || compileBuiltin(module, goal, terms)) {
        return;
      }
      if (GuardCompiler.isComparison(goal)) {
        throw new SourceError(goal.position(), "a comparison belongs in the guard, before a `|`");
      }
      definitions.checkCall(id, qualified.position());
    }
    definitions.checkAccess(caller, id, qualified.position());
    calls.add(new Call(id, goal, pragma));
  }

  /** Returns false if the goal is no built-in. */
  private boolean compileBuiltin(String module, Node goal, TermBuilder terms) {
    BuiltinForms.Call call = vocabulary.body().find(module, goal);
    if (call != null) {
      callBuiltin(call.builtin(), terms, call.operands());
    } else if (!module.isEmpty() || !ASSIGNMENTS.contains(Goals.indicatorOf(goal))) {
      return false;
    } else if (goal.is("=", 2)) {
      unify(goal.argument(0), goal.argument(1), terms);
    } else {
      Expressions expressions = new Expressions(vocabulary, code, Defer.DEFER, terms::build);
      Expressions.Type type = goal.is(":=", 2) ? Expressions.Type.INTEGER : Expressions.Type.FLOAT;
      terms.receive(goal.argument(0), expressions.result(goal.argument(1), type));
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
    boolean jumps = !calls.isEmpty() && calls.get(0).pragma() == null;
    for (int i = calls.size() - 1; i >= (jumps ? 1 : 0); i--) {
      enqueue(calls.get(i), terms);
    }
    if (!jumps) {
      code.emit(Opcode.PROCEED);
      return;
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

  private void enqueue(Call call, TermBuilder terms) {
    Position position = call.goal().position();
    PredicateId id = call.predicate();
    Node pragma = call.pragma();
    code.at(position);
    if (pragma == null) {
      terms.enqueue(id, call.goal().arguments());
      return;
    }
    Node predicate = new Node.Code(position, id.module(), id.name(), id.arity());
    Node arguments = Node.Structure.vector(position, call.goal().arguments());
    Node amount = pragma.argument(pragma.arguments().size() - 1);
    callBuiltin(Pragmas.builtinFor(pragma), terms, List.of(predicate, arguments, amount));
  }
}
