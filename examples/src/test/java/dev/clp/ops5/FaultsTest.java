package dev.clp.ops5;

import static dev.clp.ops5.Programs.output;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedWriter;
import java.io.Reader;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultsTest {
  @Test
  void reportsEveryFaultBeforeAnythingRuns() {
    StringWriter output = new StringWriter();
    Ops5 engine = new Ops5(Reader.nullReader(), output);
    String program =
        """
        (literalize a x)
        (write too early)
        (p one (a ^y <v>)
           (a ^x > b)
           --> (write <v>))
        (p two (a) --> (write <v>)
           (remove 2))
        (p open (a) --> (halt)
        (p three - (a) --> (jump))
        (p four (a ^x < <v>))
        (walk)
        """;
    assertThatThrownBy(() -> engine.evaluate("f.ops", program))
        .isInstanceOfSatisfying(Ops5Exception.class, e -> assertThat(e.isInSource()).isTrue())
        .hasMessage(
            """
            f.ops:3: rule ONE: attribute Y is not declared by literalize or literal
            f.ops:4: rule ONE: expected a number or a variable after a comparison, but found B
            f.ops:6: rule TWO: variable <V> is not bound
            f.ops:7: rule TWO: there is no element 2 among 1 positive conditions
            f.ops:8: rule OPEN: the ( that starts here is never closed
            f.ops:9: rule THREE: the first condition cannot be negated
            f.ops:9: rule THREE: JUMP is not an action
            f.ops:10: rule FOUR: there is no --> after the conditions
            f.ops:11: expected a rule, a declaration or a command, but found WALK\
            """);
    assertThat(output.toString()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          ()                                  @ expected a command
          )                                   @ this ) closes nothing
          (write |a)                          @ the | opened on line 1 is never closed
          (write 1e99)                        @ too large for a float
          (p)                                 @ expected the name of the rule
          (p r --> (halt))                    @ there is no condition
          (p r (a << b) -->)                  @ expected a constant or >>
          (p r (a { b) -->)                   @ expected }
          (p r (a > <x>) -->)                 @ before it is bound
          (p r (a ^0 b) -->)                  @ a field number from 1
          (p r (a) - (b <x>) --> (write <x>)) @ <X> is not bound
          (p r (a) --> (make b (crlf)))       @ CRLF belongs in write
          (p r (a) --> (call f))              @ nor declared external
          (external f)                        @ no Java function is given for F
          (literal x = 2 y = 2) (literalize a x y) @ are both field 2
          (run -1)                            @ expected a number of firings
          """)
  void namesTheCause(String program, String reason) {
    assertThatThrownBy(() -> output(program))
        .isInstanceOf(Ops5Exception.class)
        .hasMessageStartingWith("test.ops:1: ")
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          (write (compute 1 // 0))       @ division by zero
          (write (compute <x> + 1))      @ compute needs a number, but was given B
          (write (tabto <x>))            @ expected a column
          (openfile f |no/such file| in) @ no such file or directory
          (closefile f)                  @ F is not an open file
          (build s (a) (halt))           @ there is no -->
          """)
  void failedActionKeepsEarlierOutput(String action, String reason) {
    StringWriter output = new StringWriter();
    Ops5 engine = new Ops5(Reader.nullReader(), new BufferedWriter(output));
    String program = "(p r (a <x>) --> (write before)\n" + action + ") (make a b) (run)";
    assertThatThrownBy(() -> engine.evaluate("f.ops", program))
        .isInstanceOfSatisfying(Ops5Exception.class, e -> assertThat(e.isInSource()).isFalse())
        .hasMessageStartingWith("f.ops:2: rule R: ")
        .hasMessageContaining(reason);
    assertThat(output).hasToString("BEFORE ");
  }

  @Test
  void boundsWhatItRecursesOver() {
    assertThatThrownBy(() -> output("(".repeat(100_000))).hasMessageContaining("nested more than");
    assertThatThrownBy(() -> output("(p r" + " (a)".repeat(5_000) + " -->)"))
        .hasMessageContaining("at most 250 conditions");
    assertThat(output("(p r" + " (a)".repeat(250) + " --> (write ok)) (make a) (run)"))
        .isEqualTo("OK ");
    assertThat(output("(write (compute 0" + " + 1".repeat(50_000) + "))")).isEqualTo("50000 ");
  }
}
