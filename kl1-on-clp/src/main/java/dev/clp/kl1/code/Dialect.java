package dev.clp.kl1.code;

import dev.clp.kl1.code.IntegerOperation.Width;
import dev.clp.kl1.syntax.Notation;
import java.util.List;

/**
 * Whose KL1 a program is written in, with all that the run-time system needs to know about it. Code
 * asks for one of these properties, never for which dialect it has. What differs only in the source
 * text belongs to the dialect's front end in the compiler.
 */
public enum Dialect {
  KLIC(Notation.KLIC, Width.BITS_63, Trait.FUNCTORS, Trait.WHOLE_LIBRARY),
  PDSS(Notation.PDSS, Width.BITS_32, Trait.CONSOLE_STYLE, Trait.EAGER_DEADLOCKS);

  /** What a dialect may have. */
  public enum Trait {
    /** Functors are a type. Without them, {@code f(a)} is a way to write the vector {f,a}. */
    FUNCTORS,
    /** All of the library can be called, and not only its module {@code shoen}. */
    WHOLE_LIBRARY,
    /** Messages show terms as {@code display_console} does, without operators. */
    CONSOLE_STYLE,
    /**
     * A deadlock is reported as it arises, with its cause. For that the compiler marks variables
     * that occur only once, and a run uses all of the MRB scheme unless it is told otherwise.
     */
    EAGER_DEADLOCKS
  }

  private final Notation notation;
  private final Width integers;

  @SuppressWarnings("ImmutableEnumChecker") // It is made by List.of.
  private final List<Trait> traits;

  Dialect(Notation notation, Width integers, Trait... traits) {
    this.notation = notation;
    this.integers = integers;
    this.traits = List.of(traits);
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public Notation notation() {
    return notation;
  }

  public Width integers() {
    return integers;
  }

  /** The dialect to suggest when a program does not seem to be written in this one. */
  public Dialect other() {
    return this == PDSS ? KLIC : PDSS;
  }
}
