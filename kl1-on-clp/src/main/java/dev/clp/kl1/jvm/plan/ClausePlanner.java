package dev.clp.kl1.jvm.plan;

import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.jvm.plan.Body.Effect;
import dev.clp.kl1.jvm.plan.Body.Goal;
import dev.clp.kl1.jvm.plan.Step.Source;
import dev.clp.kl1.jvm.plan.Value.Origin;
import dev.clp.kl1.jvm.plan.Value.Use;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to plan a body. Its goals become calls, in the order the ready stack would run them.
 *
 * <p>Arithmetic on what the goals will compute, as in {@code N := N1 + N2}, would wait for it in a
 * goal of its own. It is postponed instead until the calls have returned, provided that nothing
 * needs a cell for an operand or for the result before then. If something does, the attempt fails.
 */
final class ClausePlanner {
  private final Planner planner;
  private final Variant variant;
  private final Body body;
  private final boolean mayLoop;
  private final List<Step> steps = new ArrayList<>();
  private final LazyValues values;

  /** The effects, by index, that earlier attempts have found cannot be postponed. */
  private final BitSet prompt;

  private final BitSet postponed = new BitSet();
  private final BitSet checkedRegisters = new BitSet();
  private boolean hasFailed;

  ClausePlanner(Planner planner, Mode mode, Variant variant, Body body, BitSet prompt) {
    this.planner = planner;
    this.variant = variant;
    this.body = body;
    this.prompt = prompt;
    this.mayLoop = mode.partition.parts() == 1;
    int firstRegister = mode.shape.procedure().registers();
    this.values = new LazyValues(body, variant.outputs(), firstRegister, steps, this::onDemand);
    if (planner.eliminatesVariables()) {
      values.lend(Borrowing.lentValues(body));
    }
  }

  @Nullable Plan attempt() {
    for (Instruction instruction : body.upkeep()) {
      if (!variant.returns(instruction.operand(0).registerNumber())) {
        steps.add(new Step.Upkeep(instruction));
      }
    }
    for (int index = 0; index < body.effects().size(); index++) {
      planEffect(index);
    }
    boolean loops = false;
    for (int index = 0; index < body.goals().size(); index++) {
      checkPostponedOperands();
      loops = planGoal(body.goals().get(index), index == body.goals().size() - 1);
      runPostponed();
    }
    if (!loops) {
      steps.add(new Step.Return(values.makeAll(outputs())));
    }
    prompt.or(postponed);
    return hasFailed || !postponed.isEmpty() ? null : new Plan(steps, values.registers());
  }

  private void planEffect(int index) {
    Effect effect = body.effects().get(index);
    if (effect.instruction().opcode() == Opcode.UNIFY) {
      Use left = values.resolve(effect.inputs().get(0));
      Use right = values.resolve(effect.inputs().get(1));
      if (!planner.eliminatesVariables()
          || !(values.define(left, right) || values.define(right, left))) {
        keepOrderWithPostponed();
        steps.add(new Step.Unify(values.make(left), values.make(right), effect.instruction()));
      }
    } else if (planner.eliminatesVariables()
        && !prompt.get(index)
        && BodyReader.isTotal(effect.instruction().operation(), effect.inputs())
        && awaitsGoal(effect)) {
      postponed.set(index);
    } else {
      keepOrderWithPostponed();
      operate(effect);
    }
  }

  private boolean awaitsGoal(Effect effect) {
    for (Use input : effect.inputs()) {
      Value value = values.resolve(input).value();
      if (!values.isMade(value) && value.origin != Origin.STRUCTURE) {
        return true;
      }
    }
    return false;
  }

  /** An operand from outside may be unbound, and then the order of its waiters counts. */
  private void keepOrderWithPostponed() {
    for (int index = postponed.nextSetBit(0); index >= 0; index = postponed.nextSetBit(index + 1)) {
      for (Use input : body.effects().get(index).inputs()) {
        Value value = values.resolve(input).value();
        if (values.isMade(value) && !value.isInteger) {
          giveUpPostponing(index);
        }
      }
    }
  }

  private void onDemand(Value demanded) {
    for (int index = postponed.nextSetBit(0); index >= 0; index = postponed.nextSetBit(index + 1)) {
      Effect effect = body.effects().get(index);
      if (effect.results().contains(demanded)
          || values.resolve(effect.inputs().get(0)).value().equals(demanded)
          || values.resolve(effect.inputs().get(1)).value().equals(demanded)) {
        giveUpPostponing(index);
      }
    }
  }

  private void giveUpPostponing(int index) {
    prompt.set(index);
    hasFailed = true;
  }

  private void checkPostponedOperands() {
    for (int index = postponed.nextSetBit(0); index >= 0; index = postponed.nextSetBit(index + 1)) {
      for (Use input : body.effects().get(index).inputs()) {
        Value value = values.resolve(input).value();
        if (value.origin == Origin.STRUCTURE
            || (value.origin == Origin.CONSTANT && !value.isInteger)) {
          giveUpPostponing(index);
        } else if (values.isMade(value) && !value.isInteger) {
          int register = values.make(input).register();
          if (!checkedRegisters.get(register)) {
            checkedRegisters.set(register);
            steps.add(new Step.StopUnlessInteger(register));
          }
        }
      }
    }
  }

  private void runPostponed() {
    for (int index = postponed.nextSetBit(0); index >= 0; index = postponed.nextSetBit(index + 1)) {
      if (!awaitsGoal(body.effects().get(index))) {
        postponed.clear(index);
        operate(body.effects().get(index));
      }
    }
  }

  private void operate(Effect effect) {
    List<Source> inputs = values.makeAll(effect.inputs());
    boolean borrows = Borrowing.isRead(effect) && values.isLent(effect.inputs().get(0).value());
    steps.add(
        new Step.Operate(effect.instruction(), inputs, values.place(effect.results()), borrows));
  }

  /** Returns whether the goal became a jump. */
  private boolean planGoal(Goal goal, boolean isLast) {
    Variant callee = planner.variant(goal.predicate(), freshOutputs(goal));
    List<Source> inputs = new ArrayList<>();
    List<Value> results = new ArrayList<>();
    for (int argument = 0; argument < goal.arguments().size(); argument++) {
      Use use = goal.arguments().get(argument);
      if (callee.returns(argument)) {
        results.add(values.resolve(use).value());
      } else {
        inputs.add(values.make(use));
      }
    }
    boolean isSelf =
        callee.outputs() == variant.outputs() && goal.predicate().equals(variant.predicate());
    if (isLast && mayLoop && postponed.isEmpty() && isSelf && fillOutputs(goal)) {
      steps.add(new Step.Loop(inputs, leaveHoles(results)));
      return true;
    }
    boolean isDirect = planner.isCalledDirectly(goal.predicate());
    steps.add(new Step.Call(callee, inputs, values.place(results), isDirect));
    return false;
  }

  /** Makes a goal's inputs, and returns the outputs that are still fresh variables after that. */
  private long freshOutputs(Goal goal) {
    long returnable = planner.returnable(goal.predicate());
    List<Value> taken = new ArrayList<>();
    long outputs = 0;
    for (int argument = 0; argument < goal.arguments().size(); argument++) {
      Value value = values.resolve(goal.arguments().get(argument)).value();
      if (Bits.has(returnable, argument) && values.isFresh(value) && !taken.contains(value)) {
        taken.add(value);
        outputs |= Bits.of(argument);
      } else {
        values.make(goal.arguments().get(argument));
      }
    }
    for (int argument = 0; argument < goal.arguments().size(); argument++) {
      if (!values.isFresh(values.resolve(goal.arguments().get(argument)).value())) {
        outputs &= ~Bits.of(argument);
      }
    }
    return outputs;
  }

  /** Whether each result of a self call is its own output, or goes once into that and no other. */
  private boolean fillOutputs(Goal goal) {
    List<Use> outputs = outputs();
    int next = 0;
    for (int argument = 0; argument < goal.arguments().size(); argument++) {
      if (!variant.returns(argument)) {
        continue;
      }
      Use result = values.resolve(goal.arguments().get(argument));
      for (int output = 0; output < outputs.size(); output++) {
        if (values.occurrences(result.value(), outputs.get(output)) != (output == next ? 1 : 0)) {
          return false;
        }
      }
      if (result.isMarked() || values.resolve(outputs.get(next++)).isMarked()) {
        return false;
      }
    }
    return true;
  }

  private List<Step.Hole> leaveHoles(List<Value> results) {
    List<Use> outputs = outputs();
    List<Step.Hole> holes = new ArrayList<>();
    for (int output = 0; output < outputs.size(); output++) {
      if (!values.resolve(outputs.get(output)).value().equals(results.get(output))) {
        holes.add(values.makeWithHole(output, outputs.get(output), results.get(output)));
      }
    }
    return holes;
  }

  private List<Use> outputs() {
    List<Use> outputs = new ArrayList<>();
    for (int argument = 0; argument < variant.predicate().arity(); argument++) {
      if (variant.returns(argument)) {
        outputs.add(new Use(body.values().get(argument), false));
      }
    }
    return outputs;
  }
}
