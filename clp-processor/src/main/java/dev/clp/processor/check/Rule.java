package dev.clp.processor.check;

import java.util.Locale;

/** What the processor can report. Tags are stable, and each has a row in docs/rules.md. */
public enum Rule {
  TERM_ESCAPES,
  NOT_A_TERM,
  TERM_OPERATOR,
  OUTSIDE_LIST_FUNCTION,
  TERM_CAPTURED,
  NO_ESCAPE,
  TERM_MISMATCH,
  RECORD_COMPONENT,
  MISPLACED_MARK,
  TERM_VARARGS,
  COPIED_FIELD,
  EARLY_STORE,
  NATIVE_METHOD,
  TAIL_CALL,
  LIST_RECORD,
  NEEDS_JAVAC,
  PROCESSOR_SKIPPED,
  CANNOT_WEAVE,
  INTERNAL_ERROR;

  /** The tag as messages and the manual spell it, such as {@code clp:term-escapes}. */
  public String tag() {
    return "clp:" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The text of a diagnostic. */
  public String message(String explanation) {
    return "[" + tag() + "] " + explanation;
  }
}
