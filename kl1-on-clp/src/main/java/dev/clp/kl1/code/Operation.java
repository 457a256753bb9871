package dev.clp.kl1.code;

/** What runs within a reduction: a function from inputs to outputs, which may have to wait. */
public sealed interface Operation extends Operand permits Builtin, IntegerOperation {
  int inputs();

  int outputs();

  /** The inputs that the user wrote, which come before any that the compiler adds. */
  int writtenInputs();

  /** Its name in listings and messages. */
  String mnemonic();
}
