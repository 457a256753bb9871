package dev.clp.processor.weave.bytecode;

/** A class that cannot be woven, with the reason in the user's terms. */
public final class WeavingException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public WeavingException(String message) {
    super(message);
  }

  public static WeavingException missingFromRuntime(String method) {
    return new WeavingException(
        "the class file behind "
            + method
            + " cannot be read. Put clp-runtime, at the processor's version, on the class path");
  }
}
