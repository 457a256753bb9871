package dev.clp.internal.copy;

import dev.clp.internal.copy.BlockRoles.Role;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import org.jspecify.annotations.Nullable;

/**
 * Moves objects to one copier's pages. Only that copier uses it.
 *
 * <p>A slot is chosen before the race for an object and taken only after it is won, so a loser has
 * nothing to undo. Pointers keep their colour.
 */
final class Evacuator {
  private static final int PAIR_CLASS = 1;
  private static final int LEAST_PREFETCHED_WORDS = 8;

  final PageSupply supply;

  private final FromSpace from;
  private final ToSpace to;
  private final ScanPool pool;
  private final Worklist worklist;
  private final Pages pages;
  private final long area;
  private final @Nullable BlockRoles roles;
  private final Lane blackPairs;
  private final Lane whitePairs;

  long pairs;
  long blocks;
  long blockWords;
  long marksSaved;
  long racesLost;

  // Written only so that the loads are not optimised away.
  @SuppressWarnings("unused")
  private long prefetched;

  Evacuator(CopyPlan plan, FromSpace from, ToSpace to, ScanPool pool, Worklist worklist) {
    this.supply = new PageSupply(plan, to);
    this.from = from;
    this.to = to;
    this.pool = pool;
    this.worklist = worklist;
    this.pages = plan.pages();
    this.area = plan.area();
    this.roles = plan.roles();
    this.blackPairs = worklist.lanes()[Lane.indexOf(PAIR_CLASS, false)];
    this.whitePairs = worklist.lanes()[Lane.indexOf(PAIR_CLASS, true)];
  }

  /** A root's target is always marked: roots may repeat, and some are updated afterwards. */
  long forwardRoot(long word) {
    if (!Words.pointsInto(word, area)) {
      return word;
    }
    return forward(word, roles != null && Words.isWhite(word), false);
  }

  /** Forwards the pointers in a unit, which copies the objects that they lead to. */
  void scan(long unit) {
    long[] words = to.words;
    boolean isWhitePath = Lane.isWhitePath(Units.lane(unit));
    int end = Units.end(unit);
    int slot = Units.start(unit);
    if (Units.words(unit) >= LEAST_PREFETCHED_WORDS) {
      prefetchTargets(slot, end);
    }
    while (slot < end) {
      long word = words[slot];
      if (Words.pointsInto(word, area)) {
        boolean staysWhite = isWhitePath && Words.isWhite(word);
        words[slot] = forward(word, staysWhite, staysWhite);
      } else if (Layout.hasRawWords(word)) {
        slot += Layout.rawWords(word);
      }
      slot++;
    }
  }

  /**
   * Java has no prefetch instruction. But loads that nothing waits for miss the cache together,
   * where copying would meet the misses one by one. Their values are not used, so may be stale.
   */
  private void prefetchTargets(int start, int end) {
    long[] words = to.words;
    long[] oldWords = from.words;
    long sum = 0;
    for (int slot = start; slot < end; slot++) {
      long word = words[slot];
      int address = Words.address(word);
      // Bytes and padding may look like any pointer.
      if (Words.pointsInto(word, area) && address >= 0 && address < oldWords.length) {
        sum += oldWords[address];
      }
    }
    prefetched = sum;
  }

  private long forward(long pointer, boolean isWhitePath, boolean maySkipMark) {
    int address = Words.address(pointer);
    long first = from.loadOpaque(address);
    int moved;
    if (FromSpace.isMark(first)) {
      moved = addressInMark(address);
    } else if (Words.isPair(pointer)) {
      Lane lane = isWhitePath ? whitePairs : blackPairs;
      moved = movePair(address, first, lane, maySkipMark && Words.isCons(pointer));
    } else {
      moved = moveBlock(address, first, isWhitePath, maySkipMark);
    }
    return Words.withAddress(pointer, moved);
  }

  private int movePair(int address, long first, Lane lane, boolean skipsMark) {
    int copy = freeSlot(lane);
    if (!claim(address, first, copy, skipsMark)) {
      return addressInMark(address);
    }
    to.words[copy] = first;
    to.words[copy + 1] = from.words[address + 1];
    lane.top = copy + Words.PAIR_WORDS;
    worklist.noteCopied(lane);
    pairs++;
    return copy;
  }

  /** Goes by the header alone, since a pointer to a stand-in may have either shape. */
  private int moveBlock(int address, long header, boolean isWhitePath, boolean maySkipMark) {
    Role role = roles == null ? Role.SHARED : roles.of(header);
    boolean skipsMark = maySkipMark && role == Role.DATA;
    boolean isWhiteInside = role == Role.OWNER || (role == Role.DATA && isWhitePath);
    int wordCount = Layout.blockWords(header);
    if (wordCount > pages.pageWords()) {
      return moveLargeBlock(address, header, isWhiteInside, skipsMark);
    }
    int sizeClass = Pages.sizeClass(wordCount);
    Lane lane = worklist.lanes()[Lane.indexOf(sizeClass, isWhiteInside)];
    int copy = freeSlot(lane);
    if (!claim(address, header, copy, skipsMark)) {
      return addressInMark(address);
    }
    lane.top = copy + (1 << sizeClass);
    copyBlock(address, header, copy, lane.top);
    worklist.noteCopied(lane);
    return copy;
  }

  /** Pages cannot be given back, so here the race comes first and the losers wait for the place. */
  private int moveLargeBlock(int address, long header, boolean isWhiteInside, boolean skipsMark) {
    if (!claim(address, header, FromSpace.UNPLACED, skipsMark)) {
      return addressInMark(address);
    }
    int wordCount = Layout.blockWords(header);
    int slotWords = pages.slotWords(wordCount);
    int copy = supply.takeFromTop(slotWords);
    if (!skipsMark) {
      from.markOpaque(address, copy);
    }
    copyBlock(address, header, copy, copy + slotWords);
    int end = copy + wordCount;
    int laneOfWords = Lane.indexOf(0, isWhiteInside);
    // These units may be cut anywhere, so they must hold no raw words.
    int start = Layout.hasRawWords(header) ? copy + Layout.firstSlotOfBlock(header) : copy;
    for (int page = start; page < end; page += pages.pageWords()) {
      worklist.addPage(Units.of(page, Math.min(page + pages.pageWords(), end), laneOfWords));
    }
    return copy;
  }

  private void copyBlock(int address, long header, int copy, int slotEnd) {
    int wordCount = Layout.blockWords(header);
    to.words[copy] = header;
    System.arraycopy(from.words, address + 1, to.words, copy + 1, wordCount - 1);
    Layout.pad(to.words, copy + wordCount, slotEnd);
    blocks++;
    blockWords += wordCount;
  }

  /** Returns whether this copier is the one to copy the object. */
  private boolean claim(int address, long first, int copy, boolean skipsMark) {
    if (skipsMark) {
      marksSaved++;
      return true;
    }
    if (from.markIfStill(address, first, copy)) {
      return true;
    }
    racesLost++;
    return false;
  }

  private int addressInMark(int address) {
    int moved = Words.address(from.loadOpaque(address));
    return moved != FromSpace.UNPLACED ? moved : awaitPlace(address);
  }

  @SuppressWarnings("ThreadPriorityCheck") // The winner may have lost its processor to this thread.
  private int awaitPlace(int address) {
    while (!pool.isFinished()) {
      int moved = Words.address(from.loadOpaque(address));
      if (moved != FromSpace.UNPLACED) {
        return moved;
      }
      Thread.yield();
    }
    throw new IllegalStateException("another copier has failed");
  }

  private int freeSlot(Lane lane) {
    if (lane.top == lane.pageEnd) {
      turnPage(lane);
    }
    return lane.top;
  }

  private void turnPage(Lane lane) {
    int page = supply.takePage();
    long full = lane.turnPage(page, page + pages.pageWords());
    if (full != Units.NONE) {
      worklist.addPage(full);
    }
  }
}
