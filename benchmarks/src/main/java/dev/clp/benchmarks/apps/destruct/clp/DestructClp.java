package dev.clp.benchmarks.apps.destruct.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.setCar;
import static dev.clp.Clp.setCdr;

import dev.clp.ListFunction;

/** Cuts halves off lists and splices them onto their neighbours, for SIZE rounds. */
@ListFunction
public class DestructClp {
  public static void main(String[] args) {
    long sum = 0;
    for (int round = Integer.parseInt(args[0]); round > 0; round--) {
      long rows = Rows.make(10);
      for (int step = 600; step > 0; step--) {
        if (!isCons(car(rows))) {
          for (long rest = rows; isCons(rest); rest = cdr(rest)) {
            if (!isCons(car(rest))) {
              setCar(rest, cons(NIL, NIL));
            }
            Rows.splice(car(rest), Rows.make(50));
          }
        } else {
          for (long from = rows, to = cdr(rows); isCons(to); from = cdr(from), to = cdr(to)) {
            long tail = Rows.fillHalf(car(to), step);
            long cut = NIL;
            if (Rows.length(car(from)) < 2) {
              setCar(from, NIL);
            } else {
              long middle = Rows.fillHalf(car(from), step);
              cut = cdr(middle);
              setCdr(middle, NIL);
            }
            if (isCons(tail)) {
              setCdr(tail, cut);
            }
          }
        }
      }
      for (long rest = rows; isCons(rest); rest = cdr(rest)) {
        sum += Rows.length(car(rest));
      }
    }
    System.out.println(sum);
  }
}
