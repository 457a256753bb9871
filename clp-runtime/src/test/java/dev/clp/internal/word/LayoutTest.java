package dev.clp.internal.word;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

@RawWords
class LayoutTest {
  @Test
  void bothWordsOfAPairAreSlots() {
    long[] cars = {0, -1, Words.NIL, Words.consPointer(Words.dynamicArea(1), 4), Reals.encode(2)};
    for (long car : cars) {
      assertThat(Layout.objectWords(car)).isEqualTo(2);
      assertThat(Layout.firstSlot(car)).isZero();
      assertThat(Layout.hasRawWords(car)).isFalse();
    }
  }

  @Test
  void aTermBlockHasOnlySlotsAfterItsHeader() {
    long header = Words.termHeader(Words.VECTOR_TYPE, 5);
    assertThat(Layout.objectWords(header)).isEqualTo(6);
    assertThat(Layout.firstSlot(header)).isEqualTo(1);
    assertThat(Layout.hasRawWords(header)).isFalse();
  }

  @Test
  void aByteBlockIsRoundedUpToWordsAndHasNoSlot() {
    int[][] bytesAndRawWords = {{0, 0}, {1, 1}, {8, 1}, {9, 2}, {Integer.MAX_VALUE, 1 << 28}};
    for (int[] row : bytesAndRawWords) {
      long header = Words.byteHeader(Words.LATIN1_TYPE, row[0]);
      assertThat(Layout.rawWords(header)).isEqualTo(row[1]);
      assertThat(Layout.objectWords(header)).isEqualTo(1 + row[1]);
      assertThat(Layout.firstSlot(header)).isEqualTo(1 + row[1]);
    }
  }

  @Test
  void paddingIsOneDeadObject() {
    long[] words = new long[8];
    Layout.pad(words, 1, 6);
    assertThat(Layout.isFiller(words[1])).isTrue();
    assertThat(Layout.objectWords(words[1])).isEqualTo(5);
    assertThat(Layout.isFiller(words[0])).isFalse();
  }
}
