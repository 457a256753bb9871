package dev.clp.processor.weave.plan;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that weaving will do to one class. */
public record ClassPlan(String className, List<RootField> fields, List<MethodPlan> methods) {
  public ClassPlan {
    fields = List.copyOf(fields);
    methods = List.copyOf(methods);
  }

  public boolean isEmpty() {
    return fields.isEmpty() && methods.isEmpty();
  }

  /** The plan as text, for people. */
  public String listing() {
    return Stream.of(
            Stream.of("class " + className.replace('/', '.') + "\n"),
            fields.stream().map(RootField::listing),
            methods.stream().map(MethodPlan::listing))
        .flatMap(part -> part)
        .collect(Collectors.joining("\n"));
  }
}
