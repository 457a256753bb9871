package dev.clp.launch;

import static dev.clp.launch.Launcher.CHECKOUT;
import static dev.clp.launch.Manual.README;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual's text to the tree. {@link ArchiveIT} runs the README's commands. */
class ManualTest {
  static List<String> pages() throws IOException {
    try (Stream<Path> files = Files.list(CHECKOUT.resolve("docs"))) {
      Stream<String> names = files.map(file -> "docs/" + file.getFileName());
      return Stream.concat(Stream.of(README), names.filter(name -> name.endsWith(".md"))).toList();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "java, examples/java/Squares.java",
    "prolog, examples/kl1/sum.kl1",
    "lisp, examples/ops5/countdown.ops"
  })
  void readmeShowsTheProgramThatItRuns(String language, String file) throws IOException {
    assertThat(Manual.blocks(README, language)).containsExactly(Manual.text(file));
    assertThat(String.join("", Manual.blocks(README, "sh"))).contains(file);
  }

  @Test
  void readmeHasTheMavenSnippetOfTheBuildsPage() throws IOException {
    assertThat(Manual.blocks(README, "xml").get(0))
        .isEqualTo(Manual.blocks("docs/builds.md", "xml").get(0));
  }

  @Test
  void readmeListsEveryPage() throws IOException {
    List<String> listed = new ArrayList<>(linksIn(README));
    listed.add(README);
    assertThat(listed).containsAll(pages());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(String page) throws IOException {
    for (String link : linksIn(page)) {
      String[] parts = link.split("#", 2);
      Path own = CHECKOUT.resolve(page);
      Path target = parts[0].isEmpty() ? own : own.resolveSibling(parts[0]);
      assertThat(target).as(link + " in " + page).exists();
      if (parts.length > 1) {
        assertThat(anchorsIn(target)).as(link + " in " + page).contains(parts[1]);
      }
    }
  }

  @Test
  void mapOfThePapersNamesClassesThatExist() throws IOException {
    List<String> files = new ArrayList<>();
    for (String module : List.of("clp-processor", "clp-runtime", "kl1-on-clp", "examples")) {
      try (Stream<Path> sources = Files.walk(CHECKOUT.resolve(module + "/src/main/java"))) {
        sources.forEach(source -> files.add(source.getFileName().toString()));
      }
    }
    List<String> named = Manual.matches("`([A-Z]\\w+)`", Manual.text("docs/papers.md"));
    assertThat(named).isNotEmpty();
    assertThat(named.stream().filter(name -> !files.contains(name + ".java"))).isEmpty();
  }

  private static List<String> linksIn(String page) throws IOException {
    String prose = Manual.text(page).replaceAll("(?s)```.*?```|`.*?`", "");
    return Manual.matches("\\]\\(([^):]+)\\)", prose);
  }

  private static List<String> anchorsIn(Path page) throws IOException {
    return Manual.matches("(?m)^#+ (.*)", Files.readString(page)).stream()
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }
}
