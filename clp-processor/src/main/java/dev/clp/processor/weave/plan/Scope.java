package dev.clp.processor.weave.plan;

/**
 * The scope that a method is given.
 *
 * @param reason why it has this style, for the listing
 * @param keepsResult whether the method returns a term, which must survive the scope
 * @param callsOut whether it makes a {@link Step.Simple#CALL_OUT}, and so has to remember its own
 *     scope
 * @param holdsRoots whether it has a {@link Step.HoldRoots}, which an exception may cut short
 */
public record Scope(
    Style style,
    String reason,
    Entry entry,
    boolean keepsResult,
    boolean callsOut,
    boolean holdsRoots) {
  /** The ways to keep a scope. */
  public enum Style {
    /** None is pushed. Any cells that the method makes belong to its caller's scope. */
    NONE,

    /** One is pushed part way, and only once doubles are being boxed. */
    LAZY,

    /** One is pushed on entry. */
    EAGER,

    /** As {@link #EAGER}, and marking may start at its safepoints. */
    MARKING,

    /** As {@link #MARKING}, and it collects for its caller too, if that is plain Java. */
    FROM_PLAIN
  }

  /** Where the scope is entered. No handler may cover a constructor's call to its superclass. */
  public enum Entry {
    AT_START,

    /** The usual way for a constructor. */
    AFTER_SUPER_CALL,

    /**
     * For a constructor that handles terms before that call, which is then made as a call out. If
     * it throws, the scope left behind is an open one, and plain code can go on collecting under
     * it.
     */
    BEFORE_SUPER_CALL
  }

  public static Scope none(String reason) {
    return new Scope(Style.NONE, reason, Entry.AT_START, false, false, false);
  }

  public boolean exists() {
    return style != Style.NONE;
  }
}
