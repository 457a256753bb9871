package dev.clp.kl1.compiler.front;

import dev.clp.kl1.code.Dialect;
import dev.clp.kl1.compiler.model.Definitions;
import dev.clp.kl1.syntax.SourceError;
import java.util.List;

/**
 * What all the passes over one program share.
 *
 * @param placesGoals whether {@code @node} is to have an effect
 * @param errors those found so far; a pass adds its own and goes on
 */
public record Compilation(
    Dialect dialect,
    FrontEnd frontEnd,
    Definitions definitions,
    boolean placesGoals,
    List<SourceError> errors) {}
