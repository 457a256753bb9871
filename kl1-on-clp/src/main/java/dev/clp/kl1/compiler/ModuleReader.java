package dev.clp.kl1.compiler;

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

  /** The variables that {@code with} has made into constants. */
  private final Map<String, Node> constants = new HashMap<>();

  private String module = DEFAULT_MODULE;
  private @Nullable PredicateId previous;

  /** An {@code otherwise} or {@code alternatively} that still lacks its following clause. */
  private @Nullable Node separator;

  ModuleReader(Definitions definitions, List<SourceError> errors, List<String> warnings) {
    this.expander = new ClauseExpander(definitions, errors);
    this.warnings = warnings;
    this.definitions = definitions;
    this.errors = errors;
  }

  void readFile(Source source) {
    Parser parser = new Parser(source, Operators.klic());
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
      Node goal = new Parser(source, Operators.klic()).only();
      Node head = new Node.Atom(goal.position(), Program.START.name());
      Node guard = new Node.Atom(goal.position(), "true");
      ClauseExpander.Draft draft = new ClauseExpander.Draft(head, guard, goal, false);
      definitions.add(Program.START, expander.expand(DEFAULT_MODULE, draft).get(0));
    } catch (SourceError error) {
      errors.add(error);
    }
  }

  private void readTerm(Node term) {
    if (term.is(":-", 1)) {
      readDirective(term.argument(0));
    } else if (term.is("otherwise", 0) || term.is("alternatively", 0)) {
      rejectSeparator();
      separator = term;
    } else {
      readClause(withConstants(term));
    }
  }

  /** Inline C stands before the module declaration, and gets an error of its own. */
  private static boolean mayOpenFile(Node term) {
    return term.is(":-", 1) && (term.argument(0).is("module", 1) || isInlineC(term.argument(0)));
  }

  private static boolean isInlineC(Node directive) {
    return directive.is(":", 2) && directive.argument(0).is("inline", 0);
  }

  /** Directives that change no meaning, such as {@code public} and {@code mode}, are ignored. */
  private void readDirective(Node directive) {
    if (directive.is("module", 1)) {
      if (!(directive.argument(0) instanceof Node.Atom name)) {
        throw new SourceError(directive.argument(0).position(), "a module's name must be an atom");
      }
      rejectSeparator();
      module = name.name();
      definitions.declareModule(module);
      previous = null;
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
    Node head = term.is(":-", 2) ? term.argument(0) : term;
    Node rest = term.is(":-", 2) ? term.argument(1) : nothing;
    Node guard = rest.is("|", 2) ? rest.argument(0) : nothing;
    Node body = rest.is("|", 2) ? rest.argument(1) : rest;
    if (head.is(",", 2) || head.is("|", 2)) {
      throw new SourceError(head.position(), "a clause has one head, followed by `:-`");
    }
    boolean followsOtherwise = separator != null && separator.is("otherwise", 0);
    List<Clause> clauses =
        expander.expand(module, new ClauseExpander.Draft(head, guard, body, followsOtherwise));
    PredicateId id = Goals.predicateOf(module, clauses.get(0).head());
    if (!id.equals(previous)) {
      rejectSeparator();
      rejectSecondDefinition(id, head);
    }
    clauses.forEach(clause -> definitions.add(id, clause));
    previous = id;
    separator = null;
    warnOfSingletons(term, head);
  }

  /** A pair that only the head names is no mistake: it passes through. */
  private void warnOfSingletons(Node clause, Node head) {
    Map<String, Integer> counts = new HashMap<>();
    Goals.countVariables(clause, counts);
    ArgumentPairs.countUses(head, counts);
    clause.forEachSubterm(
        node -> {
          if (node instanceof Node.Variable variable
              && !variable.name().startsWith("_")
              && counts.getOrDefault(variable.name(), 0) == 1) {
            String name = variable.name();
            String advice = " occurs only once; call it _" + name + " if that is meant";
            warnings.add(variable.position() + ": warning: " + name + advice);
          }
        });
  }

  private void rejectSecondDefinition(PredicateId id, Node head) {
    List<Clause> earlier = definitions.clauses().get(id);
    if (earlier != null) {
      Position first = earlier.get(0).head().position();
      String message = "the clauses of " + id + " must be adjacent; the first is at " + first;
      errors.add(new SourceError(head.position(), message));
    }
  }

  private void rejectSeparator() {
    if (separator instanceof Node.Atom word) {
      errors.add(
          new SourceError(
              word.position(), word.name() + " must stand between two clauses of one predicate"));
    }
    separator = null;
  }

  private static SourceError missingModule(Source source, int offset) {
    return new SourceError(
        source.at(offset), "a file must begin with a module declaration, such as :- module main.");
  }
}
