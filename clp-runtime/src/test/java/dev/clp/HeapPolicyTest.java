package dev.clp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeapPolicyTest {
  @Test
  void thePaperPresetHasThePapersFigures() {
    HeapPolicy paper = with(Map.of("clp.policy", "paper"));
    assertThat(paper).isEqualTo(HeapPolicy.paper());
    assertThat(paper.toString())
        .contains("maxDepth=10, minCells=50, minGarbageRatio=0.7, twoPointers=true")
        .contains("markThreshold=0.05, markInterval=100, markStep=1, markStepShare=0.01");
  }

  @Test
  void aPropertyChangesThePreset() {
    assertThat(with(Map.of("clp.policy", "paper", "clp.minCells", "7", "clp.maxHeap", "64M")))
        .isEqualTo(HeapPolicy.paper().withMinCells(7).withMaxBytes(64 << 20));
  }

  @ParameterizedTest
  @CsvSource({
    "maxHeap, 1048576",
    "stress, true",
    "maxDepth, 3",
    "minCells, 3",
    "restFactor, 2",
    "minGarbageRatio, 0.25",
    "twoPointers, true",
    "wholeAfter, 3",
    "fullAfter, 3",
    "temporaryCells, 64",
    "semiStaticCells, 3",
    "incremental, false",
    "markThreshold, 0.5",
    "markInterval, 3",
    "markStep, 3",
    "markStepShare, 0.25",
    "cacheList, false",
    "inlineBlocks, false",
    "copyThreads, 2",
    "pageWords, 64",
    "balancing, paper"
  })
  void everySettingHasAProperty(String name, String value) {
    assertThat(HeapPolicy.defaults().toString()).doesNotContainPattern(name + "=" + value + "[,}]");
    assertThat(with(Map.of("clp." + name, value)).toString())
        .containsPattern(name + "=" + value + "[,}]");
  }

  @ParameterizedTest
  @CsvSource({
    "clp.maxHeap, lots, a size such as",
    "clp.maxHeap, 99999999999999g, a size such as",
    "clp.maxHeap, 64, at least 16k",
    "clp.stress, yes, true or false",
    "clp.policy, fast, default or paper",
    "clp.minGarbageRatio, 70, from 0 to 1",
    "clp.markThreshold, NaN, from 0 to 1",
    "clp.minCells, 1.5, a whole number",
    "clp.temporaryCells, 1000, a power of two",
    "clp.copyThreads, -1, from 0 to 256",
    "clp.pageWords, 100, a power of two",
    "clp.balancing, stealing, default or paper"
  })
  void aBadValueIsNamed(String name, String value, String expected) {
    assertThatThrownBy(() -> with(Map.of(name, value)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(name, value, expected);
  }

  @Test
  void aPropertyInTheWrongCaseIsNotIgnored() {
    assertThatThrownBy(() -> with(Map.of("clp.maxheap", "4m")))
        .hasMessageContaining("write clp.maxHeap");
  }

  @Test
  void aPolicyIsNotChangedByItsCopies() {
    HeapPolicy policy = HeapPolicy.defaults();
    assertThat(policy.withStress(true)).isNotEqualTo(policy);
    assertThat(policy).isEqualTo(HeapPolicy.defaults());
  }

  private static HeapPolicy with(Map<String, String> properties) {
    properties.forEach(System::setProperty);
    try {
      return HeapPolicy.fromSystemProperties();
    } finally {
      properties.keySet().forEach(System::clearProperty);
    }
  }
}
