package dev.clp.kl1.compiler;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Operators;
import dev.clp.kl1.syntax.Parser;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.Source;
import dev.clp.kl1.syntax.SourceError;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sorts the terms of one source into modules, predicates and clauses. */
final class ModuleReader {
  static final String DEFAULT_MODULE = "main";

  private final Definitions definitions;
  private final List<SourceError> errors;
  private final ClauseExpander expander;
  private final List<String> warnings;
  private final Operators operators;
  private final PdssDirectives pdssDirectives;
  private final boolean isPdss;

  /** The variables that {@code with} has made into constants. */
  private final Map<String, Node> constants = new HashMap<>();

  private String module = DEFAULT_MODULE;
  private @Nullable PredicateId previous;

  /** An {@code otherwise} or {@code alternatively} that still lacks its following clause. */
  private @Nullable Node separator;

  ModuleReader(Definitions definitions, List<SourceError> errors, List<String> warnings) {
    Macros macros = new Macros(definitions);
    this.expander = new ClauseExpander(definitions, macros, errors);
    this.operators = definitions.dialect().notation().operators();
    this.pdssDirectives = new PdssDirectives(definitions, operators, macros);
    this.isPdss = definitions.dialect() == Dialect.PDSS;
    this.warnings = warnings;
    this.definitions = definitions;
    this.errors = errors;
  }

  /** The module of a predicate's unqualified goals. */
  static String moduleOfGoalsIn(PredicateId predicate) {
    return predicate.equals(Program.START) ? DEFAULT_MODULE : predicate.module();
  }

  void readFile(Source source) {
    Parser parser = new Parser(source, operators, definitions.dialect().notation());
    if (!parser.hasNext()) {
      errors.add(missingModule(source, 0));
    }
    for (boolean isFirst = true; parser.hasNext(); isFirst = false) {
      try {
        Node term = parser.next();
        if (isFirst && !mayOpenFile(term)) {
          errors.add(missingModule(source, term.position().offset()));
        }
        readTerm(term);
      } catch (SourceError error) {
        errors.add(error);
        parser.leadingNames().forEach(definitions::noteFaultyClause);
        separator = null;
      }
    }
    rejectSeparator();
  }

  void readInitialGoal(Source source) {
    try {
      Node goal = new Parser(source, operators, definitions.dialect().notation()).only();
      Node head = new Node.Atom(goal.position(), Program.START.name());
      ClauseExpander.Draft draft = ClauseExpander.Draft.unguarded(head, goal, List.of());
      definitions.add(Program.START, expander.expand(DEFAULT_MODULE, draft).get(0));
    } catch (SourceError error) {
      errors.add(error);
    }
  }

  private void readTerm(Node term) {
    if (term.is(":-", 1)) {
      readDirective(term.argument(0));
    } else if (Clause.Separator.of(term) != Clause.Separator.NONE) {
      rejectSeparator();
      separator = term;
    } else if (!pdssDirectives.readMacro(term)) {
      readClause(withConstants(term));
    }
  }

  /** Inline C stands before the module declaration, and gets an error of its own. */
  private boolean mayOpenFile(Node term) {
    Node directive = term.is(":-", 1) ? term.argument(0) : null;
    return directive != null
        && (directive.is("module", 1)
            || (isPdss ? directive.is("user_macro", 1) : isInlineC(directive)));
  }

  private static boolean isInlineC(Node directive) {
    return directive.is(":", 2) && directive.argument(0).is("inline", 0);
  }

  /**
   * Directives that change no meaning, such as {@code mode} and KLIC's {@code public}, are ignored.
   */
  private void readDirective(Node directive) {
    if (directive.is("module", 1)) {
      if (!(directive.argument(0) instanceof Node.Atom name)) {
        throw new SourceError(directive.argument(0).position(), "a module's name must be an atom");
      }
      rejectSeparator();
      module = name.name();
      definitions.declareModule(module);
      pdssDirectives.startModule();
      previous = null;
    } else if (isPdss) {
      pdssDirectives.read(directive, module);
    } else if (directive.is("with", 1)) {
      Goals.conjuncts(directive.argument(0)).forEach(this::defineConstant);
    } else if (isInlineC(directive)) {
      throw GuardCompiler.inlineC(directive);
    }
  }

  private void defineConstant(Node definition) {
    if (!definition.is("=", 2) || !(definition.argument(0) instanceof Node.Variable name)) {
      throw new SourceError(definition.position(), "expected a definition such as LIMIT = 10");
    }
    constants.put(name.name(), withConstants(definition.argument(1)));
  }

  private Node withConstants(Node term) {
    return constants.isEmpty()
        ? term
        : Goals.replaceVariables(
            term, variable -> constants.getOrDefault(variable.name(), variable));
  }

  private void readClause(Node term) {
    Node nothing = new Node.Atom(term.position(), "true");
    boolean hasImplicit = isPdss && term.is("-->", 2);
    boolean isRule = hasImplicit || term.is(":-", 2);
    Node head = isRule ? term.argument(0) : term;
    Node rest = isRule ? term.argument(1) : nothing;
    Node guard = rest.is("|", 2) ? rest.argument(0) : nothing;
    Node body = rest.is("|", 2) ? rest.argument(1) : rest;
    if (head.is(",", 2) || head.is("|", 2)) {
      throw new SourceError(head.position(), "a clause has one head, followed by `:-`");
    }
    Clause.Separator before = Clause.Separator.of(separator == null ? nothing : separator);
    List<ImplicitDeclaration> implicit = hasImplicit ? pdssDirectives.implicit() : List.of();
    List<Clause> clauses =
        expander.expand(module, new ClauseExpander.Draft(head, guard, body, before, implicit));
    PredicateId id = Goals.predicateOf(module, clauses.get(0).head());
    if (!id.equals(previous)) {
      rejectSeparator();
      rejectSecondDefinition(id, head);
    }
    clauses.forEach(clause -> definitions.add(id, clause));
    previous = id;
    separator = null;
    definitions.signs().examine(term, id);
    ClauseWarnings.ofSingletons(term, head, warnings);
    if (definitions.dialect() == Dialect.KLIC) {
      ClauseWarnings.ofMistypedComparisons(term, head, guard, warnings);
    }
  }

  private void rejectSecondDefinition(PredicateId id, Node head) {
    List<Clause> earlier = definitions.clauses().get(id);
    if (earlier != null) {
      Position first = earlier.get(0).head().position();
      String message =
          first.source().equals(head.position().source())
              ? "the clauses of " + id + " must be adjacent; the first is at " + first
              : id + " is already defined at " + first;
      errors.add(new SourceError(head.position(), message));
    }
  }

  private void rejectSeparator() {
    if (separator instanceof Node.Atom word) {
      String message = word.name() + " must stand between two clauses of one predicate";
      // PDSS passes over it, and some of its programs have one.
      if (isPdss) {
        warnings.add(word.position() + ": warning: " + message);
      } else {
        errors.add(new SourceError(word.position(), message));
      }
    }
    separator = null;
  }

  private static SourceError missingModule(Source source, int offset) {
    return new SourceError(
        source.at(offset), "a file must begin with a module declaration, such as :- module main.");
  }
}
