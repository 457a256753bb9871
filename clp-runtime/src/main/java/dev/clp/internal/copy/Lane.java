package dev.clp.internal.copy;

/**
 * One copier's page for one size class, with the paper's Sweep and PageTop (section 3.3).
 *
 * <p>Objects that a white path goes through have lanes of their own. So a scan knows the colour of
 * the path from the page alone, and no pointer has to be recoloured to remember it.
 */
final class Lane {
  final int index;

  // On the open page: the first word to scan, the first free word, and the end.
  int scan;
  int top;
  int pageEnd;

  /** The rest of an earlier page that the scan has not left yet. */
  long behind = Units.NONE;

  Lane(int index) {
    this.index = index;
  }

  static int indexOf(int sizeClass, boolean isWhitePath) {
    return 2 * sizeClass + (isWhitePath ? 1 : 0);
  }

  static int sizeClass(int index) {
    return index >> 1;
  }

  static boolean isWhitePath(int index) {
    return (index & 1) != 0;
  }

  /** The unit that the scan is in, or none if it has caught up with the top. */
  long unscanned() {
    return behind != Units.NONE ? behind : Units.of(scan, top, index);
  }

  int unscannedSlots() {
    return Units.slots(behind) + ((top - scan) >> sizeClass(index));
  }

  /** Moves the scan past a front part of {@link #unscanned}. */
  void pass(long front) {
    if (behind != Units.NONE) {
      behind = Units.after(behind, front);
    } else {
      scan = Units.end(front);
    }
  }

  /** Opens a new page. Returns the full one if the scan is further back still, as in figure 2. */
  long turnPage(int start, int end) {
    long full = Units.of(scan, top, index);
    scan = start;
    top = start;
    pageEnd = end;
    if (behind != Units.NONE) {
      return full;
    }
    behind = full;
    return Units.NONE;
  }
}
