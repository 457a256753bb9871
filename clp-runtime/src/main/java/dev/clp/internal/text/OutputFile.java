package dev.clp.internal.text;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.heap.core.StackProbe;
import java.io.IOException;
import java.io.Writer;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A buffered text file that is closed when it becomes unreachable, or at exit, if not before. */
public final class OutputFile implements TextFile {
  private static final Cleaner CLEANER = Cleaner.create();
  private static final Set<Sink> OPEN = ConcurrentHashMap.newKeySet();

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Sink::run), "clp-files"));
    } catch (IllegalStateException e) {
      // The JVM is exiting already, so the hook that opened this file must close it.
    }
  }

  /** All that the cleaner and the exit hook need; it must not refer to its file. */
  private record Sink(String name, Writer writer) implements Runnable {
    void close() throws IOException {
      if (OPEN.remove(this)) {
        writer.close();
      }
    }

    @Override
    public void run() {
      try {
        close();
      } catch (IOException e) {
        System.err.println("clp: " + TextFile.failure("write", name, e).getMessage());
      }
    }
  }

  private final Sink sink;
  private boolean hasWarned;

  private OutputFile(Sink sink) {
    this.sink = sink;
  }

  public static OutputFile open(Path path, Charset charset, OpenOption... options) {
    try {
      Sink sink = new Sink(path.toString(), Files.newBufferedWriter(path, charset, options));
      OutputFile file = new OutputFile(sink);
      OPEN.add(sink);
      CLEANER.register(file, sink);
      return file;
    } catch (IOException e) {
      throw TextFile.failure("write", path.toString(), e);
    }
  }

  @Override
  public String name() {
    return sink.name();
  }

  public void writeForm(long term, Memory memory) {
    write(Printer.print(term, memory, this::warnOf) + "\n");
  }

  private void warnOf(String atom) {
    if (!hasWarned) {
      System.err.println(
          "clp: warning: "
              + name()
              + " now holds "
              + atom
              + ", which cannot be read back. Write a table as its HashTables.entries, and a Java object as a term.");
      hasWarned = true;
    }
  }

  public void write(String text) {
    StackProbe.ensureHeadroom(StackProbe.COLLECTION_CALLS);
    try {
      writer().write(text);
    } catch (IOException e) {
      throw TextFile.failure("write", name(), e);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  public void flush() {
    try {
      writer().flush();
    } catch (IOException e) {
      throw TextFile.failure("write", name(), e);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  @Override
  public void close() {
    try {
      sink.close();
    } catch (IOException e) {
      throw TextFile.failure("write", name(), e);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  private Writer writer() {
    if (!OPEN.contains(sink)) {
      throw TextFile.closed(name());
    }
    return sink.writer();
  }
}
