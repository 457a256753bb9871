package dev.clp.kl1.failure;

/** The kinds of failure that a shoen can be told of, with PDSS's codes and tag bits. */
public enum Fault {
  ILLEGAL_INPUT(0, 21),
  RANGE_OVERFLOW(1, 22),
  INTEGER_OVERFLOW(3, 23),
  FLOATING_POINT_ERROR(5, 24),
  ILLEGAL_MERGER_INPUT(8, 26),
  REDUCTION_FAILURE(9, 27),
  UNIFICATION_FAILURE(10, 28),
  DEADLOCK(11, 20),
  INCORRECT_PRIORITY(16, 29),
  MODULE_NOT_FOUND(17, 30),
  PREDICATE_NOT_FOUND(18, 31);

  /** The code of an exception that a program raises, with a tag of its own choice. */
  public static final int RAISED_CODE = 12;

  private final int code;
  private final int tagBit;

  Fault(int code, int tagBit) {
    this.code = code;
    this.tagBit = tagBit;
  }

  /** The first argument of the {@code exception} message. */
  public int code() {
    return code;
  }

  /** The bit that a shoen's tag must have for it to get that message. */
  public long tag() {
    return 1L << tagBit;
  }
}
