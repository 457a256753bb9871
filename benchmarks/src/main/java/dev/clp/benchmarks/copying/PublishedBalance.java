package dev.clp.benchmarks.copying;

import dev.clp.benchmarks.result.Table;

/** The figures of Imai et al., as rows for the tables of {@link BalanceSuite}. */
final class PublishedBalance {
  private PublishedBalance() {}

  /** Tables 1 to 3. Marks saved and speed-up are each a mean, a least and a most. */
  static void programs(Table table) {
    table.row("BUP", 19, 18.1, 28.5, 19.7, 32.8, 1.93, 1.61, 2.38, 0);
    table.row("EsPascal", 6, 14.2, 32.5, 24.1, 45.8, 2.32, 1.86, 2.76, 0);
    table.row("EtSmall", 18, 10.4, 30.5, 25.1, 35.5, 2.01, 1.38, 2.26, 0);
    table.row("MasterMind", 2, 3.3, 17.7, 17.6, 17.8, 2.04, 1.99, 2.08, 0);
    table.row("MixModule", 15, 39.5, 38.3, 4.7, 55.0, 3.51, 1.73, 6.30, 0);
    table.row("Puzzle", 20, 14.1, 21.8, 12.0, 27.9, 2.08, 1.87, 2.32, 33.8);
    table.row("Qlay8", 18, 20.5, 12.2, 0.6, 45.4, 4.47, 2.86, 7.06, 2.4);
    table.row("Queen9", 25, 5.8, 17.4, 2.2, 46.8, 2.56, 1.40, 5.33, 10.6);
    table.row("SemiGroup", 1, 53.4, 77.3, 77.3, 77.3, 3.13, 3.13, 3.13, 0);
    table.row("Zebra", 15, 100.9, 57.1, 49.7, 71.4, 4.45, 1.52, 5.74, 261.5);
  }

  /** Table 4: the words copied, and the pages given and taken, in one collection of Zebra. */
  static void copiers(Table table) {
    table.row("0", 23_225, 71, 0);
    table.row("1", 15_580, 35, 66);
    table.row("2", 13_104, 37, 52);
    table.row("3", 14_514, 40, 53);
    table.row("4", 13_572, 38, 48);
    table.row("5", 15_229, 43, 43);
    table.row("6", 14_361, 40, 37);
    table.row("7", 14_090, 38, 43);
  }
}
