package dev.clp.benchmarks.apps.sat.plain;

/** Decides SIZE random 3-SAT formulas by DPLL, and checks each model that it finds. */
public class SatPlain {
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
      Formula formula = generator.formula(CLAUSES);
      Model model = solver.solve(formula, null);
      if (model != null) {
        if (!Formula.holds(formula, model)) {
          throw new IllegalStateException("formula " + i + " is false under " + model);
        }
        satisfiable++;
        for (Literals rest = model.literals(); rest != null; rest = rest.rest()) {
          checksum = (31 * checksum + VARIABLES + rest.first()) % MODULUS;
        }
      }
    }
    System.out.println(
        "checksum " + checksum + " satisfiable " + satisfiable + " " + solver.effort());
  }
}
