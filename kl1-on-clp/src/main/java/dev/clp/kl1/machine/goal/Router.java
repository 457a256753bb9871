package dev.clp.kl1.machine.goal;

/** A machine's place among the nodes of a run, and its way to hand goals to the others. */
public interface Router {
  /** The first node, which keeps all that has state in Java. */
  int HOME = 0;

  /** That of a machine that is the only node. */
  Router ALONE =
      new Router() {
        @Override
        public int node() {
          return HOME;
        }

        @Override
        public int nodeCount() {
          return 1;
        }

        @Override
        public boolean send(long node, GoalKind kind, long[] arguments) {
          return false;
        }

        @Override
        public boolean forward(long goal, int owner) {
          return false;
        }
      };

  int node();

  int nodeCount();

  /**
   * Makes a goal on another node. Returns false if there is no such node, or it cannot run there.
   */
  boolean send(long node, GoalKind kind, long[] arguments);

  /**
   * Sends a woken goal to where it belongs, or returns false if that is here.
   *
   * @param owner the node that suspended it, if it must return there, and else {@link #HOME}
   */
  boolean forward(long goal, int owner);
}
