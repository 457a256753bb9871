package dev.clp.processor;

import static java.lang.invoke.MethodType.methodType;

import com.sun.source.util.JavacTask;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Constructor;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * The one use of javac's private classes. javac gives a plugin no public way to write files, and
 * {@link ClpPlugin} needs one when the processor was passed over. No other build comes here.
 */
final class JavacInternals {
  private JavacInternals() {}

  /** Empty if this JDK keeps the environment out of reach. */
  static Optional<ProcessingEnvironment> environmentOf(JavacTask task) {
    try {
      ClassLoader loader = JavacTask.class.getClassLoader();
      Class<?> basicTask = Class.forName("com.sun.tools.javac.api.BasicJavacTask", false, loader);
      Class<?> context = Class.forName("com.sun.tools.javac.util.Context", false, loader);
      Class<?> environment = Class.forName(Javac.ENVIRONMENT, false, loader);
      Lookup lookup = lookupIn(basicTask);
      Object tasksContext =
          lookup.findVirtual(basicTask, "getContext", methodType(context)).invoke(task);
      return Optional.of(
          (ProcessingEnvironment)
              lookup
                  .findStatic(environment, "instance", methodType(environment, context))
                  .invoke(tasksContext));
    } catch (Throwable e) {
      return Optional.empty();
    }
  }

  /** The factory, of the module {@code jdk.unsupported}, makes any constructor accessible. */
  private static Lookup lookupIn(Class<?> type) throws ReflectiveOperationException {
    Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
    Constructor<?> constructor =
        (Constructor<?>)
            factory
                .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                .invoke(
                    factory.getMethod("getReflectionFactory").invoke(null),
                    Lookup.class,
                    Lookup.class.getDeclaredConstructor(Class.class));
    return (Lookup) constructor.newInstance(type);
  }
}
