package dev.clp.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.clp.internal.text.UndecodableTextException;
import dev.clp.kl1.Kl1Term;
import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.compiler.CompilationException;
import dev.clp.kl1.compiler.Compiler;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Operators;
import dev.clp.kl1.syntax.Parser;
import dev.clp.kl1.syntax.Source;
import dev.clp.kl1.syntax.SourceDecoder;
import dev.clp.kl1.syntax.SourceError;
import dev.clp.kl1.syntax.TermScanner;
import dev.clp.kl1.syntax.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Fuzzes KL1's readers, and runs nothing. The bytes are compiled in both dialects, where only
 * errors with a place may come out. They are also split into terms as {@code gett} splits them,
 * which must agree with reading the whole text, and each term must read back from its printed form.
 */
public final class Kl1Target {
  private static final Operators OPERATORS = Operators.klic();

  private Kl1Target() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    compile(bytes);
    List<String> streamed = new ArrayList<>();
    TermScanner scanner = new TermScanner();
    for (byte octet : bytes) {
      if (scanner.add(Byte.toUnsignedInt(octet))) {
        readFirstTerm(scanner.take(), streamed);
      }
    }
    readFirstTerm(scanner.take(), streamed);
    // The two recover from a fault in different ways, so they must agree only up to the first.
    List<String> whole =
        soundTerms(Utf8.decode(new String(bytes, ISO_8859_1)).replace("\r\n", "\n"));
    Claims.same(whole, streamed.subList(0, Math.min(whole.size(), streamed.size())), "gett");
  }

  private static void compile(byte[] bytes) {
    Source source;
    try {
      source = new Source("fuzz", SourceDecoder.decode(bytes));
    } catch (UndecodableTextException refusal) {
      Claims.holds(refusal.line() > 0 && refusal.column() > 0, "bad bytes have a place");
      return;
    }
    for (Dialect dialect : Dialect.values()) {
      try {
        Compiler.compile(List.of(source), null, Set.of(), dialect, bytes.length % 2 == 0);
      } catch (CompilationException refusal) {
        Claims.holds(!refusal.errors().isEmpty(), "a refusal has an error");
        for (SourceError error : refusal.errors()) {
          Claims.holds(
              error.report().startsWith("fuzz:"), "this is in the file: " + error.position());
        }
        // The compiler has tried the other dialect too, to see whether to suggest it.
        return;
      }
    }
  }

  private static void readFirstTerm(String text, List<String> terms) {
    Parser parser = parser(text);
    if (!parser.hasNext()) {
      return;
    }
    String term;
    try {
      term = describe(parser.next());
    } catch (SourceError error) {
      terms.add(error.report());
      return;
    }
    terms.add(term);
    Claims.holds(!parser.hasNext(), "gett takes one term at a time");
    String printed = Kl1Term.parse(text).toString();
    Claims.same(term, describe(parser(printed).only()), "reading back " + printed);
  }

  private static List<String> soundTerms(String text) {
    List<String> terms = new ArrayList<>();
    try {
      for (Parser parser = parser(text); parser.hasNext(); ) {
        terms.add(describe(parser.next()));
      }
      return terms;
    } catch (SourceError first) {
      return terms;
    }
  }

  private static Parser parser(String text) {
    return new Parser(new Source("fuzz", text), OPERATORS);
  }

  /** All of a term but its positions, written without the printer that is under test. */
  private static String describe(Node term) {
    StringBuilder text = new StringBuilder();
    for (Node node : term.subterms()) {
      if (node instanceof Node.Structure structure) {
        text.append(structure.shape()).append(structure.name()).append(structure.arity());
      } else if (node instanceof Node.Atom atom) {
        text.append("atom ").append(atom.name());
      } else if (node instanceof Node.Variable variable) {
        text.append("variable ").append(variable.name());
      } else if (node instanceof Node.Text string) {
        text.append("string ").append(string.bytes());
      } else if (node instanceof Node.Int integer) {
        text.append(integer.value());
      } else {
        text.append(((Node.Real) node).value());
      }
      text.append(';');
    }
    return text.toString();
  }
}
