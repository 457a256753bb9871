package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.internal.word.Words;
import dev.clp.kl1.cli.Kl1.Outcome;
import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.code.IntegerOperation;
import dev.clp.kl1.code.IntegerOperation.Form;
import dev.clp.kl1.syntax.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Both engines must give what the table of integer operations says, for every row and every way to
 * write it. A new row is covered with no change here.
 */
class IntegerOperationsTest {
  private static final long[] EDGES = {
    0,
    1,
    -1,
    7,
    -7,
    31,
    32,
    63,
    64,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    1L << 31,
    1L << 32,
    Words.MAX_INTEGER,
    Words.MIN_INTEGER
  };

  /** A case is two operands and their result or none. It is tried in guards and in bodies. */
  private static final String DRIVER =
      """
      each([]) :- display_console(done) | true.
      each([[X, Y, R]|Cases]) :- true |
          guard(X, Y, A), same(X, Y, A, R), guard_on_constant(Y, X, B), same(X, Y, B, R),
          guard(X1, Y1, C), give(Y, Y1), give(X, X1), same(X, Y, C, R),
          bodies(R, X, Y), each(Cases).
      bodies(none, _, _) :- true | true.
      bodies(R, X, Y) :- integer(R) |
          body(X, Y, A), same(X, Y, A, R), body_on_constant(Y, X, B), same(X, Y, B, R),
          body(X1, Y1, C), give(X, X1), give(Y, Y1), same(X, Y, C, R).
      give(Value, Variable) :- true | Variable = Value.
      same(_, _, R, R) :- true | true.
      """;

  /** An operation as one dialect writes it. */
  record Usage(IntegerOperation operation, Dialect dialect, Form form, boolean isGoal) {
    long[] edges() {
      return LongStream.of(EDGES).filter(dialect.notation()::hasInteger).toArray();
    }

    /** A form with one operand has only the right one. */
    long[] lefts() {
      return form.operands() == 2 ? edges() : new long[] {form.left() == null ? 0 : form.left()};
    }

    /** The goal that sets Z from X and a right operand. */
    String goal(Object right) {
      String operands = (form.operands() == 2 ? "X, " : "") + right;
      return isGoal
          ? "%s(%s, Z)".formatted(form.goal(), operands)
          : "Z := %s(%s)".formatted(Spelling.atom(form.operator()), operands);
    }

    long apply(long left, long right) {
      return operation.apply(operation.inputs() == 1 ? right : left, right);
    }

    /** Why there is no result, or null if there is one. */
    @Nullable String objection(long left, long right) {
      if (!operation.domain().contains(right)) {
        return operation.domain().objectionTo(right);
      }
      return operation.overflows(apply(left, right)) ? "integer overflow" : null;
    }
  }

  @TempDir Path directory;

  static List<Usage> usages() {
    List<Usage> usages = new ArrayList<>();
    for (IntegerOperation operation : IntegerOperation.values()) {
      for (Dialect dialect : Dialect.values()) {
        for (Form form :
            operation.isFor(dialect.integers()) ? operation.forms() : List.<Form>of()) {
          usages.add(new Usage(operation, dialect, form, false));
          if (form.goal() != null) {
            usages.add(new Usage(operation, dialect, form, true));
          }
        }
      }
    }
    assertThat(usages).extracting(Usage::operation).contains(IntegerOperation.values());
    return usages;
  }

  @ParameterizedTest
  @MethodSource("usages")
  void enginesGiveTheTablesResultsAndRefusals(Usage usage) throws IOException {
    StringJoiner cases = new StringJoiner(", ", "each([", "])");
    Map<String, String> refusedCalls = new LinkedHashMap<>();
    for (long left : usage.lefts()) {
      for (long right : usage.edges()) {
        String objection = usage.objection(left, right);
        Object result = objection == null ? usage.apply(left, right) : "none";
        cases.add(List.of(left, right, result).toString());
        if (objection != null) {
          refusedCalls.put(objection, "body(%d, %d, _)".formatted(left, right));
        }
      }
    }
    assertThat(run(usage, cases.toString())).isEqualTo(Outcome.success("done\n"));
    for (Map.Entry<String, String> refused : refusedCalls.entrySet()) {
      Outcome outcome = run(usage, refused.getValue());
      assertThat(outcome.err()).contains(usage.operation().mnemonic() + "(", refused.getKey());
      assertThat(outcome.status()).isEqualTo(1);
    }
  }

  /** Compiled code waits by itself only without free lists, so both dialects run without. */
  private Outcome run(Usage usage, String goal) throws IOException {
    StringBuilder text = new StringBuilder(":- module main.\n:- public main/0.\n" + DRIVER);
    text.append("main :- true | %s.\n".formatted(goal));
    text.append("guard(X, Y, R) :- %s | R = Z.\n".formatted(usage.goal("Y")));
    text.append("otherwise.\nguard(_, _, R) :- true | R = none.\n");
    for (long right : usage.edges()) {
      text.append(
          "guard_on_constant(%d, X, R) :- %s | R = Z.\n".formatted(right, usage.goal(right)));
    }
    text.append("otherwise.\nguard_on_constant(_, _, R) :- true | R = none.\n");
    text.append("body(X, Y, Z) :- true | %s.\n".formatted(usage.goal("Y")));
    for (long right : usage.edges()) {
      text.append(
          "body_on_constant(%d, X, Z) :- integer(X) | %s.\n".formatted(right, usage.goal(right)));
    }
    String file = Files.writeString(directory.resolve("test.kl1"), text).toString();
    String dialect = usage.dialect().name().toLowerCase(Locale.ROOT);
    return Kl1.command(
        NORMAL, "run", "--no-warnings", "--mrb", "update", "--dialect", dialect, file);
  }
}
