package dev.clp.processor.weave;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.clp.processor.weave.bytecode.Code;
import dev.clp.processor.weave.bytecode.MethodEditor;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.model.ClassIndex;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Has a class compare, before any other code of its own runs, its format with the runtime's. */
final class FormatCheck {
  static final int FIRST_FORMAT = 1;

  private static final String CHECK = "$clpCheckFormat";

  private FormatCheck() {}

  static void addTo(ClassNode type, int needed) {
    boolean inInterface = (type.access & ACC_INTERFACE) != 0;
    MethodNode initialiser = initialiserOf(type);
    initialiser.instructions.insert(
        new MethodInsnNode(INVOKESTATIC, type.name, CHECK, "()V", inInterface));
    type.methods.add(check(type, needed));
  }

  private static MethodNode initialiserOf(ClassNode type) {
    MethodNode initialiser = ClassIndex.declaredMethod(type, Names.CLASS_INITIALISER, "()V");
    if (initialiser == null) {

      initialiser =
          new Code()
              .op(RETURN)
              .toMethod(ACC_STATIC | ACC_SYNTHETIC, Names.CLASS_INITIALISER, "()V");
      type.methods.add(initialiser);
    }
    return initialiser;
  }

  /**
   * The check can lean on nothing in the runtime, since the first release has nothing for it.
   *
   * <pre>
   * int found;
   * try {
   *   found = WovenFormat.CURRENT;
   * } catch (NoClassDefFoundError e) {
   *   Scopes.class;   // fails if there is no runtime at all
   *   found = 1;
   * }
   * if (found &lt; needed) {
   *   throw new LinkageError(message + found);
   * }
   * </pre>
   */
  private static MethodNode check(ClassNode type, int needed) {
    String absent = "java/lang/NoClassDefFoundError";
    LabelNode start = new LabelNode();
    LabelNode end = new LabelNode();
    LabelNode handler = new LabelNode();
    LabelNode compare = new LabelNode();
    LabelNode done = new LabelNode();
    Code code = new Code();
    code.add(start).add(new FieldInsnNode(GETSTATIC, Names.WOVEN_FORMAT, "CURRENT", "I")).add(end);
    code.jump(GOTO, compare);
    code.add(handler).add(MethodEditor.frame(List.of(), List.of(absent))).op(POP);
    code.add(new LdcInsnNode(Type.getObjectType(Names.SCOPES))).op(POP).pushCount(FIRST_FORMAT);
    code.add(compare).add(MethodEditor.frame(List.of(), List.of(Opcodes.INTEGER)));
    code.op(DUP).local(ISTORE, 0).pushCount(needed).jump(IF_ICMPGE, done);
    code.add(refusal(type, needed));
    code.add(done).add(MethodEditor.frame(List.of(), List.of())).op(RETURN);

    MethodNode check = code.toMethod(ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, CHECK, "()V");
    check.tryCatchBlocks.add(new TryCatchBlockNode(start, end, handler, absent));
    return check;
  }

  /** Throws, with the runtime's format from local 0 at the end of the message. */
  private static Code refusal(ClassNode type, int needed) {
    String message =
        type.name.replace('/', '.')
            + " needs a newer clp-runtime: it was woven for format "
            + needed
            + ", and this runtime has format ";
    String error = "java/lang/LinkageError";
    String string = "java/lang/String";
    String stringType = "L" + string + ";";
    String concat = "(" + stringType + ")" + stringType;
    Code code = new Code().add(new TypeInsnNode(NEW, error)).op(DUP).add(new LdcInsnNode(message));
    code.local(ILOAD, 0).callStatic(string, "valueOf", "(I)" + stringType);
    code.add(new MethodInsnNode(INVOKEVIRTUAL, string, "concat", concat));
    code.add(new MethodInsnNode(INVOKESPECIAL, error, Names.CONSTRUCTOR, "(" + stringType + ")V"));
    return code.op(ATHROW);
  }
}
