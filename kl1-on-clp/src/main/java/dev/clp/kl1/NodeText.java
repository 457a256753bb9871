package dev.clp.kl1;

import dev.clp.internal.text.Syntax;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Node.Structure;
import dev.clp.kl1.syntax.Spelling;
import dev.clp.kl1.syntax.Utf8;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Writes a term that is not on the heap, without operators and with floats exact. */
final class NodeText {
  private final StringBuilder text = new StringBuilder();

  /** Terms, and the punctuation between them. */
  private final Deque<Object> pending = new ArrayDeque<>();

  private NodeText() {}

  static String of(Node term) {
    NodeText writer = new NodeText();
    writer.pending.push(term);
    while (!writer.pending.isEmpty()) {
      writer.write(writer.pending.pop());
    }
    return writer.text.toString();
  }

  private void write(Object item) {
    if (item instanceof Structure structure) {
      writeStructure(structure);
    } else if (item instanceof Node.Atom atom) {
      text.append(Spelling.atom(atom.name()));
    } else if (item instanceof Node.Int integer) {
      text.append(integer.value());
    } else if (item instanceof Node.Real real) {
      double value = real.value();
      text.append(Double.isFinite(value) ? Syntax.formatReal(value) : Double.toString(value));
    } else if (item instanceof Node.Variable variable) {
      text.append(variable.name());
    } else if (item instanceof Node.Text string) {
      writeString(Utf8.decode(string.bytes()));
    } else {
      text.append(item);
    }
  }

  private void writeStructure(Structure structure) {
    switch (structure.shape()) {
      case FUNCTOR -> {
        boolean needsQuotes = structure.name().equals(Node.NIL);
        text.append(needsQuotes ? "'[]'" : Spelling.atom(structure.name())).append('(');
        pending.push(")");
        pushAll(structure.arguments());
      }
      case VECTOR -> {
        text.append('{');
        pending.push("}");
        pushAll(structure.arguments());
      }
      case LIST -> writeList(structure);
    }
  }

  private void writeList(Node list) {
    List<Node> elements = new ArrayList<>();
    Node rest = list.addElementsTo(elements);
    text.append('[');
    pending.push("]");
    if (!rest.is(Node.NIL, 0)) {
      pending.push(rest);
      pending.push("|");
    }
    pushAll(elements);
  }

  private void pushAll(List<Node> terms) {
    for (int i = terms.size() - 1; i >= 0; i--) {
      pending.push(terms.get(i));
      if (i > 0) {
        pending.push(",");
      }
    }
  }

  private void writeString(String content) {
    text.append('"');
    for (int i = 0; i < content.length(); i++) {
      if (content.charAt(i) == '"') {
        text.append('\\');
      }
      Spelling.appendEscaped(text, content.charAt(i));
    }
    text.append('"');
  }
}
