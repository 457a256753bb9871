package dev.clp.kl1.library;

import dev.clp.internal.word.Words;
import dev.clp.kl1.builtin.Refusal;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.term.Store;
import dev.clp.kl1.machine.term.Structures;
import dev.clp.kl1.machine.term.Terms;
import dev.clp.kl1.pdss.ForeignTerms;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import dev.clp.kl1.syntax.TermFold;
import dev.clp.kl1.syntax.Utf8;
import dev.clp.kl1.writer.Messages;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Makes the terms that library predicates give back, and gives them. */
public final class Results {
  private final Machine machine;
  private final Store store;

  public Results(Machine machine) {
    this.machine = machine;
    this.store = machine.store();
  }

  /** Unifies, or refuses. The value is given up. */
  public void give(long target, long value) {
    if (!machine.unifier().unify(target, value)) {
      // In a shoen the program may go on, and then the terms as a whole must not be read again.
      boolean endsRun = machine.scheduler().shoen().isRoot();
      long given = endsRun ? value : machine.unifier().rightMismatch();
      long wanted = endsRun ? target : machine.unifier().leftMismatch();
      String mismatch = Messages.term(store, given) + ", not " + Messages.term(store, wanted);
      throw Refusal.because("the result is " + mismatch);
    }
  }

  long functor(String name, long... arguments) {
    return Structures.block(store, Terms.functorHeader(name, arguments.length), arguments);
  }

  long text(String text) {
    return machine.byteBlocks().string(Utf8.encode(text));
  }

  /** Copies a term to the heap. Variables of one name are one, and are entered in the map. */
  public long build(Node term, Map<String, Long> variables) {
    Node fitted = ForeignTerms.fit(term, store.dialect());
    return TermFold.<Long>fold(
        fitted, node -> true, (node, parts) -> build(node, parts, variables));
  }

  private long build(Node node, List<Long> parts, Map<String, Long> variables) {
    if (node instanceof Structure structure) {
      long[] elements = new long[parts.size()];
      Arrays.setAll(elements, parts::get);
      return structure.shape() == Node.Shape.LIST
          ? store.cons(elements[0], elements[1])
          : Structures.block(
              store, Terms.header(structure.shape(), structure.name(), elements.length), elements);
    } else if (node instanceof Node.Variable variable) {
      return variable.isAnonymous()
          ? store.newVariable()
          : variables.computeIfAbsent(variable.name(), name -> Words.black(store.newVariable()));
    } else if (node instanceof Node.Atom atom) {
      return Terms.atom(atom.name());
    } else if (node instanceof Node.Real real) {
      return machine.byteBlocks().real(real.value());
    } else if (node instanceof Node.Text text) {
      return machine.byteBlocks().string(text.bytes());
    }
    return ((Node.Int) node).value();
  }
}
