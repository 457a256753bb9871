package dev.clp.processor.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/** Refuses a class that needs the weaver, in a compilation in which that will not run. */
record UnwovenCheck(Attribution attribution, PlacementCheck placement, Reporter reporter) {
  void check(List<TreePath> trees) {
    trees.stream().filter(this::needsWeaving).findFirst().ifPresent(this::report);
  }

  private boolean needsWeaving(TreePath path) {
    Tree tree = path.getLeaf();
    Element element = attribution.elementAt(path);
    if (element == null) {
      return false;
    }
    if (tree instanceof MethodTree method && element instanceof ExecutableElement declared) {
      return method.getBody() != null && Marks.isListFunction(declared);
    }
    if (tree instanceof MemberReferenceTree && element instanceof ExecutableElement target) {
      return Marks.hasTerms(target);
    }
    return (tree instanceof ClassTree && Marks.isListRecord(element))
        || (tree instanceof VariableTree && element.getKind().isField() && Marks.isTerm(element))
        || placement.handlesTerm(path);
  }

  private void report(TreePath path) {
    reporter.report(
        Rule.PROCESSOR_SKIPPED,
        path.getLeaf(),
        "This is list code, but javac did not start the clp processor, which has to weave it."
            + " Another processor has claimed all the annotations, or -processor leaves clp's out."
            + " Put clp-processor first on the processor path, or name"
            + " dev.clp.processor.ClpProcessor first after -processor.");
  }
}
