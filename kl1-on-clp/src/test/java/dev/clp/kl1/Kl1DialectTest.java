package dev.clp.kl1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class Kl1DialectTest {
  private static final String SOURCE =
      """
      :- module shapes.
      :- public grow/2, same/2, wide/1.
      grow(box(Side), Grown) :- true | java:wrap(~(Side + 1), Grown).
      same(X, Y) :- true | X = Y.
      wide(String) :- true | new_string(String, 1, 16).
      secret :- true | append_string("a", "b", _).
      """;

  private static Kl1Program.Builder builder() {
    return Kl1Program.builder()
        .text("shapes", SOURCE)
        .predicate("java", "wrap", 1, 1, in -> List.of(Kl1Term.functor("box", in.get(0))));
  }

  private final Kl1Program program = builder().dialect(Kl1Dialect.PDSS).build();

  @Test
  void functorsFromJavaBecomeVectors() {
    Kl1Goal goal = program.goal("shapes:grow(In, Out)").bind("In", Kl1Term.parse("box(1)"));
    assertThat(goal.run().get("Out")).isEqualTo(Kl1Term.parse("{box,2}"));
  }

  @Test
  void numbersFromJavaMustFit32Bits() {
    assertThat(program.goal("shapes:same(0.1, X)").run().get("X")).isEqualTo(Kl1Term.real(0.1f));
    assertThatThrownBy(program.goal("shapes:same(4294967296, _)")::run)
        .hasMessageContaining("4294967296 does not fit");
  }

  @Test
  void wideStringIsNotHandedToJava() {
    assertThatThrownBy(program.goal("shapes:wide(S)")::run).hasMessageContaining("8 bits");
  }

  @Test
  void goalMustBePublic() {
    assertThatThrownBy(() -> program.goal("shapes:secret"))
        .isInstanceOf(Kl1Exception.class)
        .hasMessage("shapes:secret/0 is not public");
  }

  @Test
  void wrongDialectIsPointedOut() {
    assertThatThrownBy(builder()::build).hasMessageContaining("looks like Kl1Dialect.PDSS");
  }
}
