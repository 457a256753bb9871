package dev.clp.processor.weave;

/**
 * How one body of a list function keeps its scope, and the locals that it does so with.
 *
 * @param outerSlot holds the entry of the free-cell stack to restore on leaving
 * @param ownSlot holds the function's own entry, or is {@link #NO_SLOT} if it never calls out
 */
record ScopePlan(Style style, int heapSlot, int outerSlot, int ownSlot) {
  static final int NO_SLOT = -1;

  /** The ways to keep a scope, each with its methods in {@code Scopes}. */
  enum Style {
    /** It can make no garbage, and pays nothing. */
    NONE("", "", "", ""),

    /** It only does arithmetic, and pushes a scope, part way, only once doubles are being boxed. */
    IF_BOXING("enterLater", "leaveIfEntered", "isDueIfEntered", "collect"),

    /** It makes dynamic cells. */
    ALWAYS("enter", "leave", "isDue", "collect"),

    /** It may make semi-static cells too, and marking may start at its collection points. */
    MARKING("enter", "leaveOrMark", "isDueOrWanted", "collectOrMark"),

    /** Plain Java may be its caller, and it collects for that caller too. */
    FROM_PLAIN("enterFromPlain", "leaveFromPlain", "isDueOrWanted", "collectFromPlain");

    final String enter;
    final String leave;
    final String isDue;
    final String collect;

    Style(String enter, String leave, String isDue, String collect) {
      this.enter = enter;
      this.leave = leave;
      this.isDue = isDue;
      this.collect = collect;
    }

    static Style choose(Effect effect, TermSignature signature, boolean isTwin) {
      if (!effect.isAtLeast(Effect.BOXES_REALS)) {
        return NONE;
      }
      if (!isTwin && !signature.hasTerms()) {
        return FROM_PLAIN;
      }
      if (effect == Effect.MAY_MARK) {
        return MARKING;
      }
      return effect == Effect.BOXES_REALS ? IF_BOXING : ALWAYS;
    }
  }

  Code enter() {
    return new Code().callScopes(style.enter, "()J", heapSlot).storeLong(outerSlot).add(noteOwn());
  }

  /** For {@link Style#IF_BOXING}. Cells made before a late entry are left to the caller's scope. */
  Code enterIfBoxing() {
    return new Code()
        .loadLong(outerSlot)
        .callScopes("enterIfBoxing", "(J)J", heapSlot)
        .storeLong(outerSlot);
  }

  /** Pops the scope. A term that is being returned is on top of the stack, and is kept. */
  Code leave(boolean withTerm) {
    return new Code()
        .loadLong(outerSlot)
        .callScopes(style.leave, withTerm ? "(JJ)J" : "(J)V", heapSlot);
  }

  /** Needed after entering, and after a collection has raised the scope's base. */
  Code noteOwn() {
    return ownSlot == NO_SLOT
        ? new Code()
        : new Code().callScopes("own", "()J", heapSlot).storeLong(ownSlot);
  }

  Code callOut() {
    return new Code().loadLong(ownSlot).callScopes("callOut", "(J)V", heapSlot);
  }

  Code resume() {
    return new Code().loadLong(ownSlot).callScopes("resume", "(J)V", heapSlot);
  }
}
