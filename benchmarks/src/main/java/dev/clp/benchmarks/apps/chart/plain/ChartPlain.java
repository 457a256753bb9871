package dev.clp.benchmarks.apps.chart.plain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses SIZE ambiguous sentences with an Earley parser, and counts the trees in their forests. */
public class ChartPlain {
  static final String GRAMMAR =
      """
      ((S NP VP) (S S Conj S) (S PP S)
       (NP Det Nom) (NP Pron) (NP NP PP) (NP NP Conj NP) (NP Nom) (NP NP Rel VP)
       (Nom N) (Nom Adj Nom) (Nom Nom N)
       (VP V NP) (VP V) (VP VP PP) (VP V NP NP) (VP Adv VP) (VP VP Conj VP) (VP V Comp S)
       (PP P NP)
       (Det the) (Det a) (Det every) (Det that) (Pron they) (Pron it) (Pron that)
       (N dog) (N park) (N saw) (N duck) (N fish) (N watch) (N hill) (N light)
       (V saw) (V duck) (V fish) (V watch) (V like) (V light) (V park)
       (Adj old) (Adj light) (Adj small) (Adv often) (Adv never)
       (P in) (P with) (P near) (P like) (Conj and) (Conj or) (Rel that) (Rel which) (Comp that))
      """;

  public static void main(String[] args) {
    int sentences = Integer.parseInt(args[0]);
    Grammar grammar = new Grammar(GRAMMAR);
    Generator generator = new Generator(grammar);
    long items = 0;
    long checksum = 0;
    for (int i = 0; i < sentences; i++) {
      Parser parser = new Parser(grammar, generator.sentence("S"));
      List<Item> forest = parser.parse("S");
      items += parser.itemCount();
      checksum = (31 * checksum + Forest.countTrees(forest)) % Forest.MODULUS;
    }
    System.out.println("items " + items + " checksum " + checksum);
  }

  /** A production. Its dotted forms have the numbers from firstState on. */
  record Rule(String left, List<String> right, int firstState) {}

  sealed interface Node permits Word, Item {}

  record Word(String text) implements Node {}

  /** A dotted rule with its origin, and a node of the forest: each link is one way to derive it. */
  static final class Item implements Node {
    final Rule rule;
    final int state;
    final int origin;
    final List<Link> links = new ArrayList<>();
    long trees = -1;

    Item(Rule rule, int state, int origin) {
      this.rule = rule;
      this.state = state;
      this.origin = origin;
    }

    boolean isFinished() {
      return state - rule.firstState() == rule.right().size();
    }

    String next() {
      return rule.right().get(state - rule.firstState());
    }
  }

  /** The item before the dot moved, and the finished item or word that moved it. */
  record Link(Item previous, Node child) {}

  /** The items that end at one position: by origin, by the symbol awaited, and those left to do. */
  record Column(List<List<Item>> byOrigin, Map<String, List<Item>> waiting, Deque<Item> agenda) {
    static Column endingAt(int end) {
      List<List<Item>> byOrigin = new ArrayList<>();
      for (int origin = 0; origin <= end; origin++) {
        byOrigin.add(new ArrayList<>());
      }
      return new Column(byOrigin, new HashMap<>(), new ArrayDeque<>());
    }
  }

  static final class Grammar {
    private final Map<String, List<Rule>> rulesByLeft = new HashMap<>();

    Grammar(String text) {
      int states = 0;
      Matcher production = Pattern.compile("\\(([^()]+)\\)").matcher(text);
      while (production.find()) {
        List<String> symbols = List.of(production.group(1).split("\\s+"));
        List<String> right = List.copyOf(symbols.subList(1, symbols.size()));
        Rule rule = new Rule(symbols.get(0), right, states);
        rulesByLeft.computeIfAbsent(rule.left(), unused -> new ArrayList<>()).add(rule);
        states += symbols.size();
      }
    }

    List<Rule> rulesFor(String category) {
      return rulesByLeft.getOrDefault(category, List.of());
    }
  }

  /** Makes random sentences of the grammar. */
  static final class Generator {
    private static final int MAX_DEPTH = 6;

    private final Grammar grammar;
    private long seed = 1;

    Generator(Grammar grammar) {
      this.grammar = grammar;
    }

    List<String> sentence(String start) {
      while (true) {
        List<String> words = new ArrayList<>();
        expand(start, 0, words);
        if (words.size() >= 15 && words.size() <= 60) {
          return words;
        }
      }
    }

    private void expand(String category, int depth, List<String> words) {
      List<Rule> rules = grammar.rulesFor(category);
      if (rules.isEmpty()) {
        words.add(category);
        return;
      }
      Rule rule = rules.get(depth >= MAX_DEPTH ? 0 : random(rules.size()));
      for (String part : rule.right()) {
        expand(part, depth + 1, words);
      }
    }

    private int random(int limit) {
      seed = seed * 48271 % 2147483647;
      return (int) (seed % limit);
    }
  }

  static final class Parser {
    private final Grammar grammar;
    private final List<String> words;
    private final List<Column> chart = new ArrayList<>();
    private int itemCount;

    Parser(Grammar grammar, List<String> words) {
      this.grammar = grammar;
      this.words = words;
      for (int end = 0; end <= words.size(); end++) {
        chart.add(Column.endingAt(end));
      }
    }

    int itemCount() {
      return itemCount;
    }

    /** Returns the finished items of the start symbol that span the sentence. */
    List<Item> parse(String start) {
      predict(start, 0);
      for (int end = 0; end <= words.size(); end++) {
        close(end);
        if (end < words.size()) {
          advanceAll(waitingFor(words.get(end), end), new Word(words.get(end)), end + 1);
        }
      }
      return chart.get(words.size()).byOrigin().get(0).stream()
          .filter(item -> item.isFinished() && item.rule.left().equals(start))
          .toList();
    }

    private void close(int end) {
      Column column = chart.get(end);
      while (!column.agenda().isEmpty()) {
        Item item = column.agenda().pop();
        if (item.isFinished()) {
          advanceAll(waitingFor(item.rule.left(), item.origin), item, end);
        } else {
          await(item, column, end);
        }
      }
    }

    private void await(Item item, Column column, int end) {
      List<Item> others = column.waiting().computeIfAbsent(item.next(), key -> new ArrayList<>());
      others.add(item);
      if (others.size() == 1) {
        predict(item.next(), end);
      }
    }

    private void predict(String category, int end) {
      for (Rule rule : grammar.rulesFor(category)) {
        intern(rule, rule.firstState(), end, end);
      }
    }

    private void advanceAll(List<Item> items, Node child, int end) {
      for (Item item : items) {
        intern(item.rule, item.state + 1, item.origin, end).links.add(new Link(item, child));
      }
    }

    private Item intern(Rule rule, int state, int origin, int end) {
      Column column = chart.get(end);
      List<Item> known = column.byOrigin().get(origin);
      for (int i = known.size() - 1; i >= 0; i--) {
        if (known.get(i).state == state) {
          return known.get(i);
        }
      }
      Item item = new Item(rule, state, origin);
      known.add(item);
      column.agenda().push(item);
      itemCount++;
      return item;
    }

    private List<Item> waitingFor(String symbol, int position) {
      return chart.get(position).waiting().getOrDefault(symbol, List.of());
    }
  }

  static final class Forest {
    static final long MODULUS = 1_000_000_007;

    static long countTrees(List<Item> roots) {
      long total = 0;
      for (Item root : roots) {
        total = (total + trees(root)) % MODULUS;
      }
      return total;
    }

    private static long trees(Node node) {
      if (!(node instanceof Item item) || item.links.isEmpty()) {
        return 1;
      }
      if (item.trees < 0) {
        long total = 0;
        for (Link link : item.links) {
          total = (total + trees(link.previous()) * trees(link.child())) % MODULUS;
        }
        item.trees = total;
      }
      return item.trees;
    }
  }
}
