package dev.clp.kl1.jvm.emit;

import dev.clp.internal.heap.Memory;
import dev.clp.internal.word.Words;
import dev.clp.kl1.jvm.plan.Planner;
import dev.clp.kl1.jvm.plan.Variant;
import dev.clp.kl1.jvm.runtime.Sites;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.mrb.Capabilities;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one machine that classes are written for. They hold its heap's number, its atoms and its
 * capabilities as constants, and name each other, so that Java loads each when it is first called.
 */
public final class Target {
  private static final int MAX_NAME_LENGTH = 60;

  final Linkage linkage;
  final Planner planner;
  final Sites sites;

  final Capabilities capabilities;

  final boolean isStressed;

  // Black pointers to address 0 of the dynamic area.
  final long cons;
  final long variable;
  final long block;

  private final Map<String, Unit> unitsByClass = new HashMap<>();

  public Target(Linkage linkage, Planner planner, Sites sites) {
    Memory memory = Memory.current();
    this.linkage = linkage;
    this.planner = planner;
    this.sites = sites;
    this.capabilities = linkage.machine().capabilities();
    this.isStressed = memory.isStressed();
    this.cons = Words.consPointer(memory.area(), 0);
    this.variable = Words.variablePointer(memory.area(), 0);
    this.block = Words.termBlockPointer(memory.area(), 0);
  }

  /** The name of the class that a variant's callers name. */
  String classOf(Variant variant) {
    return classOf(new Unit(variant, 0, false));
  }

  /** The name of a class. It shows the predicate to a profiler. */
  public String classOf(Unit unit) {
    StringBuilder name = new StringBuilder("kl1_");
    String predicate = unit.variant().predicate().name();
    for (int i = 0; i < Math.min(predicate.length(), MAX_NAME_LENGTH); i++) {
      char letter = predicate.charAt(i);
      name.append(letter <= 'z' && Character.isLetterOrDigit(letter) ? letter : '_');
    }
    name.append('_').append(kindOf(unit.variant()));
    name.append('_').append(Long.toHexString(unit.variant().outputs()));
    name.append('_').append(unit.isFallback() ? "general" : unit.part());
    unitsByClass.put(name.toString(), unit);
    return name.toString();
  }

  public @Nullable Unit unitOf(String className) {
    return unitsByClass.get(className);
  }

  int kindOf(Variant variant) {
    return linkage.kindOf(variant.predicate()).number();
  }
}
