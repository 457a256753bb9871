package dev.clp.kl1.jvm.plan;

import dev.clp.kl1.code.Builtin;
import dev.clp.kl1.code.IntegerOperation;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operation;
import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.code.Procedure;
import dev.clp.kl1.code.Program;
import dev.clp.kl1.jvm.plan.Body.Effect;
import dev.clp.kl1.jvm.plan.Body.Goal;
import dev.clp.kl1.jvm.plan.Value.Origin;
import dev.clp.kl1.jvm.plan.Value.Use;
import dev.clp.kl1.link.Linkage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Mode} of each predicate when it, or a caller, is first compiled.
 *
 * <p>Which arguments count as written is a guess that only speed depends on. The other properties
 * are proofs. They hold up to the first goal that compiled code cannot run, since that empties the
 * Java stack; so such goals need no mode.
 */
public final class ModeAnalysis {
  /** The passes, each of which is repeated until nothing changes. */
  private enum Pass {
    /** Arguments that get a value. */
    WRITTEN,
    /** Also one of two arguments that are unified with each other. */
    ALIASED,
    PROPERTIES
  }

  private final Linkage linkage;
  private final boolean returnsOutputs;
  private final Map<PredicateId, @Nullable Mode> modes = new HashMap<>();

  /** If outputs are not to be returned, no argument counts as written. */
  public ModeAnalysis(Linkage linkage, boolean returnsOutputs) {
    this.linkage = linkage;
    this.returnsOutputs = returnsOutputs;
  }

  /** The mode of a predicate, or null if it cannot be compiled. */
  public @Nullable Mode modeOf(PredicateId predicate) {
    if (!modes.containsKey(predicate)) {
      Map<Mode, List<Mode>> callers = new HashMap<>();
      List<Mode> added = addWithDescendants(predicate, callers);
      for (Pass pass : returnsOutputs ? Pass.values() : new Pass[0]) {
        solve(pass, added, callers);
      }
    }
    return modes.get(predicate);
  }

  boolean returnsOutputs() {
    return returnsOutputs;
  }

  private List<Mode> addWithDescendants(PredicateId first, Map<Mode, List<Mode>> callers) {
    List<Mode> added = new ArrayList<>();
    add(first, added);
    for (int i = 0; i < added.size(); i++) {
      for (Body body : added.get(i).shape.bodies()) {
        for (Goal goal : body.goals()) {
          add(goal.predicate(), added);
          Mode callee = modes.get(goal.predicate());
          if (callee != null) {
            callers.computeIfAbsent(callee, unused -> new ArrayList<>()).add(added.get(i));
          }
        }
      }
    }
    return added;
  }

  private void add(PredicateId predicate, List<Mode> added) {
    if (modes.containsKey(predicate)) {
      return;
    }
    modes.put(predicate, null);
    Procedure procedure = linkage.procedureOf(linkage.kindOf(predicate));
    if (procedure != null
        && predicate.arity() <= ProcedureShape.MAX_ARITY
        && !predicate.equals(Program.START)) {
      Mode mode = new Mode(new ProcedureShape(procedure));
      if (mode.partition.fits() && !mode.shape.guardsHaveEffects()) {
        modes.put(predicate, mode);
        added.add(mode);
      }
    }
  }

  private void solve(Pass pass, List<Mode> added, Map<Mode, List<Mode>> callers) {
    LinkedHashSet<Mode> pending = new LinkedHashSet<>();
    for (int i = added.size() - 1; i >= 0; i--) {
      pending.add(added.get(i));
    }
    while (!pending.isEmpty()) {
      Mode mode = pending.iterator().next();
      pending.remove(mode);
      if (pass == Pass.PROPERTIES ? weaken(mode) : widen(mode, pass)) {
        pending.addAll(callers.getOrDefault(mode, List.of()));
      }
    }
  }

  private boolean widen(Mode mode, Pass pass) {
    long before = mode.written;
    int arity = mode.shape.procedure().id().arity();
    long eligible = (Bits.of(arity) - 1) & ~mode.shape.readByGuards();
    for (Body body : mode.shape.bodies()) {
      for (Effect effect : body.effects()) {
        if (effect.instruction().opcode() == Opcode.UNIFY) {
          long left = bitOf(effect.inputs().get(0)) & eligible;
          long right = bitOf(effect.inputs().get(1)) & eligible;
          if (left == 0 || right == 0) {
            mode.written |= left;
          }
          if (pass == Pass.ALIASED
              && ((left | right) & mode.written) == 0
              && effect.inputs().get(0).value().origin == Origin.REGISTER) {
            mode.written |= left == 0 ? right : left;
          }
        }
      }
      for (Goal goal : body.goals()) {
        for (Use output : outputsOf(goal)) {
          mode.written |= bitOf(output) & eligible;
        }
      }
    }
    return mode.written != before;
  }

  private boolean weaken(Mode mode) {
    boolean isFunctional = mode.isFunctional;
    boolean isSilent = mode.isSilent && !mode.shape.guardsCallMachine();
    boolean isLate = mode.isLate && Long.bitCount(mode.written) == 1;
    for (Body body : mode.shape.bodies()) {
      isFunctional = isFunctional && isFunctional(body, mode.written);
      isSilent = isSilent && isSilent(body);
      isLate = isLate && isLate(body, mode.written);
    }
    boolean changed =
        isFunctional != mode.isFunctional || isSilent != mode.isSilent || isLate != mode.isLate;
    mode.isFunctional = isFunctional;
    mode.isSilent = isSilent;
    mode.isLate = isLate;
    return changed;
  }

  private boolean isFunctional(Body body, long written) {
    BitSet produced = new BitSet();
    for (Goal goal : body.goals()) {
      Mode callee = modes.get(goal.predicate());
      if (callee != null && !callee.isFunctional) {
        return false;
      }
      for (Use output : outputsOf(goal)) {
        if (!produce(output, written, produced)) {
          return false;
        }
      }
    }
    for (Effect effect : body.effects()) {
      boolean isHarmless =
          effect.instruction().opcode() == Opcode.UNIFY
              ? produce(effect.inputs().get(0), written, produced)
                  || produce(effect.inputs().get(1), written, produced)
              : bindsNothing(effect.instruction().operation());
      if (!isHarmless) {
        return false;
      }
    }
    return true;
  }

  /** Claims a variable for its only producer, if it is the clause's to bind. */
  private static boolean produce(Use use, long written, BitSet produced) {
    Value value = use.value();
    if ((value.origin != Origin.VARIABLE && !value.isAmong(written))
        || produced.get(value.number)) {
      return false;
    }
    produced.set(value.number);
    return true;
  }

  private static boolean bindsNothing(Operation operation) {
    if (operation instanceof IntegerOperation) {
      return IntegerOperation.ifInlined(operation) != null;
    }
    Builtin builtin = (Builtin) operation;
    return switch (builtin) {
      case NEW_VECTOR,
          NEW_ZERO_VECTOR,
          VECTOR_SIZE,
          VECTOR_ELEMENT,
          SHARE_VECTOR_ELEMENT,
          SET_VECTOR_ELEMENT ->
          true;
      default ->
          builtin.family() == Builtin.Family.FLOAT || builtin.family() == Builtin.Family.SEQUENCE;
    };
  }

  private boolean isSilent(Body body) {
    for (Effect effect : body.effects()) {
      boolean cannotWait = effect.results().size() == 1 && effect.results().get(0).isInteger;
      if (effect.instruction().opcode() != Opcode.UNIFY && !cannotWait) {
        return false;
      }
    }
    for (Goal goal : body.goals()) {
      Mode callee = modes.get(goal.predicate());
      if (callee != null && !callee.isSilent) {
        return false;
      }
    }
    return true;
  }

  /**
   * The output must be bound by the last effect of a clause without goals; or be, or be computed
   * from, the late output of the last goal; or be left alone.
   */
  private boolean isLate(Body body, long output) {
    BitSet late = new BitSet();
    for (int i = 0; i < body.goals().size(); i++) {
      Goal goal = body.goals().get(i);
      Mode callee = modes.get(goal.predicate());
      boolean isLast = i == body.goals().size() - 1 && callee != null && callee.isLate;
      for (Use use : outputsOf(goal)) {
        if (!isLast && use.value().isAmong(output)) {
          return false;
        }
        late.set(use.value().number, isLast);
      }
    }
    for (int i = 0; i < body.effects().size(); i++) {
      Effect effect = body.effects().get(i);
      List<Use> inputs = effect.inputs();
      if (effect.instruction().opcode() != Opcode.UNIFY) {
        if (Facts.isOnIntegers(effect.instruction())
            && (late.get(inputs.get(0).value().number) || late.get(inputs.get(1).value().number))) {
          late.set(effect.results().get(0).number);
        }
      } else if (inputs.get(0).value().isAmong(output) || inputs.get(1).value().isAmong(output)) {
        Value other = inputs.get(inputs.get(0).value().isAmong(output) ? 1 : 0).value();
        boolean isLast = body.goals().isEmpty() && i == body.effects().size() - 1;
        if (!isLast && !(other.origin == Origin.RESULT && late.get(other.number))) {
          return false;
        }
      }
    }
    return true;
  }

  private List<Use> outputsOf(Goal goal) {
    Mode callee = modes.get(goal.predicate());
    List<Use> outputs = new ArrayList<>();
    for (int i = 0; callee != null && i < goal.arguments().size(); i++) {
      if (Bits.has(callee.written, i)) {
        outputs.add(goal.arguments().get(i));
      }
    }
    return outputs;
  }

  private static long bitOf(Use use) {
    return use.value().origin == Origin.REGISTER ? Bits.of((int) use.value().word) : 0;
  }
}
