package dev.clp.benchmarks.apps.chart.clp;

import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isNil;

import dev.clp.ListFunction;
import dev.clp.Term;

/** Counts the trees that finished items stand for. */
@ListFunction
class Forest {
  static final long MODULUS = 1_000_000_007;

  static long countTrees(@Term long roots) {
    long total = 0;
    for (long rest = roots; isCons(rest); rest = cdr(rest)) {
      total = (total + trees(car(rest))) % MODULUS;
    }
    return total;
  }

  private static long trees(@Term long item) {
    if (isNil(item) || isNil(ItemRecord.links(item))) {
      return 1;
    }
    if (ItemRecord.trees(item) < 0) {
      long total = 0;
      for (long rest = ItemRecord.links(item); isCons(rest); rest = cdr(rest)) {
        long link = car(rest);
        long ways = trees(LinkRecord.previous(link)) * trees(LinkRecord.child(link));
        total = (total + ways) % MODULUS;
      }
      ItemRecord.setTrees(item, total);
    }
    return ItemRecord.trees(item);
  }
}
