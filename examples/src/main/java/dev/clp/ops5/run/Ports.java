package dev.clp.ops5.run;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.isSymbol;
import static dev.clp.Clp.list;
import static dev.clp.Clp.symbol;
import static dev.clp.Clp.text;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;
import dev.clp.ops5.syntax.Atoms;
import dev.clp.ops5.syntax.Fault;
import dev.clp.ops5.syntax.FormReader;
import dev.clp.ops5.syntax.Items;
import dev.clp.ops5.syntax.Lexer;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The terminal, the open files, and which of them reading, writing and tracing use by default. */
@ListFunction
public final class Ports {
  private static final @Term long END_OF_FILE = symbol("END-OF-FILE");

  public final Output terminal;
  public final Lexer keyboard;
  Output defaultOutput;
  Output trace;

  private final Path directory;
  private final Map<String, Lexer> inputs = new HashMap<>();

  /** Concurrent, so that a process that is being stopped can flush them from another thread. */
  private final Map<String, Output> outputs = new ConcurrentHashMap<>();

  private Lexer defaultInput;

  Ports(Reader input, Writer output, Path directory) {
    this.keyboard = new Lexer(input);
    this.terminal = new Output("the output", output);
    this.directory = directory;
    this.defaultInput = keyboard;
    this.defaultOutput = terminal;
    this.trace = terminal;
  }

  @Nullable Output outputNamed(@Term long name) {
    return outputs.isEmpty() || !isSymbol(name) ? null : outputs.get(text(name));
  }

  void open(Items arguments) {
    String name = arguments.nextName("a name for the file");
    String file = Atoms.show(arguments.nextAtom("a file name"));
    String mode = arguments.nextName("in or out");
    arguments.requireEnd();
    if (name.equals("NIL") || inputs.containsKey(name) || outputs.containsKey(name)) {
      throw new Fault(name + " already names the terminal or an open file");
    }
    try {
      Path path = directory.resolve(file);
      switch (mode) {
        case "IN" -> inputs.put(name, new Lexer(new StringReader(FormReader.textOf(path))));
        case "OUT" -> outputs.put(name, new Output(file, Files.newBufferedWriter(path)));
        default -> throw new Fault("expected in or out, but found " + mode);
      }
    } catch (IOException e) {
      throw Fault.ofIo("write to " + file, e);
    } catch (InvalidPathException e) {
      throw new Fault(file + " is not a file name: " + e.getReason());
    }
  }

  void close(Items arguments) {
    do {
      close(arguments.nextName("the name of an open file"));
    } while (arguments.hasNext());
  }

  private void close(String name) {
    Lexer input = inputs.remove(name);
    Output output = outputs.remove(name);
    if (input == null && output == null) {
      throw new Fault(name + " is not an open file");
    }
    defaultInput = defaultInput.equals(input) ? keyboard : defaultInput;
    defaultOutput = defaultOutput.equals(output) ? terminal : defaultOutput;
    trace = trace.equals(output) ? terminal : trace;
    if (output != null) {
      output.close();
    }
  }

  public void closeAll() {
    for (String name : new ArrayList<>(inputs.keySet())) {
      close(name);
    }
    for (String name : new ArrayList<>(outputs.keySet())) {
      close(name);
    }
  }

  public void flush() {
    for (Output output : outputs.values()) {
      output.flush();
    }
    terminal.flush();
  }

  void setDefault(Items arguments) {
    String name = arguments.nextName("the name of an open file, or nil");
    String use = arguments.nextName("write, accept or trace");
    arguments.requireEnd();
    boolean isTerminal = name.equals("NIL");
    switch (use) {
      case "ACCEPT" -> defaultInput = isTerminal ? keyboard : opened(inputs, name, "reading");
      case "WRITE" -> defaultOutput = isTerminal ? terminal : opened(outputs, name, "writing");
      case "TRACE" -> trace = isTerminal ? terminal : opened(outputs, name, "writing");
      default -> throw new Fault("expected write, accept or trace, but found " + use);
    }
  }

  /** Reads one atom, or the atoms of one list. */
  @Term
  long accept(@Term long arguments) {
    String name = arguments == NIL ? null : Atoms.show(car(arguments));
    Lexer input = ready(name == null ? defaultInput : opened(inputs, name, "reading"));
    long atoms = NIL;
    int depth = 0;
    do {
      Lexer.Token token = input.peek();
      if (token == Lexer.Token.END) {
        if (depth > 0) {
          throw new Fault("the input ends inside a list");
        }
        return list(END_OF_FILE);
      }
      if (token == Lexer.Token.ATOM) {
        atoms = cons(Atoms.unquoted(input.atom()), atoms);
      } else {
        input.skipParenthesis();
        depth += token == Lexer.Token.OPEN ? 1 : -1;
      }
    } while (depth > 0);
    if (depth < 0) {
      throw new Fault("the input has a ) that closes nothing");
    }
    return Lists.reverse(atoms);
  }

  /** Reads the atoms of the rest of the line, or of the next if it has none. */
  @Term
  long acceptLine(@Term long arguments) {
    Lexer named = arguments == NIL ? null : inputs.get(Atoms.show(car(arguments)));
    Lexer input = ready(named == null ? defaultInput : named);
    if (input.isAtLineEnd() && !input.nextLine()) {
      return list(END_OF_FILE);
    }
    long atoms = NIL;
    while (!input.isAtLineEnd()) {
      if (input.peek() == Lexer.Token.ATOM) {
        atoms = cons(Atoms.unquoted(input.atom()), atoms);
      } else {
        input.skipParenthesis();
      }
    }
    if (atoms == NIL) {
      return named == null ? arguments : cdr(arguments);
    }
    return Lists.reverse(atoms);
  }

  /** Shows the question before waiting for its answer. */
  private Lexer ready(Lexer input) {
    if (input.equals(keyboard)) {
      flush();
    }
    return input;
  }

  private static <T> T opened(Map<String, T> files, String name, String purpose) {
    T file = files.get(name);
    if (file == null) {
      throw new Fault(name + " is not open for " + purpose);
    }
    return file;
  }
}
