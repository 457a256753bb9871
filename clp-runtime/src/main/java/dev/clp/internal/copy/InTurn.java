package dev.clp.internal.copy;

/**
 * Steps the copiers in turn on the calling thread, as if each had a processor of the same speed.
 * The outcome is repeatable, and shows the balance on more processors than the machine has.
 */
public record InTurn(int copiers) implements Crew {
  @Override
  public int copierFor(int rootSet) {
    return rootSet % copiers;
  }

  @Override
  public void run(ParallelCopy copy) {
    for (int copier = 0; !copy.isFinished(); copier = (copier + 1) % copiers) {
      copy.step(copier);
    }
  }
}
