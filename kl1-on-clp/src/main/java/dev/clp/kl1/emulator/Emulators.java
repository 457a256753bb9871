package dev.clp.kl1.emulator;

import dev.clp.kl1.link.Linkage;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Loads a program into an {@link Emulator}, for each way in which one is driven. */
public final class Emulators {
  private Emulators() {}

  /** An emulator that runs whole time slices by itself. */
  public static Emulator standalone(Linkage linkage) {
    return load(linkage, false, null, null);
  }

  /** An emulator for {@link Emulator#step}. */
  public static Emulator stepping(Linkage linkage) {
    return load(linkage, true, null, null);
  }

  /** As {@link #stepping}, but a step goes on into first body goals of the kinds accepted. */
  public static Emulator stepping(Linkage linkage, IntPredicate goesOnWith) {
    return load(linkage, true, goesOnWith, null);
  }

  /** As {@link #stepping}, telling an observer what a step does that its caller cannot see. */
  public static Emulator observed(Linkage linkage, StepObserver observer) {
    return load(linkage, true, null, observer);
  }

  private static Emulator load(
      Linkage linkage,
      boolean isStepping,
      @Nullable IntPredicate goesOnWith,
      @Nullable StepObserver observer) {
    Loader loader = new Loader(linkage);
    Op[] entries = loader.load();
    return new Emulator(
        linkage, entries, loader.newRegisterFile(), isStepping, goesOnWith, observer);
  }
}
