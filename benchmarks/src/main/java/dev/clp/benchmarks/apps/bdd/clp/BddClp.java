package dev.clp.benchmarks.apps.bdd.clp;

import dev.clp.ListFunction;

/** Builds the binary decision diagram of SIZE queens, by hash-consing with a computed table. */
@ListFunction
public class BddClp {
  public static void main(String[] args) {
    int size = Integer.parseInt(args[0]);
    Bdd bdd = new Bdd();
    long board = bdd.one;
    for (int row = 0; row < size; row++) {
      long anyInRow = bdd.zero;
      for (int column = 0; column < size; column++) {
        long queen = bdd.one;
        for (int square = size * size - 1; square >= 0; square--) {
          int i = square / size;
          int j = square % size;
          if (i == row && j == column) {
            queen = bdd.node(square, bdd.zero, queen);
          } else if (i == row || j == column || i - j == row - column || i + j == row + column) {
            queen = bdd.node(square, queen, bdd.zero);
          }
        }
        anyInRow = bdd.apply(Bdd.OR, anyInRow, queen);
      }
      board = bdd.apply(Bdd.AND, board, anyInRow);
    }
    System.out.println(bdd.count + " " + Bdd.id(board));
  }
}
