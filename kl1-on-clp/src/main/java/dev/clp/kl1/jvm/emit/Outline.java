package dev.clp.kl1.jvm.emit;

import static java.util.Objects.requireNonNull;

import dev.clp.kl1.jvm.plan.Mode;
import dev.clp.kl1.jvm.plan.Plan;
import dev.clp.kl1.jvm.plan.Planner;
import dev.clp.kl1.jvm.plan.QuickFlow;
import dev.clp.kl1.jvm.plan.Step;
import dev.clp.kl1.jvm.plan.Variant;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the writers of one method must know before its first instruction, with its bodies' plans.
 */
final class Outline {
  // An interpreted frame: its fixed part, and a register's two slots with some operand stack.
  private static final int FRAME_BYTES = 128;
  private static final int REGISTER_BYTES = 20;

  final Mode mode;
  final Unit unit;
  final Variant variant;
  final boolean isPart;

  // The indices of its first instruction, and of the one after its last.
  final int start;
  final int end;

  /** Null for a general method. */
  final @Nullable QuickFlow quickFlow;

  /** Whether it may hand a goal to the variant that returns all outputs. */
  final boolean delegates;

  final boolean reusesLists;

  /** What the method takes from the stack's allowance. */
  final int frameBytes;

  final Map<Integer, Plan> plansByCommit = new HashMap<>();
  final BitSet outputsWithHoles = new BitSet();
  boolean allocatesInLoop;
  boolean reusesOldCells;
  boolean calls;

  Outline(Planner planner, Unit unit) {
    this.unit = unit;
    this.variant = unit.variant();
    this.mode = requireNonNull(planner.modeOf(variant.predicate()));
    this.isPart = mode.partition.parts() > 1;
    this.start = mode.partition.start(unit.part());
    this.end = mode.partition.end(unit.part());
    this.quickFlow =
        mode.hasQuickMethod(variant) && !unit.isFallback() ? new QuickFlow(mode.shape) : null;
    this.delegates =
        variant.outputs() == 0
            && (mode.mayBindWatchedAfterwards() || mode.mayBindUnwatchedAfterwards());
    this.reusesLists = mode.reusesListCells();
    int registers = mode.shape.procedure().registers();
    for (int index = start; index < end; index++) {
      if (mode.shape.hasBodyAt(index)) {
        Plan plan = planner.plan(mode, variant, index);
        plansByCommit.put(index, plan);
        registers = Math.max(registers, plan.registers());
        note(plan);
      }
    }
    this.frameBytes = FRAME_BYTES + REGISTER_BYTES * (registers + 2 * variant.outputCount());
  }

  private void note(Plan plan) {
    boolean planCalls = false;
    for (Step step : plan.steps()) {
      planCalls |= step instanceof Step.Call;
      reusesOldCells |=
          step instanceof Step.Build build
              && CellWriter.reuses(build, reusesLists)
              && !build.mayStorePointer();
      if (step instanceof Step.Loop loop) {
        allocatesInLoop |= !planCalls && plan.wordsBeforeCalls() > 0;
        for (Step.Hole hole : loop.holes()) {
          outputsWithHoles.set(hole.output());
        }
      }
    }
    calls |= planCalls;
  }
}
