package dev.clp.kl1.code;

import java.util.Locale;

/** What runs within a reduction: a function from inputs to outputs, which may have to wait. */
public sealed interface Operation extends Operand permits Builtin, IntegerOperation {
  int inputs();

  int outputs();

  /** The inputs that the user wrote, which come before any that the compiler adds. */
  default int writtenInputs() {
    return inputs();
  }

  /** The name of its constant. */
  String name();

  /** Its name in listings and messages. */
  default String mnemonic() {
    return name().toLowerCase(Locale.ROOT);
  }
}
