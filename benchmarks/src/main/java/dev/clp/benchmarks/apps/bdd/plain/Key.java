package dev.clp.benchmarks.apps.bdd.plain;

/** A variable or an operator, and the ids of two nodes. */
record Key(int label, int left, int right) {
  @Override
  public int hashCode() {
    return (label * 0x9E3779B1 + left) * 0x9E3779B1 + right;
  }
}
