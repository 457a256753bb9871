package dev.clp.ops5.run;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.isInteger;
import static dev.clp.Clp.list;
import static dev.clp.Clp.longValue;
import static dev.clp.Clp.symbol;

import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.Vectors;
import dev.clp.ops5.compile.Elements;
import dev.clp.ops5.compile.Op;
import dev.clp.ops5.compile.Rule;
import dev.clp.ops5.compile.RuleCompiler;
import dev.clp.ops5.syntax.Atoms;
import dev.clp.ops5.syntax.Fault;
import dev.clp.ops5.syntax.Faults;
import dev.clp.ops5.syntax.Form;
import dev.clp.ops5.syntax.Items;
import java.util.List;

/** Performs the actions that {@link Op} describes. */
@ListFunction
record Actions(Engine engine, Evaluator evaluator) {
  private static final int MAX_COLUMN = 65_535;

  void perform(@Term long action, @Term long frame, String source) {
    long operands = cdr(cdr(action));
    switch (Op.of(action)) {
      case MAKE -> make(operands, frame);
      case MODIFY -> modify(operands, frame);
      case REMOVE -> remove(operands, frame);
      case BIND -> bind(operands, frame);
      case CBIND -> Vectors.set(frame, intValue(car(operands)), engine.lastMade());
      case HALT -> engine.isHalted = true;
      case WRITE -> write(evaluator.all(operands, frame));
      case OPENFILE -> engine.ports.open(new Items(evaluator.all(operands, frame)));
      case CLOSEFILE -> engine.ports.close(new Items(evaluator.all(operands, frame)));
      case DEFAULT -> engine.ports.setDefault(new Items(evaluator.all(operands, frame)));
      case BUILD -> build(evaluator.all(operands, frame), source, Op.lineOf(action));
      case CALL -> engine.externals.call(evaluator.all(operands, frame));
      default -> throw new IllegalArgumentException(Op.of(action) + " is not an action");
    }
  }

  private void make(@Term long operands, @Term long frame) {
    long blank = Elements.blank(intValue(car(operands)));
    engine.add(evaluator.fill(blank, cdr(operands), frame));
  }

  private void modify(@Term long operands, @Term long frame) {
    long old = Vectors.get(frame, intValue(car(operands)));
    long pattern = cdr(operands);
    long changed =
        evaluator.fill(Elements.copyOf(old, intValue(car(pattern))), cdr(pattern), frame);
    engine.remove(old);
    engine.add(changed);
  }

  private void remove(@Term long slots, @Term long frame) {
    for (long rest = slots; rest != NIL; rest = cdr(rest)) {
      engine.remove(Vectors.get(frame, intValue(car(rest))));
    }
  }

  private void bind(@Term long operands, @Term long frame) {
    long values =
        cdr(operands) == NIL ? list(evaluator.generateAtom()) : evaluator.all(cdr(operands), frame);
    Vectors.set(frame, intValue(car(operands)), values == NIL ? Atoms.UNSET : car(values));
  }

  private void build(@Term long items, String source, int line) {
    Faults faults = new Faults();
    Form form = new Form(cons(symbol("P"), items), source, line, List.of());
    Rule rule = RuleCompiler.compile(form, engine.declarations, faults);
    if (!faults.isEmpty()) {
      throw new Fault("the rule to be built is faulty:\n" + faults.report());
    }
    engine.matcher.define(rule);
  }

  private void write(@Term long values) {
    Output named = values == NIL ? null : engine.ports.outputNamed(car(values));
    Output output = named == null ? engine.ports.defaultOutput : named;
    int width = 0;
    for (long rest = named == null ? values : cdr(values); rest != NIL; rest = cdr(rest)) {
      long value = car(rest);
      if (!Vectors.isVector(value)) {
        writeAtom(output, Atoms.show(value), width);
        width = 0;
        continue;
      }
      switch (Op.of(Vectors.get(value, 0))) {
        case TABTO -> output.tabTo(columns(Vectors.get(value, 1)));
        case RJUST -> width = columns(Vectors.get(value, 1));
        default -> output.print("\n");
      }
    }
  }

  private static void writeAtom(Output output, String shown, int width) {
    int padding = width - shown.codePointCount(0, shown.length());
    if (width > 0 && padding >= 0) {
      output.print(" ".repeat(padding));
      output.print(shown);
    } else {
      output.print(shown);
      output.print(" ");
    }
  }

  private static int columns(@Term long count) {
    if (!isInteger(count) || longValue(count) < 1 || longValue(count) > MAX_COLUMN) {
      throw Items.unexpected("a column or width from 1 to " + MAX_COLUMN, count);
    }
    return intValue(count);
  }
}
