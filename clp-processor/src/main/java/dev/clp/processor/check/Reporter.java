package dev.clp.processor.check;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.Trees;
import java.util.HashSet;
import java.util.Set;
import javax.tools.Diagnostic;

/** Reports the violations in one source file, each at most once a line. */
final class Reporter {
  private record Report(long line, String message) {}

  private final Trees trees;
  private final CompilationUnitTree unit;
  private final Set<Report> reported = new HashSet<>();

  Reporter(Trees trees, CompilationUnitTree unit) {
    this.trees = trees;
    this.unit = unit;
  }

  void report(Rule rule, Tree at, String explanation) {
    String message = rule.message(explanation);
    if (reported.add(new Report(lineOf(at), message))) {
      trees.printMessage(Diagnostic.Kind.ERROR, message, at, unit);
    }
  }

  /** A tree that another processor injected may have no position. */
  private long lineOf(Tree tree) {
    long position = trees.getSourcePositions().getStartPosition(unit, tree);
    return position < 0 ? Diagnostic.NOPOS : unit.getLineMap().getLineNumber(position);
  }
}
