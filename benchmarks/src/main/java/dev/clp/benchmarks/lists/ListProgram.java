package dev.clp.benchmarks.lists;

import java.util.Locale;

/** The list programs, each with the size it is measured at. All versions return one checksum. */
public enum ListProgram {
  TAK("tak(24, 16, 8)", 8, 8),
  NAIVE_REVERSE("naive reverse of 400", 400, 8),
  DIFFERENTIATION("6th derivative", 6, 32),
  QUEENS("10 queens", 10, 8),
  BINARY_TREES("binary trees, depth 18", 18, 64),
  MERGE_SORT("merge sort of 100,000", 100_000, 24),
  RED_BLACK_TREE("red-black tree of 100,000", 100_000, 24);

  final String title;
  private final int size;

  /** A limit on the heap of a few times the most data that is live at once. */
  final int tightMegabytes;

  ListProgram(String title, int size, int tightMegabytes) {
    this.title = title;
    this.size = size;
    this.tightMegabytes = tightMegabytes;
  }

  /** The name that the Lisp and C versions go by. */
  String peerName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public int size() {
    return size;
  }

  public long onClp(int size) {
    return switch (this) {
      case TAK -> Tak.onClp(size);
      case NAIVE_REVERSE -> NaiveReverse.onClp(size);
      case DIFFERENTIATION -> Differentiation.onClp(size);
      case QUEENS -> Queens.onClp(size);
      case BINARY_TREES -> BinaryTrees.onClp(size);
      case MERGE_SORT -> MergeSort.onClp(size);
      case RED_BLACK_TREE -> RedBlackTree.onClp(size);
    };
  }

  public long onPlainJava(int size) {
    return switch (this) {
      case TAK -> Tak.onPlainJava(size);
      case NAIVE_REVERSE -> NaiveReverse.onPlainJava(size);
      case DIFFERENTIATION -> Differentiation.onPlainJava(size);
      case QUEENS -> Queens.onPlainJava(size);
      case BINARY_TREES -> BinaryTrees.onPlainJava(size);
      case MERGE_SORT -> MergeSort.onPlainJava(size);
      case RED_BLACK_TREE -> PlainRedBlackTree.onPlainJava(size);
    };
  }
}
