package dev.clp.kl1.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** The faults of the operating system, in words. */
public final class Faults {
  private Faults() {}

  /** Why a file operation failed, without the file's name. */
  public static String reasonFor(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file or directory";
    } else if (fault instanceof AccessDeniedException) {
      return "permission denied";
    } else if (fault instanceof FileSystemException named && named.getReason() != null) {
      return named.getReason();
    }
    return String.valueOf(fault.getMessage());
  }
}
