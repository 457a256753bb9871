package dev.clp.processor.weave;

import static net.bytebuddy.matcher.ElementMatchers.any;

import dev.clp.processor.generate.RootTables;
import dev.clp.processor.weave.analyse.ClassPlanner;
import dev.clp.processor.weave.bytecode.Annotations;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.bytecode.WeavingException;
import dev.clp.processor.weave.emit.ClassEmitter;
import dev.clp.processor.weave.model.ClassIndex;
import dev.clp.processor.weave.model.Context;
import dev.clp.processor.weave.model.NormalClass;
import dev.clp.processor.weave.model.Optimisation;
import dev.clp.processor.weave.normalise.Normaliser;
import dev.clp.processor.weave.plan.ClassPlan;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.asm.AsmVisitorWrapper;
import net.bytebuddy.description.field.FieldDescription;
import net.bytebuddy.description.field.FieldList;
import net.bytebuddy.description.method.MethodList;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.dynamic.ClassFileLocator;
import net.bytebuddy.dynamic.scaffold.MethodGraph;
import net.bytebuddy.dynamic.scaffold.TypeValidation;
import net.bytebuddy.implementation.Implementation;
import net.bytebuddy.pool.TypePool;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * Weaves class files in three stages: it normalises a class, analyses it into a plan, and emits the
 * plan. Not safe for use by several threads.
 */
public final class Weaver {
  private final ClassFileLocator classFiles;
  private final Context context;
  private final Consumer<ClassPlan> onPlan;
  private final ByteBuddy byteBuddy =
      new ByteBuddy()
          .with(TypeValidation.DISABLED)
          .with(MethodGraph.Compiler.ForDeclaredMethods.INSTANCE)
          .with(Implementation.Context.Disabled.Factory.INSTANCE)
          .ignore(any());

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
    this.classFiles = classFiles;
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
    NormalClass normal = Normaliser.normalise(type, context);
    ClassPlan plan = ClassPlanner.plan(normal, context);
    // A root table needs no weaving, but it names the runtime, so it too records its format.
    if (plan.isEmpty() && !RootTables.isTable(type.name)) {
      return Optional.empty();
    }
    onPlan.accept(plan);
    ClassEmitter.emit(plan, type);
    new FormatStamp(type, context.index()).apply();
    return Optional.of(write(type, binaryName, classFile));
  }

  private byte[] write(ClassNode type, String binaryName, byte[] classFile) {
    ClassFileLocator locator =
        new ClassFileLocator.Compound(
            ClassFileLocator.Simple.of(binaryName, classFile), classFiles);
    TypePool pool = TypePool.Default.WithLazyResolution.of(locator);
    try {
      return byteBuddy
          .decorate(pool.describe(binaryName).resolve(), locator)
          .visit(new Substitution(type))
          .make(pool)
          .getBytes();
    } catch (MethodTooLargeException e) {
      throw new WeavingException(
          e.getMethodName() + " would pass the JVM's limit of 64k of code. Split it in two");
    }
  }

  /** Has Byte Buddy write the rewritten class in place of the one that it reads. */
  private static final class Substitution extends AsmVisitorWrapper.AbstractBase {
    private final ClassNode rewritten;

    Substitution(ClassNode rewritten) {
      this.rewritten = rewritten;
    }

    @Override
    public int mergeWriter(int flags) {
      return flags | ClassWriter.COMPUTE_MAXS;
    }

    @Override
    public ClassVisitor wrap(
        TypeDescription type,
        ClassVisitor writer,
        Implementation.Context context,
        TypePool pool,
        FieldList<FieldDescription.InDefinedShape> fields,
        MethodList<?> methods,
        int writerFlags,
        int readerFlags) {
      return new ClassVisitor(Opcodes.ASM9) {
        @Override
        public void visitEnd() {
          rewritten.accept(writer);
        }
      };
    }
  }
}
