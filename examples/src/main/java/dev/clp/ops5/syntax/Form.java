package dev.clp.ops5.syntax;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isString;
import static dev.clp.Clp.symbol;
import static dev.clp.Clp.text;

import dev.clp.ListFunction;
import dev.clp.Term;
import java.util.List;

/** A top-level list of a source, with the line on which each of its items starts. */
@ListFunction
public final class Form {
  public final @Term long items;
  public final String source;
  public final int line;
  private final List<Integer> itemLines;

  public Form(@Term long items, String source, int line, List<Integer> itemLines) {
    this.items = items;
    this.source = source;
    this.line = line;
    this.itemLines = itemLines;
  }

  /** The name that the form starts with, or the empty string. */
  public String head() {
    return isCons(items) && Atoms.isName(car(items)) ? text(car(items)) : "";
  }

  /** The items after the head. */
  public Items arguments() {
    Items arguments = new Items(items);
    arguments.next("a command");
    return arguments;
  }

  public int lineOfItem(int index) {
    return index >= 0 && index < itemLines.size() ? itemLines.get(index) : line;
  }

  /** Source text for a part of a form. */
  public static String unparse(@Term long term) {
    if (Atoms.isList(term)) {
      StringBuilder source = new StringBuilder("(");
      for (long rest = term; rest != NIL; rest = cdr(rest)) {
        source.append(unparse(car(rest)));
        if (cdr(rest) != NIL && car(rest) != symbol("^")) {
          source.append(' ');
        }
      }
      return source.append(')').toString();
    }
    String name = Atoms.show(term);
    if (isString(term)) {
      return quote(name, "\"");
    }
    if (name.equals("\\")) {
      return "\\\\";
    }
    return !Atoms.isName(term) || Lexer.isPlain(name) ? name : quote(name, "|");
  }

  private static String quote(String name, String mark) {
    return mark + name.replace("\\", "\\\\").replace(mark, "\\" + mark) + mark;
  }
}
