package dev.clp.processor.weave.analyse;

import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LRETURN;

import dev.clp.processor.weave.model.ListFunction;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;

/**
 * A linear type check on new cells. Each is a debt, which moves with the value from operand to
 * local and is paid only by putting the value in another new cell or by returning it.
 */
final class FreshCells extends BasicInterpreter {
  private static final BasicValue OWED =
      new BasicValue(Type.getObjectType("owed")) {
        @Override
        public int getSize() {
          return 2;
        }
      };

  private final Predicate<AbstractInsnNode> isFresh;
  private final Predicate<MethodInsnNode> keepsArguments;
  private boolean lost;

  FreshCells(Predicate<AbstractInsnNode> isFresh, Predicate<MethodInsnNode> keepsArguments) {
    super(Opcodes.ASM9);
    this.isFresh = isFresh;
    this.keepsArguments = keepsArguments;
  }

  /**
   * Whether, on some path that returns, a new cell may not be part of the result. Ask only once.
   */
  boolean mayBeDropped(ListFunction function) {
    try {
      new LedgerAnalyzer().analyze(function.owner().name, function.method());
      return lost;
    } catch (AnalyzerException e) {
      return true;
    }
  }

  @Override
  public BasicValue merge(BasicValue known, BasicValue arriving) {
    if (!OWED.equals(known) && !OWED.equals(arriving)) {
      return super.merge(known, arriving);
    }
    if (known.getSize() == arriving.getSize()) {
      return OWED;
    }
    // The local has gone out of scope.
    lost = true;
    return BasicValue.UNINITIALIZED_VALUE;
  }

  private final class LedgerAnalyzer extends Analyzer<BasicValue> {
    LedgerAnalyzer() {
      super(FreshCells.this);
    }

    @Override
    protected Frame<BasicValue> newFrame(int localCount, int stackCount) {
      return new Ledger(localCount, stackCount);
    }

    @Override
    protected Frame<BasicValue> newFrame(Frame<? extends BasicValue> frame) {
      return new Ledger(frame.getLocals(), frame.getMaxStackSize()).init(frame);
    }
  }

  private final class Ledger extends Frame<BasicValue> {
    Ledger(int localCount, int stackCount) {
      super(localCount, stackCount);
    }

    @Override
    public void execute(AbstractInsnNode instruction, Interpreter<BasicValue> interpreter)
        throws AnalyzerException {
      int owedBefore = owed();
      super.execute(instruction, interpreter);
      int opcode = instruction.getOpcode();
      int top = getStackSize() - 1;
      if (opcode == LLOAD) {
        setLocal(((VarInsnNode) instruction).var, BasicValue.LONG_VALUE);
      } else if (opcode == DUP2 && OWED.equals(getStack(top))) {
        setStack(top, BasicValue.LONG_VALUE);
      }
      boolean pays = opcode == LASTORE;
      if (instruction instanceof MethodInsnNode call) {
        pays = keepsArguments.test(call);
        // Storing in a varargs array pays only because the array goes to list(...).
        lost |= !pays && call.desc.contains("[J");
      }
      lost |= opcode == LRETURN ? owed() > 0 : !pays && owed() != owedBefore;
      if (isFresh.test(instruction)) {
        setStack(top, OWED);
      }
    }

    private int owed() {
      int count = 0;
      for (int slot = 0; slot < getLocals(); slot++) {
        count += OWED.equals(getLocal(slot)) ? 1 : 0;
      }
      for (int depth = 0; depth < getStackSize(); depth++) {
        count += OWED.equals(getStack(depth)) ? 1 : 0;
      }
      return count;
    }
  }
}
