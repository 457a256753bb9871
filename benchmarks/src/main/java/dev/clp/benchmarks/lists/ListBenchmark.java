package dev.clp.benchmarks.lists;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Times each list program on both kinds of memory, in JVMs of their own. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ListBenchmark {
  @Param public ListProgram program = ListProgram.TAK;

  @Benchmark
  public long clp() {
    return program.onClp(program.size());
  }

  @Benchmark
  public long plain() {
    return program.onPlainJava(program.size());
  }
}
