package dev.clp.kl1.compiler.generate;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand.Defer;
import dev.clp.kl1.code.Operand.Register;
import dev.clp.kl1.code.Operand.Value;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.compiler.front.Compilation;
import dev.clp.kl1.compiler.front.FrontEnd;
import dev.clp.kl1.compiler.model.BuiltinForms;
import dev.clp.kl1.compiler.model.Goals;
import dev.clp.kl1.compiler.model.Vocabulary;
import dev.clp.kl1.compiler.model.Vocabulary.NumberType;
import dev.clp.kl1.compiler.resolve.Resolver;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.SourceError;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a body, in KLIC's order: first its unifications and built-ins as written, then its calls
 * from the last to the second onto the ready stack, and then a jump to the first.
 */
final class BodyCompiler {
  private record Call(PredicateId predicate, Node goal, @Nullable Node pragma) {}

  private final CodeBuffer code;
  private final Bindings bindings;
  private final Compilation compilation;
  private final FrontEnd frontEnd;
  private final Resolver resolver;
  private final Vocabulary vocabulary;
  private final PredicateId caller;
  private final String ownModule;
  private final List<Call> calls = new ArrayList<>();

  BodyCompiler(
      CodeBuffer code,
      Bindings bindings,
      Compilation compilation,
      Resolver resolver,
      PredicateId caller) {
    this.code = code;
    this.bindings = bindings;
    this.compilation = compilation;
    this.frontEnd = compilation.frontEnd();
    this.resolver = resolver;
    this.vocabulary = frontEnd.vocabulary();
    this.caller = caller;
    this.ownModule = Goals.moduleOfGoalsIn(caller);
  }

  void compile(List<Node> written) {
    List<Node> body = frontEnd.goalsToCompile(ownModule, written);
    int start = code.size();
    Ownership ownership = new Ownership(bindings, body, code.position());
    boolean marksVoids = compilation.dialect().has(Dialect.Trait.EAGER_DEADLOCKS);
    TermBuilder terms = new TermBuilder(code, bindings, ownership, marksVoids);
    for (Node goal : body) {
      try {
        code.at(goal.position());
        compileGoal(goal, terms);
      } catch (SourceError error) {
        compilation.errors().add(error);
      }
    }
    compileCalls(terms);
    code.insert(start, ownership.instructionsAtCommit());
  }

  private void compileGoal(Node written, TermBuilder terms) {
    Node pragma = written.is("@", 2) ? written.argument(1) : null;
    Node qualified = written.is("@", 2) ? written.argument(0) : written;
    String module = ownModule;
    Node goal = qualified;
    if (goal.is(":", 2)) {
      if (!(goal.argument(0) instanceof Node.Atom name)) {
        throw goal.error("a module's name must be an atom");
      } else if (name.name().equals("inline")) {
        throw Goals.inlineC(goal);
      }
      module = name.name();
      goal = goal.argument(1);
    }
    PredicateId id = Goals.predicateOf(module, goal);
    if (!compilation.definitions().defines(id)) {
      boolean isUnqualified = module.equals(ownModule) || module.equals("builtin");
      if ((isUnqualified && compileBuiltin("", vocabulary.asAssignment(goal), terms))
          || compileBuiltin(module, goal, terms)) {
        return;
      }
      if (Goals.isComparison(goal)) {
        throw goal.error("a comparison belongs in the guard, before a `|`");
      }
      resolver.resolveCall(id, qualified.position());
    }
    resolver.checkAccess(caller, id, qualified.position());
    calls.add(new Call(id, goal, pragma));
  }

  /** Returns false if the goal is no built-in. */
  private boolean compileBuiltin(String module, Node goal, TermBuilder terms) {
    BuiltinForms.Call call = vocabulary.body().find(module, goal);
    if (call != null) {
      callBuiltin(call.builtin(), terms, call.operands());
    } else if (!module.isEmpty() || !Vocabulary.isAssignment(goal)) {
      return false;
    } else if (goal.is("=", 2)) {
      unify(goal.argument(0), goal.argument(1), terms);
    } else {
      Expressions expressions = new Expressions(vocabulary, code, Defer.DEFER, terms::build);
      NumberType type = goal.is(":=", 2) ? NumberType.INTEGER : NumberType.FLOAT;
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
    List<Value> inputs = new ArrayList<>();
    for (Node input : inputsThenOutputs.subList(0, builtin.inputs())) {
      inputs.add(terms.build(input));
    }
    List<Register> results = code.emitOperation(builtin, inputs, Defer.DEFER);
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
    Builtin maker = frontEnd.choosesNode(pragma) ? Builtin.NODE : frontEnd.builtinFor(pragma);
    callBuiltin(maker, terms, List.of(predicate, arguments, amount));
  }
}
