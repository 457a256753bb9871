package dev.clp.kl1.machine.suspension;

import dev.clp.internal.word.Words;
import java.util.Arrays;

/** The unbound variables that keep clauses of the running goal from being decided. */
public final class Blockers {
  /** How far back {@link #note} looks for a repeat. Missing one costs only a hook. */
  private static final int RECENT = 8;

  private long[] variables = new long[RECENT];
  private int size;

  public void note(long variable) {
    if (size == 0) {
      variables[0] = variable;
      size = 1;
    } else {
      noteAnother(variable);
    }
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public long get(int index) {
    return variables[index];
  }

  public void clear() {
    size = 0;
  }

  /** The variables, as black pointers. */
  public long[] toArray() {
    long[] black = new long[size];
    Arrays.setAll(black, i -> Words.black(variables[i]));
    return black;
  }

  private void noteAnother(long variable) {
    for (int i = Math.max(0, size - RECENT); i < size; i++) {
      if (Words.address(variables[i]) == Words.address(variable)) {
        return;
      }
    }
    if (size == variables.length) {
      variables = Arrays.copyOf(variables, 2 * size);
    }
    variables[size++] = variable;
  }
}
