package dev.clp.benchmarks.apps.plan.clp;

import static dev.clp.Clp.intValue;

import dev.clp.ListFunction;
import dev.clp.Lists;
import java.util.Random;

/** Solves SIZE random problems of the blocks world by weighted best-first search. */
@ListFunction
public class PlanClp {
  public static void main(String[] args) {
    int size = Integer.parseInt(args[0]);
    Random random = new Random(42);
    Blocks world = new Blocks(8);
    long checksum = 0;
    long expanded = 0;
    for (int i = 0; i < size; i++) {
      long start = world.randomState(random);
      Planner planner = new Planner(world.actions, world.randomState(random));
      long plan = planner.solve(start);
      long hash = Lists.fold(plan, 0, (h, a) -> (intValue(h) * 31 + ActionRecord.id(a)) % 1000003);
      checksum = (checksum * 131 + intValue(hash)) % 1_000_000_007;
      expanded += planner.expanded;
    }
    System.out.println("checksum " + checksum + " expanded " + expanded);
  }
}
