package dev.clp.kl1.jvm.plan;

import dev.clp.kl1.jvm.plan.Step.Source;
import dev.clp.kl1.jvm.plan.Value.Origin;
import dev.clp.kl1.jvm.plan.Value.Use;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes a body's variables and structures as late as possible.
 *
 * <p>A variable is <em>fresh</em> until something needs a pointer to it. Nothing can have read it
 * or wait for it, so binding it is only a matter of naming its value, and it never gets a cell.
 *
 * <p>The methods recurse over one body's structures, whose number {@link ProcedureShape} bounds.
 */
final class LazyValues {
  private final long outputs;
  private final List<Step> steps;

  /** Told of a fresh variable, or a postponed result, that is about to be needed. */
  private final Consumer<Value> onDemand;

  // By the value's number.
  private final int[] registers;
  private final @Nullable Use[] definitions;
  private final boolean[] isShared;

  private BitSet lent = new BitSet();
  private int nextRegister;

  LazyValues(
      Body body, long outputs, int firstRegister, List<Step> steps, Consumer<Value> onDemand) {
    this.outputs = outputs;
    this.steps = steps;
    this.onDemand = onDemand;
    this.nextRegister = firstRegister;
    this.registers = new int[body.values().size()];
    this.definitions = new Use[registers.length];
    this.isShared = new boolean[registers.length];
    Arrays.fill(registers, Step.NO_REGISTER);
    for (Value value : body.values()) {
      if (isVariable(value)) {
        isShared[value.number] = value.isShared;
      } else if (value.origin == Origin.REGISTER) {
        registers[value.number] = (int) value.word;
      }
    }
  }

  int registers() {
    return nextRegister;
  }

  /** Drops the marks of values that {@link Borrowing} has found, unless they are variables. */
  void lend(BitSet values) {
    lent = values;
  }

  boolean isLent(Value value) {
    return lent.get(value.number) && !isVariable(value);
  }

  /** Follows definitions. The value of a variable with several readers is black to all of them. */
  Use resolve(Use use) {
    Value value = use.value();
    boolean isMarked = (use.isMarked() && !isLent(value)) || isShared[value.number];
    for (Use next = definitions[value.number]; next != null; next = definitions[value.number]) {
      value = next.value();
      isMarked |= next.isMarked() || isShared[value.number];
    }
    return new Use(value, isMarked);
  }

  boolean isMade(Value value) {
    return value.origin == Origin.CONSTANT || registers[value.number] != Step.NO_REGISTER;
  }

  /** Whether a resolved value is a fresh variable. */
  boolean isFresh(Value value) {
    return isVariable(value) && !isMade(value);
  }

  /** Binds a resolved use if it is of a fresh variable that the value does not contain. */
  boolean define(Use variable, Use value) {
    if (!isFresh(variable.value()) || occurrences(variable.value(), value) > 0) {
      return false;
    }
    onDemand.accept(variable.value());
    isShared[variable.value().number] |= variable.isMarked() || value.isMarked();
    if (isFresh(value.value())) {
      isShared[value.value().number] |= isShared[variable.value().number];
    }
    definitions[variable.value().number] = value;
    return true;
  }

  /** Gives values consecutive registers, which the caller's next step fills. Returns the first. */
  int place(List<Value> values) {
    int first = nextRegister;
    for (Value value : values) {
      registers[value.number] = nextRegister++;
    }
    return first;
  }

  /** Makes all that a use needs. */
  Source make(Use use) {
    Use resolved = resolve(use);
    Value value = resolved.value();
    if (value.origin == Origin.CONSTANT) {
      return Source.ofConstant(value.word);
    }
    if (!isMade(value)) {
      if (value.origin == Origin.STRUCTURE) {
        build(value, null);
      } else {
        onDemand.accept(value);
        steps.add(new Step.NewVariable(place(List.of(value))));
      }
    }
    boolean blackens = resolved.isMarked() && !value.isInteger;
    return new Source(registers[value.number], 0, blackens, value.isInteger);
  }

  List<Source> makeAll(List<Use> uses) {
    List<Source> sources = new ArrayList<>();
    for (Use use : uses) {
      sources.add(make(use));
    }
    return sources;
  }

  /** Makes an output, leaving a hole for the one occurrence in it of a fresh variable. */
  Step.Hole makeWithHole(int output, Use root, Value variable) {
    Value holder = resolve(root).value();
    for (int index = 0; ; index++) {
      Use element = holder.elements.get(index);
      if (resolve(element).value().equals(variable)) {
        build(holder, variable);
        int offset = holder.word == Step.LIST ? index : index + 1;
        return new Step.Hole(output, make(root), registers[holder.number], offset);
      } else if (occurrences(variable, element) > 0) {
        holder = resolve(element).value();
        index = -1;
      }
    }
  }

  /** How often a fresh variable occurs in a use, up to two. */
  int occurrences(Value variable, Use use) {
    int[] counts = new int[registers.length];
    Arrays.fill(counts, -1);
    return count(variable, resolve(use).value(), counts);
  }

  private int count(Value variable, Value value, int[] counts) {
    if (counts[value.number] < 0) {
      int count = value.equals(variable) ? 1 : 0;
      for (Use element : isMade(value) ? List.<Use>of() : value.elements) {
        count += count(variable, resolve(element).value(), counts);
      }
      counts[value.number] = Math.min(count, 2);
    }
    return counts[value.number];
  }

  private void build(Value structure, @Nullable Value hole) {
    List<Source> elements = new ArrayList<>();
    for (Use element : structure.elements) {
      elements.add(resolve(element).value().equals(hole) ? Source.HOLE : make(element));
    }
    int target = place(List.of(structure));
    steps.add(
        new Step.Build(
            target, structure.word, elements, structure.droppedRegister, structure.keptElements));
  }

  private boolean isVariable(Value value) {
    return value.origin == Origin.VARIABLE || value.isAmong(outputs);
  }
}
