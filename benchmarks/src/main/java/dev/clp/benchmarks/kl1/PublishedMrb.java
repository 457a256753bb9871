package dev.clp.benchmarks.kl1;

import dev.clp.benchmarks.result.Table;

/** The figures that the two papers on the MRB give, as rows for the tables of {@link MrbSuite}. */
final class PublishedMrb {
  private PublishedMrb() {}

  /** Kimura and Chikayama's tables 3, 5 and 7. */
  static void heaps(Table table) {
    heap(table, "prime", 5_876, 10_848, 1_503, 52, 0);
    heap(table, "queen", 38_878, 817_070, 459_919, 58, 27);
    heap(table, "qlay", 19_419, 582_146, 679_557, 3, 2);
    heap(table, "bup", 34_857, 66_655, 20_076, 8, 1);
    heap(table, "kl1 cmp", 14_919, 34_969, 17_873, 5, 2);
    heap(table, "espascal", 335_115, 471_760, 50_284, 34, 2);
    heap(table, "etsmall", 918_520, 3_174_541, 671_354, 72, 30);
    heap(table, "tri", 666_235, 1_209_532, 1_209_529, 10, 10);
    heap(table, "semi", 292_309, 493_383, 101_265, 19, 2);
    heap(table, "pax", 17_530, 24_298, 12_784, 1, 0);
  }

  /** Their table 4. */
  static void instructions(Table table) {
    table.row("published, in the code", 1.05, 0.028).row("published, executed", 1.07, 0.041);
  }

  /** Their table 6. */
  static void freeLists(Table table) {
    freeList(table, "prime", 21_497, 11_751);
    freeList(table, "bup", 95_257, 75_971);
    freeList(table, "semi", 1_056_655, 675_045);
  }

  /** Table 1 of Hirano et al. The compiler filled its heap 25 times, and so has no true peak. */
  static void causes(Table table) {
    cause(table, "prime10000", 779_091, 17_692, 1_538_180, 30_005, 2_338_506);
    cause(table, "queen8", 2_899, 17_836, 2_478, 22_766, 45_969);
    cause(table, "qlay8", 10_109, 0, 0, 35_245, 45_353);
    cause(table, "bup", 28_549, 5_680, 19_286, 20_078, 73_503);
    table.row(
        "compiler",
        11_102_879,
        2_995_298,
        6_452_458,
        290_672_781,
        Table.MISSING,
        323_476_023,
        Table.MISSING);
  }

  private static void heap(
      Table table, String program, int reductions, int off, int on, int runsOff, int runsOn) {
    table.row(program, reductions, off, on, (double) on / off, runsOff, runsOn);
  }

  private static void freeList(Table table, String program, int without, int with) {
    table.row("published " + program, without, with, (double) with / without);
  }

  private static void cause(
      Table table, String program, int read, int collected, int reused, int peak, int total) {
    table.row(program, read, collected, reused, 0, peak, total, (double) peak / total);
  }
}
