package dev.clp.kl1.compiler.pdss;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.compiler.front.HiddenArguments;
import dev.clp.kl1.compiler.front.Macros;
import dev.clp.kl1.compiler.front.SourceRules;
import dev.clp.kl1.compiler.model.Definitions;
import dev.clp.kl1.compiler.model.Goals;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Operator;
import dev.clp.kl1.syntax.Operators;
import dev.clp.kl1.syntax.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** PDSS's rules for one source, with its directives. */
final class PdssSource implements SourceRules {
  private final Declarations declarations;
  private final Operators operators;
  private final PdssMacros macros;
  private List<ImplicitDeclaration> global = List.of();

  /** The arguments that a clause with {@code -->} now gets. */
  private List<ImplicitDeclaration> implicit = List.of();

  /** The library of macros that this source is defining, if it is. */
  private @Nullable Map<String, Node> library;

  PdssSource(Definitions definitions, Declarations declarations, Operators operators) {
    this.declarations = declarations;
    this.operators = operators;
    this.macros = new PdssMacros(definitions);
  }

  @Override
  public Macros macros() {
    return macros;
  }

  @Override
  public boolean mayOpenFile(Node directive) {
    return directive.is("user_macro", 1);
  }

  @Override
  public void startModule() {
    global = List.of();
    implicit = List.of();
    library = null;
  }

  @Override
  public void obey(Node directive, String module) {
    if (directive.is("public", 1)) {
      Goals.operands(",", directive.argument(0)).forEach(term -> export(term, module));
    } else if (directive.is("implicit", 1)) {
      global = ImplicitDeclaration.read(directive, global);
      implicit = global;
    } else if (directive.is("local_implicit", 1) || directive.is("local_implicit", 0)) {
      implicit = ImplicitDeclaration.read(directive, global);
    } else if (directive.is("op", 3)) {
      addOperator(directive);
    } else if (directive.is("user_macro", 1)) {
      library = new HashMap<>();
      declarations.macroLibraries.put(nameOf(directive.argument(0)), library);
    } else if (directive.is("with_macro", 1)) {
      Goals.operands(",", directive.argument(0)).forEach(this::useLibrary);
    } else if (directive.is("with", 1)) {
      throw directive.error("the PDSS dialect has no `with` constants");
    }
  }

  /** PDSS does, and some of its programs have one. */
  @Override
  public boolean passesOverStraySeparators() {
    return true;
  }

  /** In a library of macros, every term defines one. */
  @Override
  public @Nullable Node asClause(Node term) {
    if (library == null) {
      return term;
    }
    String name = term.is("=>", 2) ? PdssMacros.nameOf(term.argument(0)) : null;
    if (name == null || !term.argument(1).isGround()) {
      throw term.error("expected a macro such as colour#red => 1");
    }
    library.put(name, macros.expandConstant(term.argument(1)));
    return null;
  }

  @Override
  public boolean asksForImplicitArguments(Node clause) {
    return clause.is("-->", 2);
  }

  @Override
  public HiddenArguments hiddenArguments(boolean withImplicit, Position position) {
    return new ImplicitArguments(withImplicit ? implicit : List.of(), position);
  }

  @Override
  public void examine(
      Node clause, Node head, Node guard, PredicateId predicate, List<String> warnings) {
    clause.subterms().forEach(this::noteSignOfKlic);
  }

  private void noteSignOfKlic(Node term) {
    if (declarations.signOfKlic != null) {
      return;
    }
    if (term.is("#", 2)
        && (term.argument(0).is("predicate", 0) || term.argument(0).is("module", 0))) {
      declarations.signOfKlic = term.position() + ": note: predicate# and module# are macros only";
    } else if (term.is("new_vector", 2) && term.argument(1).is(".", 2)) {
      declarations.signOfKlic = term.position() + ": note: new_vector takes a list only";
    }
  }

  private void export(Node term, String module) {
    if (!term.is("/", 2)
        || !(term.argument(0) instanceof Node.Atom name)
        || !(term.argument(1) instanceof Node.Int arity)) {
      throw term.error("expected a name and an arity, such as append/3");
    }
    declarations.exports.putIfAbsent(
        new PredicateId(module, name.name(), (int) arity.value()), term.position());
  }

  private void addOperator(Node directive) {
    if (!(directive.argument(0) instanceof Node.Int priority)
        || priority.value() < 1
        || priority.value() > Operator.TERM_LIMIT
        || !(directive.argument(1) instanceof Node.Atom type)
        || !Operators.isType(type.name())) {
      throw directive.error("expected a priority from 1 to 1200 and a type such as xfx");
    }
    Node names = directive.argument(2);
    for (; names.is(".", 2); names = names.argument(1)) {
      operators.add((int) priority.value(), type.name(), nameOf(names.argument(0)));
    }
    if (!names.is(Node.NIL, 0)) {
      operators.add((int) priority.value(), type.name(), nameOf(names));
    }
  }

  private void useLibrary(Node term) {
    String name = nameOf(term);
    Map<String, Node> used = declarations.macroLibraries.get(name);
    if (used == null) {
      throw term.error("no earlier file defines these macros with :- user_macro " + name);
    }
    macros.define(used);
  }

  private static String nameOf(Node term) {
    if (!(term instanceof Node.Atom name)) {
      throw term.error("expected an atom");
    }
    return name.name();
  }
}
