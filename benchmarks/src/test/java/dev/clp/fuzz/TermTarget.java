package dev.clp.fuzz;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.equal;
import static dev.clp.Clp.print;
import static dev.clp.Clp.read;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.TermFiles;
import dev.clp.TermSyntaxException;
import dev.clp.TermText;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fuzzes the reader of S-expressions. Only a {@link TermSyntaxException} may come out, the three
 * ways of reading must agree, and what is printed must read back as an equal term.
 */
public final class TermTarget {
  private TermTarget() {}

  /** Jazzer wants one method of this name, and a list function would be woven into several. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    List<String> forms = readAll(text);
    Claims.same(forms != null && forms.size() == 1 ? forms : null, readOne(text), "read");
    List<String> fromFile = readFile(bytes);
    // A file with a NUL may be taken for UTF-16.
    if (Arrays.equals(bytes, text.getBytes(UTF_8)) && text.indexOf('\0') < 0) {
      Claims.same(forms, fromFile, "the forms of a file");
    }
  }

  /** Like the next two, returns the forms as printed, or null if the text is refused. */
  @ListFunction
  private static @Nullable List<String> readAll(String text) {
    long forms;
    try {
      forms = TermText.readAll(text);
    } catch (TermSyntaxException refusal) {
      return refused(refusal);
    }
    List<String> printed = new ArrayList<>();
    for (long rest = forms; rest != NIL; rest = cdr(rest)) {
      printed.add(printAndReadBack(car(rest)));
    }
    return printed;
  }

  @ListFunction
  private static @Nullable List<String> readOne(String text) {
    try {
      return List.of(TermText.printShared(read(text)));
    } catch (TermSyntaxException refusal) {
      return refused(refusal);
    }
  }

  @ListFunction
  private static @Nullable List<String> readFile(byte[] bytes) {
    List<String> printed = new ArrayList<>();
    long file = TermFiles.openInput(new ByteArrayInputStream(bytes), "fuzz", UTF_8);
    try {
      while (TermFiles.hasNext(file)) {
        printed.add(TermText.printShared(TermFiles.readForm(file)));
      }
      return printed;
    } catch (TermSyntaxException refusal) {
      return refused(refusal);
    } finally {
      TermFiles.close(file);
    }
  }

  @ListFunction
  private static String printAndReadBack(@Term long form) {
    String shared = TermText.printShared(form);
    long again = read(shared);
    Claims.same(shared, TermText.printShared(again), "the text of a form that was read back");
    Claims.holds(equal(form, again), "printShared reads back");
    // Without its labels, a term that shares can be exponentially longer.
    if (!shared.contains("#1=") || shared.length() < 60) {
      Claims.holds(equal(form, read(print(form))), "print reads back");
      Claims.holds(equal(form, read(TermText.pretty(form, 20))), "pretty reads back");
    }
    return shared;
  }

  private static @Nullable List<String> refused(TermSyntaxException refusal) {
    String place = "line " + refusal.line() + ", column " + refusal.column() + ": ";
    Claims.holds(refusal.getMessage().contains(place), "a refusal names its place");
    return null;
  }
}
