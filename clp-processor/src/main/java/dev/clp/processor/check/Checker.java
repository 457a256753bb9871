package dev.clp.processor.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Checks one attributed class at a time. What passes cannot hold a stale term: every term is in a
 * local of a list function, a {@code @Term} field, a cell, or a closure that dies with its call.
 */
public final class Checker {
  /** Whether the classes will be woven once they have been checked. */
  public enum Weaving {
    WILL_RUN,
    WILL_NOT_RUN
  }

  private final Attribution attribution;
  private final Weaving weaving;

  /** Makes a checker for one run of javac. */
  public Checker(JavacTask javac, Weaving weaving) {
    this.attribution =
        new Attribution(Trees.instance(javac), javac.getElements(), javac.getTypes());
    this.weaving = weaving;
  }

  /** Reports all the violations in a top-level class, which javac must not have lowered yet. */
  public void check(CompilationUnitTree unit, TypeElement type) {
    Reporter reporter = new Reporter(attribution.trees(), unit);
    for (Tree declaration : unit.getTypeDecls()) {
      TreePath path = new TreePath(new TreePath(unit), declaration);
      if (declaration instanceof ClassTree && type.equals(attribution.elementAt(path))) {
        check(TreePaths.subtreesOf(path), reporter);
      }
    }
  }

  private void check(List<TreePath> trees, Reporter reporter) {
    Values values = new Values(attribution, trees);
    Destinations destinations = new Destinations(attribution, values);
    OverrideCheck overrides = new OverrideCheck(attribution, reporter);
    PlacementCheck placement = new PlacementCheck(attribution, values, reporter);
    if (weaving == Weaving.WILL_NOT_RUN) {
      new UnwovenCheck(attribution, placement, reporter).check(trees);
    }
    List<Consumer<TreePath>> everywhere =
        List.of(
            new DeclarationCheck(attribution, reporter)::check,
            new TailCallCheck(attribution, values, reporter)::check);
    List<Consumer<TreePath>> unlessExempt =
        List.of(
            overrides::check,
            new FunctionCheck(attribution, overrides, reporter)::check,
            placement::check,
            new FlowCheck(attribution, values, destinations, reporter)::check,
            new CaptureCheck(attribution, values, trees, reporter)::check);
    Set<Tree> skipped = new HashSet<>();
    Set<Tree> exempt = new HashSet<>();
    for (TreePath path : trees) {
      Tree parent = path.getParentPath().getLeaf();
      if (skipped.contains(parent) || isAnonymousConstructor(path)) {
        skipped.add(path.getLeaf());
        continue;
      }
      everywhere.forEach(check -> check.accept(path));
      if (exempt.contains(parent) || declaresExemptCode(path)) {
        exempt.add(path.getLeaf());
      } else {
        unlessExempt.forEach(check -> check.accept(path));
      }
    }
  }

  private boolean declaresExemptCode(TreePath path) {
    if (!(path.getLeaf() instanceof ClassTree || path.getLeaf() instanceof MethodTree)) {
      return false;
    }
    Element element = attribution.elementAt(path);
    return element != null && Marks.isExempt(element);
  }

  /** javac writes it without the marks. Its arguments are checked at the {@code new}. */
  private static boolean isAnonymousConstructor(TreePath path) {
    return path.getLeaf() instanceof MethodTree method
        && method.getReturnType() == null
        && path.getParentPath().getParentPath().getLeaf() instanceof NewClassTree;
  }
}
