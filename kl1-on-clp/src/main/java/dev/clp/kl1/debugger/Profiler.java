package dev.clp.kl1.debugger;

import static java.util.Comparator.comparingLong;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.emulator.Emulator;
import dev.clp.kl1.emulator.Emulators;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Engine;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.machine.goal.GoalKind;
import dev.clp.kl1.terminal.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Runs a program, and charges each reduction and suspension to the goal that was running. */
public final class Profiler implements Engine {
  private record Row(String name, long reductions, long suspensions) {
    Row plus(Row other) {
      return new Row(name, reductions + other.reductions, suspensions + other.suspensions);
    }
  }

  private final Machine machine;
  private final Scheduler scheduler;
  private final Emulator emulator;
  private final Owners owners;

  // By the number of a kind of goal.
  private final long[] reductions;
  private final long[] suspensions;

  public Profiler(Linkage linkage) {
    this.machine = linkage.machine();
    this.scheduler = machine.scheduler();
    this.emulator = Emulators.stepping(linkage, kindNumber -> false);
    this.owners = new Owners(linkage);
    this.reductions = new long[scheduler.kinds().size()];
    this.suspensions = new long[reductions.length];
  }

  @Override
  public void runSlice() {
    do {
      int kind = scheduler.pop(emulator.registers());
      reductions[kind] -= machine.reductions().count();
      suspensions[kind] -= scheduler.suspensions().count();
      try {
        emulator.step(kind);
        scheduler.releaseWoken();
      } finally {
        reductions[kind] += machine.reductions().count();
        suspensions[kind] += scheduler.suspensions().count();
      }
    } while (scheduler.hasReadyGoal() && !machine.isSliceOver());
  }

  /** The predicates that did anything, the busiest first, and their total. */
  public String table() {
    List<Row> rows = rows();
    Row total = rows.stream().reduce(new Row("total", 0, 0), Row::plus);
    rows.add(total);
    StringBuilder text = new StringBuilder("     reductions   share    suspensions  predicate");
    for (Row row : rows) {
      double percent = 100.0 * row.reductions / Math.max(1, total.reductions);
      text.append(
          String.format(
              Locale.ROOT,
              "\n%,15d %6.1f%% %,14d  %s",
              row.reductions,
              percent,
              row.suspensions,
              row.name));
    }
    return PlainText.of(text.toString());
  }

  private List<Row> rows() {
    Map<String, Row> byName = new TreeMap<>();
    for (GoalKind kind : scheduler.kinds()) {
      int number = kind.number();
      if (reductions[number] > 0 || suspensions[number] > 0) {
        String name = nameOf(kind);
        byName.merge(name, new Row(name, reductions[number], suspensions[number]), Row::plus);
      }
    }
    List<Row> rows = new ArrayList<>(byName.values());
    rows.sort(comparingLong(Row::reductions).thenComparingLong(Row::suspensions).reversed());
    return rows;
  }

  private String nameOf(GoalKind kind) {
    return owners.of(kind).map(PredicateId::toString).orElse(Owners.nameOfUnowned(kind));
  }
}
