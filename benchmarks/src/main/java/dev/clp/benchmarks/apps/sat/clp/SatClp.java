package dev.clp.benchmarks.apps.sat.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.print;

import dev.clp.ListFunction;

/** Decides SIZE random 3-SAT formulas by DPLL, and checks each model that it finds. */
@ListFunction
public class SatClp {
  private static final int VARIABLES = 70;

  /** At this ratio to the variables about half of the formulas have a model. */
  private static final int CLAUSES = 300;

  private static final int MODULUS = 1_000_000_007;

  public static void main(String[] args) {
    int size = Integer.parseInt(args[0]);
    Generator generator = new Generator(VARIABLES);
    Solver solver = new Solver(VARIABLES);
    int satisfiable = 0;
    long checksum = 0;
    for (int i = 0; i < size; i++) {
      long formula = generator.formula(CLAUSES);
      long model = solver.solve(formula, NIL);
      if (model != Solver.NO_MODEL) {
        if (!Formulas.holds(formula, model)) {
          throw new IllegalStateException("formula " + i + " is false under " + print(model));
        }
        satisfiable++;
        for (long rest = model; isCons(rest); rest = cdr(rest)) {
          checksum = (31 * checksum + VARIABLES + intValue(car(rest))) % MODULUS;
        }
      }
    }
    System.out.println(
        "checksum " + checksum + " satisfiable " + satisfiable + " " + solver.effort());
  }
}
