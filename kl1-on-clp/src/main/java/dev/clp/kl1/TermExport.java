package dev.clp.kl1;

import static java.util.Objects.requireNonNull;

import dev.clp.internal.word.Words;
import dev.clp.kl1.builtin.Inputs;
import dev.clp.kl1.failure.ProgramFailure;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.term.ByteBlocks;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Terms;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import dev.clp.kl1.syntax.Position;
import dev.clp.kl1.writer.Messages;
import dev.clp.kl1.writer.TermWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Copies one term from the heap, and can stop at an unbound variable and go on later.
 *
 * <p>The subterms still to be copied are a stack of records on the heap, which the caller keeps.
 * They carry a depth and a landmark to find cycles, as the writer's steps do.
 */
final class TermExport {
  private static final int NEXT = 0;
  private static final int TERM = 1;
  private static final int DEPTH = 2;
  private static final int LANDMARK = 3;
  private static final long TASK_HEADER = Terms.recordHeader(4);

  /** A structure that lacks some of its arguments. A vector has no name. */
  private record Unfinished(@Nullable String name, int arity, List<Node> arguments) {}

  private final Store store;
  private final ByteBlocks blocks;
  private final Deque<Unfinished> unfinished = new ArrayDeque<>();
  private @Nullable Node result;

  TermExport(Machine machine) {
    this.store = machine.store();
    this.blocks = machine.byteBlocks();
  }

  /** A term as it is now, with {@code _} for each unbound variable. */
  static Kl1Term snapshot(Machine machine, long term) {
    TermExport export = new TermExport(machine);
    long tasks = export.advance(export.begin(term));
    while (tasks != Words.NIL) {
      export.add(new Node.Variable(Kl1Term.NOWHERE, "_"));
      tasks = export.advance(machine.store().element(tasks, NEXT));
    }
    return export.result();
  }

  /** Returns the tasks for a term, which is given up. */
  long begin(long term) {
    return task(Words.NIL, term, 0, Words.NIL);
  }

  /** Returns NIL, or the tasks that are left once {@link #firstTerm} is bound. */
  long advance(long first) {
    long tasks = first;
    while (tasks != Words.NIL) {
      long term = firstTerm(tasks);
      if (Words.isVariable(term)) {
        break;
      } else if (Words.isCons(term) || Words.isTermBlock(term)) {
        tasks = enter(term, tasks);
      } else {
        add(leaf(term));
        tasks = store.element(tasks, NEXT);
      }
    }
    return tasks;
  }

  long firstTerm(long tasks) {
    return store.deref(Words.black(store.element(tasks, TERM)));
  }

  Kl1Term result() {
    return new Kl1Term(requireNonNull(result));
  }

  private long enter(long structure, long task) {
    long landmark = Words.black(store.element(task, LANDMARK));
    if (structure == landmark) {
      throw new ProgramFailure(
          "cannot hand Java the cyclic term " + Messages.term(store, structure));
    }
    long depth = store.element(task, DEPTH) + 1;
    landmark = Long.bitCount(depth) == 1 ? structure : landmark;
    long tasks = store.element(task, NEXT);
    if (Words.isCons(structure)) {
      unfinished.push(new Unfinished(".", 2, new ArrayList<>(2)));
      tasks = task(tasks, store.tail(structure), depth, landmark);
      return task(tasks, store.head(structure), depth, landmark);
    }
    int arity = store.length(structure);
    if (arity == 0) {
      add(Structure.vector(Kl1Term.NOWHERE, List.of()));
      return tasks;
    }
    String name = store.isVector(structure) ? null : Terms.functorName(store.header(structure));
    unfinished.push(new Unfinished(name, arity, new ArrayList<>(arity)));
    for (int i = arity - 1; i >= 0; i--) {
      tasks = task(tasks, store.element(structure, i), depth, landmark);
    }
    return tasks;
  }

  private Node leaf(long term) {
    Position nowhere = Kl1Term.NOWHERE;
    if (Words.isInteger(term)) {
      return new Node.Int(nowhere, term);
    } else if (Words.isSymbol(term)) {
      return new Node.Atom(nowhere, Terms.atomName(term));
    } else if (store.isFloat(term)) {
      return new Node.Real(nowhere, store.floatValue(term));
    } else if (blocks.isModule(term) || blocks.isPredicate(term)) {
      return Kl1Term.parse(TermWriter.describe(store, term, Integer.MAX_VALUE)).node;
    } else if (!store.isString(term)) {
      throw new ProgramFailure("cannot hand Java a string whose elements do not have 8 bits");
    }
    return new Node.Text(nowhere, new Inputs(store).bytes(term));
  }

  private void add(Node finished) {
    Node node = finished;
    while (!unfinished.isEmpty()) {
      Unfinished parent = unfinished.element();
      parent.arguments().add(node);
      if (parent.arguments().size() < parent.arity()) {
        return;
      }
      String name = unfinished.pop().name();
      node =
          name == null
              ? Structure.vector(Kl1Term.NOWHERE, parent.arguments())
              : Structure.functor(Kl1Term.NOWHERE, name, parent.arguments());
    }
    result = node;
  }

  private long task(long next, long term, long depth, long landmark) {
    long task = store.newBlock(TASK_HEADER);
    store.initialize(task, NEXT, next);
    store.initialize(task, TERM, Words.black(term));
    store.initialize(task, DEPTH, depth);
    store.initialize(task, LANDMARK, landmark);
    return task;
  }
}
