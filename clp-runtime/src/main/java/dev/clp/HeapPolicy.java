package dev.clp;

import dev.clp.internal.settings.Setting;
import dev.clp.internal.settings.Settings;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a heap behaves. Immutable: each {@code with} method returns a changed copy, and throws {@link
 * IllegalArgumentException} for a value that makes no sense.
 *
 * <p>Each setting has a system property of the same name, such as {@code clp.minCells}; that of
 * {@link #maxBytes} is {@code clp.maxHeap}.
 */
public final class HeapPolicy {
  /** How the threads of a copying collection share their work. */
  public enum Balancing {
    /** A thread gives work, down to a single cell, whenever another has none. */
    DEFAULT,

    /** A thread gives a page away only when it has two more to scan, as in the parallel paper. */
    PAPER
  }

  /** Has every setting, and is never changed. */
  private final Map<Setting, Object> values;

  private HeapPolicy(Map<Setting, Object> values) {
    this.values = values;
  }

  /** Returns the default policy, under which memory stays bounded at any depth of calls. */
  public static HeapPolicy defaults() {
    Map<Setting, Object> values = new EnumMap<>(Setting.class);
    for (Setting setting : Setting.values()) {
      values.put(setting, setting.initial);
    }
    return new HeapPolicy(values);
  }

  /**
   * Returns the settings of the papers: thresholds of 10 levels, 50 cells and 0.7, two-pointer
   * relocation, marking 1% of the area every 100 cells once 5% are free, and balancing by whole
   * pages.
   */
  public static HeapPolicy paper() {
    return defaults()
        .withMaxDepth(10)
        .withMinCells(50)
        .withRestFactor(0)
        .withTwoPointers(true)
        .withWholeAfter(50)
        .withFullAfter(6)
        .withTemporaryCells(2 * 1024)
        .withMarkThreshold(0.05)
        .withMarkInterval(100)
        .withMarkStep(1)
        .withMarkStepShare(0.01)
        .withInlineBlocks(false)
        .withBalancing(Balancing.PAPER);
  }

  /**
   * Returns the preset that {@code clp.policy} names, {@code default} or {@code paper}, as changed
   * by the other properties. A thread's own heap has this policy.
   */
  public static HeapPolicy fromSystemProperties() {
    HeapPolicy policy = Settings.read("policy", "default").equals("paper") ? paper() : defaults();
    Settings.check();
    for (Setting setting : Setting.values()) {
      policy = policy.with(setting, Settings.read(setting.key, policy.get(setting)));
    }
    return policy;
  }

  /**
   * Returns the size past which the dynamic and semi-static areas together will not grow; by
   * default half of Java's limit.
   */
  public long maxBytes() {
    return (long) get(Setting.MAX_HEAP);
  }

  /** Returns this policy with another {@link #maxBytes}, which must be at least 16k. */
  public HeapPolicy withMaxBytes(long value) {
    return with(Setting.MAX_HEAP, value);
  }

  /**
   * Returns whether the heap collects at every legal point and poisons what it frees, which is slow
   * and meant for tests.
   */
  public boolean stress() {
    return (boolean) get(Setting.STRESS);
  }

  /** Returns this policy with another {@link #stress}. */
  public HeapPolicy withStress(boolean value) {
    return with(Setting.STRESS, value);
  }

  /**
   * Returns the paper's TH1: list functions nested deeper than this are not collected when they
   * return. By default there is no limit.
   */
  public int maxDepth() {
    return (int) get(Setting.MAX_DEPTH);
  }

  /** Returns this policy with another {@link #maxDepth}, which must be 0 or more. */
  public HeapPolicy withMaxDepth(int value) {
    return with(Setting.MAX_DEPTH, value);
  }

  /**
   * Returns the paper's TH2: the cells that a function must have made to be collected when it
   * returns.
   */
  public int minCells() {
    return (int) get(Setting.MIN_CELLS);
  }

  /** Returns this policy with another {@link #minCells}, which must be 0 or more. */
  public HeapPolicy withMinCells(int value) {
    return with(Setting.MIN_CELLS, value);
  }

  /**
   * Returns the paper's TH3: marking gives up once a smaller share of the cells than this can be
   * garbage.
   */
  public double minGarbageRatio() {
    return (double) get(Setting.MIN_GARBAGE_RATIO);
  }

  /** Returns this policy with another {@link #minGarbageRatio}, which must be from 0 to 1. */
  public HeapPolicy withMinGarbageRatio(double value) {
    return with(Setting.MIN_GARBAGE_RATIO, value);
  }

  /**
   * Returns how many dynamic cells may be made, for each that a collection has marked, before the
   * next one marks. This trades up to 16 MB for time, and only while memory is plentiful.
   */
  public int restFactor() {
    return (int) get(Setting.REST_FACTOR);
  }

  /** Returns this policy with another {@link #restFactor}, which must be 0 or more. */
  public HeapPolicy withRestFactor(int value) {
    return with(Setting.REST_FACTOR, value);
  }

  /**
   * Returns whether a scope of nothing but conses is compacted with the paper's two pointers,
   * rather than by sliding.
   */
  public boolean twoPointers() {
    return (boolean) get(Setting.TWO_POINTERS);
  }

  /** Returns this policy with another {@link #twoPointers}. */
  public HeapPolicy withTwoPointers(boolean value) {
    return with(Setting.TWO_POINTERS, value);
  }

  /**
   * Returns after how many avoided function collections the next return to top level collects the
   * whole dynamic area. With 0 that happens only when the area has doubled.
   */
  public int wholeAfter() {
    return (int) get(Setting.WHOLE_AFTER);
  }

  /** Returns this policy with another {@link #wholeAfter}, which must be 0 or more. */
  public HeapPolicy withWholeAfter(int value) {
    return with(Setting.WHOLE_AFTER, value);
  }

  /**
   * Returns after how many of the collections that {@link #wholeAfter} brings about the semi-static
   * area is marked too. With 0 that happens only when its free cells run low.
   */
  public int fullAfter() {
    return (int) get(Setting.FULL_AFTER);
  }

  /** Returns this policy with another {@link #fullAfter}, which must be 0 or more. */
  public HeapPolicy withFullAfter(int value) {
    return with(Setting.FULL_AFTER, value);
  }

  /** Returns the size of the temporary ring. */
  public int temporaryCells() {
    return (int) get(Setting.TEMPORARY_CELLS);
  }

  /**
   * Returns this policy with another {@link #temporaryCells}, which must be a power of two from 2
   * to 2^24.
   */
  public HeapPolicy withTemporaryCells(int value) {
    return with(Setting.TEMPORARY_CELLS, value);
  }

  /**
   * Returns the fixed size of the semi-static area, rounded up to 1,024 cells, past which it grows
   * only if it runs dry. With 0 the size follows the live data.
   */
  public int semiStaticCells() {
    return (int) get(Setting.SEMI_STATIC_CELLS);
  }

  /**
   * Returns this policy with another {@link #semiStaticCells}, which must be from 0 to 2^30 - 1.
   */
  public HeapPolicy withSemiStaticCells(int value) {
    return with(Setting.SEMI_STATIC_CELLS, value);
  }

  /** Returns whether the semi-static area is marked in steps; if not, a cycle stops the program. */
  public boolean incremental() {
    return (boolean) get(Setting.INCREMENTAL);
  }

  /** Returns this policy with another {@link #incremental}. */
  public HeapPolicy withIncremental(boolean value) {
    return with(Setting.INCREMENTAL, value);
  }

  /** Returns the share of free semi-static cells at which marking starts. */
  public double markThreshold() {
    return (double) get(Setting.MARK_THRESHOLD);
  }

  /** Returns this policy with another {@link #markThreshold}, which must be from 0 to 1. */
  public HeapPolicy withMarkThreshold(double value) {
    return with(Setting.MARK_THRESHOLD, value);
  }

  /** Returns how many semi-static cells are made between two steps of marking. */
  public int markInterval() {
    return (int) get(Setting.MARK_INTERVAL);
  }

  /** Returns this policy with another {@link #markInterval}, which must be 1 or more. */
  public HeapPolicy withMarkInterval(int value) {
    return with(Setting.MARK_INTERVAL, value);
  }

  /** Returns how many cells a step marks, unless {@link #markStepShare} comes to more. */
  public int markStep() {
    return (int) get(Setting.MARK_STEP);
  }

  /** Returns this policy with another {@link #markStep}, which must be 1 or more. */
  public HeapPolicy withMarkStep(int value) {
    return with(Setting.MARK_STEP, value);
  }

  /**
   * Returns the share of the semi-static area that a step marks, unless {@link #markStep} is more.
   */
  public double markStepShare() {
    return (double) get(Setting.MARK_STEP_SHARE);
  }

  /** Returns this policy with another {@link #markStepShare}, which must be from 0 to 1. */
  public HeapPolicy withMarkStepShare(double value) {
    return with(Setting.MARK_STEP_SHARE, value);
  }

  /**
   * Returns whether spare cells are kept so that no semi-static allocation scans more than about
   * 1,000.
   */
  public boolean cacheList() {
    return (boolean) get(Setting.CACHE_LIST);
  }

  /** Returns this policy with another {@link #cacheList}. */
  public HeapPolicy withCacheList(boolean value) {
    return with(Setting.CACHE_LIST, value);
  }

  /**
   * Returns whether small semi-static strings and vectors lie in runs of cells. If not, each is a
   * header cell and a body, as in the real-time paper.
   */
  public boolean inlineBlocks() {
    return (boolean) get(Setting.INLINE_BLOCKS);
  }

  /** Returns this policy with another {@link #inlineBlocks}. */
  public HeapPolicy withInlineBlocks(boolean value) {
    return with(Setting.INLINE_BLOCKS, value);
  }

  /**
   * Returns how many threads, the heap's own among them, collect the whole dynamic area by copying
   * it to a second one. With 0, the default, it is compacted in place.
   */
  public int copyThreads() {
    return (int) get(Setting.COPY_THREADS);
  }

  /** Returns this policy with another {@link #copyThreads}, which must be from 0 to 256. */
  public HeapPolicy withCopyThreads(int value) {
    return with(Setting.COPY_THREADS, value);
  }

  /** Returns how many words a copying thread takes from the new area at a time. */
  public int pageWords() {
    return (int) get(Setting.PAGE_WORDS);
  }

  /**
   * Returns this policy with another {@link #pageWords}, which must be a power of two from 8 to
   * 65,536.
   */
  public HeapPolicy withPageWords(int value) {
    return with(Setting.PAGE_WORDS, value);
  }

  /** Returns how copying threads share their work. */
  public Balancing balancing() {
    return get(Setting.BALANCING).equals("paper") ? Balancing.PAPER : Balancing.DEFAULT;
  }

  /** Returns this policy with another {@link #balancing}. */
  public HeapPolicy withBalancing(Balancing value) {
    boolean isPaper = Objects.requireNonNull(value, "balancing") == Balancing.PAPER;
    return with(Setting.BALANCING, isPaper ? "paper" : "default");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HeapPolicy policy && policy.values.equals(values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return "HeapPolicy" + values;
  }

  private Object get(Setting setting) {
    return Objects.requireNonNull(values.get(setting));
  }

  private HeapPolicy with(Setting setting, Object value) {
    Map<Setting, Object> changed = new EnumMap<>(values);
    changed.put(setting, setting.checked(value));
    return new HeapPolicy(changed);
  }
}
