package dev.clp.kl1.jvm.plan;

import java.util.List;

/**
 * A clause's body in one variant.
 *
 * @param registers how many it uses, the procedure's included
 */
public record Plan(List<Step> steps, int registers) {}
