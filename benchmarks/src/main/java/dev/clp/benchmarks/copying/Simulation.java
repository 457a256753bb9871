package dev.clp.benchmarks.copying;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.Heap;
import dev.clp.HeapPolicy;
import dev.clp.benchmarks.kl1.Workload;
import dev.clp.internal.copy.CopyReport;
import dev.clp.internal.copy.InTurn;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.dynamic.CopyingCollector;
import dev.clp.kl1.Kl1Program;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Collects with the real collector's eight copiers stepped in turn, and keeps their reports. */
final class Simulation {
  static final int COPIERS = 8;

  /** Writes to standard error before the program starts, which lets Java code reach its heap. */
  private static final String STARTER =
      """
      :- module starter.
      main :- klicio:klicio([stderr(normal([nl, fflush(Done)]))]), start(Done).
      start(Done) :- wait(Done) | main:main.
      """;

  private final HeapPolicy policy;
  private final List<CopyReport> reports = new ArrayList<>();

  private Simulation(HeapPolicy.Balancing balancing) {
    this.policy = HeapPolicy.defaults().withBalancing(balancing);
  }

  static List<CopyReport> of(HeapShape shape, int wordCount, HeapPolicy.Balancing balancing) {
    Simulation simulation = new Simulation(balancing);
    try (Heap heap = Heap.create(simulation.policy)) {
      heap.run(
          () -> {
            simulation.takeOver(Memory.current());
            shape.buildAndCollect(Memory.current(), wordCount);
          });
    }
    return simulation.reports;
  }

  /** Runs one of the KL1 suite's programs, checks its answer, and reports each whole collection. */
  static List<CopyReport> ofKl1(String name, HeapPolicy.Balancing balancing) {
    Workload workload = Workload.named(name, Workload.Size.SMALL);
    Simulation simulation = new Simulation(balancing);
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    OutputStream errors =
        new OutputStream() {
          @Override
          public void write(int unused) {
            simulation.takeOver(Memory.current());
          }
        };
    Kl1Program.builder()
        .text(name + ".kl1", workload.source())
        .text("starter.kl1", STARTER)
        .build()
        .goal("starter:main")
        .heapPolicy(simulation.policy)
        .standardStreams(InputStream.nullInputStream(), output, errors)
        .run();
    if (!output.toString(UTF_8).strip().equals(workload.answer())) {
      throw new IllegalStateException(name + " printed " + output.toString(UTF_8));
    }
    return simulation.reports;
  }

  private void takeOver(Memory memory) {
    CopyingCollector copying = memory.collector().newCopying(new InTurn(COPIERS));
    copying.observe(reports::add);
    memory.collector().useCopying(copying);
  }
}
