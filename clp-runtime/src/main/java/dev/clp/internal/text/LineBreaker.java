package dev.clp.internal.text;

import dev.clp.internal.util.LongStack;

/**
 * Breaks printed text into lines, in linear time. A list that fits stays on its line. In one that
 * does not, atoms fill lines and each sublist starts one, except that a sublist which fits may
 * follow a leading atom. Indentation stops at half the width, so deep terms take linear room.
 */
final class LineBreaker {
  private final int width;

  /** Where the flat text has a parenthesis or a space between two elements. */
  private final LongStack marks = new LongStack();

  /** For a mark that opens a list, the number of the mark that closes it. */
  private final LongStack closers = new LongStack();

  private final LongStack unclosed = new LongStack();
  private final StringBuilder out = new StringBuilder();
  private int lineStart;
  private String flat = "";

  LineBreaker(int width) {
    this.width = width;
  }

  void mark(int index, char c) {
    if (c == '(') {
      unclosed.push(marks.size());
    } else if (c == ')') {
      closers.set((int) unclosed.pop(), marks.size());
    }
    marks.push(index);
    closers.push(0);
  }

  String breakLines(String text) {
    flat = text;
    LongStack indents = new LongStack();
    int copied = 0;
    for (int mark = 0; mark < marks.size(); mark++) {
      out.append(flat, copied, indexOf(mark));
      copied = indexOf(mark);
      if (charOf(mark) == ')') {
        indents.pop();
      } else if (charOf(mark) == ' ') {
        separate(mark, (int) indents.peek());
        copied++;
      } else if (fits(copied, (int) closers.get(mark) + 1)) {
        mark = (int) closers.get(mark);
      } else {
        indents.push(Math.min(column() + (startsWithOperator(mark) ? 2 : 1), width / 2));
      }
    }
    return out.append(flat, copied, flat.length()).toString();
  }

  private void separate(int mark, int indent) {
    boolean beforeList = charOf(mark + 1) == '(';
    int end = beforeList ? (int) closers.get(mark + 1) + 1 : mark + 1;
    boolean mayShareLine = charOf(mark - 1) == '(' || (charOf(mark - 1) == ' ' && !beforeList);
    if (mayShareLine && fits(indexOf(mark), end)) {
      out.append(' ');
    } else {
      out.append('\n');
      lineStart = out.length();
      out.append(" ".repeat(indent));
    }
  }

  /** Whether the line has room for the text up to a mark, and for the parentheses that follow. */
  private boolean fits(int from, int endMark) {
    int room = width - column();
    int mark = endMark;
    while (mark < marks.size() && charOf(mark) == ')' && indexOf(mark) - from <= room) {
      mark++;
    }
    return (mark < marks.size() ? indexOf(mark) : flat.length()) - from <= room;
  }

  private boolean startsWithOperator(int mark) {
    char first = flat.charAt(indexOf(mark) + 1);
    return first != '(' && first != '"' && first != '#' && !Character.isDigit(first);
  }

  private int column() {
    return out.length() - lineStart;
  }

  private int indexOf(int mark) {
    return (int) marks.get(mark);
  }

  private char charOf(int mark) {
    return flat.charAt(indexOf(mark));
  }
}
