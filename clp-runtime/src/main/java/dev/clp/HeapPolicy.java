package dev.clp;

import dev.clp.internal.settings.Settings;
import java.util.LinkedHashMap;
import java.util.Locale;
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

  /** Changed only before the policy that holds it is made. */
  private static final class Values implements Cloneable {
    long maxBytes = Runtime.getRuntime().maxMemory() / 2;
    boolean stress;
    int maxDepth = Integer.MAX_VALUE;
    int minCells = 16 * 1024;
    double minGarbageRatio = 0.7;
    int restFactor = 8;
    boolean twoPointers;
    int wholeAfter;
    int fullAfter;
    int temporaryCells = 8 * 1024;
    int semiStaticCells;
    boolean incremental = true;
    double markThreshold = 0.15;
    int markInterval = 4;
    int markStep = 32;
    double markStepShare;
    boolean cacheList = true;
    int copyThreads;
    int pageWords = 256;
    Balancing balancing = Balancing.DEFAULT;

    Values copy() {
      try {
        return (Values) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private final Values values;

  private HeapPolicy(Values values) {
    this.values = values;
  }

  /** Returns the default policy, under which memory stays bounded at any depth of calls. */
  public static HeapPolicy defaults() {
    return new HeapPolicy(new Values());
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
        .withBalancing(Balancing.PAPER);
  }

  /**
   * Returns the preset that {@code clp.policy} names, {@code default} or {@code paper}, as changed
   * by the other properties. A thread's own heap has this policy.
   */
  public static HeapPolicy fromSystemProperties() {
    HeapPolicy preset = Settings.isSecond("clp.policy", "default", "paper") ? paper() : defaults();
    Settings.requireSpelling(preset.settings().keySet());
    return preset
        .withMaxBytes(Settings.bytes("clp.maxHeap", preset.maxBytes()))
        .withStress(Settings.flag("clp.stress", preset.stress()))
        .withMaxDepth(Settings.integer("clp.maxDepth", preset.maxDepth()))
        .withMinCells(Settings.integer("clp.minCells", preset.minCells()))
        .withMinGarbageRatio(Settings.ratio("clp.minGarbageRatio", preset.minGarbageRatio()))
        .withRestFactor(Settings.integer("clp.restFactor", preset.restFactor()))
        .withTwoPointers(Settings.flag("clp.twoPointers", preset.twoPointers()))
        .withWholeAfter(Settings.integer("clp.wholeAfter", preset.wholeAfter()))
        .withFullAfter(Settings.integer("clp.fullAfter", preset.fullAfter()))
        .withTemporaryCells(Settings.integer("clp.temporaryCells", preset.temporaryCells()))
        .withSemiStaticCells(Settings.integer("clp.semiStaticCells", preset.semiStaticCells()))
        .withIncremental(Settings.flag("clp.incremental", preset.incremental()))
        .withMarkThreshold(Settings.ratio("clp.markThreshold", preset.markThreshold()))
        .withMarkInterval(Settings.integer("clp.markInterval", preset.markInterval()))
        .withMarkStep(Settings.integer("clp.markStep", preset.markStep()))
        .withMarkStepShare(Settings.ratio("clp.markStepShare", preset.markStepShare()))
        .withCacheList(Settings.flag("clp.cacheList", preset.cacheList()))
        .withCopyThreads(Settings.integer("clp.copyThreads", preset.copyThreads()))
        .withPageWords(Settings.integer("clp.pageWords", preset.pageWords()))
        .withBalancing(balancingProperty(preset.balancing()));
  }

  private static Balancing balancingProperty(Balancing ifAbsent) {
    if (System.getProperty("clp.balancing") == null) {
      return ifAbsent;
    }
    boolean isPaper = Settings.isSecond("clp.balancing", "default", "paper");
    return isPaper ? Balancing.PAPER : Balancing.DEFAULT;
  }

  /**
   * Returns the size past which the dynamic and semi-static areas together will not grow; by
   * default half of Java's limit.
   */
  public long maxBytes() {
    return values.maxBytes;
  }

  /** Returns this policy with another {@link #maxBytes}, which must be at least 16k. */
  public HeapPolicy withMaxBytes(long value) {
    require(value >= 16 * 1024, "maxHeap", "at least 16k", value);
    Values changed = values.copy();
    changed.maxBytes = value;
    return new HeapPolicy(changed);
  }

  /**
   * Returns whether the heap collects at every legal point and poisons what it frees, which is slow
   * and meant for tests.
   */
  public boolean stress() {
    return values.stress;
  }

  /** Returns this policy with another {@link #stress}. */
  public HeapPolicy withStress(boolean value) {
    Values changed = values.copy();
    changed.stress = value;
    return new HeapPolicy(changed);
  }

  /**
   * Returns the paper's TH1: list functions nested deeper than this are not collected when they
   * return. By default there is no limit.
   */
  public int maxDepth() {
    return values.maxDepth;
  }

  /** Returns this policy with another {@link #maxDepth}, which must be 0 or more. */
  public HeapPolicy withMaxDepth(int value) {
    require(value >= 0, "maxDepth", "0 or more", value);
    Values changed = values.copy();
    changed.maxDepth = value;
    return new HeapPolicy(changed);
  }

  /**
   * Returns the paper's TH2: the cells that a function must have made to be collected when it
   * returns.
   */
  public int minCells() {
    return values.minCells;
  }

  /** Returns this policy with another {@link #minCells}, which must be 0 or more. */
  public HeapPolicy withMinCells(int value) {
    require(value >= 0, "minCells", "0 or more", value);
    Values changed = values.copy();
    changed.minCells = value;
    return new HeapPolicy(changed);
  }

  /**
   * Returns the paper's TH3: marking gives up once a smaller share of the cells than this can be
   * garbage.
   */
  public double minGarbageRatio() {
    return values.minGarbageRatio;
  }

  /** Returns this policy with another {@link #minGarbageRatio}, which must be from 0 to 1. */
  public HeapPolicy withMinGarbageRatio(double value) {
    require(value >= 0 && value <= 1, "minGarbageRatio", "from 0 to 1", value);
    Values changed = values.copy();
    changed.minGarbageRatio = value;
    return new HeapPolicy(changed);
  }

  /**
   * Returns how many dynamic cells may be made, for each that a collection has marked, before the
   * next one marks. This trades up to 16 MB for time, and only while memory is plentiful.
   */
  public int restFactor() {
    return values.restFactor;
  }

  /** Returns this policy with another {@link #restFactor}, which must be 0 or more. */
  public HeapPolicy withRestFactor(int value) {
    require(value >= 0, "restFactor", "0 or more", value);
    Values changed = values.copy();
    changed.restFactor = value;
    return new HeapPolicy(changed);
  }

  /**
   * Returns whether a scope of nothing but conses is compacted with the paper's two pointers,
   * rather than by sliding.
   */
  public boolean twoPointers() {
    return values.twoPointers;
  }

  /** Returns this policy with another {@link #twoPointers}. */
  public HeapPolicy withTwoPointers(boolean value) {
    Values changed = values.copy();
    changed.twoPointers = value;
    return new HeapPolicy(changed);
  }

  /**
   * Returns after how many avoided function collections the next return to top level collects the
   * whole dynamic area. With 0 that happens only when the area has doubled.
   */
  public int wholeAfter() {
    return values.wholeAfter;
  }

  /** Returns this policy with another {@link #wholeAfter}, which must be 0 or more. */
  public HeapPolicy withWholeAfter(int value) {
    require(value >= 0, "wholeAfter", "0 or more", value);
    Values changed = values.copy();
    changed.wholeAfter = value;
    return new HeapPolicy(changed);
  }

  /**
   * Returns after how many of the collections that {@link #wholeAfter} brings about the semi-static
   * area is marked too. With 0 that happens only when its free cells run low.
   */
  public int fullAfter() {
    return values.fullAfter;
  }

  /** Returns this policy with another {@link #fullAfter}, which must be 0 or more. */
  public HeapPolicy withFullAfter(int value) {
    require(value >= 0, "fullAfter", "0 or more", value);
    Values changed = values.copy();
    changed.fullAfter = value;
    return new HeapPolicy(changed);
  }

  /** Returns the size of the temporary ring. */
  public int temporaryCells() {
    return values.temporaryCells;
  }

  /**
   * Returns this policy with another {@link #temporaryCells}, which must be a power of two from 2
   * to 2^24.
   */
  public HeapPolicy withTemporaryCells(int value) {
    require(
        value >= 2 && value <= 1 << 24 && Integer.bitCount(value) == 1,
        "temporaryCells",
        "a power of two from 2 to 2^24",
        value);
    Values changed = values.copy();
    changed.temporaryCells = value;
    return new HeapPolicy(changed);
  }

  /**
   * Returns the fixed size of the semi-static area, rounded up to 1,024 cells, past which it grows
   * only if it runs dry. With 0 the size follows the live data.
   */
  public int semiStaticCells() {
    return values.semiStaticCells;
  }

  /**
   * Returns this policy with another {@link #semiStaticCells}, which must be from 0 to 2^30 - 1.
   */
  public HeapPolicy withSemiStaticCells(int value) {
    require(value >= 0 && value < 1 << 30, "semiStaticCells", "from 0 to 2^30 - 1", value);
    Values changed = values.copy();
    changed.semiStaticCells = value;
    return new HeapPolicy(changed);
  }

  /** Returns whether the semi-static area is marked in steps; if not, a cycle stops the program. */
  public boolean incremental() {
    return values.incremental;
  }

  /** Returns this policy with another {@link #incremental}. */
  public HeapPolicy withIncremental(boolean value) {
    Values changed = values.copy();
    changed.incremental = value;
    return new HeapPolicy(changed);
  }

  /** Returns the share of free semi-static cells at which marking starts. */
  public double markThreshold() {
    return values.markThreshold;
  }

  /** Returns this policy with another {@link #markThreshold}, which must be from 0 to 1. */
  public HeapPolicy withMarkThreshold(double value) {
    require(value >= 0 && value <= 1, "markThreshold", "from 0 to 1", value);
    Values changed = values.copy();
    changed.markThreshold = value;
    return new HeapPolicy(changed);
  }

  /** Returns how many semi-static cells are made between two steps of marking. */
  public int markInterval() {
    return values.markInterval;
  }

  /** Returns this policy with another {@link #markInterval}, which must be 1 or more. */
  public HeapPolicy withMarkInterval(int value) {
    require(value >= 1, "markInterval", "1 or more", value);
    Values changed = values.copy();
    changed.markInterval = value;
    return new HeapPolicy(changed);
  }

  /** Returns how many cells a step marks, unless {@link #markStepShare} comes to more. */
  public int markStep() {
    return values.markStep;
  }

  /** Returns this policy with another {@link #markStep}, which must be 1 or more. */
  public HeapPolicy withMarkStep(int value) {
    require(value >= 1, "markStep", "1 or more", value);
    Values changed = values.copy();
    changed.markStep = value;
    return new HeapPolicy(changed);
  }

  /**
   * Returns the share of the semi-static area that a step marks, unless {@link #markStep} is more.
   */
  public double markStepShare() {
    return values.markStepShare;
  }

  /** Returns this policy with another {@link #markStepShare}, which must be from 0 to 1. */
  public HeapPolicy withMarkStepShare(double value) {
    require(value >= 0 && value <= 1, "markStepShare", "from 0 to 1", value);
    Values changed = values.copy();
    changed.markStepShare = value;
    return new HeapPolicy(changed);
  }

  /**
   * Returns whether spare cells are kept so that no semi-static allocation scans more than about
   * 1,000.
   */
  public boolean cacheList() {
    return values.cacheList;
  }

  /** Returns this policy with another {@link #cacheList}. */
  public HeapPolicy withCacheList(boolean value) {
    Values changed = values.copy();
    changed.cacheList = value;
    return new HeapPolicy(changed);
  }

  /**
   * Returns how many threads, the heap's own among them, collect the whole dynamic area by copying
   * it to a second one. With 0, the default, it is compacted in place.
   */
  public int copyThreads() {
    return values.copyThreads;
  }

  /** Returns this policy with another {@link #copyThreads}, which must be from 0 to 256. */
  public HeapPolicy withCopyThreads(int value) {
    require(value >= 0 && value <= 256, "copyThreads", "from 0 to 256", value);
    Values changed = values.copy();
    changed.copyThreads = value;
    return new HeapPolicy(changed);
  }

  /** Returns how many words a copying thread takes from the new area at a time. */
  public int pageWords() {
    return values.pageWords;
  }

  /**
   * Returns this policy with another {@link #pageWords}, which must be a power of two from 8 to
   * 65,536.
   */
  public HeapPolicy withPageWords(int value) {
    require(
        value >= 8 && value <= 1 << 16 && Integer.bitCount(value) == 1,
        "pageWords",
        "a power of two from 8 to 65536",
        value);
    Values changed = values.copy();
    changed.pageWords = value;
    return new HeapPolicy(changed);
  }

  /** Returns how copying threads share their work. */
  public Balancing balancing() {
    return values.balancing;
  }

  /** Returns this policy with another {@link #balancing}. */
  public HeapPolicy withBalancing(Balancing value) {
    Values changed = values.copy();
    changed.balancing = Objects.requireNonNull(value, "balancing");
    return new HeapPolicy(changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HeapPolicy policy && policy.settings().equals(settings());
  }

  @Override
  public int hashCode() {
    return settings().hashCode();
  }

  @Override
  public String toString() {
    return "HeapPolicy" + settings();
  }

  private Map<String, Object> settings() {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("maxHeap", values.maxBytes);
    settings.put("stress", values.stress);
    settings.put("maxDepth", values.maxDepth);
    settings.put("minCells", values.minCells);
    settings.put("minGarbageRatio", values.minGarbageRatio);

    settings.put("twoPointers", values.twoPointers);
    settings.put("restFactor", values.restFactor);
    settings.put("wholeAfter", values.wholeAfter);
    settings.put("fullAfter", values.fullAfter);
    settings.put("temporaryCells", values.temporaryCells);
    settings.put("semiStaticCells", values.semiStaticCells);
    settings.put("incremental", values.incremental);
    settings.put("markThreshold", values.markThreshold);
    settings.put("markInterval", values.markInterval);
    settings.put("markStep", values.markStep);
    settings.put("markStepShare", values.markStepShare);
    settings.put("cacheList", values.cacheList);
    settings.put("copyThreads", values.copyThreads);
    settings.put("pageWords", values.pageWords);
    settings.put("balancing", values.balancing.name().toLowerCase(Locale.ROOT));
    return settings;
  }

  private static void require(boolean valid, String name, String expected, Object value) {
    if (!valid) {
      throw new IllegalArgumentException(
          "clp." + name + " must be " + expected + ", not " + value + ".");
    }
  }
}
