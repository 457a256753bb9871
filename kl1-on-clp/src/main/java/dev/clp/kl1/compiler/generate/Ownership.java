package dev.clp.kl1.compiler.generate;

import dev.clp.kl1.code.Instruction;
import dev.clp.kl1.code.Opcode;
import dev.clp.kl1.code.Operand;
import dev.clp.kl1.code.Operand.Register;
import dev.clp.kl1.code.Operand.StructureKey;
import dev.clp.kl1.syntax.Node;
import dev.clp.kl1.syntax.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides, at the commit, what becomes of each reference that the guard holds (Kimura and
 * Chikayama, sections 3.3 and 4.1).
 *
 * <p>The invariant is that a white pointer to a structure is the only path to it. So a reference
 * that the body passes on twice is blackened, and so is an element that it passes on along with a
 * structure that holds it, both in the register and in the structure. A reference that the body
 * drops is collected, or its cell is reused.
 */
final class Ownership {
  /** The size by which list cells are filed, which no block has. */
  private static final int LIST_CELL = -1;

  private final Position position;
  private final Map<String, Integer> occurrences = new HashMap<>();
  private final List<Instruction> atCommit = new ArrayList<>();
  private final Map<Integer, Deque<Register>> spareCellsBySize = new LinkedHashMap<>();

  Ownership(Bindings bindings, List<Node> body, Position position) {
    this.position = position;
    for (Node goal : body) {
      goal.variables().forEach(variable -> count(variable, bindings));
    }
    for (Binding binding : bindings.all()) {
      decide(binding);
    }
  }

  /** How often a variable occurs in the body. */
  int occurrences(Node.Variable variable) {
    return variable.isAnonymous() ? 1 : occurrences.getOrDefault(variable.name(), 0);
  }

  /** Takes a dropped cell that a structure of this form would fit, if there is one. */
  @Nullable Register takeSpareCell(StructureKey key) {
    Deque<Register> cells = spareCellsBySize.get(sizeOf(key));
    return cells == null ? null : cells.poll();
  }

  /** The instructions that follow the commit. Ask after the body has taken its spare cells. */
  List<Instruction> instructionsAtCommit() {
    for (Map.Entry<Integer, Deque<Register>> cells : spareCellsBySize.entrySet()) {
      for (Register cell : cells.getValue()) {
        add(cells.getKey() == LIST_CELL ? Opcode.COLLECT_LIST : Opcode.COLLECT_VECTOR, cell);
      }
    }
    return atCommit;
  }

  private void count(Node.Variable variable, Bindings bindings) {
    occurrences.merge(variable.name(), 1, Integer::sum);
    Binding binding = bindings.find(variable);
    if (binding != null) {
      binding.uses++;
    }
  }

  private void decide(Binding binding) {
    Binding.Origin origin = binding.origin;
    binding.heldFromAbove = origin != null && holdsItsElements(origin.structure());
    if (binding.isAtomic()) {
      return;
    }
    if (binding.uses > 0) {
      binding.needsMark = binding.uses > 1 || binding.heldFromAbove;
      if (origin != null && binding.heldFromAbove) {
        add(Opcode.MARK_ELEMENT, origin.structure().register, origin.index());
      }
    } else if (!binding.heldFromAbove && !binding.readByIndex) {
      drop(binding);
    }
  }

  private static boolean holdsItsElements(Binding structure) {
    boolean mayBeReadTwice = structure.readByIndex && structure.elements.size() > 1;
    return structure.uses > 0 || structure.heldFromAbove || mayBeReadTwice;
  }

  private void drop(Binding binding) {
    if (binding.key instanceof StructureKey key) {
      spareCellsBySize
          .computeIfAbsent(sizeOf(key), unused -> new ArrayDeque<>())
          .add(binding.register);
    } else {
      add(Opcode.COLLECT_VALUE, binding.register);
    }
  }

  private static int sizeOf(StructureKey key) {
    return key.shape() == Node.Shape.LIST ? LIST_CELL : key.arity();
  }

  private void add(Opcode opcode, Operand... operands) {
    atCommit.add(new Instruction(opcode, List.of(operands), position));
  }
}
