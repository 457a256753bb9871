package dev.clp.kl1.jvm;

import dev.clp.kl1.emulator.Emulator;
import dev.clp.kl1.emulator.Emulators;
import dev.clp.kl1.jvm.runtime.Code;
import dev.clp.kl1.jvm.runtime.Context;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Engine;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.goal.GoalRecords;
import dev.clp.kl1.machine.goal.ReadyGoals;

/** Runs the ready goals as JVM methods, and the cold and the rare ones in the emulator. */
public final class JvmEngine implements Engine {
  private final Machine machine;
  private final Scheduler scheduler;
  private final Emulator emulator;
  private final CodeTable codes;
  private final Context context;

  /** Whether a goal's record goes to a free list when it is popped. */
  private final boolean recycles;

  /** Measured when compiled code first runs. */
  private int stackBytes;

  /**
   * @param coldRuns how often the emulator runs a predicate before it is compiled
   */
  public JvmEngine(Linkage linkage, int coldRuns) {
    this(linkage, new CodeTable(linkage, coldRuns));
  }

  /** An engine for another worker, which uses the same compiled code as the first's. */
  public JvmEngine(Linkage linkage, JvmEngine first) {
    this(linkage, first.codes);
  }

  private JvmEngine(Linkage linkage, CodeTable codes) {
    this.machine = linkage.machine();
    this.scheduler = machine.scheduler();
    this.recycles = machine.capabilities().recycles();
    this.codes = codes;
    this.emulator = Emulators.stepping(linkage, kindNumber -> codes.ifHot(kindNumber) == null);
    this.context = new Context(linkage, emulator.registers(), codes.sites, codes::ifHot);
  }

  @Override
  public void runSlice() {
    context.beginSlice();
    do {
      Code code = context.takeWishForEmulator() ? null : codes.ifHot(scheduler.nextKindNumber());
      if (code == null) {
        emulator.step(scheduler.pop(context.arguments));
      } else {
        run(code);
      }
      scheduler.releaseWoken();
    } while (scheduler.hasReadyGoal() && !machine.isSliceOver());
  }

  private void run(Code code) {
    if (stackBytes == 0) {
      stackBytes = StackRoom.measure();
    }
    int first = 0;
    if (recycles) {
      scheduler.pop(context.arguments);
    } else {
      first = GoalRecords.firstArgument(scheduler.popRecord());
    }
    context.begin();
    try {
      code.start(context, stackBytes, recycles ? context.arguments : context.words, first);
      runPlainGoals();
    } catch (RuntimeException e) {
      context.abandon();
      throw e;
    }
    context.finish();
  }

  /** Goes from goal to goal for as long as all are compiled and the scheduler has no say. */
  private void runPlainGoals() {
    Context context = this.context;
    ReadyGoals ready = scheduler.ready();
    while (context.advance()) {

      long[] words = context.words;
      Code code = codes.ifCompiled(GoalRecords.kindNumberOf(words, ready.top()));
      if (code == null) {
        return;
      }
      code.start(context, stackBytes, words, GoalRecords.firstArgument(ready.pop(words)));
    }
  }
}
