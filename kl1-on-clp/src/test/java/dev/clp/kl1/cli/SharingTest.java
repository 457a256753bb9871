package dev.clp.kl1.cli;

import static dev.clp.kl1.cli.Kl1.NORMAL;
import static dev.clp.kl1.cli.Kl1.STRESS;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.HeapPolicy;
import dev.clp.kl1.cli.Kl1.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Checks the MRB against a model with immutable values. Random programs build, share, take apart,
 * update and drop pairs, with their goals in random order. A pointer that is wrongly white lets an
 * update or a reuse show through another reference, or in stress mode leads to a reclaimed cell.
 */
class SharingTest {
  private static final int PROGRAMS = Integer.getInteger("clp.test.programs", 40);
  private static final int STEPS = 25;

  /** Each has the arguments (Pair, Other, Result, SecondResult). */
  private static final String OPERATIONS =
      """
      split({A,B}, _, R, S) :- R = A, S = B.
      split_by_index(V, _, R, S) :- vector_element(V, 0, A), vector_element(V, 1, B) | R = A, S = B.
      split_by_list({A,B}, _, R, S) :- unlist([A|B], R, S).
      unlist([A|B], R, S) :- R = A, S = B.
      keep(V, _, R, S) :- V = {A,_} | R = A, S = V.
      keep_by_index(V, _, R, S) :- vector_element(V, 0, A) | R = A, S = V.
      keep_in_body(V, _, R, S) :- vector_element(V, 0, R, S).
      keep_nested(V, _, R, S) :- unwrap(w([V]), R, w([S])).
      unwrap(W, R, S) :- W = w([{A,_}]) | R = A, S = W.
      twice(V, _, R, S) :- V = {A,_}, vector_element(V, 0, B) | R = A, S = B.
      twice_in_body(V, _, R, S) :- vector_element(V, 0, A), R = A, S = A.
      exchange(V, X, R, S) :- set_vector_element(V, 0, R, X, S).
      keep_by_chain(V, _, R, S) :- chain(8, First, Last), keep(V, 0, R, First), same([S], Last).
      chain(0, X, Last) :- Last = [X].
      chain(N, X, Last) :- N > 0 | chain(~(N - 1), Y, Last), same(X, Y).
      same(X, Y) :- X = Y.
      split_by_method(V, _, R, S) :- generic:split(V, 1, {R}, {S}).
      split_by_setarg({A,B}, _, R, S) :- setarg(1, f(A,B), R, 0, F), arg(2, F, S).
      split_by_univ({A,B}, _, R, S) :- F =.. [f, A|Rest], same(Rest, [B]), same(F, f(R,S)).
      split_by_call(V, _, R, S) :- generic:call(predicate#(main:split/4), V, 0, R, S).
      split_later(V, _, R, S) :- split(V, 0, R, S)@lower_priority.
      split_by_branch(V, _, R, S) :- ( V = {A,B} -> R = A, S = B ).
      keep_by_method(V, _, R, S) :- generic:element(V, 0):A | R = A, S = V.
      keep_by_functor(V, _, R, S) :- V = {A,_}, functor(V, Itself, 0) | R = A, S = Itself.
      keep_by_guard(V, _, R, S) :- V = {A,B}, W = {A,B} | R = A, S = W.
      keep_inside(V, _, R, S) :- V = {A,_}, W = w(V) | R = A, same(W, w(S)).
      keep_by_join({A,B}, _, R, S) :- R = A, generic:join({A}, {B}, S).
      keep_by_unbound(V, _, R, S) :- V = {A,_} | R = A, unbound(V, {S}).
      keep_by_wrapping(V, _, R, S) :- V = {A,_} | R = A, variable:unwrap(unknown(V), S).
      twice_by_arg({X,_}, _, R, S) :- both(f(X), R, S).
      both(F, R, S) :- F = f(A), arg(1, F, B) | R = A, S = B.
      exchange_by_method(V, X, R, S) :- generic:set_element(V, 0, R, X, S).
      exchange_by_reuse({A,B}, X, R, S) :- R = A, S = {X,B}.
      """;

  @TempDir Path directory;

  @Test
  void everyReferenceKeepsItsValue() throws IOException {
    for (int seed = 0; seed < PROGRAMS; seed++) {
      RandomProgram program = new RandomProgram(new Random(seed));
      String file = Kl1.write(directory, program.main() + OPERATIONS);
      for (HeapPolicy policy : List.of(NORMAL, STRESS)) {
        for (String mode : List.of("full", "update")) {
          assertThat(Kl1.command(policy, "run", "--mrb", mode, "--mrb-check", file))
              .as("seed %d, %s: %s", seed, mode, program.main())
              .isEqualTo(Outcome.success(program.output()));
        }
      }
    }
  }

  private record Pair(Object left, Object right) {
    @Override
    public String toString() {
      return "{" + left + "," + right + "}";
    }
  }

  private record Variable(String name, Object value) {}

  private static final class RandomProgram {
    private final Random random;
    private final List<Variable> available = new ArrayList<>();
    private final List<String> goals = new ArrayList<>();
    private int variables;

    RandomProgram(Random random) {
      this.random = random;
      for (int step = 0; step < STEPS; step++) {
        Variable first = take();
        Variable second = take();
        if (first.value() instanceof Pair pair && random.nextInt(3) > 0) {
          operate(first.name(), pair, second);
        } else {
          String result = define(new Pair(first.value(), second.value()));
          goals.add(result + " = {" + first.name() + "," + second.name() + "}");
        }
      }
      goals.add(available.stream().map(Variable::name).collect(joining(",", "show([", "])")));
      Collections.shuffle(goals, random);
    }

    String main() {
      return "main :- " + String.join(", ", goals) + ".\n";
    }

    String output() {
      return available.stream()
          .map(each -> each.value().toString())
          .collect(joining(",", "[", "]"));
    }

    private void operate(String input, Pair pair, Variable other) {
      String first = define(pair.left());
      String call =
          switch (random.nextInt(4)) {
            case 0 ->
                call(
                    pair.right(),
                    "split",
                    "split_by_index",
                    "split_by_list",
                    "split_by_method",
                    "split_by_setarg",
                    "split_by_univ",
                    "split_by_call",
                    "split_later",
                    "split_by_branch");
            case 1 ->
                call(
                    pair,
                    "keep",
                    "keep_by_index",
                    "keep_in_body",
                    "keep_nested",
                    "keep_by_chain",
                    "keep_by_method",
                    "keep_by_functor",
                    "keep_by_guard",
                    "keep_inside",
                    "keep_by_join",
                    "keep_by_unbound",
                    "keep_by_wrapping");
            case 2 -> call(pair.left(), "twice", "twice_in_body", "twice_by_arg");
            default ->
                call(
                    new Pair(other.value(), pair.right()),
                    "exchange",
                    "exchange_by_reuse",
                    "exchange_by_method");
          };
      goals.add(String.format(call, input, other.name(), first));
    }

    private String call(Object secondResult, String... predicates) {
      String predicate = predicates[random.nextInt(predicates.length)];
      return predicate + "(%s, %s, %s, " + define(secondResult) + ")";
    }

    /** Most variables are used once, so that most pointers stay white. */
    private Variable take() {
      if (available.isEmpty() || random.nextInt(5) == 0) {
        int number = random.nextInt(100);
        return new Variable(Integer.toString(number), number);
      }
      int index = random.nextInt(available.size());
      return random.nextInt(5) == 0 ? available.get(index) : available.remove(index);
    }

    private String define(Object value) {
      String name = "V" + ++variables;
      available.add(new Variable(name, value));
      return name;
    }
  }
}
