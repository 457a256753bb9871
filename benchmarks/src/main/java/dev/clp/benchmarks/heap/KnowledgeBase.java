package dev.clp.benchmarks.heap;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.isCons;
import static dev.clp.ConsKind.SEMI_STATIC;

import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.Vectors;
import org.jspecify.annotations.Nullable;

/** A table of lists that requests keep replacing, on semi-static cells or on plain objects. */
interface KnowledgeBase {
  int LIST_CELLS = 100;

  /** Replaces one list by a new one of consecutive numbers, and returns the old one's sum. */
  long rewrite(int row, int first);

  @ListFunction
  final class OnClp implements KnowledgeBase {
    private final @Term long table;

    OnClp(int rows) {
      table = Vectors.make(rows, NIL, SEMI_STATIC);
    }

    @Override
    public long rewrite(int row, int first) {
      long sum = 0;
      for (long rest = Vectors.get(table, row); isCons(rest); rest = cdr(rest)) {
        sum += intValue(car(rest));
      }
      long list = NIL;
      for (int number = first; number < first + LIST_CELLS; number++) {
        list = cons(number, list, SEMI_STATIC);
      }
      Vectors.set(table, row, list);
      return sum;
    }
  }

  final class OnPlainJava implements KnowledgeBase {
    private record Cell(int number, @Nullable Cell rest) {}

    private final @Nullable Cell[] table;

    OnPlainJava(int rows) {
      table = new Cell[rows];
    }

    @Override
    public long rewrite(int row, int first) {
      long sum = 0;
      for (Cell rest = table[row]; rest != null; rest = rest.rest()) {
        sum += rest.number();
      }
      Cell list = null;
      for (int number = first; number < first + LIST_CELLS; number++) {
        list = new Cell(number, list);
      }
      table[row] = list;
      return sum;
    }
  }
}
