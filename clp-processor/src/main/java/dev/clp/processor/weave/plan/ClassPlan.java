package dev.clp.processor.weave.plan;

import java.util.List;

/** All that weaving will do to one class. */
public record ClassPlan(
    String className,
    List<RootField> fields,
    List<MethodPlan> methods,
    List<Forwarder> forwarders) {

  public boolean isEmpty() {
    return fields.isEmpty() && methods.isEmpty() && forwarders.isEmpty();
  }
}
