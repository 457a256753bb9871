package dev.clp.benchmarks.lists;

/** The list programs, each with the size it is measured at. Both versions return one checksum. */
public enum ListProgram {
  TAK(8, 300),
  NAIVE_REVERSE(400, 5000),
  BINARY_TREES(18, 5),
  QUEENS(10, 100);

  private final int size;
  private final int roundsInProcess;

  ListProgram(int size, int roundsInProcess) {
    this.size = size;
    this.roundsInProcess = roundsInProcess;
  }

  public int size() {
    return size;
  }

  /** How often a process repeats the program when its memory is measured: a second or two. */
  public int roundsInProcess() {
    return roundsInProcess;
  }

  public long onClp(int size) {
    return switch (this) {
      case TAK -> Tak.onClp(size);
      case NAIVE_REVERSE -> NaiveReverse.onClp(size);
      case BINARY_TREES -> BinaryTrees.onClp(size);
      case QUEENS -> Queens.onClp(size);
    };
  }

  public long onPlainJava(int size) {
    return switch (this) {
      case TAK -> Tak.onPlainJava(size);
      case NAIVE_REVERSE -> NaiveReverse.onPlainJava(size);
      case BINARY_TREES -> BinaryTrees.onPlainJava(size);
      case QUEENS -> Queens.onPlainJava(size);
    };
  }
}
