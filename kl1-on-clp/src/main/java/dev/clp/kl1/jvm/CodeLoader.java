package dev.clp.kl1.jvm;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.jvm.emit.ClassFiles;
import dev.clp.kl1.jvm.emit.Target;
import dev.clp.kl1.jvm.emit.Unit;
import dev.clp.kl1.jvm.plan.Mode;
import dev.clp.kl1.jvm.plan.ModeAnalysis;
import dev.clp.kl1.jvm.plan.Planner;
import dev.clp.kl1.jvm.plan.Variant;
import dev.clp.kl1.jvm.runtime.Code;
import dev.clp.kl1.jvm.runtime.Part;
import dev.clp.kl1.jvm.runtime.Sites;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.goal.GoalKind;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a variant when Java first asks for its class. It lives as long as one run. All workers
 * use it, under its own lock, which the JVM too takes to load a class.
 */
final class CodeLoader extends ClassLoader {
  private final Linkage linkage;
  private final Planner planner;
  private final Target target;

  /** Other workers go on counting, but all the plans for one class must get the same answers. */
  private final Map<PredicateId, Boolean> warmth = new HashMap<>();

  private int classes;

  CodeLoader(Linkage linkage, Sites sites, Predicate<PredicateId> isWarm) {
    super(CodeLoader.class.getClassLoader());
    Machine machine = linkage.machine();
    // Free lists and the random schedule must see every variable and goal that the emulator makes.
    boolean returnsOutputs =
        !machine.capabilities().recycles() && !machine.scheduler().dispatcher().isRandom();
    this.linkage = linkage;
    this.planner =
        new Planner(
            new ModeAnalysis(linkage, returnsOutputs),
            id -> warmth.computeIfAbsent(id, isWarm::test));
    this.target = new Target(linkage, planner, sites);
  }

  synchronized int classes() {
    return classes;
  }

  /** The code for goals of a kind, or null if they cannot be compiled. */
  synchronized @Nullable Code compile(GoalKind kind) {
    Procedure procedure = linkage.procedureOf(kind);
    Mode mode = procedure == null ? null : planner.modeOf(procedure.id());
    if (mode == null) {
      return null;
    }
    Variant variant = new Variant(mode.shape.procedure().id(), 0);
    if (mode.partition.parts() > 1) {
      return new PartedCode(
          kind,
          mode.partition,
          part -> instantiate(load(new Unit(variant, part, false)), Part.class));
    }
    return instantiate(load(new Unit(variant, 0, false)), Code.class);
  }

  /** The parent is not asked first, which would cost a search of the class path for each class. */
  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Unit unit = target.unitOf(name);
    return unit == null ? super.loadClass(name, resolve) : load(unit);
  }

  private synchronized Class<?> load(Unit unit) {
    String name = target.classOf(unit);
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    classes++;
    warmth.clear();
    byte[] file = ClassFiles.write(target, unit);
    return defineClass(name, file, 0, file.length);
  }

  private static <T> T instantiate(Class<?> type, Class<T> parent) {
    try {
      return type.asSubclass(parent).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot instantiate " + type, e);
    }
  }
}
