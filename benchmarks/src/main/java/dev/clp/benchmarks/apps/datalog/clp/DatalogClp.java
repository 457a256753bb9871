package dev.clp.benchmarks.apps.datalog.clp;

import dev.clp.ListFunction;

/** Analyses SIZE random programs for pointers and calls, with rules in Datalog. */
@ListFunction
public class DatalogClp {
  /** Each rule is its head and then its body. Every argument is a variable. */
  private static final String RULES =
      """
      ((points v o) (new v o))
      ((points v o) (assign v w) (points w o))
      ((field b f o) (store v f w) (points v b) (points w o))
      ((points v o) (load v w f) (points w b) (field b f o))
      ((alias v w) (points v o) (points w o))
      ((reaches p q) (calls p q))
      ((reaches p r) (reaches p q) (calls q r))
      ((recursive p) (reaches p p))
      """;

  private static final int MODULUS = 1_000_000_007;

  public static void main(String[] args) {
    int size = Integer.parseInt(args[0]);
    long rules = Parser.rules(RULES);
    Generator generator = new Generator();
    long facts = 0;
    long derivations = 0;
    long checksum = 0;
    for (int i = 0; i < size; i++) {
      Database database = new Database();
      generator.fill(database);
      Engine engine = new Engine(database);
      engine.saturate(rules);
      facts += database.size();
      derivations += engine.derivations();
      checksum = (31 * checksum + database.digest()) % MODULUS;
    }
    System.out.println("checksum " + checksum + " facts " + facts + " derivations " + derivations);
  }
}
