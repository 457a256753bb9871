package dev.clp.kl1.code;

import dev.clp.kl1.syntax.Node;
import java.util.List;
import java.util.Map;

/**
 * A clause as it was compiled, from which messages take the names of variables.
 *
 * @param end the index of the instruction after its last
 * @param names the variable that each register holds, if it holds one
 */
public record WrittenClause(
    Node head, List<Node> guard, List<Node> body, int end, Map<Operand.Register, String> names) {}
