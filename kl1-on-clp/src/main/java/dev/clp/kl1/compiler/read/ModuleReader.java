package dev.clp.kl1.compiler.read;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.compiler.front.Compilation;
import dev.clp.kl1.compiler.front.SourceRules;
import dev.clp.kl1.compiler.model.Clause;
import dev.clp.kl1.compiler.model.Definitions;
import dev.clp.kl1.compiler.model.Goals;
import dev.clp.kl1.compiler.model.PairSyntax;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Notation;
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
public final class ModuleReader {
  /** Two bytes make a faulty term, and its report takes hundreds. */
  private static final int MAX_FAULTY_TERMS = 1000;

  private final Definitions definitions;
  private final List<SourceError> errors;
  private final ClauseExpander expander;
  private final List<String> warnings;
  private final Notation notation;
  private final Operators operators;
  private final SourceRules rules;

  private String module = Goals.DEFAULT_MODULE;
  private @Nullable PredicateId previous;
  private int faultyTerms;

  /** An {@code otherwise} or {@code alternatively} that still lacks its following clause. */
  private @Nullable Node separator;

  public ModuleReader(Compilation compilation, List<String> warnings) {
    this.definitions = compilation.definitions();
    this.errors = compilation.errors();
    this.warnings = warnings;
    this.notation = compilation.dialect().notation();
    this.operators = notation.operators();
    this.rules = compilation.frontEnd().openSource(operators);
    this.expander = new ClauseExpander(compilation, rules);
  }

  public void readFile(Source source) {
    Parser parser = new Parser(source, operators, notation);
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
        reportFaultyTerm(error);
        parser.leadingNames().forEach(definitions::noteFaultyClause);
        separator = null;
      }
    }
    rejectSeparator();
  }

  public void readInitialGoal(Source source) {
    try {
      Node goal = new Parser(source, operators, notation).only();
      Node head = new Node.Atom(goal.position(), Program.START.name());
      ClauseExpander.Draft draft = ClauseExpander.Draft.unguarded(head, goal, false);
      definitions.add(Program.START, expander.expand(Goals.DEFAULT_MODULE, draft).get(0));
    } catch (SourceError error) {
      errors.add(error);
    }
  }

  private void reportFaultyTerm(SourceError error) {
    if (++faultyTerms <= MAX_FAULTY_TERMS) {
      errors.add(error);
    } else if (faultyTerms == MAX_FAULTY_TERMS + 1) {
      String message =
          "more than " + MAX_FAULTY_TERMS + " terms are faulty; the rest are not listed";
      errors.add(new SourceError(error.position(), message));
    }
  }

  private void readTerm(Node term) {
    if (term.is(":-", 1)) {
      readDirective(term.argument(0));
    } else if (Clause.Separator.of(term) != Clause.Separator.NONE) {
      rejectSeparator();
      separator = term;
    } else {
      Node clause = rules.asClause(term);
      if (clause != null) {
        readClause(clause);
      }
    }
  }

  private boolean mayOpenFile(Node term) {
    return term.is(":-", 1)
        && (term.argument(0).is("module", 1) || rules.mayOpenFile(term.argument(0)));
  }

  private void readDirective(Node directive) {
    if (!directive.is("module", 1)) {
      rules.obey(directive, module);
      return;
    }
    if (!(directive.argument(0) instanceof Node.Atom name)) {
      throw directive.argument(0).error("a module's name must be an atom");
    }
    rejectSeparator();
    module = name.name();
    definitions.declareModule(module);
    rules.startModule();
    previous = null;
  }

  private void readClause(Node term) {
    Node nothing = new Node.Atom(term.position(), "true");
    boolean hasImplicit = rules.asksForImplicitArguments(term);
    boolean isRule = hasImplicit || term.is(":-", 2);
    Node head = isRule ? term.argument(0) : term;
    Node rest = isRule ? term.argument(1) : nothing;
    Node guard = rest.is("|", 2) ? rest.argument(0) : nothing;
    Node body = rest.is("|", 2) ? rest.argument(1) : rest;
    if (head.is(",", 2) || head.is("|", 2)) {
      throw head.error("a clause has one head, followed by `:-`");
    }
    Clause.Separator before = Clause.Separator.of(separator == null ? nothing : separator);
    List<Clause> clauses =
        expander.expand(module, new ClauseExpander.Draft(head, guard, body, before, hasImplicit));
    PredicateId id = Goals.predicateOf(module, clauses.get(0).head());
    if (!id.equals(previous)) {
      rejectSeparator();
      rejectSecondDefinition(id, head);
    }
    clauses.forEach(clause -> definitions.add(id, clause));
    previous = id;
    separator = null;
    warnOfSingletons(term, head);
    rules.examine(term, head, guard, id, warnings);
  }

  /** A pair that only the head names is no mistake: it passes through. */
  private void warnOfSingletons(Node clause, Node head) {
    Map<String, Integer> counts = new HashMap<>();
    Goals.countVariables(clause, counts);
    PairSyntax.countUses(head, counts);
    for (Node.Variable variable : clause.variables()) {
      String name = variable.name();
      if (!name.startsWith("_") && counts.getOrDefault(name, 0) == 1) {
        String advice = " occurs only once; call it _" + name + " if that is meant";
        warnings.add(variable.position() + ": warning: " + name + advice);
      }
    }
  }

  private void rejectSecondDefinition(PredicateId id, Node head) {
    List<Clause> earlier = definitions.clausesOf(id);
    if (!earlier.isEmpty()) {
      Position first = earlier.get(0).head().position();
      String message =
          first.source().equals(head.position().source())
              ? "the clauses of " + id + " must be adjacent; the first is at " + first
              : id + " is already defined at " + first;
      errors.add(head.error(message));
    }
  }

  private void rejectSeparator() {
    if (separator instanceof Node.Atom word) {
      String message = word.name() + " must stand between two clauses of one predicate";
      if (rules.passesOverStraySeparators()) {
        warnings.add(word.position() + ": warning: " + message);
      } else {
        errors.add(word.error(message));
      }
    }
    separator = null;
  }

  private static SourceError missingModule(Source source, int offset) {
    return new SourceError(
        source.at(offset), "a file must begin with a module declaration, such as :- module main.");
  }
}
