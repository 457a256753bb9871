package dev.clp.kl1.emulator;

import dev.clp.kl1.link.Linkage;
import java.util.function.IntPredicate;

/** Loads a program into an {@link Emulator}, for each way in which one is driven. */
public final class Emulators {
  private Emulators() {}

  /** An emulator that runs whole time slices by itself. */
  public static Emulator standalone(Linkage linkage) {
    return new Loader(linkage).load(null, null);
  }

  /**
   * An emulator for {@link Emulator#step}, which goes on into first body goals of the kinds
   * accepted.
   */
  public static Emulator stepping(Linkage linkage, IntPredicate goesOnWith) {
    return new Loader(linkage).load(goesOnWith, null);
  }

  /** An emulator for steps of one goal, which tells an observer what their caller cannot see. */
  public static Emulator observed(Linkage linkage, StepObserver observer) {
    return new Loader(linkage).load(kindNumber -> false, observer);
  }
}
