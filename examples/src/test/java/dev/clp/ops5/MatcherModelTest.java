package dev.clp.ops5;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random rules and changes, against a model that tries every combination after every change. */
class MatcherModelTest {
  private static final List<String> PREDICATES = List.of("=", "=", "=", "=", "<>", "<", ">=");
  private static final int VALUES = 3;
  private static final int FIELDS = 3;

  /** A variable if the operand starts with a bracket, and otherwise a constant. */
  private record Check(String predicate, String operand) {}

  private record Pattern(boolean negated, List<Check> checks) {}

  private record Element(int tag, List<Integer> fields) {}

  private record Match(int rule, List<Integer> tags) {
    String show() {
      return "R" + rule + tags.stream().map(tag -> " " + tag).reduce("", String::concat);
    }
  }

  private final List<List<Pattern>> rules = new ArrayList<>();
  private final List<Integer> specificities = new ArrayList<>();
  private final List<Element> elements = new ArrayList<>();
  private final Set<Match> fired = new HashSet<>();
  private final StringWriter output = new StringWriter();
  private final Ops5 engine = new Ops5(Reader.nullReader(), output);
  private Random random = new Random(0);
  private boolean mea;
  private int clock;

  static List<Integer> seeds() {
    return Stream.iterate(0, seed -> seed + 1).limit(40).toList();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void firesWhatTheModelFires(int seed) {
    random = new Random(seed * 7919L);
    command("(watch 1)");
    for (int step = 0; step < 200; step++) {
      int choice = random.nextInt(100);
      if (rules.size() < 2 || choice < 2) {
        addRule();
      } else if (choice < 4) {
        mea = !mea;
        command(mea ? "(strategy mea)" : "(strategy lex)");
      } else if (choice < 6) {
        assertThat(command("(cs)").lines()).isEqualTo(waiting().stream().map(Match::show).toList());
      } else if (choice < 50) {
        change();
      } else {
        fire();
      }
      fired.retainAll(new HashSet<>(matches()));
    }
  }

  private String command(String text) {
    output.getBuffer().setLength(0);
    engine.evaluate("model", text);
    return output.toString();
  }

  private void fire() {
    List<Match> waiting = waiting();
    String expected = waiting.isEmpty() ? "" : waiting.get(0).show();
    assertThat(command("(run 1)").replaceFirst("\\d+\\. ", "").strip()).isEqualTo(expected);
    waiting.stream().limit(1).forEach(fired::add);
  }

  private void change() {
    clock++;
    if (random.nextInt(18) < elements.size()) {
      command("(remove " + elements.remove(random.nextInt(elements.size())).tag() + ")");
    } else {
      List<Integer> fields = random.ints(FIELDS, 0, VALUES).boxed().toList();
      elements.add(new Element(clock, fields));
      engine.make(Stream.concat(Stream.of("E"), fields.stream()).toArray());
    }
  }

  private void addRule() {
    List<Pattern> patterns = new ArrayList<>();
    Set<String> bound = new HashSet<>();
    StringBuilder source = new StringBuilder("(p r" + rules.size());
    int tests = 0;
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      Pattern pattern =
          new Pattern(!patterns.isEmpty() && random.nextInt(3) == 0, new ArrayList<>());
      Set<String> visible = pattern.negated() ? new HashSet<>(bound) : bound;
      source.append(pattern.negated() ? " - (e" : " (e");
      tests++;
      for (int field = 0; field < FIELDS; field++) {
        boolean isConstant = random.nextInt(5) == 0;
        String operand = isConstant ? "" + random.nextInt(VALUES) : "<v" + random.nextInt(8) + ">";
        boolean isTest = isConstant || !visible.add(operand);
        String predicate = isTest ? PREDICATES.get(random.nextInt(PREDICATES.size())) : "=";
        tests += isTest ? 1 : 0;
        pattern.checks().add(new Check(predicate, operand));
        source.append(' ').append(predicate).append(' ').append(operand);
      }
      source.append(')');
      patterns.add(pattern);
    }
    rules.add(patterns);
    specificities.add(tests);
    command(source + " -->)");
  }

  private List<Match> waiting() {
    Comparator<Match> order =
        Comparator.comparing(this::key, Arrays::compare)
            .thenComparing(match -> specificities.get(match.rule()))
            .thenComparing(match -> -match.rule())
            .thenComparing(
                match -> match.tags().toArray(new Integer[0]),
                (left, right) -> Arrays.compare(right, left));
    return matches().stream()
        .filter(match -> !fired.contains(match))
        .sorted(order.reversed())
        .toList();
  }

  private Integer[] key(Match match) {
    Integer[] tags = match.tags().toArray(new Integer[0]);
    Arrays.sort(tags, mea ? 1 : 0, tags.length, Comparator.reverseOrder());
    return tags;
  }

  private List<Match> matches() {
    List<Match> matches = new ArrayList<>();
    for (int rule = 0; rule < rules.size(); rule++) {
      extend(new Match(rule, List.of()), 0, Map.of(), matches);
    }
    return matches;
  }

  private void extend(Match match, int depth, Map<String, Integer> bindings, List<Match> matches) {
    if (depth == rules.get(match.rule()).size()) {
      matches.add(match);
      return;
    }
    Pattern pattern = rules.get(match.rule()).get(depth);
    for (Element element : elements) {
      Map<String, Integer> extended = new HashMap<>(bindings);
      if (passes(pattern, element, extended)) {
        if (pattern.negated()) {
          return;
        }
        List<Integer> tags = new ArrayList<>(match.tags());
        tags.add(element.tag());
        extend(new Match(match.rule(), tags), depth + 1, extended, matches);
      }
    }
    if (pattern.negated()) {
      extend(match, depth + 1, bindings, matches);
    }
  }

  private static boolean passes(Pattern pattern, Element element, Map<String, Integer> bindings) {
    for (int field = 0; field < FIELDS; field++) {
      Check check = pattern.checks().get(field);
      int value = element.fields().get(field);
      int operand =
          check.operand().startsWith("<")
              ? bindings.computeIfAbsent(check.operand(), name -> value)
              : Integer.parseInt(check.operand());
      boolean holds =
          switch (check.predicate()) {
            case "=" -> value == operand;
            case "<>" -> value != operand;
            case "<" -> value < operand;
            default -> value >= operand;
          };
      if (!holds) {
        return false;
      }
    }
    return true;
  }
}
