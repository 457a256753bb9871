package dev.clp.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** What a file atom refers to. Failures are unchecked, and name the file. */
public sealed interface TextFile permits InputFile, OutputFile {
  String name();

  /** Closing again does nothing. */
  void close();

  static UncheckedIOException failure(String action, String name, IOException cause) {
    String reason;
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or directory";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof CharacterCodingException) {
      reason = "the text has a character that the file's charset cannot encode";
    } else {
      reason = cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
    }
    return new UncheckedIOException("Cannot " + action + " " + name + ": " + reason + ".", cause);
  }

  static IllegalStateException closed(String name) {
    return new IllegalStateException("The file " + name + " has been closed.");
  }
}
