package dev.clp.processor.weave;

import static net.bytebuddy.matcher.ElementMatchers.any;

import java.util.Optional;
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

/** Weaves class files with Byte Buddy. Not safe for use by several threads. */
public final class Weaver {
  private final ClassFileLocator classFiles;
  private final ClassWeaver passes;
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
   * @param passHeap whether one list function hands the heap to the next; if not, each looks it up
   */
  public Weaver(ClassFileLocator classFiles, Predicate<String> isBeingWoven, boolean passHeap) {
    this.classFiles = classFiles;
    this.passes = new ClassWeaver(new ClassIndex(classFiles), isBeingWoven, passHeap);
  }

  /** Returns the new class file, or nothing if the class has no business with terms. */
  public Optional<byte[]> weave(String binaryName, byte[] classFile) {
    ClassNode type = new ClassNode();
    reader(binaryName, classFile).accept(type, ClassReader.EXPAND_FRAMES);
    if (!passes.weave(type)) {
      return Optional.empty();
    }
    ClassFileLocator locator =
        new ClassFileLocator.Compound(
            ClassFileLocator.Simple.of(binaryName, classFile), classFiles);
    TypePool pool = TypePool.Default.WithLazyResolution.of(locator);
    try {
      return Optional.of(
          byteBuddy
              .decorate(pool.describe(binaryName).resolve(), locator)
              .visit(new Substitution(type))
              .make(pool)
              .getBytes());
    } catch (MethodTooLargeException e) {
      throw new WeavingException(
          e.getMethodName() + " would pass the JVM's limit of 64k of code. Split it in two");
    }
  }

  static ClassReader reader(String name, byte[] classFile) {
    try {
      return new ClassReader(classFile);
    } catch (IllegalArgumentException e) {
      throw new WeavingException(
          "the class file of "
              + name.replace('/', '.')
              + " is newer than this processor ("
              + e.getMessage()
              + "). Compile it with --release 25 or lower");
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
