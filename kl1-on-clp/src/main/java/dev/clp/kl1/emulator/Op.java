package dev.clp.kl1.emulator;

/**
 * An instruction, decoded and linked. Its operands, registers and constants alike, are indices into
 * the register file.
 *
 * <p>An op that succeeds calls the next one itself. Each kind of op thus has a call site of its
 * own, whose profile lets HotSpot merge the sequences that the program really runs. (One switch
 * over all opcodes was no faster, and compiled into a method so large that it was slow to warm up.)
 * Failed tests and the ends of clauses return to the emulator's loop, as does {@link
 * ControlOps#unwind} in long clauses, so the Java stack stays shallow.
 *
 * <p>Most kinds are local classes, whose fields are the operands that they capture. A lambda would
 * need an interface, be linked at run time and have no name in a profile. A kind that other code
 * must recognise is a member class.
 */
abstract class Op {
  /** Runs some instructions, from this one, and returns the one to go on with. */
  abstract Op run(Emulator emulator, long[] x);
}
