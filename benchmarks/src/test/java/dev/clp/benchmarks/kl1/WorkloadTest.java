package dev.clp.benchmarks.kl1;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clp.benchmarks.kl1.Workload.Size;
import dev.clp.kl1.Kl1Program;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class WorkloadTest {
  @Test
  void everySizeChangesTheSource() {
    for (Workload full : Workload.all(Size.FULL)) {
      assertThat(Workload.named(full.name(), Size.SMALL).source()).isNotEqualTo(full.source());
      assertThat(Workload.named(full.name(), Size.TINY).source()).isNotEqualTo(full.source());
    }
  }

  @Test
  void aProgramGivesItsAnswerBesideTheBallast() {
    Workload primes = Workload.primesTo500();
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Kl1Program.builder()
        .text("primes.kl1", primes.source())
        .text("ballast.kl1", Workload.resource("ballast.kl1"))
        .build()
        .goal("ballast:main(1000)")
        .standardStreams(InputStream.nullInputStream(), output, output)
        .run();
    assertThat(output.toString(UTF_8).strip()).isEqualTo(primes.answer());
  }

  @Test
  void workersDoubleUpToTheProcessors() {
    assertThat(WorkersSuite.workerCounts(1)).containsExactly(1, 2);
    assertThat(WorkersSuite.workerCounts(2)).containsExactly(1, 2);
    assertThat(WorkersSuite.workerCounts(8)).containsExactly(1, 2, 4, 8);
    assertThat(WorkersSuite.workerCounts(6)).containsExactly(1, 2, 4, 6);
  }
}
