package dev.clp.benchmarks.apps.destruct.plain;

/** Cuts halves off lists and splices them onto their neighbours, for SIZE rounds. */
public class DestructPlain extends Cells {
  public static void main(String[] args) {
    long sum = 0;
    for (int round = Integer.parseInt(args[0]); round > 0; round--) {
      Object rows = Rows.make(10);
      for (int step = 600; step > 0; step--) {
        if (!isCons(car(rows))) {
          for (Object rest = rows; isCons(rest); rest = cdr(rest)) {
            if (!isCons(car(rest))) {
              setCar(rest, cons(NIL, NIL));
            }
            Rows.splice(car(rest), Rows.make(50));
          }
        } else {
          for (Object from = rows, to = cdr(rows); isCons(to); from = cdr(from), to = cdr(to)) {
            Object tail = Rows.fillHalf(car(to), step);
            Object cut = NIL;
            if (Rows.length(car(from)) < 2) {
              setCar(from, NIL);
            } else {
              Object middle = Rows.fillHalf(car(from), step);
              cut = cdr(middle);
              setCdr(middle, NIL);
            }
            if (isCons(tail)) {
              setCdr(tail, cut);
            }
          }
        }
      }
      for (Object rest = rows; isCons(rest); rest = cdr(rest)) {
        sum += Rows.length(car(rest));
      }
    }
    System.out.println(sum);
  }
}
