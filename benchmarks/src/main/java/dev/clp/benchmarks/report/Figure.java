package dev.clp.benchmarks.report;

import java.util.List;

/** What every chart has: a caption, the colours of its series, their key, and a canvas. */
final class Figure {
  static final double WIDTH = 540;

  /** Paul Tol's "muted" scheme, which readers who are colour-blind can tell apart. */
  private static final List<String> COLOURS =
      List.of(
          "#332288", "#ddcc77", "#88ccee", "#cc6677", "#117733", "#aa4499", "#44aa99", "#882255",
          "#999933", "#888888");

  private Figure() {}

  static String colour(int series) {
    return COLOURS.get(series % COLOURS.size());
  }

  /** Leaves the figure and its canvas open, for the caller to draw and then close both. */
  static void open(String title, List<String> names, double height, Markup page) {
    page.open("figure").element("figcaption", title);
    page.open("div", "class", "legend");
    for (int series = 0; series < names.size(); series++) {
      page.open("span").element("i", "", "style", "background:" + colour(series));
      page.text(names.get(series)).close();
    }
    page.close();
    page.open("svg", "viewBox", "0 0 " + WIDTH + " " + height, "role", "img", "aria-label", title);
  }
}
