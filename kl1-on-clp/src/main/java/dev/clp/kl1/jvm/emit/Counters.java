package dev.clp.kl1.jvm.emit;

import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.IAND;
import static net.bytebuddy.jar.asm.Opcodes.IFNE;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.IOR;
import static net.bytebuddy.jar.asm.Opcodes.ISTORE;

import net.bytebuddy.jar.asm.Label;

/**
 * Keeps the fuel and the heap's top in locals, so that a loop stores neither. They are there
 * throughout the guards, and go back to the context before anything else may read or change them.
 */
final class Counters {
  private final Assembler out;
  private final boolean keepsTop;
  private final int fuel;
  private final int top;
  private boolean areInLocals;

  /** The top stays in the context unless a loop allocates. */
  Counters(Assembler out, boolean keepsTop) {
    this.out = out;
    this.keepsTop = keepsTop;
    this.fuel = out.newInt();
    this.top = out.newInt();
  }

  /** For code that is reached only from guards. */
  void assumeInLocals() {
    areInLocals = true;
  }

  void acquire() {
    if (areInLocals) {
      return;
    }
    out.field("fuel");
    out.local(ISTORE, fuel);
    if (keepsTop) {
      out.field("top");
      out.local(ISTORE, top);
    }
    areInLocals = true;
  }

  /** Returns whether they were in locals. */
  boolean release() {
    if (!areInLocals) {
      return false;
    }
    out.context();
    out.local(ILOAD, fuel);
    out.putField("fuel");
    if (keepsTop) {
      out.context();
      out.local(ILOAD, top);
      out.putField("top");
    }
    areInLocals = false;
    return true;
  }

  /**
   * Takes the fuel for a reduction, and jumps if there was none. The test is on the sign bit, or
   * HotSpot would take the fuel for a counter and split the loop at the cost of its registers.
   */
  void takeFuel(boolean checksStack, Label none) {
    out.code.visitIincInsn(fuel, -1);
    out.local(ILOAD, fuel);
    if (checksStack) {
      out.stackBytes();
      out.op(IOR);
    }
    out.number(Integer.MIN_VALUE);
    out.op(IAND);
    out.jump(IFNE, none);
  }

  /** Gives the fuel back, where a guard ends without a commit. */
  void returnFuel() {
    areInLocals = true;
    out.code.visitIincInsn(fuel, 1);
  }

  /** Takes words from the top of the heap, and puts their address in a local. */
  void bump(int words, int address) {
    if (areInLocals && keepsTop) {
      out.local(ILOAD, top);
      out.local(ISTORE, address);
      out.code.visitIincInsn(top, words);
      return;
    }
    out.context();
    out.field("top");
    out.op(DUP);
    out.local(ISTORE, address);
    out.add(words);
    out.putField("top");
  }
}
