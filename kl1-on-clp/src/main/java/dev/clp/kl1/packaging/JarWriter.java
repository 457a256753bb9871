package dev.clp.kl1.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a program and all that it needs as one jar, whose bytes depend on nothing else. */
public final class JarWriter {
  /** The format's first day is avoided, since Java then adds a time that depends on the zone. */
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

  private JarWriter() {}

  /** Replaces the target in one step, so a failure leaves an older jar as it was. */
  public static void write(PackedProgram program, Class<?> mainClass, Path target)
      throws IOException {
    Map<String, byte[]> entries = new TreeMap<>(RuntimeFiles.gather(mainClass));
    entries.put(PackedProgram.ENTRY, program.toBytes());
    String manifest = "Manifest-Version: 1.0\r\nMain-Class: " + mainClass.getName() + "\r\n\r\n";
    Path draft = target.resolveSibling(".kl1-" + UUID.randomUUID() + ".tmp");
    try {
      try (ZipOutputStream jar =
          new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft, CREATE_NEW)))) {
        add(jar, JarFile.MANIFEST_NAME, manifest.getBytes(UTF_8));
        for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
          add(jar, entry.getKey(), entry.getValue());
        }
      }
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void add(ZipOutputStream jar, String name, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(ENTRY_TIME);
    jar.putNextEntry(entry);
    jar.write(content);
    jar.closeEntry();
  }
}
