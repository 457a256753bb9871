package dev.clp.internal.copy;

import org.jspecify.annotations.Nullable;

/**
 * What is fixed before a copy starts.
 *
 * @param area the area bits of the pointers to follow
 * @param roles the client's promise about the MRB, if it has made one
 */
public record CopyPlan(
    long area, int copiers, Pages pages, boolean isPaperBalancing, @Nullable BlockRoles roles) {

  /**
   * The size of a new area that is sure to hold objects whose slots come to this many words. Beyond
   * them it needs the open pages, which are the paper's NVS (section 3.3), and the ends of runs.
   */
  public long enoughWords(long slotWords, boolean hasBlocks) {
    long lanes = (hasBlocks ? pages.sizeClasses() : 1) * (roles == null ? 1L : 2L);
    long pagedWords = slotWords + copiers * lanes * pages.pageWords();
    return pagedWords + PageSupply.worstUnusedWords(copiers, pagedWords);
  }
}
