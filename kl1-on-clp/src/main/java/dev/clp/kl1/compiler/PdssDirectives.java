package dev.clp.kl1.compiler;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Operator;
import dev.clp.kl1.syntax.Operators;
import dev.clp.kl1.syntax.SourceError;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Obeys the directives that only PDSS has, within one source. */
final class PdssDirectives {
  private final Definitions definitions;
  private final Operators operators;
  private final Macros macros;
  private List<ImplicitDeclaration> global = List.of();
  private List<ImplicitDeclaration> implicit = List.of();

  /** The library of macros that this source is defining, if it is. */
  private @Nullable Map<String, Node> library;

  PdssDirectives(Definitions definitions, Operators operators, Macros macros) {
    this.definitions = definitions;
    this.operators = operators;
    this.macros = macros;
  }

  /** The arguments that a clause with {@code -->} now gets. */
  List<ImplicitDeclaration> implicit() {
    return implicit;
  }

  void startModule() {
    global = List.of();
    implicit = List.of();
    library = null;
  }

  void read(Node directive, String module) {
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
      definitions.macroLibraries().put(nameOf(directive.argument(0)), library);
    } else if (directive.is("with_macro", 1)) {
      Goals.operands(",", directive.argument(0)).forEach(this::useLibrary);
    } else if (directive.is("with", 1)) {
      throw new SourceError(directive.position(), "the PDSS dialect has no `with` constants");
    }
  }

  /** Returns false, and does nothing, outside a library of macros. */
  boolean readMacro(Node definition) {
    if (library == null) {
      return false;
    }
    String name = definition.is("=>", 2) ? Macros.nameOf(definition.argument(0)) : null;
    if (name == null || !definition.argument(1).isGround()) {
      throw new SourceError(definition.position(), "expected a macro such as colour#red => 1");
    }
    library.put(name, macros.expandConstant(definition.argument(1)));
    return true;
  }

  private void export(Node term, String module) {
    if (!term.is("/", 2)
        || !(term.argument(0) instanceof Node.Atom name)
        || !(term.argument(1) instanceof Node.Int arity)) {
      throw new SourceError(term.position(), "expected a name and an arity, such as append/3");
    }
    definitions.export(new PredicateId(module, name.name(), (int) arity.value()), term.position());
  }

  private void addOperator(Node directive) {
    if (!(directive.argument(0) instanceof Node.Int priority)
        || priority.value() < 1
        || priority.value() > Operator.TERM_LIMIT
        || !(directive.argument(1) instanceof Node.Atom type)
        || !Operators.isType(type.name())) {
      throw new SourceError(
          directive.position(), "expected a priority from 1 to 1200 and a type such as xfx");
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
    Map<String, Node> used = definitions.macroLibraries().get(name);
    if (used == null) {
      throw new SourceError(
          term.position(), "no earlier file defines these macros with :- user_macro " + name);
    }
    macros.define(used);
  }

  private static String nameOf(Node term) {
    if (!(term instanceof Node.Atom name)) {
      throw new SourceError(term.position(), "expected an atom");
    }
    return name.name();
  }
}
