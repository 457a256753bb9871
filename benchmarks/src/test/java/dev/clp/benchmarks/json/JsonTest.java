package dev.clp.benchmarks.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
  @Test
  void readsWhatAnEditorMayHaveSaved() {
    Json json =
        Json.parse("\ufeff{\r\n\"a\" : [-1.5e2, null],\t\"b\": \" \\n\\u00e9\\/\", \"c\": {}}");
    assertThat(json.names()).containsExactly("a", "b", "c");
    assertThat(json.get("a").list(Json::number)).containsExactly(-150.0, Double.NaN);
    assertThat(json.get("b").text()).isEqualTo(" \n\u00e9/");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[1,]", "[1", "{a: 1}", "\"open", "\"\\", "\"\\x\"", "1 2", "NaN"})
  void refusesWhatIsNotJson(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Json.parse("\n" + text))
        .withMessageEndingWith("on line 2");
  }

  @Test
  void refusesAnEmptyText() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Json.parse("\n"))
        .withMessageContaining("No content");
  }

  @Test
  void refusesNestingThatWouldOverflowTheStack() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Json.parse("[".repeat(100_000)))
        .withMessageContaining("nesting depth");
  }
}
