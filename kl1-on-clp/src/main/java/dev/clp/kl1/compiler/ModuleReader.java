package dev.clp.kl1.compiler;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Operators;
import dev.clp.kl1.syntax.Parser;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.syntax.Source;
import dev.clp.kl1.syntax.SourceError;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts the terms of one source into modules, predicates and clauses. */
final class ModuleReader {
  static final String DEFAULT_MODULE = "main";

  private final Definitions definitions;
  private final List<SourceError> errors;
  private final Macros macros = new Macros();

  private String module = DEFAULT_MODULE;
  private @Nullable PredicateId previous;

  /** An {@code otherwise} or {@code alternatively} that still lacks its following clause. */
  private @Nullable Node separator;

  ModuleReader(Definitions definitions, List<SourceError> errors) {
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
        if (isFirst && !(term.is(":-", 1) && term.argument(0).is("module", 1))) {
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
      definitions.add(Program.START, new Clause(head, List.of(), expandGoals(goal), false));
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
    } else if (term.is(":-", 2) && term.argument(1).is("|", 2)) {
      Node rest = term.argument(1);
      readClause(term.argument(0), expandGoals(rest.argument(0)), expandGoals(rest.argument(1)));
    } else if (term.is(":-", 2)) {
      readClause(term.argument(0), new ArrayList<>(), expandGoals(term.argument(1)));
    } else {
      readClause(term, new ArrayList<>(), List.of());
    }
  }

  /** Directives that change no meaning, such as {@code public} and {@code mode}, are ignored. */
  private void readDirective(Node directive) {
    if (directive.is("module", 1)) {
      if (!(directive.argument(0) instanceof Node.Atom name)) {
        throw new SourceError(directive.argument(0).position(), "a module's name must be an atom");
      }
      rejectSeparator();
      module = name.name();
      previous = null;
    } else if (directive.is("with", 1)) {
      throw SourceError.unsupported(directive.position(), "the with directive");
    } else if (directive.is("inline", 1) || directive.is(":", 2)) {
      throw SourceError.unsupported(directive.position(), "inline C");
    }
  }

  private void readClause(Node head, List<Node> guard, List<Node> body) {
    if (UnsupportedFeatures.hasArgumentPairs(head)) {
      throw SourceError.unsupported(head.position(), "argument pairs");
    }
    if (head.is(",", 2) || head.is("|", 2)) {
      throw new SourceError(head.position(), "a clause has one head, followed by `:-`");
    }
    PredicateId id = Goals.predicateOf(module, head);
    if (!id.equals(previous)) {
      rejectSeparator();
      rejectSecondDefinition(id, head);
    }
    boolean followsOtherwise = separator != null && separator.is("otherwise", 0);
    Node expandedHead = macros.expand(head, guard);
    definitions.add(id, new Clause(expandedHead, guard, body, followsOtherwise));
    previous = id;
    separator = null;
  }

  private List<Node> expandGoals(Node conjunction) {
    List<Node> goals = new ArrayList<>();
    for (Node goal : Goals.conjuncts(conjunction)) {
      try {
        Node expanded = macros.expand(goal, goals);
        goals.add(expanded);
      } catch (SourceError error) {
        errors.add(error);
      }
    }
    return goals;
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
