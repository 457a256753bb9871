package dev.clp.kl1.compiler.resolve;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.compiler.front.Compilation;
import dev.clp.kl1.compiler.front.FrontEnd;
import dev.clp.kl1.compiler.model.Clause;
import dev.clp.kl1.compiler.model.Definitions;
import dev.clp.kl1.compiler.model.Goals;
import dev.clp.kl1.compiler.read.ModuleReader;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.Source;
import dev.clp.kl1.syntax.SourceError;
import dev.clp.kl1.syntax.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the predicates and modules that a program names, or says what is missing. To find one it
 * may add to the program: a module of the library, or a clause for a built-in that is used as data.
 */
public final class Resolver {
  /** Finding near names takes time in proportion to the program, so only so many calls get them. */
  private static final int MAX_SUGGESTED_CALLS = 100;

  /** More arguments than any built-in is called with. */
  private static final int MAX_BUILTIN_ARITY = 64;

  private final Compilation compilation;
  private final FrontEnd frontEnd;
  private final Definitions definitions;
  private int undefinedCalls;

  public Resolver(Compilation compilation) {
    this.compilation = compilation;
    this.frontEnd = compilation.frontEnd();
    this.definitions = compilation.definitions();
  }

  /** Throws unless a predicate exists. */
  public void resolveCall(PredicateId id, Position position) {
    if (definitions.inJava().contains(id)) {
      return;
    }
    loadIfLibrary(id.module());
    if (!definitions.defines(id) && !definitions.isExcused(id)) {
      String hint = undefinedCalls++ < MAX_SUGGESTED_CALLS ? hintFor(id) : "";
      throw new SourceError(position, "undefined predicate " + id + hint);
    }
  }

  /** Throws unless one predicate may call another. */
  public void checkAccess(PredicateId caller, PredicateId callee, Position position) {
    boolean isOutside = caller.equals(Program.START) || !caller.module().equals(callee.module());
    if (isOutside && frontEnd.isHidden(callee)) {
      String declaration = ":- public " + Spelling.atom(callee.name()) + "/" + callee.arity();
      throw new SourceError(
          position, callee + " is not public; its module needs `" + declaration + ".`");
    }
  }

  /** Resolves the modules and predicates that have been met as data since the last call. */
  public void resolveConstants() {
    for (Node.Code constant = definitions.takeUnresolvedConstant();
        constant != null;
        constant = definitions.takeUnresolvedConstant()) {
      try {
        resolveConstant(constant);
      } catch (SourceError error) {
        compilation.errors().add(error);
      }
    }
  }

  private void resolveConstant(Node.Code constant) {
    String module = constant.module();
    String name = constant.name();
    loadIfLibrary(module);
    if (name == null) {
      resolveModule(module, constant.position());
      return;
    }
    PredicateId id = new PredicateId(module, name, constant.arity());
    if (!definitions.inJava().contains(id) && namesBuiltin(id)) {
      wrapBuiltin(id);
    } else {
      resolveCall(id, constant.position());
    }
  }

  private void resolveModule(String module, Position position) {
    List<PredicateId> builtins = frontEnd.builtinsIn(module);
    builtins.forEach(this::wrapBuiltin);
    if (builtins.isEmpty()
        && !definitions.hasModule(module)
        && definitions.inJava().stream().noneMatch(id -> id.module().equals(module))) {
      throw new SourceError(position, "undefined module " + Spelling.atom(module));
    }
  }

  /** A module of the user's hides the library module of the same name. */
  private void loadIfLibrary(String module) {
    boolean mayBeLibrary =
        compilation.dialect().has(Dialect.Trait.WHOLE_LIBRARY) && !definitions.hasModule(module);
    Source source = mayBeLibrary ? LibrarySources.find(module) : null;
    if (source != null) {
      new ModuleReader(compilation, new ArrayList<>()).readFile(source);
    }
  }

  private String hintFor(PredicateId id) {
    if (id.name().equals("is") && id.arity() == 2) {
      return "; did you mean :=?";
    }
    Set<PredicateId> known = new LinkedHashSet<>(definitions.predicates());
    known.addAll(definitions.inJava());
    return NearNames.hint(id, known, frontEnd.vocabulary().body());
  }

  /** Whether a goal of this name would call a built-in. */
  private boolean namesBuiltin(PredicateId id) {
    if (id.arity() < 0 || id.arity() > MAX_BUILTIN_ARITY) {
      return false;
    }
    Node call = callOf(id);
    boolean mayBeUnqualified = definitions.hasModule(id.module()) || id.module().equals("builtin");
    return frontEnd.vocabulary().body().find(id.module(), call) != null
        || (mayBeUnqualified && frontEnd.mayBeBuiltin("", call));
  }

  /** A built-in has no code of its own, so it gets a clause whose body is its head. */
  private void wrapBuiltin(PredicateId id) {
    Node call = callOf(id);
    definitions.addWrapper(id, new Clause(call, List.of(), List.of(call), Clause.Separator.NONE));
  }

  private static Node callOf(PredicateId id) {
    Position position = new Source("built-in", id.toString()).at(0);
    List<Node> arguments = new ArrayList<>();
    for (int i = 0; i < id.arity(); i++) {
      arguments.add(new Node.Variable(position, "Argument" + i));
    }
    return Goals.of(position, id.name(), arguments);
  }
}
