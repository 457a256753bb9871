package dev.clp.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Writes a random, well-typed list program. Its {@code run} method returns a trace of what it saw,
 * in which a stale term, a lost store or a reordered effect makes a difference.
 *
 * <p>Every program ends: loops count, and calls spend from a budget.
 */
final class ProgramGenerator {
  private static final int FUNCTIONS = 5;
  private static final int MAX_DEPTH = 3;

  private static final String FRAME =
      """
      @dev.clp.ListFunction
      class %s {
        static final StringBuilder TRACE = new StringBuilder();
        static final Holder[] HOLDERS = {new Holder(NIL), new Holder(list(1, 2))};
        static final %1$s SELF = new %1$s();
        static @Term long global = NIL;
        static int budget;

        static class Holder {
          @Term long term;
          final @Term long fixed;

          Holder(@Term long start) {
            fixed = cons(start, NIL);
            term = start;
          }
        }

        static int digest(@Term long term, int depth) {
          if (!isCons(term)) return isNil(term) ? -1 : intValue(term);
          if (depth == 0) return 7;
          return 31 * digest(car(term), depth - 1) + 17 * digest(cdr(term), depth - 1) + 1;
        }

        static @Term long note(@Term long term) {
          TRACE.append(digest(term, 6)).append(' ');
          return term;
        }

        static @Term long first(@Term long term) { return isCons(term) ? car(term) : term; }

        static @Term long rest(@Term long term) { return isCons(term) ? cdr(term) : term; }

        static @Term long twice(@Term long term, @NoEscape TermFunction function) {
          for (int i = 0; i < 2; i++) term = function.apply(cons(i, term));
          return term;
        }

        static @Term long spread(@Term long... terms) {
          long all = NIL;
          for (long term : terms) all = cons(term, all);
          return all;
        }

        static String run() {
          for (int round = 0; round < 3; round++) {
            budget = 15;
            try {
              note(SELF.f0(list(round, global), HOLDERS[round %% 2].term));
            } catch (IllegalArgumentException e) {
              TRACE.append("threw ");
            }
            note(list(global, HOLDERS[0].term, HOLDERS[1].term, HOLDERS[1].fixed));
          }
          return TRACE.toString();
        }

      %s}
      """;

  /**
   * What the code being written can name and do.
   *
   * @param fixed the final locals, which lambdas may capture
   * @param inExpression whether it is inside a switch expression, which cannot be jumped out of
   */
  private record Context(
      List<String> variables, List<String> fixed, int depth, boolean inLoop, boolean inExpression) {
    Context deeper() {
      return new Context(
          new ArrayList<>(variables), new ArrayList<>(fixed), depth + 1, inLoop, inExpression);
    }

    Context loop() {
      return new Context(variables, fixed, depth, true, inExpression).deeper();
    }

    Context expression() {
      return new Context(variables, fixed, depth, false, true).deeper();
    }

    Context closure(String parameter) {
      return new Context(List.of(parameter), fixed, depth, false, false).deeper();
    }
  }

  private final Random random;
  private final List<String> modifiers = new ArrayList<>();
  private final boolean semiStatic;
  private int names;

  private ProgramGenerator(long seed, boolean semiStatic) {
    this.semiStatic = semiStatic;
    random = new Random(seed);
  }

  /** The class, without imports. */
  static String generate(String className, long seed, boolean semiStatic) {
    ProgramGenerator generator = new ProgramGenerator(seed, semiStatic);
    for (int index = 0; index < FUNCTIONS; index++) {
      generator.modifiers.add(generator.pick("static", "static", "private", "final", "public"));
    }
    StringBuilder functions = new StringBuilder();
    for (int index = 0; index < FUNCTIONS; index++) {
      functions.append(generator.function(index));
    }
    return FRAME.formatted(className, functions);
  }

  private String function(int index) {
    Context context =
        new Context(new ArrayList<>(List.of("a", "b")), new ArrayList<>(), 0, false, false);
    // Some are simple enough for the weaver to leave out the scope.
    String body = random.nextInt(4) == 0 ? "" : statements(context);
    String self = "f%d(%s, %s)".formatted(index, term(context.deeper()), term(context.deeper()));
    String result =
        choose(
            () -> term(context),
            () -> self,
            () -> "cons(%s, %s)".formatted(term(context.deeper()), self),
            () -> "cons(%s, cons(%s, %s))".formatted(leaf(context), leaf(context), self),
            () -> "%s ? %s : cons(a, %s)".formatted(condition(context), leaf(context), self));
    return "%s @Term long f%d(@Term long a, @Term long b) {\nif (budget-- <= 0) return a;\n%sreturn %s;\n}\n"
        .formatted(modifiers.get(index), index, body, result);
  }

  private String statements(Context context) {
    StringBuilder text = new StringBuilder();
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      boolean nests = context.depth() < MAX_DEPTH && random.nextInt(5) < 2;
      text.append(nests ? compound(context) : simple(context)).append('\n');
    }
    return text.toString();
  }

  private String simple(Context context) {
    return choose(
        () -> declare("long", context, context.variables()),
        () -> declare("final long", context, context.fixed()),
        () -> "%s = %s;".formatted(pick(context.variables()), term(context)),
        () -> "%s = %s;".formatted(field(), term(context)),
        () -> "HOLDERS[%d] = new Holder(%s);".formatted(random.nextInt(2), term(context)),
        () -> "note(%s);".formatted(term(context)),
        () -> mutation(context),
        () -> "if (%s) %s".formatted(condition(context), jump(context)));
  }

  private String declare(String type, Context context, List<String> names) {
    String name = newName();
    String declaration = "%s %s = %s;".formatted(type, name, term(context));
    names.add(name);
    return declaration;
  }

  private String mutation(Context context) {
    String name = newName();
    return "long %s = %s; if (isCons(%1$s)) %s(%1$s, %s);"
        .formatted(name, leaf(context), pick("setCar", "setCdr"), term(context));
  }

  private String jump(Context context) {
    if (context.inLoop() && random.nextBoolean()) {
      return pick("break;", "continue;");
    }
    return context.inExpression() || random.nextInt(3) == 0
        ? "note(car(%s));".formatted(leaf(context))
        : "return %s;".formatted(term(context));
  }

  private String compound(Context context) {
    String name = newName();
    // javac itself crashes on a handler in a switch expression while a long is on the stack.
    int choice = random.nextInt(context.inExpression() ? 4 : 8);
    return switch (choice) {
      case 0, 1 -> "for (int %s = 0; %1$s < 3; %1$s++) %s".formatted(name, block(context.loop()));
      case 2 -> "int %s = 2; do %s while (--%1$s > 0);".formatted(name, block(context.loop()));
      case 3 ->
          "if (%s) %s else %s".formatted(condition(context), nested(context), nested(context));
      case 4 ->
          "try %s catch (IllegalArgumentException%s %s) %s"
              .formatted(
                  nested(context),
                  random.nextBoolean() ? " | HeapFullException" : "",
                  name,
                  nested(context));
      case 5 -> "try %s finally %s".formatted(nested(context), nested(context));
      case 6 -> "synchronized (TRACE) " + nested(context);
      default ->
          "java.util.List.of(1, 2).forEach(%s -> %s = %s);"
              .formatted(name, field(), call("global", field()));
    };
  }

  private String nested(Context context) {
    return block(context.deeper());
  }

  private String block(Context context) {
    return "{\n" + statements(context) + "}";
  }

  private String term(Context context) {
    return semiStatic && random.nextInt(4) == 0
        ? "cons(%s, %s, ConsKind.SEMI_STATIC)".formatted(anyTerm(context), leaf(context))
        : anyTerm(context);
  }

  private String anyTerm(Context outer) {
    if (outer.depth() > MAX_DEPTH) {
      return choose(() -> leaf(outer), () -> "cons(%s, %s)".formatted(leaf(outer), leaf(outer)));
    }
    Context context = outer.deeper();
    return choose(
        () -> leaf(context),
        () -> leaf(context),
        () -> "cons(%s, %s)".formatted(term(context), term(context)),
        () -> "%s(%s, %s)".formatted(pick("list", "spread"), term(context), term(context)),
        () -> "%s(%s)".formatted(pick("first", "rest", "note"), term(context)),
        () -> "(%s ? %s : %s)".formatted(condition(context), term(context), term(context)),
        () -> "(%s = %s)".formatted(pick(context.variables()), term(context)),
        () -> call(term(context), term(context)),
        () -> "new Holder(%s).fixed".formatted(term(context)),
        () -> "cons(%s, %s)".formatted(term(context), switchExpression(context)),
        () -> "twice(%s, %s)".formatted(leaf(context), closure(context)));
  }

  private String switchExpression(Context outer) {
    Context context = outer.expression();
    return "switch (budget %% 3) {\ncase 0 -> %s;\ndefault -> {\n%syield %s;\n}\n}"
        .formatted(leaf(outer), statements(context), leaf(context));
  }

  private String closure(Context outer) {
    String parameter = newName();
    Context context = outer.closure(parameter);
    String body = "{\n%sreturn %s;\n}".formatted(statements(context), term(context));
    return pick(
        "%s -> %s".formatted(parameter, body),
        "new TermFunction() { public @Term long apply(@Term long %s) %s }"
            .formatted(parameter, body));
  }

  private String call(String first, String second) {
    int index = random.nextInt(FUNCTIONS);
    String receiver = modifiers.get(index).equals("static") ? "" : "SELF.";
    return "%sf%d(%s, %s)".formatted(receiver, index, first, second);
  }

  private String condition(Context context) {
    return choose(
        () -> "isCons(%s)".formatted(leaf(context)),
        () -> "%s == %s".formatted(leaf(context), leaf(context)),
        () -> "digest(%s, 3) %% 2 == 0".formatted(leaf(context)));
  }

  private String leaf(Context context) {
    return choose(
        () -> pick(context.variables()),
        () -> pick(context.variables()),
        () -> pick(context.fixed().isEmpty() ? context.variables() : context.fixed()),
        this::field,
        () -> pick("NIL", "budget", String.valueOf(random.nextInt(100))));
  }

  private String field() {
    return pick("global", "HOLDERS[0].term", "HOLDERS[1].term");
  }

  private String newName() {
    return "v" + names++;
  }

  @SafeVarargs
  private String choose(Supplier<String>... alternatives) {
    return alternatives[random.nextInt(alternatives.length)].get();
  }

  private String pick(String... alternatives) {
    return pick(List.of(alternatives));
  }

  private String pick(List<String> alternatives) {
    return alternatives.get(random.nextInt(alternatives.size()));
  }
}
