package dev.clp.kl1.jvm;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.jvm.emit.ClassFiles;
import dev.clp.kl1.jvm.emit.Target;
import dev.clp.kl1.jvm.plan.Mode;
import dev.clp.kl1.jvm.plan.ModeAnalysis;
import dev.clp.kl1.jvm.plan.Planner;
import dev.clp.kl1.jvm.plan.Variant;
import dev.clp.kl1.jvm.runtime.Code;
import dev.clp.kl1.jvm.runtime.Part;
import dev.clp.kl1.jvm.runtime.Sites;
import dev.clp.kl1.link.Linkage;
import dev.clp.kl1.machine.GoalKind;
import dev.clp.kl1.machine.Machine;
import dev.clp.kl1.machine.MrbMode;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Compiles a variant when Java first asks for its class. It lives as long as one run. */
final class CodeLoader extends ClassLoader {
  private final Linkage linkage;
  private final Planner planner;
  private final Target target;

  CodeLoader(Linkage linkage, Sites sites, Predicate<PredicateId> isWarm) {
    super(CodeLoader.class.getClassLoader());
    Machine machine = linkage.machine();
    // Free lists and the random schedule must see every variable and goal that the emulator makes.
    boolean returnsOutputs = machine.mrbMode() != MrbMode.FULL && !machine.scheduler().isRandom();
    this.linkage = linkage;
    this.planner = new Planner(new ModeAnalysis(linkage, returnsOutputs), isWarm);
    this.target = new Target(linkage, planner, sites);
  }

  /** The code for goals of a kind, or null if they cannot be compiled. */
  @Nullable Code compile(GoalKind kind) {
    Procedure procedure = linkage.procedureOf(kind);
    Mode mode = procedure == null ? null : planner.modeOf(procedure.id());
    if (mode == null) {
      return null;
    }
    Variant variant = new Variant(mode.shape().procedure().id(), 0);
    String name = target.classOf(variant);
    if (mode.partition().parts() > 1) {
      return new PartedCode(
          kind,
          mode.partition(),
          part -> instantiate(define(name + "_" + part, variant, part), Part.class));
    }
    Class<?> loaded = findLoadedClass(name);
    return instantiate(loaded == null ? define(name, variant, 0) : loaded, Code.class);
  }

  /** The parent is not asked first, which would cost a search of the class path for each class. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    Variant variant = target.variantOf(name);
    if (variant == null) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded == null ? define(name, variant, 0) : loaded;
  }

  private Class<?> define(String name, Variant variant, int part) {
    byte[] file = ClassFiles.write(target, name, variant, part);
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
