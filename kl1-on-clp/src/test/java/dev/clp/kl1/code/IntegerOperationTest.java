package dev.clp.kl1.code;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pins the table's own answers at the edges. The engines are tested against the table. */
class IntegerOperationTest {
  @ParameterizedTest
  @CsvSource({
    "ADD, 4611686018427387903, 1, -4611686018427387904",
    "SUBTRACT, -4611686018427387904, 1, 4611686018427387903",
    "MULTIPLY, 4611686018427387903, 2, -2",
    "DIVIDE, -7, 2, -3",
    "DIVIDE, 4294967296, 2, 2147483648",
    "DIVIDE, -4611686018427387904, -1, -4611686018427387904",
    "DIVIDE, 1, 0, division by zero",
    "MODULO, -7, 2, -1",
    "MODULO, 7, -2, 1",
    "MODULO, 2147483648, 7, 2",
    "MODULO, 1, 0, division by zero",
    "SHIFT_LEFT, 1, 62, -4611686018427387904",
    "SHIFT_LEFT, 1, 64, 0",
    "SHIFT_LEFT, 1, -1, the shift count is negative",
    "SHIFT_RIGHT, -5, 64, -1",
    "SHIFT_RIGHT, 5, 64, 0",
    "AND, -4, 6, 4",
    "OR, -4, 6, -2",
    "EXCLUSIVE_OR, -4, 6, -6",
    "ADD_32, 2147483646, 1, 2147483647",
    "ADD_32, 2147483647, 1, overflow",
    "SUBTRACT_32, -1, 2147483647, -2147483648",
    "SUBTRACT_32, 0, -2147483648, overflow",
    "MULTIPLY_32, 65536, -32768, -2147483648",
    "MULTIPLY_32, 65536, 32768, overflow",
    "DIVIDE_32, -7, 2, -3",
    "DIVIDE_32, -2147483648, -1, overflow",
    "DIVIDE_32, 1, 0, division by zero",
    "SHIFT_LEFT_LOGICAL, 3, 31, -2147483648",
    "SHIFT_LEFT_LOGICAL, 1, 32, the shift count must be less than 32",
    "SHIFT_RIGHT_LOGICAL, -1, 1, 2147483647",
    "SHIFT_RIGHT_LOGICAL, -1, 0, -1",
    "SHIFT_RIGHT_LOGICAL, 1, -1, the shift count is negative",
    "ABS, -7, -7, 7",
    "ABS, -2147483648, -2147483648, overflow",
    "MIN, -1, 1, -1",
    "MAX, -1, 1, 1"
  })
  void rowGivesItsAnswer(IntegerOperation row, long left, long right, String expected) {
    assertThat(answerOf(row, left, right)).isEqualTo(expected);
  }

  private static String answerOf(IntegerOperation row, long left, long right) {
    if (!row.domain().contains(right)) {
      return row.domain().objectionTo(right);
    }
    long result = row.apply(left, right);
    return row.overflows(result) ? "overflow" : Long.toString(result);
  }
}
