package dev.clp.kl1.jvm;

import dev.clp.kl1.jvm.runtime.Code;
import dev.clp.kl1.jvm.runtime.Sites;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.GoalKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The compiled code for each kind of goal. A short program never loads the compiler: a predicate is
 * compiled once it has been popped often enough, or is called by compiled code.
 */
final class CodeTable {
  final Sites sites = new Sites();
  private final Linkage linkage;
  private final List<GoalKind> kinds;
  private final int coldRuns;
  private final @Nullable Code[] codes;
  private final int[] runs;
  private @Nullable CodeLoader loader;

  CodeTable(Linkage linkage, int coldRuns) {
    this.linkage = linkage;
    this.kinds = linkage.machine().scheduler().kinds();
    this.coldRuns = coldRuns;
    this.codes = new Code[kinds.size()];
    this.runs = new int[kinds.size()];
  }

  /** The code for a goal that has been popped, or null to leave it to the emulator. */
  @Nullable Code ifHot(int kindNumber) {
    Code code = codes[kindNumber];
    if (code != null || runs[kindNumber] > coldRuns) {
      return code;
    }
    return runs[kindNumber]++ == coldRuns ? compile(kindNumber) : null;
  }

  /** The code for a goal that compiled code calls, or null if there can be none. */
  @Nullable Code get(int kindNumber) {
    return runs[kindNumber] > coldRuns ? codes[kindNumber] : compile(kindNumber);
  }

  private @Nullable Code compile(int kindNumber) {
    runs[kindNumber] = coldRuns + 1;
    GoalKind kind = kinds.get(kindNumber);
    if (kind.nativeCode() == null) {
      if (loader == null) {
        loader = new CodeLoader(linkage, sites);
      }
      codes[kindNumber] = loader.compile(kind);
    }
    return codes[kindNumber];
  }
}
