package dev.clp.processor.weave;

import dev.clp.processor.generate.RootTables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Runs the weaver's passes over one class. */
final class ClassWeaver {
  private final ClassIndex index;
  private final Twins twins;
  private final FieldBarriers barriers;

  ClassWeaver(ClassIndex index, Predicate<String> isBeingWoven, boolean callTwins) {
    this.index = index;
    this.twins = new Twins(index, isBeingWoven, callTwins);
    this.barriers = new FieldBarriers(index, isBeingWoven);
  }

  /** Returns whether anything had to change. */
  boolean weave(ClassNode type) {
    if (Annotations.contain(type.invisibleAnnotations, Names.WOVEN)) {
      return false;
    }
    Lambdas lambdas = Lambdas.prepare(type, index);
    ListFunctions functions = new ListFunctions(type, lambdas, index, twins);
    boolean changed = !functions.methods().isEmpty();
    for (MethodNode method : type.methods) {
      if (!functions.methods().contains(method)) {
        changed |= guardStores(method);
      }
    }
    if (!functions.methods().isEmpty()) {
      weaveFunctions(type, functions, lambdas);
    }
    changed |= barriers.addMembers(type);
    if (!changed && !RootTables.isTable(type.name)) {
      return false;
    }
    FormatStamp.apply(type, new FormatStamp(index).formatNeededBy(type));
    return true;
  }

  private void weaveFunctions(ClassNode type, ListFunctions functions, Lambdas lambdas) {
    for (MethodNode method : functions.methods()) {
      ListLiterals.unpack(type.name, method, lambdas.signatureOf(method), index);
      if (!TailCalls.convert(type, method, lambdas.signatureOf(method), index)
          && Annotations.enables(twins.markOf(type, method), "tailRecursive")) {
        throw new WeavingException(
            method.name + " demands tailRecursive, but one of its self calls cannot become a jump");
      }
    }
    Effects effects = new Effects(type, functions.methods(), index, twins);
    ClassContext context = new ClassContext(type.name, index, barriers, functions, effects);
    Builders builders = new Builders(context, lambdas);
    FrugalFunctions frugal = new FrugalFunctions(context, lambdas::signatureOf);
    List<MethodNode> made = new ArrayList<>();
    for (MethodNode method : functions.methods()) {
      TermSignature signature = lambdas.signatureOf(method);
      Effect effect =
          Operation.isMadeOfOperations(type) ? Effect.USES_HEAP : builders.effectOf(method);
      Effect forListCode = frugal.includes(method) ? Effect.USES_HEAP : effect;
      if (twins.isDueFor(type, method)) {
        MethodNode twin = Twins.copyOf(method);
        Peeling.apply(twin);
        new FunctionWeaver(context, twin, signature, forListCode, true).weave();
        made.add(twin);
      }
      // Plain Java has no collection points, so what it can call must collect for it.
      Effect forAnyCode = signature.hasTerms() ? forListCode : effect;
      new FunctionWeaver(context, method, signature, forAnyCode, false).weave();
    }
    type.methods.addAll(made);
    type.methods.forEach(MethodEditor::trimFrames);
  }

  /**
   * A plain method gets no scope, but its stores to {@code @Term} fields still need the barrier.
   */
  private boolean guardStores(MethodNode method) {
    boolean changed = false;
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof FieldInsnNode store && FieldBarriers.isNeededAt(store, index)) {
        Code barrier = barriers.before(store, new Code().lookUpHeap(), method.maxLocals);
        method.instructions.insertBefore(store, barrier.instructions());
        changed = true;
      }
    }
    return changed;
  }
}
