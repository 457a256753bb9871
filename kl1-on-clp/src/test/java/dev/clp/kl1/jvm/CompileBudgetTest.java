package dev.clp.kl1.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.compiler.Compiler;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.syntax.Source;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the budget to the promises in its class comment, and the code table to the budget. */
class CompileBudgetTest {
  private static final int COLD_RUNS = 320;
  private static final long REDUCTIONS_PER_CLASS = 32L * COLD_RUNS;
  private static final int KIND = 1;
  private static final int NEVER = -1;
  private static final int PREDICATES = 40;

  private final CompileBudget budget = new CompileBudget(2, COLD_RUNS);

  @Test
  void eachKindBecomesHotAfterItsOwnColdRuns() {
    assertThat(runsBeforeAsking(0)).isEqualTo(COLD_RUNS);
    assertThat(runsBeforeAsking(KIND)).isEqualTo(COLD_RUNS);
  }

  @Test
  void kindIsWarmAfterAThirtySecondOfThem() {
    for (int run = 0; run < COLD_RUNS / 32; run++) {
      assertThat(budget.admitsWarm(KIND, 0, 0)).isFalse();
      budget.countRun(KIND);
    }
    assertThat(budget.admitsWarm(KIND, 0, 0)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "24, 0, true",
    "25, 10239, false",
    "25, 10240, true",
    "1000024, 10239999999, false",
    "1000024, 10240000000, true"
  })
  void classesBeyondTheFreeOnesMustBeEarned(int classes, long reductions, boolean isAdmitted) {
    runsBeforeAsking(KIND);
    assertThat(budget.admitsWarm(KIND, classes, reductions)).isEqualTo(isAdmitted);
    assertThat(budget.admitsHot(KIND, classes, reductions)).isEqualTo(isAdmitted);
  }

  @Test
  void refusedKindAsksAgainAndAdmittedKindDoesNot() {
    runsBeforeAsking(KIND);
    assertThat(budget.admitsHot(KIND, 25, 0)).isFalse();
    assertThat(runsBeforeAsking(KIND)).isEqualTo(COLD_RUNS / 2);
    assertThat(budget.admitsHot(KIND, 25, REDUCTIONS_PER_CLASS)).isTrue();
    assertThat(runsBeforeAsking(KIND)).isEqualTo(NEVER);
  }

  @Test
  void withoutColdRunsAllIsAdmittedAtOnce() {
    CompileBudget unlimited = new CompileBudget(2, 0);
    assertThat(unlimited.admitsWarm(KIND, 1_000_000, 0)).isTrue();
    assertThat(unlimited.countRun(KIND)).isTrue();
    assertThat(unlimited.admitsHot(KIND, 1_000_000, 0)).isTrue();
  }

  @Test
  void programWithAFlatProfileIsCompiledAsItEarnsClasses() throws CompilationException {
    StringBuilder text = new StringBuilder(":- module main.\n");
    for (int i = 0; i < PREDICATES; i++) {
      text.append("p").append(i).append(".\n");
    }
    Source source = new Source("flat", text.toString());
    Linkage linkage =
        new Linkage(
            new Machine(),
            Compiler.compile(List.of(source), null, Set.of(), Dialect.KLIC),
            Map.of());
    CodeTable table = new CodeTable(linkage, COLD_RUNS);

    assertThat(compiledAfter(COLD_RUNS, table, linkage)).isZero();
    // Each predicate takes one class, and the last that is admitted finds 24 before it.
    assertThat(compiledAfter(COLD_RUNS, table, linkage)).isEqualTo(25);
    linkage.machine().reductions().add(3 * REDUCTIONS_PER_CLASS);
    assertThat(compiledAfter(COLD_RUNS, table, linkage)).isEqualTo(28);
  }

  /** Runs each predicate so many more times, and counts those that then have code. */
  private static int compiledAfter(int runs, CodeTable table, Linkage linkage) {
    int compiled = 0;
    for (int i = 0; i < PREDICATES; i++) {
      int kind = linkage.kindOf(new PredicateId("main", "p" + i, 0)).number();
      for (int run = 0; run < runs; run++) {
        table.ifHot(kind);
      }
      compiled += table.ifCompiled(kind) == null ? 0 : 1;
    }
    return compiled;
  }

  private int runsBeforeAsking(int kind) {
    for (int runs = 0; runs < 10 * COLD_RUNS; runs++) {
      if (budget.countRun(kind)) {
        return runs;
      }
    }
    return NEVER;
  }
}
