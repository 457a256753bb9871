package dev.clp.benchmarks.apps.plan.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isNil;
import static dev.clp.Clp.list;
import static dev.clp.Clp.read;
import static dev.clp.Clp.symbol;

import dev.clp.Equivalence;
import dev.clp.HashTables;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Sorting;
import dev.clp.Term;
import java.util.Random;

/** The blocks world: its facts, its actions and its random states. */
@ListFunction
final class Blocks {
  static final @Term long ON = symbol("on");
  static final @Term long TABLE = symbol("table");
  static final @Term long CLEAR = symbol("clear");
  static final @Term long HOLDING = symbol("holding");
  static final @Term long EMPTY = read("(hand-empty)");

  private final int count;
  private final @Term long numbers = HashTables.make(Equivalence.EQUAL);
  private int nextId;
  @Term long actions = NIL;

  Blocks(int count) {
    this.count = count;
    for (int x = 0; x < count; x++) {
      long held = list(list(HOLDING, x));
      long free = list(list(CLEAR, x), list(TABLE, x), EMPTY);
      define(free, held);
      define(held, free);
      for (int y = 0; y < count; y++) {
        if (x != y) {
          long above = list(list(HOLDING, x), list(CLEAR, y));
          long stacked = list(list(ON, x, y), list(CLEAR, x), EMPTY);
          define(above, stacked);
          define(stacked, above);
        }
      }
    }
    actions = Lists.reverse(actions);
  }

  private void define(@Term long before, @Term long after) {
    long pre = encode(before);
    actions = cons(ActionRecord.make(nextId++, pre, encode(after), pre), actions);
  }

  private @Term long number(@Term long fact) {
    if (!HashTables.containsKey(numbers, fact)) {
      HashTables.put(numbers, fact, HashTables.size(numbers));
    }
    return HashTables.get(numbers, fact);
  }

  private @Term long encode(@Term long facts) {
    return Sorting.sort(Lists.map(facts, this::number));
  }

  @Term
  long randomState(Random random) {
    long facts = list(EMPTY);
    long tops = NIL;
    long unplaced = Lists.range(0, count);
    while (isCons(unplaced)) {
      long block = Lists.nth(unplaced, random.nextInt(Lists.length(unplaced)));
      unplaced = Lists.remove(unplaced, block);
      long below = Lists.nth(tops, random.nextInt(Lists.length(tops) + 1));
      facts = cons(isNil(below) ? list(TABLE, block) : list(ON, block, below), facts);
      tops = cons(block, Lists.remove(tops, below));
    }
    return encode(Lists.append(facts, Lists.map(tops, top -> list(CLEAR, top))));
  }
}
