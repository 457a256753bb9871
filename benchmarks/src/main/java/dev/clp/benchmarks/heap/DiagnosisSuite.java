package dev.clp.benchmarks.heap;

import dev.clp.benchmarks.ChildJvm;
import dev.clp.benchmarks.Suite;
import dev.clp.benchmarks.result.Results;
import dev.clp.benchmarks.result.Table;
import dev.clp.diagnosis.DiagnosisMain;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tables 3 and 4 of the clp paper, as {@code bin/diagnosis} prints them. */
public final class DiagnosisSuite implements Suite {
  /** A subject, which only its first row names; the source of the figures; and those. */
  private static final Pattern ROW =
      Pattern.compile("(.*?)\\s+(published|paper|default)((?: +[-\\d,.]+)+)");

  @Override
  public void run(boolean quick, Results results) {
    report(ChildJvm.run(List.of(), DiagnosisMain.class), results);
  }

  static void report(List<String> lines, Results results) {
    results.note(
        "Section 5 of Oda, \"A Memory Management Method for List Processing on C"
            + " Language\", measured a fault-diagnosis system on a SPARCstation 2. That system is"
            + " not available. Ours is a generated stand-in of the same size, with 40,000"
            + " objects that hold lists, so the figures can be set side by side but do not"
            + " reproduce the paper's. The preset named paper uses the paper's thresholds. The"
            + " paper's collector could not run in loops, and our symbols take no cells. The"
            + " paper's figures for tak are in the section on the list programs.");
    Table collections = results.table("Collections (table 3)", "Collection");
    collections.columns(0, "Runs", "Avoided").column("Mean ms", 3).column("Reclaimed", 2);
    Table cells = results.table("Cells (table 4)", "Kind");
    cells.columns(0, "Total", "At the end", "Reserved");
    Table table = collections;
    String subject = "";
    for (String line : lines) {
      Matcher row = ROW.matcher(line);
      if (line.startsWith("Table 4")) {
        table = cells;
      } else if (line.contains(" the fault in part ")) {
        results.check(line, line.contains(" found "));
      } else if (row.matches()) {
        subject = row.group(1).isEmpty() ? subject : row.group(1);
        String source = row.group(2).equals("published") ? "published" : row.group(2) + " preset";
        table.row(subject + ", " + source, figures(row.group(3)));
      }
    }
  }

  private static double[] figures(String text) {
    return Pattern.compile(" +")
        .splitAsStream(text.strip().replace(",", ""))
        .mapToDouble(figure -> figure.equals("-") ? Table.MISSING : Double.parseDouble(figure))
        .toArray();
  }
}
