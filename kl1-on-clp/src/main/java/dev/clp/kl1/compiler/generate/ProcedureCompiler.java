package dev.clp.kl1.compiler.generate;

import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand.Cases;
import dev.clp.kl1.code.Operand.Label;
import dev.clp.kl1.code.Operand.Register;
import dev.clp.kl1.code.Operand.TermKey;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.code.WrittenClause;
import dev.clp.kl1.compiler.front.Compilation;
import dev.clp.kl1.compiler.model.Clause;
import dev.clp.kl1.compiler.model.Goals;
import dev.clp.kl1.compiler.resolve.Resolver;
import dev.clp.kl1.syntax.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Compiles a predicate, indexing its clauses.
 *
 * <p>The clauses are put in the order in which their dialect tries them, and then cut into runs:
 * the longest stretches whose heads all have a key in one argument. A run gets one switch, which
 * leads to the clauses of that key in that order and then to the next run. So the earliest matching
 * clause wins, and no clause is compiled twice.
 */
public final class ProcedureCompiler {
  private static final int NOT_INDEXED = -1;

  private final PredicateId id;
  private final List<Clause> clauses;
  private final Position start;
  private final Compilation compilation;
  private final Resolver resolver;
  private final CodeBuffer code;
  private final List<WrittenClause> written = new ArrayList<>();

  public ProcedureCompiler(PredicateId id, Compilation compilation, Resolver resolver) {
    List<Clause> expanded = compilation.definitions().clausesOf(id);
    this.id = id;
    this.clauses = compilation.frontEnd().lower(Goals.moduleOfGoalsIn(id), expanded);
    this.start = expanded.get(0).head().position();
    this.compilation = compilation;
    this.resolver = resolver;
    this.code = new CodeBuffer(id, start);
  }

  public Procedure compile() {
    for (int first = 0; first < clauses.size(); ) {
      Label nextRun = code.newLabel();
      first = compileRun(first, nextRun);
      code.place(nextRun);
    }
    code.at(start);
    code.emit(Opcode.SUSPEND);
    return code.finish(written);
  }

  /** Returns the index of the clause after the run. */
  private int compileRun(int first, Label nextRun) {
    Clause opening = clauses.get(first);
    code.at(opening.head().position());
    if (opening.followsOtherwise()) {
      code.emit(Opcode.OTHERWISE);
    }
    int bestArgument = NOT_INDEXED;
    int bestEnd = first + 1;
    for (int argument = 0; argument < id.arity(); argument++) {
      int end = endOfRun(first, argument);
      if (end > bestEnd) {
        bestArgument = argument;
        bestEnd = end;
      }
    }
    if (bestArgument == NOT_INDEXED) {
      compileClause(opening, NOT_INDEXED, nextRun);
    } else {
      compileSwitch(clauses.subList(first, bestEnd), bestArgument, nextRun);
    }
    return bestEnd;
  }

  private int endOfRun(int first, int argument) {
    int end = first;
    while (end < clauses.size()
        && (end == first || !clauses.get(end).followsOtherwise())
        && TermKey.of(clauses.get(end).head().argument(argument)) != null) {
      end++;
    }
    return end;
  }

  private void compileSwitch(List<Clause> run, int argument, Label nextRun) {
    Map<TermKey, List<Clause>> buckets = new LinkedHashMap<>();
    for (Clause clause : run) {
      TermKey key = TermKey.of(clause.head().argument(argument));
      buckets.computeIfAbsent(key, unused -> new ArrayList<>()).add(clause);
    }
    List<Label> labels = new ArrayList<>();
    while (labels.size() < buckets.size()) {
      labels.add(code.newLabel());
    }
    Cases cases = new Cases(List.copyOf(buckets.keySet()), labels);
    code.emit(Opcode.SWITCH_ON_TERM, new Register(argument), cases, nextRun);
    int index = 0;
    for (List<Clause> bucket : buckets.values()) {
      code.place(labels.get(index++));
      for (Clause clause : bucket.subList(0, bucket.size() - 1)) {
        Label nextClause = code.newLabel();
        compileClause(clause, argument, nextClause);
        code.place(nextClause);
      }
      compileClause(bucket.get(bucket.size() - 1), argument, nextRun);
    }
  }

  private void compileClause(Clause clause, int indexedArgument, Label onFailure) {
    code.startClause();
    code.at(clause.head().position());
    Bindings bindings = new Bindings();
    Matcher matcher = new Matcher(code, bindings, onFailure);
    for (int argument = 0; argument < id.arity(); argument++) {
      Binding value = bindings.create(new Register(argument));
      if (argument == indexedArgument) {
        value.key = TermKey.of(clause.head().argument(argument));
      }
      matcher.match(clause.head().argument(argument), value);
    }
    new GuardCompiler(compilation.frontEnd().vocabulary(), code, bindings, matcher, onFailure)
        .compile(clause.guard(), compilation.errors());
    code.at(clause.head().position());
    if (!id.equals(Program.START)) {
      code.emit(Opcode.COMMIT);
    }
    new BodyCompiler(code, bindings, compilation, resolver, id).compile(clause.body());
    written.add(
        new WrittenClause(
            clause.head(), clause.guard(), clause.body(), code.size(), bindings.names()));
  }
}
