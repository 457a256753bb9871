package dev.clp.kl1.code;

import dev.clp.kl1.syntax.Position;
import java.util.List;

/**
 * The code of one predicate. All jumps go forward, and no register lives beyond one reduction.
 *
 * @param labelTargets for each label number, the index of the instruction that it stands before
 * @param registers how many registers the code uses, those of its calls included
 */
public record Procedure(
    PredicateId id,
    Position position,
    List<Instruction> instructions,
    List<Integer> labelTargets,
    int registers,
    List<WrittenClause> clauses) {}
