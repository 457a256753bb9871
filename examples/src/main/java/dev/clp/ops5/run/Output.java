package dev.clp.ops5.run;

import dev.clp.ops5.syntax.Fault;
import java.io.IOException;
import java.io.Writer;

/** A destination of {@code write}, which knows the column it has reached. */
public final class Output {
  private final String name;
  private final Writer writer;
  private int column;

  Output(String name, Writer writer) {
    this.name = name;
    this.writer = writer;
  }

  void print(String text) {
    try {
      writer.write(text);
    } catch (IOException e) {
      throw Fault.ofIo("write to " + name, e);
    }
    int lineStart = text.lastIndexOf('\n') + 1;
    column = (lineStart > 0 ? 0 : column) + text.codePointCount(lineStart, text.length());
  }

  /** Prints a line of its own. */
  public void printLine(String line) {
    endLine();
    print(line);
    print("\n");
  }

  public void endLine() {
    if (column > 0) {
      print("\n");
    }
  }

  /** Moves to a column counted from 1, on a new line if this one is past it. */
  void tabTo(int target) {
    if (column >= target) {
      print("\n");
    }
    print(" ".repeat(target - 1 - column));
  }

  /** May be called from any thread. */
  public void flush() {
    try {
      writer.flush();
    } catch (IOException e) {
      throw Fault.ofIo("write to " + name, e);
    }
  }

  void close() {
    try {
      writer.close();
    } catch (IOException e) {
      throw Fault.ofIo("write to " + name, e);
    }
  }
}
