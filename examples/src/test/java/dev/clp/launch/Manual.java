package dev.clp.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the README and the pages of docs/, by their paths in the checkout. */
final class Manual {
  static final String README = "README.md";

  private Manual() {}

  static String text(String page) throws IOException {
    return Files.readString(Launcher.CHECKOUT.resolve(page));
  }

  /** The contents of a page's code blocks in one language. */
  static List<String> blocks(String page, String language) throws IOException {
    return matches("(?s)```" + language + "\n(.*?)```", text(page));
  }

  /** The first group of each match. */
  static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
