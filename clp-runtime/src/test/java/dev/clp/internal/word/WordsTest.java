package dev.clp.internal.word;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WordsTest {
  @Property(seed = "1")
  void everyWordIsOfAtMostOneType(@ForAll byte high, @ForAll long rest) {
    long word = (long) high << 56 | rest >>> 8;
    Stream<Boolean> types =
        Stream.of(
            Words.isInteger(word),
            Reals.isImmediate(word),
            Words.isSymbol(word),
            Words.isCons(word),
            Words.isVariable(word),
            Words.isTermBlock(word),
            Words.isByteBlock(word),
            Words.isTermHeader(word),
            Words.isByteHeader(word));
    assertThat(types.filter(is -> is)).hasSizeLessThanOrEqualTo(1);
  }

  @Property(seed = "2")
  void aDoubleThatFitsComesBackExactly(@ForAll short signAndExponent, @ForAll long fraction) {
    double value = Double.longBitsToDouble((long) signAndExponent << 52 | fraction >>> 12);
    double magnitude = Math.abs(value);
    if (Reals.fitsInWord(value)) {
      long word = Reals.encode(value);
      assertThat(Reals.isImmediate(word)).isTrue();
      assertThat(Double.doubleToLongBits(Reals.decode(word)))
          .isEqualTo(Double.doubleToLongBits(value));
    } else {
      assertThat(magnitude < 1e-76 || magnitude > 1e76).isTrue();
    }
  }

  @Example
  void theSpecialDoublesAreImmediate() {
    for (double value : new double[] {0.0, -0.0, Double.NaN, 1 / 0.0, -1 / 0.0, Double.MIN_VALUE}) {
      assertThat(Reals.fitsInWord(value)).isTrue();
      assertThat(Double.compare(Reals.decode(Reals.encode(value)), value)).isZero();
    }
  }

  @Example
  void theConstantsInUsersClassesNeverChange() {
    assertThat(Words.NIL).isEqualTo(0xA800_0000_0000_0000L).isEqualTo(Symbols.intern("nil"));
    assertThat(Words.T).isEqualTo(0xA800_0000_0000_0001L).isEqualTo(Symbols.intern("t"));
  }
}
