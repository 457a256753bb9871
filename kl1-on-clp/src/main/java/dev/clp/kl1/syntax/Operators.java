package dev.clp.kl1.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** An operator table, shared by the reader and the writer. */
public final class Operators {
  private final Map<String, Operator> prefix = new HashMap<>();
  private final Map<String, Operator> infix = new HashMap<>();
  private final Map<String, Operator> postfix = new HashMap<>();

  private Operators() {}

  /** The operators of KLIC 3.014. */
  public static Operators klic() {
    Operators table = new Operators();
    table.define(1200, "xfx", ":- -->");
    table.define(1200, "fx", ":- ?-");
    table.define(1150, "fx", "public mode implicit local_implicit with_macro");
    table.define(1100, "xfy", "; |");
    table.define(1050, "xfy", "->");
    table.define(1000, "xfy", ",");
    table.define(900, "fy", "\\+ spy nospy");
    table.define(800, "xfy", ":");
    table.define(700, "xfy", "@");
    table.define(700, "xfx", "= \\= == \\== =.. is := < > =< >= =:= =\\= @< @> @=< @>=");
    table.define(700, "xfx", "<= => <== <<= += -= *= /= &< &> &=< &>= &<=");
    table.define(700, "xfx", "$:= $< $> $=< $>= $<= $=:= $=\\= $+= $-= $*= $/=");
    table.define(700, "xfx", "$$:= $$< $$> $$=< $$>= $$<= $$=:= $$=\\=");
    table.define(500, "yfx", "+ - /\\ \\/ xor");
    table.define(500, "fx", "+ -");
    table.define(400, "yfx", "* / // << >>");
    table.define(300, "xfx", "mod");
    table.define(300, "xfy", "**");
    table.define(300, "fy", "~ $~");
    table.define(200, "xfy", "^");
    table.define(200, "fx", "&");
    table.define(150, "xf", "++ --");
    table.define(100, "xfx", "#");
    table.define(100, "fx", "#");
    table.define(90, "xfx", "::");
    table.define(80, "fx", "module");
    return table;
  }

  /** The operators of PDSS 2.52, from which KLIC's descend. */
  static Operators pdss() {
    Operators table = klic();
    table.undefine("xfx", "<== += -= *= /= $+= $-= $*= $/= &< &> &=< &>= &<=");
    table.undefine("xfx", "$$:= $$< $$> $$=< $$>= $$<= $$=:= $$=\\=");
    table.define(1150, "fx", "user_macro");
    table.define(1090, "xfx", "=>");
    return table;
  }

  public @Nullable Operator prefix(String name) {
    return prefix.get(name);
  }

  public @Nullable Operator infix(String name) {
    return infix.get(name);
  }

  public @Nullable Operator postfix(String name) {
    return postfix.get(name);
  }

  /** A table without any operator but the comma. */
  public static Operators none() {
    Operators table = new Operators();
    table.add(1000, "xfy", ",");
    return table;
  }

  public static boolean isType(String type) {
    return type.matches("f[xy]|[xy]f|xf[xy]|yfx");
  }

  /** Replaces any operator of the same name and class: prefix, infix or postfix. */
  public void add(int priority, String type, String name) {
    int leftLimit = type.startsWith("y") ? priority : priority - 1;
    int rightLimit = type.endsWith("y") ? priority : priority - 1;
    classOf(type).put(name, new Operator(priority, leftLimit, rightLimit));
  }

  public void remove(String type, String name) {
    classOf(type).remove(name);
  }

  private Map<String, Operator> classOf(String type) {
    if (type.startsWith("f")) {
      return prefix;
    }
    return type.endsWith("f") ? postfix : infix;
  }

  private void undefine(String type, String names) {
    for (StringTokenizer each = new StringTokenizer(names); each.hasMoreTokens(); ) {
      remove(type, each.nextToken());
    }
  }

  private void define(int priority, String type, String names) {
    for (StringTokenizer each = new StringTokenizer(names); each.hasMoreTokens(); ) {
      add(priority, type, each.nextToken());
    }
  }
}
