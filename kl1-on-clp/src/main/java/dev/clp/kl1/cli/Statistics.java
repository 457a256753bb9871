package dev.clp.kl1.cli;

import dev.clp.HeapStatistics;
import dev.clp.HeapStatistics.Collection;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.gc.Whitener;
import dev.clp.kl1.machine.mrb.Ledger;
import dev.clp.kl1.workers.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What a run did, for people and for programs. */
record Statistics(Execution.Result run, HeapStatistics heap) {
  String table() {
    Machine machine = run.machine();
    Whitener whitener = machine.whitener();
    Ledger ledger = machine.ledger();
    String text =
        String.format(
            Locale.ROOT,
            "kl1: %,d reductions, %,d suspensions, %,d ms%n%s"
                + "mrb %s: %,d whole-heap passes shortened %,d chains and whitened %,d pointers%s%n"
                + "%s%n%s",
            run.reductions(),
            run.suspensions(),
            run.time().toMillis(),
            workersLine(),
            modeName(),
            whitener.runs(),
            whitener.shortenedChains(),
            whitener.whitenedPointers(),
            machine.mrbChecks() == 0 ? "" : "; " + machine.mrbChecks() + " checks",
            heap.toString().stripTrailing(),
            ledger == null ? "" : new MrbReport(ledger).tables());
    return text.stripTrailing();
  }

  String json() {
    Machine machine = run.machine();
    long atExit = heap.runs(Collection.FUNCTION_EXIT);
    long inLoop = heap.runs(Collection.LOOP);
    long wholeArea = heap.runs(Collection.WHOLE_AREA);
    List<String> members = new ArrayList<>();
    members.add(member("reductions", run.reductions()));
    members.add(member("suspensions", run.suspensions()));
    members.add(member("milliseconds", run.time().toMillis()));
    members.add(member("allocatedWords", heap.allocatedWords()));
    members.add(member("peakWords", heap.peakWords()));
    members.add(member("collections", atExit + inLoop + wholeArea));
    members.add(member("functionExitCollections", atExit));
    members.add(member("loopCollections", inLoop));
    members.add(member("wholeAreaCollections", wholeArea));
    members.add("\"mrb\": \"" + modeName() + "\"");
    members.add(member("mrbChecks", machine.mrbChecks()));
    members.add(member("wholeHeapPasses", machine.whitener().runs()));
    members.add(member("shortenedChains", machine.whitener().shortenedChains()));
    members.add(member("whitenedPointers", machine.whitener().whitenedPointers()));
    Workers.Report workers = run.workers();
    if (workers != null) {
      members.add(member("episodes", workers.phases()));
      members.add("\"workerReductions\": " + workers.reductions());
    }
    Ledger ledger = machine.ledger();
    if (ledger != null) {
      members.addAll(new MrbReport(ledger).jsonMembers());
    }
    return "{\n  " + String.join(",\n  ", members) + "\n}\n";
  }

  private String workersLine() {
    Workers.Report workers = run.workers();
    if (workers == null) {
      return "";
    }
    String shares =
        workers.reductions().stream()
            .map(count -> String.format(Locale.ROOT, "%,d", count))
            .collect(Collectors.joining(" + "));
    return String.format(
        Locale.ROOT,
        "workers: %s reductions; the heap was shared %,d times%n",
        shares,
        workers.phases());
  }

  private String modeName() {
    return run.machine().settings().mode().name().toLowerCase(Locale.ROOT);
  }

  private static String member(String name, long value) {
    return "\"" + name + "\": " + value;
  }
}
