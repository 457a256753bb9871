package dev.clp.processor.weave.model;

import java.util.Set;

/** What every pass may consult: the other classes, and which optimisations are on. */
public record Context(
    ClassIndex index, HeapOverloads overloads, Templates templates, Set<Optimisation> disabled) {
  public static Context of(ClassIndex index, Set<Optimisation> disabled) {
    boolean passHeap = !disabled.contains(Optimisation.PASS_HEAP);
    return new Context(
        index, new HeapOverloads(index, passHeap), new Templates(index), Set.copyOf(disabled));
  }

  public boolean enables(Optimisation optimisation) {
    return !disabled.contains(optimisation);
  }
}
