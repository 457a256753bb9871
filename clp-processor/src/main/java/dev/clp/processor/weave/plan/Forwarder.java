package dev.clp.processor.weave.plan;

import org.objectweb.asm.tree.MethodNode;

/**
 * What a list function that can be overridden has in place of a heap overload: a method of the same
 * signature that drops the heap and makes a virtual call. Only classes that were compiled while the
 * function was final call it.
 *
 * @param callsOut whether the function has no term in its signature, and so expects a plain caller
 */
public record Forwarder(MethodNode target, boolean callsOut) {}
