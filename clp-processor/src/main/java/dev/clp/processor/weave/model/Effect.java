package dev.clp.processor.weave.model;

/** The most that some code can do to the heap, in rising order. */
public enum Effect {
  /** Does not need the heap at all. */
  NONE,

  /** Reads or changes cells, or stores in a field, but makes none. */
  USES_HEAP,

  /** Makes none either, but may set off a class initialiser, which is plain Java. */
  INITIALISES,

  /** Makes no cell but that of a double too large or small for a word. */
  BOXES_REALS,

  /** Makes dynamic cells. */
  ALLOCATES,

  /** Makes semi-static cells, or calls unknown code. Only such code starts a marking cycle. */
  MAY_MARK;

  public boolean isAtLeast(Effect other) {
    return compareTo(other) >= 0;
  }

  public Effect or(Effect other) {
    return isAtLeast(other) ? this : other;
  }
}
