package dev.clp.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** A set of signatures. In its text each type's name is followed by its signatures, indented. */
final class Snapshot {
  private static final String INDENT = "  ";

  private final SortedSet<Signature> signatures;

  Snapshot(Collection<Signature> signatures) {
    this.signatures = new TreeSet<>(signatures);
  }

  /** A file that does not exist is an empty snapshot. */
  static Snapshot read(Path file) throws IOException {
    return parse(Files.exists(file) ? Files.readString(file) : "");
  }

  static Snapshot parse(String text) {
    List<Signature> signatures = new ArrayList<>();
    String type = "";
    for (String line : text.lines().toList()) {
      if (line.startsWith(INDENT)) {
        signatures.add(new Signature(type, line.strip()));
      } else {
        type = line;
      }
    }
    return new Snapshot(signatures);
  }

  void write(Path file) throws IOException {
    if (signatures.isEmpty()) {
      Files.deleteIfExists(file);
    } else {
      Files.createDirectories(file.getParent());
      Files.writeString(file, toString());
    }
  }

  boolean contains(Signature signature) {
    return signatures.contains(signature);
  }

  Snapshot plus(Snapshot other) {
    Snapshot both = new Snapshot(signatures);
    both.signatures.addAll(other.signatures);
    return both;
  }

  Snapshot minus(Snapshot other) {
    return new Snapshot(signatures.stream().filter(each -> !other.contains(each)).toList());
  }

  /** Describes each promise of this snapshot that a later one does not keep. */
  List<String> breaksIn(Snapshot later) {
    List<String> breaks = new ArrayList<>();
    SortedSet<Signature> added = later.minus(this).signatures;
    for (Signature lost : minus(later).signatures) {
      List<Signature> successors =
          added.stream()
              .filter(each -> each.type().equals(lost.type()))
              .filter(each -> each.memberName().equals(lost.memberName()))
              .toList();
      StringBuilder text =
          new StringBuilder(successors.isEmpty() ? "Removed from " : "Changed in ");
      text.append(lost.type()).append("\n  was: ").append(lost.text());
      successors.forEach(each -> text.append("\n  now: ").append(each.text()));
      breaks.add(text.toString());
    }
    for (Signature each : added) {
      if (each.isRequired() && hasType(each.type())) {
        breaks.add("Added to " + each.type() + " with no default\n  now: " + each.text());
      }
    }
    return breaks;
  }

  private boolean hasType(String type) {
    return signatures.stream().anyMatch(each -> each.type().equals(type));
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    String type = null;
    for (Signature signature : signatures) {
      if (!signature.type().equals(type)) {
        text.append(type == null ? "" : "\n").append(signature.type()).append('\n');
        type = signature.type();
      }
      text.append(INDENT).append(signature.text()).append('\n');
    }
    return text.toString();
  }
}
