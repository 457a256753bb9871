package dev.clp.internal.settings;

/** The settings of a heap: the name of each one's property, its default and what it may be. */
@SuppressWarnings("ImmutableEnumChecker") // The defaults are boxed primitives and strings.
public enum Setting {
  MAX_HEAP("maxHeap", Runtime.getRuntime().maxMemory() / 2, 16 * 1024, "at least 16k"),
  STRESS("stress", false),
  MAX_DEPTH("maxDepth", Integer.MAX_VALUE, 0, "0 or more"),
  MIN_CELLS("minCells", 16 * 1024, 0, "0 or more"),
  MIN_GARBAGE_RATIO("minGarbageRatio", 0.7, 0, 1, "from 0 to 1"),
  TWO_POINTERS("twoPointers", false),
  REST_FACTOR("restFactor", 8, 0, "0 or more"),
  WHOLE_AFTER("wholeAfter", 0, 0, "0 or more"),
  FULL_AFTER("fullAfter", 0, 0, "0 or more"),
  TEMPORARY_CELLS("temporaryCells", 8 * 1024, 2, 1 << 24, "a power of two from 2 to 2^24"),
  SEMI_STATIC_CELLS("semiStaticCells", 0, 0, (1 << 30) - 1, "from 0 to 2^30 - 1"),
  INCREMENTAL("incremental", true),
  MARK_THRESHOLD("markThreshold", 0.25, 0, 1, "from 0 to 1"),
  MARK_INTERVAL("markInterval", 64, 1, "1 or more"),
  MARK_STEP("markStep", 192, 1, "1 or more"),
  MARK_STEP_SHARE("markStepShare", 0.0, 0, 1, "from 0 to 1"),
  CACHE_LIST("cacheList", true),
  INLINE_BLOCKS("inlineBlocks", true),
  COPY_THREADS("copyThreads", 0, 0, 256, "from 0 to 256"),
  PAGE_WORDS("pageWords", 256, 8, 1 << 16, "a power of two from 8 to 65536"),
  BALANCING("balancing", "default");

  /** The property's name, without {@code clp.}. */
  public final String key;

  /** Every value of the setting has this one's class. */
  public final Object initial;

  private final double least;
  private final double most;
  private final String range;

  Setting(String key, Object initial) {
    this(key, initial, 0, "");
  }

  Setting(String key, Object initial, double least, String range) {
    this(key, initial, least, Double.MAX_VALUE, range);
  }

  Setting(String key, Object initial, double least, double most, String range) {
    this.key = key;
    this.initial = initial;
    this.least = least;
    this.most = most;
    this.range = range;
  }

  /** Returns the value, or throws if it is a number that makes no sense here. */
  public Object checked(Object value) {
    if (value instanceof Number number && !admits(number.doubleValue())) {
      throw new IllegalArgumentException(
          "clp." + key + " must be " + range + ", not " + value + ".");
    }
    return value;
  }

  @Override
  public String toString() {
    return key;
  }

  private boolean admits(double number) {
    boolean needsPowerOfTwo = this == TEMPORARY_CELLS || this == PAGE_WORDS;
    return number >= least
        && number <= most
        && (!needsPowerOfTwo || Integer.bitCount((int) number) == 1);
  }
}
