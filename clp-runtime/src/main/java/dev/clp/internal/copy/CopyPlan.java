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

  /** The most that can be left unused on the open pages: the paper's NVS (section 3.3). */
  public long worstRemainderWords(boolean hasBlocks) {
    long lanes = (hasBlocks ? pages.sizeClasses() : 1) * (roles == null ? 1L : 2L);
    return copiers * lanes * pages.pageWords();
  }
}
