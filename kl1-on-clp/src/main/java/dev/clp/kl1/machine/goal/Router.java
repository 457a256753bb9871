package dev.clp.kl1.machine.goal;

/** A machine's place among the nodes of a run, and its way to hand goals to the others. */
public interface Router {
  /** The first node, which keeps all that has state in Java. */
  int HOME = 0;

  /** That of a machine that is the only node, for which the defaults hold. */
  Router ALONE = new Router() {};

  default int node() {
    return HOME;
  }

  default int nodeCount() {
    return 1;
  }

  /**
   * Makes a goal on another node. Returns false if there is no such node, or it cannot run there.
   */
  default boolean send(long node, GoalKind kind, long[] arguments) {
    return false;
  }

  /**
   * Sends a woken goal to where it belongs, or returns false if that is here.
   *
   * @param owner the node that suspended it, if it must return there, and else {@link #HOME}
   */
  default boolean forward(long goal, int owner) {
    return false;
  }
}
