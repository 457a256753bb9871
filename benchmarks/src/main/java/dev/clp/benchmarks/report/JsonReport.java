package dev.clp.benchmarks.report;

import static dev.clp.benchmarks.json.JsonWriter.object;

import dev.clp.benchmarks.json.Json;
import dev.clp.benchmarks.json.JsonWriter;
import dev.clp.benchmarks.result.BarChart;
import dev.clp.benchmarks.result.Block;
import dev.clp.benchmarks.result.Column;
import dev.clp.benchmarks.result.Note;
import dev.clp.benchmarks.result.PeerRatio;
import dev.clp.benchmarks.result.Plot;
import dev.clp.benchmarks.result.Results.Check;
import dev.clp.benchmarks.result.Results.SkippedPeer;
import dev.clp.benchmarks.result.SuiteRun;
import dev.clp.benchmarks.result.Table;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A run as JSON, with all that the page needs. Members are named as the components of the model's
 * records, a block has a {@code type} too, and a figure that was not measured is {@code null}.
 */
public final class JsonReport {
  private JsonReport() {}

  public static void write(SuiteRun run, Path file) throws IOException {
    Files.writeString(file, JsonWriter.write(tree(run)) + "\n");
  }

  /** Throws with a message that names the file, if it is not what {@link #write} makes. */
  public static SuiteRun read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + ": no such file");
    }
    try {
      return run(Json.parse(Files.readAllBytes(file)));
    } catch (IllegalArgumentException e) {
      throw new IOException(file + " is not the result of a suite: " + e.getMessage(), e);
    }
  }

  private static Object tree(Object value) {
    if (value instanceof List<?> elements) {
      return elements.stream().map(JsonReport::tree).toList();
    }
    Map<String, Object> members =
        value instanceof Block ? object("type", value.getClass().getSimpleName()) : object();
    if (value instanceof Table table) {
      members.putAll(object("title", table.title(), "labelHeading", table.labelHeading()));
      members.putAll(object("columns", tree(table.columns()), "rows", tree(table.rows())));
    } else if (value instanceof Record) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        members.put(component.getName(), tree(valueOf(component, value)));
      }
    } else {
      return value;
    }
    return members;
  }

  private static Object valueOf(RecordComponent component, Object record) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The model's records must be public", e);
    }
  }

  private static SuiteRun run(Json run) {
    return new SuiteRun(
        run.get("suite").text(),
        run.get("title").text(),
        run.get("quick").isTrue(),
        run.get("started").text(),
        run.get("seconds").number(),
        run.get("machine").text(),
        // Older files have no ratios, and must still open.
        run.names().contains("ratios") ? run.get("ratios").list(JsonReport::ratio) : List.of(),
        run.get("blocks").list(JsonReport::block),
        run.get("checks")
            .list(check -> new Check(check.get("claim").text(), check.get("holds").isTrue())),
        run.get("skippedPeers")
            .list(peer -> new SkippedPeer(peer.get("peer").text(), peer.get("reason").text())));
  }

  private static PeerRatio ratio(Json ratio) {
    return new PeerRatio(
        ratio.get("subject").text(),
        ratio.get("peer").text(),
        ratio.get("geometricMean").number(),
        ratio.get("least").number(),
        ratio.get("greatest").number());
  }

  private static Block block(Json block) {
    String type = block.get("type").text();
    return switch (type) {
      case "Table" -> table(block);
      case "BarChart" -> barChart(block);
      case "Plot" -> plot(block);
      case "Note" -> new Note(block.get("text").text());
      default -> throw new IllegalArgumentException("no block has the type " + type);
    };
  }

  private static Table table(Json json) {
    Table table = new Table(json.get("title").text(), json.get("labelHeading").text());
    for (Column column : json.get("columns").list(JsonReport::column)) {
      table.column(column.heading(), column.decimals());
    }
    for (Json row : json.get("rows").list(row -> row)) {
      table.row(row.get("label").text(), figures(row).stream().mapToDouble(f -> f).toArray());
    }
    return table;
  }

  private static BarChart barChart(Json chart) {
    return new BarChart(
        chart.get("title").text(),
        chart.get("style").constant(BarChart.Style.class),
        chart.get("labels").list(Json::text),
        chart
            .get("series")
            .list(bars -> new BarChart.Bars(column(bars.get("column")), figures(bars))));
  }

  private static Plot plot(Json plot) {
    return new Plot(
        plot.get("title").text(),
        plot.get("style").constant(Plot.Style.class),
        plot.get("xAxis").text(),
        plot.get("yAxis").text(),
        plot.get("series").list(JsonReport::series));
  }

  private static Plot.Series series(Json series) {
    List<Plot.Point> points =
        series.get("points").list(at -> new Plot.Point(at.get("x").number(), at.get("y").number()));
    return new Plot.Series(series.get("name").text(), points);
  }

  private static Column column(Json column) {
    return new Column(column.get("heading").text(), (int) column.get("decimals").number());
  }

  private static List<Double> figures(Json owner) {
    return owner.get("figures").list(Json::number);
  }
}
