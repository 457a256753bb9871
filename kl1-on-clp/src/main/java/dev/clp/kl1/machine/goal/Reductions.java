package dev.clp.kl1.machine.goal;

/**
 * Counts reductions, and tells engines when the scheduler wants a say.
 *
 * <p>An engine may run a goal and its descendants without the scheduler while the count is below
 * the limit. At the limit it puts them all on the ready stack, in their order, and asks the
 * scheduler for the next goal. So whatever happens at a limit happens alike under all engines.
 */
public final class Reductions {
  private long count;
  private long limit = Long.MAX_VALUE;

  public long count() {
    return count;
  }

  public void add(long reductions) {
    count += reductions;
  }

  public boolean isAtLimit() {
    return count >= limit;
  }

  /** How many more reductions the goal that was last popped, and its descendants, may take. */
  public long allowance() {
    return limit - count;
  }

  /** Only while no goal is running, or within a goal that is written in Java. */
  public void setLimit(long limit) {
    this.limit = limit;
  }
}
