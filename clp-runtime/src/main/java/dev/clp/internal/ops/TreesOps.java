package dev.clp.internal.ops;

import static dev.clp.internal.ops.ClpOps.car;
import static dev.clp.internal.ops.ClpOps.cdr;
import static dev.clp.internal.word.Words.NIL;

import dev.clp.Equivalence;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.Equality;
import dev.clp.internal.term.TermIndex;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Words;

/** What the weaver puts in place of calls to {@link dev.clp.Trees}. */
public final class TreesOps {
  private static final int MAX_SEARCHED_KEYS = 256;

  private TreesOps() {}

  @Allocates
  public static long subst(long tree, long old, long replacement, Memory memory) {
    return subst(tree, old, replacement, Equivalence.EQL, memory);
  }

  @Allocates
  public static long subst(long tree, long old, long replacement, Equivalence test, Memory memory) {
    return new TreeRewriter(
            memory,
            part -> Equality.holds(test, old, part, memory) ? replacement : TreeRewriter.DESCEND)
        .rewriteShared(tree);
  }

  @Allocates
  public static long sublis(long tree, long alist, Memory memory) {
    return sublis(tree, alist, Equivalence.EQL, memory);
  }

  @Allocates
  public static long sublis(long tree, long alist, Equivalence test, Memory memory) {
    TermIndex replacements = new TermIndex(test, memory);
    long compoundPairs = NIL;
    for (ListWalk walk = new ListWalk("Trees.sublis", alist, memory); walk.advance(); ) {
      long pair = walk.element();
      if (ListShapes.isPair("Trees.sublis", pair, memory)
          && replacements.add(car(pair, memory), cdr(pair, memory))
          && Words.isCons(car(pair, memory))) {
        compoundPairs = memory.cons(pair, compoundPairs);
      }
    }
    // Hashing every subtree would cost far more than comparing it with a few keys.
    boolean searchesConses =
        test == Equivalence.EQUAL && ListsOps.length(compoundPairs, memory) <= MAX_SEARCHED_KEYS;
    long searched = compoundPairs;
    return new TreeRewriter(
            memory,
            part -> {
              if (!searchesConses || !Words.isCons(part)) {
                return replacements.get(part, TreeRewriter.DESCEND);
              }
              long pair = AlistsOps.assoc(searched, part, test, memory);
              return pair == NIL ? TreeRewriter.DESCEND : cdr(pair, memory);
            })
        .rewriteShared(tree);
  }

  @Allocates
  public static long copyTree(long tree, Memory memory) {
    ListShapes.requireFinite("Trees.copyTree", tree, memory);
    return new TreeRewriter(memory, part -> TreeRewriter.DESCEND).rewriteUnfolded(tree);
  }

  @Allocates
  public static long flatten(long tree, Memory memory) {
    ListShapes.requireFinite("Trees.flatten", tree, memory);
    ListBuilder leaves = new ListBuilder(memory);
    LongStack pending = new LongStack();
    pending.push(tree);
    while (!pending.isEmpty()) {
      long part = pending.pop();
      if (Words.isCons(part)) {
        pending.push(cdr(part, memory));
        pending.push(car(part, memory));
      } else if (part != NIL) {
        leaves.add(part);
      }
    }
    return leaves.endWith(NIL);
  }
}
