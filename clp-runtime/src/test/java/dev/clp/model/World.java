package dev.clp.model;

import dev.clp.Clp;
import dev.clp.ConsKind;
import dev.clp.Term;
import java.util.List;
import java.util.Random;

/** What outlives a call in a random program: its fields, beside their models, and its dice. */
final class World {
  static final class Holder {
    @Term long term = Clp.NIL;
    Object model;
  }

  static @Term long staticTerm = Clp.NIL;

  final Holder[] holders = {new Holder(), new Holder(), new Holder()};
  final Random random;
  final List<ConsKind> kinds;
  Object staticModel;
  int stepsLeft;

  /** The model has no ring, so a program stops short of making it go round. */
  int temporaryCellsLeft = 1024;

  World(long seed, List<ConsKind> kinds) {
    this.random = new Random(seed);
    this.kinds = kinds;
  }

  Holder anyHolder() {
    return holders[random.nextInt(holders.length)];
  }

  ConsKind anyKind(int cells) {
    ConsKind kind = kinds.get(random.nextInt(kinds.size()));
    if (kind != ConsKind.TEMPORARY) {
      return kind;
    }
    temporaryCellsLeft -= cells;
    return temporaryCellsLeft >= 0 ? kind : ConsKind.DYNAMIC;
  }
}
