package dev.clp.processor.weave;

import dev.clp.processor.generate.RootTables;
import dev.clp.processor.weave.analyse.ClassPlanner;
import dev.clp.processor.weave.bytecode.Annotations;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.bytecode.WeavingException;
import dev.clp.processor.weave.emit.ClassEmitter;
import dev.clp.processor.weave.emit.OutOfLine;
import dev.clp.processor.weave.model.ClassIndex;
import dev.clp.processor.weave.model.Context;
import dev.clp.processor.weave.model.NormalClass;
import dev.clp.processor.weave.model.Optimisation;
import dev.clp.processor.weave.model.Templates;
import dev.clp.processor.weave.normalise.Normaliser;
import dev.clp.processor.weave.plan.ClassPlan;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import net.bytebuddy.dynamic.ClassFileLocator;
import net.bytebuddy.pool.TypePool;
import net.bytebuddy.utility.AsmClassReader;
import net.bytebuddy.utility.AsmClassWriter;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Weaves class files in three stages: it normalises a class, analyses it into a plan, and emits the
 * plan. Not safe for use by several threads.
 */
public final class Weaver {
  private final TypePool types;
  private final Context context;
  private final Consumer<ClassPlan> onPlan;

  /**
   * Makes a weaver for one set of classes.
   *
   * @param classFiles finds the classes that the woven ones refer to
   * @param isBeingWoven tells, by internal name, the classes that this weaver will be given
   * @param onPlan is shown each plan before it is emitted
   */
  public Weaver(
      ClassFileLocator classFiles,
      Predicate<String> isBeingWoven,
      Set<Optimisation> disabled,
      Consumer<ClassPlan> onPlan) {
    this.types = TypePool.Default.WithLazyResolution.of(classFiles);
    this.context = Context.of(new ClassIndex(classFiles, isBeingWoven), disabled);
    this.onPlan = onPlan;
  }

  /** Returns the new class file, or nothing if the class has no business with terms. */
  public Optional<byte[]> weave(String binaryName, byte[] classFile) {
    ClassNode type = new ClassNode();
    ClassIndex.reader(binaryName, classFile).accept(type, ClassReader.EXPAND_FRAMES);
    if (Annotations.contain(type.invisibleAnnotations, Names.WOVEN)) {
      return Optional.empty();
    }
    List<MethodNode> templates = Templates.keptFrom(type);
    NormalClass normal = Normaliser.normalise(type, context);
    ClassPlan plan = ClassPlanner.plan(normal, context);
    // A root table needs no weaving, but it names the runtime, so it too records its format.
    if (plan.isEmpty() && !RootTables.isTable(type.name)) {
      return OutOfLine.applyToMarked(type) ? Optional.of(write(type, classFile)) : Optional.empty();
    }
    onPlan.accept(plan);
    ClassEmitter.emit(plan, type);
    new FormatStamp(type, context.index()).apply();
    type.methods.addAll(templates);
    return Optional.of(write(type, classFile));
  }

  /** The new file starts from the original's constant pool. Its frames are written as they are. */
  private byte[] write(ClassNode type, byte[] original) {
    AsmClassReader reader = AsmClassReader.Factory.Default.IMPLICIT.make(original);
    AsmClassWriter writer =
        AsmClassWriter.Factory.Default.IMPLICIT.make(ClassWriter.COMPUTE_MAXS, reader, types);
    try {
      type.accept(writer.getVisitor());
      return writer.getBinaryRepresentation();
    } catch (MethodTooLargeException e) {
      throw new WeavingException(
          e.getMethodName() + " would pass the JVM's limit of 64k of code. Split it in two");
    } catch (ClassTooLargeException e) {
      throw new WeavingException(
          "it would pass the JVM's limit of 65,535 constants. Split it in two");
    }
  }
}
