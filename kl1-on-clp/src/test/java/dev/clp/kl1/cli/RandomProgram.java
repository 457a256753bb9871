package dev.clp.kl1.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * A well-moded KL1 program from a seed. Its goals share data and are often written before their
 * producers, and it looks at whether variables are bound yet, so its output shows the order in
 * which goals ran. A few programs feed a goal its own output, and may deadlock or make a cyclic
 * list.
 */
final class RandomProgram {
  private static final int PREDICATES = 6;
  private static final int MAX_ROUNDS = 4;
  private static final String PRELUDE =
      """
      peek(X, R) :- wait(X) | R = 1.
      alternatively.
      peek(_, R) :- R = 0.
      note(X) :- integer(X) | builtin:print(X).
      """;

  private enum Type {
    INTEGER,
    LIST,
    TREE,
    VECTOR
  }

  private record Signature(String name, List<Type> inputs, List<Type> outputs, boolean isPlain) {}

  private record Variable(String name, Type type) {}

  private final Random random;
  private final boolean feedsBack;
  private final List<Signature> predicates = new ArrayList<>();
  private final StringBuilder text = new StringBuilder(PRELUDE);

  // The clause that is being written.
  private final List<Variable> known = new ArrayList<>();
  private final List<Variable> produced = new ArrayList<>();
  private final List<String> goals = new ArrayList<>();
  private int variables;

  private RandomProgram(long seed) {
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.feedsBack = oneIn(5);
  }

  /** Clauses for module main, which may call {@code show/1}. */
  static String of(long seed) {
    RandomProgram program = new RandomProgram(seed);
    for (int i = 0; i < PREDICATES; i++) {
      program.addPredicate("p" + i);
    }
    program.addMain();
    return program.text.toString();
  }

  private void addPredicate(String name) {
    Signature signature = new Signature(name, types(3), types(oneIn(2) ? 1 : 3), !oneIn(3));
    addClause(signature, "I0", "N =< 0", List.of(), false);
    switch (signature.inputs().get(0)) {
      case INTEGER -> {
        addClause(signature, "I0", "N > 0, I0 mod 2 =:= 0", List.of(), true);
        text.append("otherwise.\n");
        addClause(signature, "I0", "N > 0", List.of(), true);
      }
      case LIST -> {
        addClause(signature, "[]", "N > 0", List.of(), true);
        addClause(signature, "[A|B]", "N > 0", List.of(Type.INTEGER, Type.LIST), true);
      }
      case TREE -> {
        addClause(signature, "leaf", "N > 0", List.of(), true);
        List<Type> parts = List.of(Type.TREE, Type.INTEGER, Type.TREE);
        addClause(signature, "node(A, B, C)", "N > 0", parts, true);
      }
      case VECTOR ->
          addClause(
              signature, "I0", "N > 0, vector_element(I0, 1, A)", List.of(Type.INTEGER), true);
    }
    predicates.add(signature);
  }

  private void addClause(
      Signature signature, String first, String guard, List<Type> parts, boolean recurs) {
    beginClause();
    List<String> head = new ArrayList<>(List.of("N"));
    for (int i = 0; i < signature.inputs().size(); i++) {
      head.add(i == 0 ? first : "I" + i);
      if (i > 0 || first.equals("I0")) {
        known.add(new Variable("I" + i, signature.inputs().get(i)));
      }
    }
    for (int i = 0; i < parts.size(); i++) {
      known.add(new Variable(String.valueOf((char) ('A' + i)), parts.get(i)));
    }
    known.add(new Variable("N", Type.INTEGER));
    for (int count = random.nextInt(recurs ? 3 : 2); count > 0; count--) {
      addGoal(signature.isPlain(), recurs);
    }
    for (int count = recurs ? (oneIn(4) ? 2 : 1) : 0; count > 0; count--) {
      call(signature, "M");
    }
    for (Type output : signature.outputs()) {
      head.add(output(output));
    }
    text.append(signature.name()).append('(').append(String.join(", ", head));
    text.append(") :- ").append(guard).append(", M := N - 1 |");
    endClause();
  }

  private void addMain() {
    beginClause();
    for (int i = 0; i < 8; i++) {
      if (oneIn(3)) {
        addGoal(false, true);
      } else {
        call(pick(predicates), String.valueOf(1 + random.nextInt(MAX_ROUNDS)));
      }
    }
    goals.add("show(" + produced.stream().map(Variable::name).toList() + ")");
    text.append("main :-");
    endClause();
  }

  private void beginClause() {
    known.clear();
    produced.clear();
    goals.clear();
  }

  private void endClause() {
    if (oneIn(3)) {
      Collections.shuffle(goals, random);
    }
    text.append("\n    ").append(goals.isEmpty() ? "true" : String.join(",\n    ", goals));
    text.append(".\n");
  }

  /** Names an output: a result that no other output is, or a new term. */
  private String output(Type type) {
    for (int i = produced.size() - 1; i >= 0; i--) {
      if (produced.get(i).type() == type && oneIn(3)) {
        return produced.remove(i).name();
      }
    }
    String name = "V" + variables++;
    String value = type == Type.INTEGER ? " := " + sum() : " = " + structure(type);
    goals.add(oneIn(4) ? name + " = " + term(type) : name + value);
    return name;
  }

  private void addGoal(boolean isPlain, boolean mayCall) {
    int choice = random.nextInt(isPlain ? 5 : 11);
    if (choice < 3 && mayCall && !predicates.isEmpty()) {
      call(pick(predicates), String.valueOf(random.nextInt(MAX_ROUNDS - 1)));
    } else if (choice < 4) {
      give(Type.INTEGER, "%s := " + sum());
    } else if (choice < 5) {
      Type type = pick(List.of(Type.LIST, Type.TREE));
      give(type, "%s = " + structure(type));
    } else if (choice < 7) {
      give(Type.INTEGER, "peek(" + term(pick(List.of(Type.values()))) + ", %s)");
    } else if (choice < 8) {
      goals.add("note(" + term(Type.INTEGER) + ")" + (oneIn(4) ? "@lower_priority" : ""));
    } else if (choice < 9 && !feedsBack) {
      give(Type.LIST, "generic:new(merge, {" + term(Type.LIST) + ", " + term(Type.LIST) + "}, %s)");
    } else if (choice < 10) {
      String place = term(Type.VECTOR) + ", " + random.nextInt(2);
      give(Type.VECTOR, "set_vector_element(" + place + ", " + term(Type.INTEGER) + ", %s)");
    } else {
      give(Type.INTEGER, "vector_element(" + term(Type.VECTOR) + ", 0, %s)");
    }
  }

  private void give(Type type, String goal) {
    goals.add(String.format(goal, produce(type)));
  }

  private void call(Signature callee, String rounds) {
    List<String> arguments = new ArrayList<>(List.of(rounds));
    callee.inputs().forEach(type -> arguments.add(term(type)));
    for (Type type : callee.outputs()) {
      String output = produce(type);
      if (feedsBack && type == Type.LIST && callee.inputs().get(0) == type && oneIn(2)) {
        arguments.set(1, "[1, 2|" + output + "]");
      }
      arguments.add(output);
    }
    goals.add(callee.name() + "(" + String.join(", ", arguments) + ")");
  }

  private String produce(Type type) {
    Variable variable = new Variable("V" + variables++, type);
    known.add(variable);
    produced.add(variable);
    return variable.name();
  }

  /** Mostly a variable, and mostly the latest, so that many have just one reader. */
  private String term(Type type) {
    for (int i = known.size() - 1; i >= 0; i--) {
      if (known.get(i).type() == type && !oneIn(3)) {
        return (oneIn(2) ? known.remove(i) : known.get(i)).name();
      }
    }
    return switch (type) {
      case INTEGER -> String.valueOf(random.nextInt(10));
      case LIST -> oneIn(2) ? "[]" : "[3, 4]";
      case TREE -> oneIn(2) ? "leaf" : "node(leaf, 5, leaf)";
      case VECTOR -> "{6, 7}";
    };
  }

  private String structure(Type type) {
    return switch (type) {
      case INTEGER -> term(type);
      case LIST -> "[" + term(Type.INTEGER) + (oneIn(4) ? ", 8|" : "|") + term(type) + "]";
      case TREE -> "node(" + term(type) + ", " + term(Type.INTEGER) + ", " + term(type) + ")";
      case VECTOR -> "{" + term(Type.INTEGER) + ", 9".repeat(oneIn(2) ? 1 : 20) + "}";
    };
  }

  private String sum() {
    String sum = term(Type.INTEGER) + pick(List.of(" + ", " - ", " * ")) + term(Type.INTEGER);
    return oneIn(2) ? sum : "(" + sum + ") mod 97";
  }

  private List<Type> types(int most) {
    List<Type> types = new ArrayList<>();
    for (int count = 1 + random.nextInt(most); count > 0; count--) {
      types.add(oneIn(2) ? pick(List.of(Type.INTEGER, Type.LIST)) : pick(List.of(Type.values())));
    }
    return types;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }
}
