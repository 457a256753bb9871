package dev.clp.library;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.T;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.copy;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isReal;
import static dev.clp.Clp.list;
import static dev.clp.Clp.print;
import static dev.clp.Clp.read;
import static dev.clp.Clp.real;
import static dev.clp.Clp.string;
import static dev.clp.Clp.symbol;
import static dev.clp.library.Checks.assertPrints;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.ConsKind;
import dev.clp.Equivalence;
import dev.clp.HashTables;
import dev.clp.JavaValues;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Symbols;
import dev.clp.Term;
import dev.clp.Terms;
import dev.clp.Vectors;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

@ListFunction
class HashTablesTest {
  @Property(tries = 30, seed = "5")
  void behavesAsALinkedHashMap(
      @ForAll long seed, @ForAll Equivalence test, @ForAll boolean stress) {
    Checks.on(
        stress ? Checks.STRESS : Checks.PLAIN, () -> compareWithModel(new Random(seed), test));
  }

  /** The keys are of all kinds, and the dynamic ones move while they are in the table. */
  private static void compareWithModel(Random random, Equivalence test) {
    long table = HashTables.make(test);
    long keys = Vectors.make(150, NIL);
    for (int index = 0; index < Vectors.length(keys); index++) {
      long key =
          switch (index % 5) {
            case 0 -> index;
            case 1 -> string("key " + index);
            case 2 -> real(1e200 * index);
            default -> list(index, Vectors.of(symbol("k")));
          };
      Vectors.set(keys, index, copy(key, Checks.anyKind(random)));
    }
    Map<Integer, Integer> model = new LinkedHashMap<>();
    for (int step = 0; step < 500; step++) {
      int index = random.nextInt(Vectors.length(keys));
      long key = Vectors.get(keys, index);
      key =
          test == Equivalence.EQUAL || (test == Equivalence.EQL && isReal(key))
              ? read(print(key))
              : key;
      assertPrints(
          HashTables.get(table, key),
          model.containsKey(index) ? "(" + model.get(index) + ")" : "nil");
      if (random.nextInt(4) == 0) {
        assertThat(HashTables.remove(table, key)).isEqualTo(model.remove(index) != null);
      } else {
        HashTables.put(table, key, list(step));
        model.put(index, step);
      }
    }
    assertThat(HashTables.size(table)).isEqualTo(model.size());
    assertPrints(
        HashTables.keys(table),
        print(JavaValues.fromList(model.keySet(), index -> Vectors.get(keys, index))));
    assertThat(JavaValues.toList(HashTables.values(table), value -> intValue(car(value))))
        .containsExactlyElementsOf(model.values());
  }

  /** Enough keys for the index to split many times, with removals in between. */
  @Property(tries = 3, seed = "6")
  void aLargeTableBehavesAsALinkedHashMap(@ForAll long seed) {
    Random random = new Random(seed);
    long table = HashTables.make();
    Map<Integer, Integer> model = new LinkedHashMap<>();
    for (int step = 0; step < 100_000; step++) {
      int key = random.nextInt(40_000) << (step % 3 * 7);
      assertThat(intValue(HashTables.get(table, key, -1))).isEqualTo(model.getOrDefault(key, -1));
      if (random.nextInt(3) == 0) {
        assertThat(HashTables.remove(table, key)).isEqualTo(model.remove(key) != null);
      } else {
        HashTables.put(table, key, step);
        model.put(key, step);
      }
    }
    assertThat(JavaValues.toList(HashTables.keys(table), key -> intValue(key)))
        .isEqualTo(List.copyOf(model.keySet()));
  }

  @Test
  void keysWhoseCodesAreAllTheSameAreKeptApart() {
    // The code of a key covers only its first parts.
    long start = copy(Vectors.make(20_000, 0), ConsKind.SEMI_STATIC);
    assertThat(Terms.hash(cons(start, 1))).isEqualTo(Terms.hash(cons(start, 2)));
    long table = HashTables.make(Equivalence.EQUAL);
    for (int number = 0; number < 800; number++) {
      HashTables.put(table, cons(start, number), number);
    }
    assertThat(HashTables.size(table)).isEqualTo(800);
    assertThat(intValue(HashTables.get(table, cons(start, 799)))).isEqualTo(799);
  }

  @Test
  void aPropertyIsSeenAsSoonAsItChanges() {
    long colour = symbol("colour");
    long things = Lists.map(Lists.range(0, 2000), number -> Symbols.gensym());
    for (int round = 0; round < 3; round++) {
      for (long rest = things; isCons(rest); rest = cdr(rest)) {
        long thing = car(rest);
        assertPrints(Symbols.getProperty(thing, colour, T), round == 1 ? "(0)" : "t");
        if (round == 1) {
          Symbols.removeProperty(thing, colour);
        } else {
          Symbols.putProperty(thing, colour, list(round));
        }
        assertPrints(Symbols.getProperty(thing, colour), round == 1 ? "nil" : "(" + round + ")");
      }
    }
  }

  @Test
  void anEqKeyKeepsItsIdentityAndStaysAlive() {
    Checks.on(
        Checks.STRESS,
        () -> {
          long table = tableWithOneKey();
          long key = car(HashTables.keys(table));
          assertPrints(key, "(only here)");
          assertThat(HashTables.containsKey(table, key)).isTrue();
          assertThat(HashTables.containsKey(table, read("(only here)"))).isFalse();
        });
  }

  private static @Term long tableWithOneKey() {
    long table = HashTables.make(Equivalence.EQ);
    HashTables.put(table, cdr(read("(garbage only here)")), T);
    return table;
  }

  @Test
  void equalCyclesAreOneKey() {
    long table = HashTables.make(Equivalence.EQUAL);
    HashTables.put(table, read("#1=(a #(b) . #1#)"), 1);
    assertPrints(HashTables.get(table, read("(a . #1=(#(b) a #(b) a . #1#))")), "1");
    assertPrints(HashTables.get(table, read("#1=(a #(c) . #1#)"), 0), "0");
  }

  @Test
  void similarListsSpreadOverTheBuckets() {
    long prefix = Lists.range(0, 200);
    Set<Integer> buckets = new HashSet<>();
    for (int index = 0; index < 4096; index++) {
      buckets.add(Terms.hash(Lists.append(prefix, list(list(index / 64, index % 64)))) % 4096);
    }
    // Random codes would fill 1 - 1/e of them.
    assertThat(buckets).hasSizeGreaterThan(2400);
  }

  @Test
  void mayBeChangedDuringForEach() {
    long table = JavaValues.fromJava(new TreeMap<>(Map.of(1, "a", 2, "b")));
    HashTables.forEach(
        table,
        (key, value) -> {
          HashTables.remove(table, key);
          HashTables.put(table, value, key);
        });
    assertPrints(HashTables.entries(table), "((\"a\" . 1) (\"b\" . 2))");
    assertThat(HashTables.test(table)).isEqualTo(Equivalence.EQUAL);
    HashTables.clear(table);
    assertPrints(list(table, HashTables.get(table, string("a"))), "(#<hash-table equal 0> nil)");
  }

  @Test
  void droppedTablesAndTheirKeysAreReclaimed() {
    Checks.on(
        Checks.PLAIN.withMaxBytes(8 << 20),
        () -> {
          int total = 0;
          for (int round = 0; round < 60_000; round++) {
            total += HashTables.size(tableWithOneKey());
          }
          assertThat(total).isEqualTo(60_000);
        });
  }
}
