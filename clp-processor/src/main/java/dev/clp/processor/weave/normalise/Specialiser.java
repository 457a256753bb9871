package dev.clp.processor.weave.normalise;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.H_INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;

import dev.clp.processor.weave.bytecode.Instructions;
import dev.clp.processor.weave.bytecode.Names;
import dev.clp.processor.weave.flow.Fact;
import dev.clp.processor.weave.flow.Fact.Kind;
import dev.clp.processor.weave.flow.TermFlow;
import dev.clp.processor.weave.model.ClassIndex;
import dev.clp.processor.weave.model.Context;
import dev.clp.processor.weave.model.Lambdas;
import dev.clp.processor.weave.model.ListFunction;
import dev.clp.processor.weave.model.TermSignature;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns a call of the library with a lambda, such as {@code Lists.map(list, x -> f(x, y))}, into a
 * call of the class's own copy of that function. The copy takes {@code y} in place of the lambda,
 * and calls the lambda's body directly. No object is made, and the analysis sees all the code.
 *
 * <p>The body becomes an ordinary list function, with its captured terms as term parameters.
 */
final class Specialiser {
  /** Each copy takes room in the constant pool, and a class that fitted must go on fitting. */
  private static final int MAX_COPIES = 500;

  private static final int MAX_CAPTURES = 32;

  private final ClassNode type;
  private final Context context;
  private final Map<String, ListFunction> functions = new HashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();
  private int copies;

  private Specialiser(ClassNode type, Context context) {
    this.type = type;
    this.context = context;
  }

  static void apply(ClassNode type, Context context) {
    if (!Names.isRuntime(type.name) && context.index().find(type.name) != null) {
      new Specialiser(type, context).run();
    }
  }

  /** A lambda comes after the code that creates it, which settles what its captures are. */
  private void run() {
    ListFunction.allIn(type, context).forEach(each -> functions.put(keyOf(each.method()), each));
    type.methods.stream()
        .flatMap(method -> lambdasIn(method).stream())
        .forEach(site -> uses.merge(keyOf(bodyOf(site)), 1, Integer::sum));
    Deque<MethodNode> pending = new ArrayDeque<>(type.methods);
    pending.removeIf(Lambdas::isBody);
    Set<MethodNode> seen = new HashSet<>(pending);
    while (!pending.isEmpty()) {
      MethodNode method = pending.remove();
      List<InvokeDynamicInsnNode> sites = lambdasIn(method);
      sites.stream()
          .map(this::ownLambda)
          .filter(body -> body != null && seen.add(body))
          .forEach(pending::add);
      ListFunction function = functions.get(keyOf(method));
      if (function != null && !sites.isEmpty()) {
        TermFlow flow = new TermFlow(function, context.index());
        sites.stream().filter(flow::isReachable).forEach(site -> specialise(site, flow, method));
      }
    }
  }

  private void specialise(InvokeDynamicInsnNode site, TermFlow flow, MethodNode caller) {
    if (!(Instructions.straightAfter(site) instanceof MethodInsnNode call)
        || context.templates().of(call) == null
        || copies >= MAX_COPIES
        || !canBeCalledDirectly(site)) {
      return;
    }
    List<Fact> stack = flow.stackAt(site);
    List<Fact> captured =
        stack.subList(stack.size() - Instructions.operandCount(site), stack.size());
    List<Boolean> areTerms =
        captured.stream().map(fact -> fact.kind() == Kind.TERM || flow.holdsTerms(fact)).toList();
    MethodNode body = ownLambda(site);
    if (body != null) {
      declareBody(body, areTerms);
    }
    Closure closure =
        new Closure(List.of(Type.getArgumentTypes(site.desc)), areTerms, bodyOf(site));
    caller.instructions.remove(site);
    redirect(call, closure);
  }

  /** The body must take and give just what the interface's method does, and have no other user. */
  private boolean canBeCalledDirectly(InvokeDynamicInsnNode site) {
    Handle body = bodyOf(site);
    Type implemented = (Type) site.bsmArgs[0];
    int receivers = body.getTag() == H_INVOKESTATIC ? 0 : 1;
    Type[] parameters = Type.getArgumentTypes(body.getDesc());
    int captures = Instructions.operandCount(site);
    return site.bsm.getName().equals("metafactory")
        && body.getTag() != H_NEWINVOKESPECIAL
        && (body.getTag() != H_INVOKESPECIAL || ownLambda(site) != null)
        && (ownLambda(site) == null || Objects.equals(uses.get(keyOf(body)), 1))
        && captures >= receivers
        && captures <= MAX_CAPTURES
        && Type.getReturnType(body.getDesc()).equals(implemented.getReturnType())
        && Arrays.equals(
            Arrays.copyOfRange(parameters, captures - receivers, parameters.length),
            implemented.getArgumentTypes());
  }

  private void declareBody(MethodNode body, List<Boolean> capturesAreTerms) {
    TermSignature own = Objects.requireNonNull(functions.get(keyOf(body))).signature();
    int receivers = (body.access & ACC_STATIC) == 0 ? 1 : 0;
    int count = Type.getArgumentCount(body.desc);
    Set<Integer> terms = new HashSet<>(own.parametersFromEnd());
    for (int capture = receivers; capture < capturesAreTerms.size(); capture++) {
      if (capturesAreTerms.get(capture)) {
        terms.add(count - 1 - (capture - receivers));
      }
    }
    TermSignature signature = new TermSignature(Set.copyOf(terms), own.returnsTerm());
    context.index().declareListFunction(type, body, signature);
    functions.put(keyOf(body), new ListFunction(type, body, signature));
  }

  /** Sends a call to a new copy of its template, and so too the templates that the copy calls. */
  private void redirect(MethodInsnNode first, Closure closure) {
    Map<MethodNode, MethodNode> copied = new HashMap<>();
    Deque<MethodInsnNode> pending = new ArrayDeque<>(List.of(first));
    while (!pending.isEmpty()) {
      MethodInsnNode call = pending.remove();
      MethodNode template = Objects.requireNonNull(context.templates().of(call));
      MethodNode copy = copied.get(template);
      if (copy == null) {
        copy = closure.copyOf(template, call.name + "$clp" + copies++);
        context.index().declareListFunction(type, copy, closure.signatureOf(template));
        type.methods.add(copy);
        copied.put(template, copy);
        for (AbstractInsnNode instruction : copy.instructions) {
          if (instruction instanceof MethodInsnNode inner
              && context.templates().of(inner) != null) {
            pending.add(inner);
          }
        }
      }
      call.owner = type.name;
      call.name = copy.name;
      call.desc = copy.desc;
      call.itf = (type.access & ACC_INTERFACE) != 0;
    }
  }

  private @Nullable MethodNode ownLambda(InvokeDynamicInsnNode site) {
    Handle body = bodyOf(site);
    MethodNode method =
        body.getOwner().equals(type.name)
            ? ClassIndex.declaredMethod(type, body.getName(), body.getDesc())
            : null;
    return method != null && Lambdas.isBody(method) ? method : null;
  }

  private static List<InvokeDynamicInsnNode> lambdasIn(MethodNode method) {
    List<InvokeDynamicInsnNode> sites = new ArrayList<>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof InvokeDynamicInsnNode site && Lambdas.createsLambda(site)) {
        sites.add(site);
      }
    }
    return sites;
  }

  private static Handle bodyOf(InvokeDynamicInsnNode site) {
    return (Handle) site.bsmArgs[Lambdas.BODY_ARGUMENT];
  }

  private static String keyOf(MethodNode method) {
    return method.name + method.desc;
  }

  private static String keyOf(Handle method) {
    return method.getName() + method.getDesc();
  }
}
