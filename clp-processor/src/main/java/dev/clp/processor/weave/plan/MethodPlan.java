package dev.clp.processor.weave.plan;

import dev.clp.processor.weave.model.Effect;
import java.util.List;
import org.objectweb.asm.tree.MethodNode;

/**
 * What one method does, and what it is given.
 *
 * @param code the method that the plan is for, whose instructions the sites count
 * @param title how the listing names it
 * @param effect what it does to the heap. That is no less for its being given no scope.
 * @param sites in the order of the code, and at one instruction in the order of emission
 */
public record MethodPlan(
    MethodNode code,
    String title,
    boolean isOverload,
    Effect effect,
    HeapSource heap,
    Scope scope,
    List<Site> sites) {
  /** Where the method gets the heap from. */
  public enum HeapSource {
    NOT_NEEDED,
    PARAMETER,
    LOOKED_UP_ON_ENTRY,
    LOOKED_UP_AT_EACH_USE
  }

  public MethodPlan {
    sites = List.copyOf(sites);
  }

  String listing() {
    StringBuilder text = new StringBuilder(isOverload ? "heap overload " : "method ");
    text.append(title).append('\n');
    text.append("  effect: ").append(Words.of(effect)).append('\n');
    text.append("  heap:   ").append(Words.of(heap)).append('\n');
    text.append("  scope:  ").append(scope.describe()).append('\n');
    sites.forEach(site -> text.append("  ").append(site.describe()).append('\n'));
    return text.toString();
  }
}
