package dev.clp.benchmarks.report;

import java.util.List;

/** The colours of a chart's series, and the key to them. */
final class Legend {
  /** Paul Tol's "muted" scheme, which readers who are colour-blind can tell apart. */
  private static final List<String> COLOURS =
      List.of(
          "#332288", "#ddcc77", "#88ccee", "#cc6677", "#117733", "#aa4499", "#44aa99", "#882255",
          "#999933", "#888888");

  private Legend() {}

  static String colour(int series) {
    return COLOURS.get(series % COLOURS.size());
  }

  static void draw(List<String> names, Markup page) {
    page.open("div", "class", "legend");
    for (int series = 0; series < names.size(); series++) {
      page.open("span").element("i", "", "style", "background:" + colour(series));
      page.text(names.get(series)).close();
    }
    page.close();
  }
}
