package dev.clp.internal.ops;

import static dev.clp.internal.ops.ClpOps.car;
import static dev.clp.internal.ops.ClpOps.cdr;
import static dev.clp.internal.word.Words.NIL;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import dev.clp.ConsKind;
import dev.clp.internal.heap.Memory;
import dev.clp.internal.term.Types;
import dev.clp.internal.text.InputFile;
import dev.clp.internal.text.OutputFile;
import dev.clp.internal.text.TextFile;
import dev.clp.internal.word.Words;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;

/** What the weaver puts in place of calls to {@link dev.clp.TermFiles}. */
public final class TermFilesOps {
  private TermFilesOps() {}

  @MayCopy
  public static long openInput(Path path, Memory memory) {
    return openInput(path, UTF_8, memory);
  }

  @MayCopy
  public static long openInput(Path path, Charset charset, Memory memory) {
    return wrap(InputFile.open(path, charset), memory);
  }

  @MayCopy
  public static long openInput(InputStream stream, String name, Charset charset, Memory memory) {
    return wrap(new InputFile(name, stream, charset), memory);
  }

  @MayCopy
  public static long openOutput(Path path, Memory memory) {
    return openOutput(path, UTF_8, memory);
  }

  @MayCopy
  public static long openOutput(Path path, Charset charset, Memory memory) {
    return wrap(OutputFile.open(path, charset), memory);
  }

  @MayCopy
  public static long openAppend(Path path, Memory memory) {
    return openAppend(path, UTF_8, memory);
  }

  @MayCopy
  public static long openAppend(Path path, Charset charset, Memory memory) {
    return wrap(OutputFile.open(path, charset, CREATE, APPEND), memory);
  }

  public static boolean isFile(long term, Memory memory) {
    return Types.isBlock(term, Words.FILE_TYPE, memory);
  }

  public static boolean hasNext(long file, Memory memory) {
    return input("TermFiles.hasNext", file, memory).hasNext();
  }

  @MayCopy
  public static long readForm(long file, Memory memory) {
    return readForm(file, ConsKind.TEMPORARY, memory);
  }

  @MayCopy
  public static long readForm(long file, ConsKind kind, Memory memory) {
    return input("TermFiles.readForm", file, memory)
        .read(Objects.requireNonNull(kind, "kind"), memory);
  }

  public static int formLine(long file, Memory memory) {
    return input("TermFiles.formLine", file, memory).formLine();
  }

  public static int formColumn(long file, Memory memory) {
    return input("TermFiles.formColumn", file, memory).formColumn();
  }

  @Allocates
  public static long readLine(long file, Memory memory) {
    return input("TermFiles.readLine", file, memory).readLine(memory);
  }

  public static void writeForm(long file, long term, Memory memory) {
    output("TermFiles.writeForm", file, memory).writeForm(term, memory);
  }

  public static void writeText(long file, String text, Memory memory) {
    output("TermFiles.writeText", file, memory).write(text);
  }

  public static void flush(long file, Memory memory) {
    output("TermFiles.flush", file, memory).flush();
  }

  public static void close(long file, Memory memory) {
    if (!isFile(file, memory)) {
      throw Faults.wrongType("TermFiles.close", "a file", file, memory);
    }
    ((TextFile) memory.attachments().unwrap(file)).close();
  }

  @Allocates
  public static long readForms(Path path, Memory memory) {
    return readForms(path, UTF_8, memory);
  }

  @Allocates
  public static long readForms(Path path, Charset charset, Memory memory) {
    InputFile file = InputFile.open(path, charset);
    try {
      ListBuilder forms = new ListBuilder(memory);
      while (file.hasNext()) {
        forms.add(file.read(ConsKind.DYNAMIC, memory));
      }
      return forms.endWith(NIL);
    } finally {
      file.close();
    }
  }

  public static void writeForms(Path path, long forms, Memory memory) {
    ListShapes.properLength("TermFiles.writeForms", forms, memory);
    OutputFile file = OutputFile.open(path, UTF_8);
    try {
      for (long rest = forms; rest != NIL; rest = cdr(rest, memory)) {
        file.writeForm(car(rest, memory), memory);
      }
    } finally {
      file.close();
    }
  }

  private static long wrap(TextFile file, Memory memory) {
    return memory.attachments().wrap(Words.FILE_TYPE, file);
  }

  private static InputFile input(String operation, long file, Memory memory) {
    if (isFile(file, memory) && memory.attachments().unwrap(file) instanceof InputFile input) {
      return input;
    }
    throw Faults.wrongType(operation, "an input file", file, memory);
  }

  private static OutputFile output(String operation, long file, Memory memory) {
    if (isFile(file, memory) && memory.attachments().unwrap(file) instanceof OutputFile output) {
      return output;
    }
    throw Faults.wrongType(operation, "an output file", file, memory);
  }
}
