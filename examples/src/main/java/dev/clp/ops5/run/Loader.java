package dev.clp.ops5.run;

import dev.clp.ListFunction;
import dev.clp.ops5.compile.Declarations;
import dev.clp.ops5.syntax.Fault;
import dev.clp.ops5.syntax.Faults;
import dev.clp.ops5.syntax.Form;
import dev.clp.ops5.syntax.FormReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks all the forms of some sources, and carries them out only if none is faulty. Declarations
 * count from the start, or from the last {@code reset-ops}, wherever they stand.
 */
@ListFunction
public final class Loader {
  private static final Set<String> DECLARATIONS =
      Set.of("LITERALIZE", "LITERAL", "VECTOR-ATTRIBUTE", "EXTERNAL");

  private final Interpreter interpreter;
  private final Engine engine;
  private final Faults faults = new Faults();
  private final List<Form> forms = new ArrayList<>();

  public Loader(Interpreter interpreter) {
    this.interpreter = interpreter;
    this.engine = interpreter.engine;
  }

  public void addFile(Path file) {
    try {
      addText(file.toString(), FormReader.textOf(file));
    } catch (Fault fault) {
      faults.add(fault, file.toString());
    }
  }

  public Loader addText(String source, String text) {
    faults.enter(source);
    forms.addAll(FormReader.readAll(source, text, faults));
    return this;
  }

  /** Throws a {@link Failure} for the program's faults, and a {@link Fault} if output is lost. */
  public void execute() {
    try {
      interpreter.hasExited = !compileAndRun();
    } finally {
      interpreter.finishWork();
    }
  }

  /** Returns false if the sources ended with {@code exit}. */
  private boolean compileAndRun() {
    ArrayDeque<Command> commands = new ArrayDeque<>();
    // Most commands at the prompt declare nothing, and must not each pay for all that is declared.
    Declarations declarations =
        declares(forms) ? engine.declarations.extended() : engine.declarations;
    int start = 0;
    for (int index = 0; index < forms.size(); index++) {
      if (forms.get(index).head().equals("RESET-OPS")) {
        compile(forms.subList(start, index + 1), declarations, commands);
        declarations = new Declarations();
        start = index + 1;
      }
    }
    compile(forms.subList(start, forms.size()), declarations, commands);
    forms.clear();
    if (!faults.isEmpty()) {
      throw new Failure(faults.report(), true);
    }
    while (!commands.isEmpty() && !interpreter.isInterrupted) {
      Command command = commands.remove();
      Form form = command.form;
      if (form.head().equals("EXIT")) {
        return false;
      }
      try {
        command.execute(interpreter);
      } catch (Fault fault) {
        throw new Failure(fault.describe(form.source, form.line, null), false);
      }
    }
    if (commands.isEmpty()) {
      engine.declarations = declarations;
    }
    return true;
  }

  private void compile(List<Form> part, Declarations declarations, Collection<Command> commands) {
    Map<String, Form> classes = new LinkedHashMap<>();
    List<Form> others = new ArrayList<>();
    for (Form form : part) {
      try {
        switch (form.head()) {
          case "LITERALIZE" -> classes.put(declarations.literalize(form.arguments()), form);
          case "LITERAL" -> declarations.literal(form.arguments());
          case "VECTOR-ATTRIBUTE" -> declarations.vectorAttribute(form.arguments());
          case "EXTERNAL" -> requireDefined(declarations.external(form.arguments()));
          default -> others.add(form);
        }
      } catch (Fault fault) {
        report(fault, form);
      }
    }
    if (others.size() < part.size()) {
      declarations.assignFields();
    }
    for (Map.Entry<String, Form> declared : classes.entrySet()) {
      try {
        declarations.checkLayout(declared.getKey());
      } catch (Fault fault) {
        report(fault, declared.getValue());
      }
    }
    for (Form form : others) {
      try {
        commands.add(new Command(form, declarations, faults));
      } catch (Fault fault) {
        report(fault, form);
      }
    }
  }

  private static boolean declares(List<Form> forms) {
    for (Form form : forms) {
      if (DECLARATIONS.contains(form.head())) {
        return true;
      }
    }
    return false;
  }

  private void requireDefined(List<String> externals) {
    for (String name : externals) {
      engine.externals.named(name);
    }
  }

  private void report(Fault fault, Form form) {
    faults.add(fault, form.source, form.line, null);
  }
}
