package dev.clp.kl1.jvm.emit;

import static net.bytebuddy.jar.asm.Opcodes.GOTO;

import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.jvm.plan.Plan;
import dev.clp.kl1.jvm.plan.Step;
import dev.clp.kl1.jvm.plan.Step.Source;
import dev.clp.kl1.jvm.plan.Variant;
import dev.clp.kl1.jvm.runtime.Actions;
import dev.clp.kl1.jvm.runtime.Context;
import dev.clp.kl1.machine.term.Constants;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/** Writes the steps of planned bodies. */
final class BodyWriter {
  private final Assembler out;
  private final Target target;
  private final Outline method;
  private final Exits exits;
  private final CellWriter cells;
  private final Counters counters;
  private final BuiltinWriter builtins;

  /** Whether the reduction's fuel, or a look at the heap's limit, covers the next allocation. */
  private boolean hasRoom;

  BodyWriter(Assembler out, Outline method, Exits exits, CellWriter cells, Counters counters) {
    this.out = out;
    this.target = out.target;
    this.method = method;
    this.exits = exits;
    this.cells = cells;
    this.counters = counters;
    this.builtins = new BuiltinWriter(out, counters);
  }

  void write(Plan plan) {
    hasRoom = plan.wordsBeforeCalls() <= Context.WORDS_PER_REDUCTION;
    for (Step step : plan.steps()) {
      write(step);
    }
    counters.assumeInLocals();
  }

  private void write(Step step) {
    if (step instanceof Step.Upkeep upkeep) {
      keepUp(upkeep.instruction());
    } else if (step instanceof Step.NewVariable variable) {
      ensureRoom();
      cells.newVariable(variable.target());
    } else if (step instanceof Step.Build build) {
      ensureRoom();
      cells.build(build);
    } else if (step instanceof Step.Unify unify) {
      unify(unify);
    } else if (step instanceof Step.Operate operate) {
      builtins.write(operate);
    } else if (step instanceof Step.StopUnlessInteger check) {
      builtins.stopUnlessInteger(check.register());
    } else if (step instanceof Step.Call call) {
      call(call);
    } else if (step instanceof Step.Loop loop) {
      loop(loop);
    } else {
      exits.returnOutputs(((Step.Return) step).outputs());
    }
  }

  private void keepUp(Instruction instruction) {
    Opcode opcode = instruction.opcode();
    if (opcode == Opcode.MARK_ELEMENT
        ? !target.capabilities.keepsBit()
        : !target.capabilities.collects()) {
      return;
    }
    if (opcode == Opcode.COLLECT_VALUE) {
      counters.release();
    }
    out.context();
    for (Operand operand : instruction.operands()) {
      if (operand instanceof Operand.Constant index) {
        out.word(Constants.intern(index.term()));
      } else {
        out.load(operand.registerNumber());
      }
    }
    if (opcode == Opcode.COLLECT_VALUE) {
      out.number(target.sites.addCollection(instruction.position()));
    }
    String action =
        switch (opcode) {
          case MARK_ELEMENT -> "markElement";
          case COLLECT_LIST -> "collectList";
          case COLLECT_VECTOR -> "collectVector";
          default -> "collectValue";
        };
    out.call(Actions.class, action);
  }

  private void ensureRoom() {
    if (!hasRoom) {
      counters.release();
      out.callWithContext(Context.class, "ensureRoom");
      hasRoom = true;
    }
  }

  private void unify(Step.Unify unify) {
    counters.release();
    out.context(unify.left(), unify.right());
    out.number(target.sites.addUnification(unify.instruction().position()));
    out.call(Actions.class, target.capabilities.recycles() ? "unifyInMachine" : "unify");
  }

  private void call(Step.Call call) {
    hasRoom = false;
    counters.release();
    Variant callee = call.callee();
    if (!call.isDirect()) {
      callThroughContext(call);
      return;
    }
    out.context();
    out.stackBytesBelow(method.frameBytes);
    for (Source input : call.inputs()) {
      out.load(input);
    }
    out.call(callee);
    for (int output = 0; output < callee.outputCount(); output++) {
      if (output > 0) {
        out.loadElement("outputs", output);
      }
      out.store(call.firstTarget() + output);
    }
  }

  private void callThroughContext(Step.Call call) {
    for (int i = 0; i < call.inputs().size(); i++) {
      out.storeElement("arguments", i, call.inputs().get(i));
    }
    out.context();
    out.number(target.kindOf(call.callee()));
    out.stackBytesBelow(method.frameBytes);
    out.call(Context.class, "call");
  }

  private void loop(Step.Loop loop) {
    for (Step.Hole hole : loop.holes()) {
      exits.moveHole(hole);
    }
    // The operand stack holds all new inputs before any old one is overwritten.
    Deque<Integer> changed = new ArrayDeque<>();
    Iterator<Source> sources = loop.inputs().iterator();
    for (int argument : method.variant.inputs()) {
      Source source = sources.next();
      if (source.register() != argument || source.blackens()) {
        out.load(source);
        changed.push(argument);
      }
    }
    for (int argument : changed) {
      out.store(argument);
    }
    counters.acquire();
    out.jumpIfCalm(exits.backToQuickMethod);
    out.jump(GOTO, exits.nextRound);
  }
}
