package dev.clp.kl1.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.machine.mrb.MrbMode;
import dev.clp.kl1.syntax.Source;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** All that a jar holds of a program: its sources, and how to run them. */
public record PackedProgram(List<Source> sources, String goal, Dialect dialect, MrbMode mrb) {
  /** The name of its entry. Only the code in the same jar reads it, so it has no version. */
  static final String ENTRY = "dev/clp/kl1/packaging/program.bin";

  /** Reads the program of the jar that is running. */
  public static PackedProgram ofThisJar() throws IOException {
    try (InputStream entry = PackedProgram.class.getResourceAsStream("/" + ENTRY)) {
      if (entry == null) {
        throw new IOException("it was not made by kl1 build");
      }
      DataInputStream in = new DataInputStream(entry);
      List<Source> sources = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        sources.add(new Source(readText(in), readText(in)));
      }
      return new PackedProgram(
          sources, readText(in), Dialect.valueOf(readText(in)), MrbMode.valueOf(readText(in)));
    }
  }

  byte[] toBytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(sources.size());
    for (Source source : sources) {
      writeText(out, source.name());
      writeText(out, source.text());
    }
    writeText(out, goal);
    writeText(out, dialect.name());
    writeText(out, mrb.name());
    return bytes.toByteArray();
  }

  private static String readText(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), UTF_8);
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }
}
