package dev.clp.processor;

import dev.clp.processor.weave.Weaver;
import dev.clp.processor.weave.bytecode.WeavingException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import net.bytebuddy.dynamic.ClassFileLocator;
import org.jspecify.annotations.Nullable;

/**
 * The weaver as a {@code -javaagent}, for class files from a compiler that cannot run it. Nothing
 * is checked here, since the checker needs source.
 */
public final class WeavingAgent implements ClassFileTransformer {
  private static final String OWN_PACKAGE = "dev/clp/processor/";

  /** The packages to weave, as prefixes of internal names. */
  private final List<String> prefixes;

  /** Guarded by itself. A weaver holds its loader weakly. */
  private final Map<ClassLoader, Weaver> weavers = new WeakHashMap<>();

  private WeavingAgent(List<String> prefixes) {
    this.prefixes = prefixes;
  }

  /**
   * Called by the JVM.
   *
   * @param packages comma-separated packages to weave, with those below them; by default all
   */
  public static void premain(@Nullable String packages, Instrumentation instrumentation) {
    List<String> prefixes =
        packages == null || packages.isBlank()
            ? List.of("")
            : Arrays.stream(packages.split(",")).map(WeavingAgent::prefixOf).toList();
    instrumentation.addTransformer(new WeavingAgent(prefixes));
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String internalName,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] classFile) {
    if (loader == null
        || loader.equals(ClassLoader.getPlatformClassLoader())
        || internalName == null
        || !isToBeWoven(internalName)) {
      return null;
    }
    String name = internalName.replace('/', '.');
    try {
      Weaver weaver = weaverFor(loader);
      synchronized (weaver) {
        return weaver.weave(name, classFile).orElse(null);
      }
    } catch (WeavingException e) {
      return refuse(name, String.valueOf(e.getMessage()));
    } catch (RuntimeException | LinkageError e) {
      return refuse(name, "the weaver failed with " + Failures.describe(e));
    }
  }

  private boolean isToBeWoven(String internalName) {
    return !internalName.startsWith(OWN_PACKAGE)
        && !internalName.startsWith("jdk/")
        && prefixes.stream().anyMatch(internalName::startsWith);
  }

  private Weaver weaverFor(ClassLoader loader) {
    synchronized (weavers) {
      return weavers.computeIfAbsent(
          loader,
          unused ->
              new Weaver(
                  ClassFileLocator.ForClassLoader.WeaklyReferenced.of(loader),
                  this::isToBeWoven,
                  Set.of(),
                  plan -> {}));
    }
  }

  /** The JVM ignores a transformer's exception and loads the class as it was; this stops it. */
  private static byte[] refuse(String name, String reason) {
    System.err.println(Failures.cannotWeave(name, reason));
    return new byte[1];
  }

  private static String prefixOf(String packageName) {
    if (!packageName.strip().matches("[\\p{javaJavaIdentifierPart}.]+")) {
      throw new IllegalArgumentException(
          "The clp agent takes packages separated by commas, not \"" + packageName + "\".");
    }
    return packageName.strip().replace('.', '/') + "/";
  }
}
