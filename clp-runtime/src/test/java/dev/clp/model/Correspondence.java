package dev.clp.model;

import dev.clp.Term;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.ops.ClpOps;
import dev.clp.internal.ops.VectorsOps;
import dev.clp.internal.word.RawWords;
import dev.clp.internal.word.Words;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Checks that terms and model values are one graph: the same structure, and one cell for each
 * object. It is no list function, so nothing moves while it looks.
 */
@RawWords
final class Correspondence {
  private final Memory memory = Memory.current();
  private final IdentityHashMap<Node, Long> cellOf = new IdentityHashMap<>();
  private final Map<Long, Node> nodeOf = new HashMap<>();

  static void check(World world, Object[] expected, @Term long a, @Term long b, @Term long c) {
    Correspondence graph = new Correspondence();
    graph.match(a, expected[0]);
    graph.match(b, expected[1]);
    graph.match(c, expected[2]);
    graph.match(World.staticTerm, world.staticModel);
    for (World.Holder holder : world.holders) {
      graph.match(holder.term, holder.model);
    }
  }

  private void match(long term, Object expected) {
    if (!(expected instanceof Node node)) {
      require(term, expected == null ? Words.NIL : (long) expected, "atom");
      return;
    }
    Long cell = cellOf.putIfAbsent(node, term);
    if (cell != null) {
      require(term, cell, "the cell of a shared object");
      return;
    }
    require(nodeOf.put(term, node), null, "another object in this cell");
    require(ClpOps.kindOf(term, memory), node.kind, "kind");
    switch (node.shape) {
      case CONS -> {
        match(ClpOps.car(term, memory), node.parts[0]);
        match(ClpOps.cdr(term, memory), node.parts[1]);
      }
      case VECTOR -> {
        require(VectorsOps.length(term, memory), node.parts.length, "length");
        for (int index = 0; index < node.parts.length; index++) {
          match(VectorsOps.get(term, index, memory), node.parts[index]);
        }
      }
      case STRING -> require(ClpOps.text(term, memory), node.text, "text");
    }
  }

  private static void require(Object actual, Object expected, String what) {
    if (!Objects.equals(actual, expected)) {
      throw new AssertionError(what + ": expected " + expected + " but found " + actual);
    }
  }
}
