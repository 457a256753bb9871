package dev.clp.benchmarks.copying;

import dev.clp.internal.copy.BlockRoles.Role;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.util.LongStack;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.Words;
import java.util.Locale;
import java.util.Random;

/**
 * Live data of a given size under one root. Cells are made in the order that a recursive function
 * would make them, and are black, as Java list code leaves them, unless a shape says otherwise.
 */
enum HeapShape {
  /** A balanced binary tree of conses. */
  BUSHY_TREE {
    @Override
    long build(Memory memory, int wordCount) {
      return balanced(memory, wordCount / Words.PAIR_WORDS, false);
    }
  },

  /** The same with white pointers, which need no marks. */
  WHITE_TREE {
    @Override
    long build(Memory memory, int wordCount) {
      return balanced(memory, wordCount / Words.PAIR_WORDS, true);
    }
  },

  /** An expression: a lopsided tree of blocks that have one to five elements. */
  TERM_TREE {
    @Override
    long build(Memory memory, int wordCount) {
      return term(memory, wordCount, new Random(1));
    }
  },

  /** A balanced tree with 64 leaves, each a flat list: never more than 64 cells to scan at once. */
  TREE_OF_LISTS {
    @Override
    long build(Memory memory, int wordCount) {
      return lists(memory, LISTS, wordCount / Words.PAIR_WORDS / LISTS);
    }
  },

  /** One list of integers, which nothing can share out. */
  FLAT_LIST {
    @Override
    long build(Memory memory, int wordCount) {
      return lists(memory, 1, wordCount / Words.PAIR_WORDS);
    }
  };

  private static final int LISTS = 64;
  private static final int MOST_ELEMENTS = 5;

  abstract long build(Memory memory, int wordCount);

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** A hash of the tree under a root that does not depend on where its cells are. */
  static long digest(Memory memory, long root) {
    long digest = 0;
    LongStack pending = new LongStack();
    pending.push(root);
    while (!pending.isEmpty()) {
      long word = pending.pop();
      digest = 31 * digest + (Words.isPointer(word) ? Words.prefix(word) : word);
      if (Words.isPointer(word)) {
        int wordCount =
            Words.isPair(word) ? Words.PAIR_WORDS : Layout.blockWords(memory.load(word, 0));
        for (int offset = wordCount - 1; offset >= 0; offset--) {
          pending.push(memory.load(word, offset));
        }
      }
    }
    return digest;
  }

  private static long balanced(Memory memory, int cells, boolean isWhite) {
    if (cells == 0) {
      return memory.top();
    }
    long left = balanced(memory, cells / 2, isWhite);
    long cell = memory.cons(left, balanced(memory, (cells - 1) / 2, isWhite));
    return isWhite ? Words.white(cell) : cell;
  }

  /** Each element gets a random share of the words that are left, so the depth is logarithmic. */
  private static long term(Memory memory, int wordCount, Random random) {
    if (wordCount < 2) {
      return memory.top();
    }
    long[] elements = new long[1 + random.nextInt(Math.min(MOST_ELEMENTS, wordCount - 1))];
    int end = memory.top() + wordCount - 1 - elements.length;
    for (int index = 0; index < elements.length; index++) {
      int left = end - memory.top();
      int share = index == elements.length - 1 ? left : random.nextInt(left + 1);
      elements[index] = term(memory, share, random);
    }
    long block = memory.block(Words.termHeader(Words.VECTOR_TYPE, elements.length));
    for (int index = 0; index < elements.length; index++) {
      memory.initialize(block, 1 + index, elements[index]);
    }
    return block;
  }

  private static long lists(Memory memory, int count, int cellsEach) {
    if (count > 1) {
      return memory.cons(lists(memory, count / 2, cellsEach), lists(memory, count / 2, cellsEach));
    }
    long list = Words.NIL;
    for (int number = 0; number < cellsEach; number++) {
      list = memory.cons(number, list);
    }
    return list;
  }

  /** Builds the shape on a heap without roots, collects it once, and returns the nanoseconds. */
  long buildAndCollect(Memory memory, int wordCount) {
    memory.collector().client().setBlockRoles(this == WHITE_TREE ? header -> Role.DATA : null);
    long[][] root = {{build(memory, wordCount)}};
    long digest = digest(memory, root[0][0]);
    long start = System.nanoTime();
    memory.safepoints().collectEverything(root);
    long nanos = System.nanoTime() - start;
    if (digest(memory, root[0][0]) != digest) {
      throw new IllegalStateException("Collecting the " + label() + " changed it");
    }
    return nanos;
  }
}
