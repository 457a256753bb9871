package dev.clp.kl1.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** Files by name, under one run's working directory and file mask. */
public final class FileSystem {
  /** The ways to open a file. */
  public enum Mode {
    READ,
    WRITE,
    APPEND,
    UPDATE
  }

  /** The bits of a Unix mode that say who may read, write and execute. */
  public static final int PERMISSION_BITS = 0777;

  private static final int NEW_FILE_PERMISSIONS = 0666;
  private static final int UNCHANGED = -1;
  private static final int READABLE = 4;
  private static final int WRITABLE = 2;
  private static final int EXECUTABLE = 1;
  private static final int RANDOM_CHARACTERS = 6;
  private static final String SHELL = "/bin/sh";

  private Path directory = Path.of("").toAbsolutePath();
  private int mask = UNCHANGED;

  FileSystem() {}

  Path directory() {
    return directory;
  }

  public Path resolve(String name) throws IOException {
    if (name.isEmpty()) {
      throw new IOException("a file's name cannot be empty");
    }
    try {
      return directory.resolve(name);
    } catch (InvalidPathException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  public Channel open(String name, Mode mode) throws IOException {
    Path path = resolve(name);
    if (Files.isDirectory(path)) {
      throw new IOException(name + " is a directory");
    }
    boolean isNew = !Files.exists(path);
    FileChannel file =
        switch (mode) {
          case READ -> FileChannel.open(path, READ);
          case WRITE -> FileChannel.open(path, WRITE, CREATE, TRUNCATE_EXISTING);
          case APPEND -> FileChannel.open(path, APPEND, CREATE);
          case UPDATE -> FileChannel.open(path, READ, WRITE);
        };
    if (isNew && mask != UNCHANGED) {
      chmod(name, NEW_FILE_PERMISSIONS & ~mask);
    }
    return new OpenFile(name, file, mode == Mode.READ || mode == Mode.UPDATE, mode != Mode.READ);
  }

  public void changeDirectory(String name) throws IOException {
    Path target = resolve(name).toRealPath();
    if (!Files.isDirectory(target)) {
      throw new IOException(name + " is no directory");
    }
    directory = target;
  }

  public void unlink(String name) throws IOException {
    Path path = resolve(name);
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      throw new IOException(name + " is a directory");
    }
    Files.delete(path);
  }

  /** A name that begins as given and that no file has. */
  public String unusedName(String prefix) throws IOException {
    while (true) {
      StringBuilder name = new StringBuilder(prefix);
      for (int i = 0; i < RANDOM_CHARACTERS; i++) {
        int digit = ThreadLocalRandom.current().nextInt(Character.MAX_RADIX);
        name.append(Character.forDigit(digit, Character.MAX_RADIX));
      }
      if (!Files.exists(resolve(name.toString()), LinkOption.NOFOLLOW_LINKS)) {
        return name.toString();
      }
    }
  }

  public void checkAccess(String name, long mode) throws IOException {
    Path path = resolve(name);
    if (!Files.exists(path)
        || ((mode & READABLE) != 0 && !Files.isReadable(path))
        || ((mode & WRITABLE) != 0 && !Files.isWritable(path))
        || ((mode & EXECUTABLE) != 0 && !Files.isExecutable(path))) {
      throw new IOException(name + " is not accessible");
    }
  }

  public void chmod(String name, int mode) throws IOException {
    try {
      Files.setAttribute(resolve(name), "unix:mode", mode);
    } catch (UnsupportedOperationException e) {
      throw new IOException("this file system has no Unix permissions", e);
    }
  }

  /** Java cannot read the process's mask, but a shell inherits it. */
  public int mask() throws IOException {
    if (mask != UNCHANGED) {
      return mask;
    }
    try (InputStream answer = new ProcessBuilder(shellFor("umask")).start().getInputStream()) {
      return Integer.parseInt(new String(answer.readAllBytes(), UTF_8).strip(), 8);
    } catch (NumberFormatException e) {
      throw new IOException("the shell did not tell its umask", e);
    }
  }

  public void setMask(int newMask) {
    mask = newMask;
  }

  List<String> shellFor(String command) {
    if (File.separatorChar == '\\') {
      return List.of("cmd", "/c", command);
    }
    String prelude = mask == UNCHANGED ? "" : "umask " + Integer.toOctalString(mask) + "\n";
    return List.of(SHELL, "-c", prelude + command);
  }
}
