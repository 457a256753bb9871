package dev.clp.benchmarks.apps.infer.plain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Infers the types of some definitions and of random expressions by unification, SIZE times. Terms
 * are cons cells, interned strings, Integers and Variables. In a scheme, an Integer is a quantified
 * variable.
 */
@SuppressWarnings("ReferenceEquality") // Names are interned.
public class InferPlain {
  static final String DEFINITIONS =
      """
      ((prim if (fn bool (fn 0 (fn 0 0))))
       (prim fix (fn (fn 0 0) 0))
       (prim empty (list 0))
       (prim cons (fn 0 (fn (list 0) (list 0))))
       (prim head (fn (list 0) 0))
       (prim tail (fn (list 0) (list 0)))
       (prim null (fn (list 0) bool))
       (prim add (fn int (fn int int)))
       (prim pair (fn 0 (fn 1 (pair 0 1))))
       (def compose (lam f (lam g (lam x (f (g x))))))
       (def flip (lam f (lam a (lam b (f b a)))))
       (def s (lam f (lam g (lam x (f x (g x))))))
       (def foldr (lam f (lam z (fix (lam go (lam l (if (null l) z (f (head l) (go (tail l))))))))))
       (def map (lam f (foldr (compose cons f) empty)))
       (def filter (lam p (foldr (lam x (lam r (if (p x) (cons x r) r))) empty)))
       (def append (flip (foldr cons)))
       (def sum (foldr add 0))
       (def zip
         (fix (lam go (lam a (lam b
           (if (null a) empty (cons (pair (head a) (head b)) (go (tail a) (tail b)))))))))
       (def cross (lam a (lam b (foldr append empty (map (lam x (map (pair x) b)) a))))))
      """;
  static final String FN = "fn";
  static final String LAM = "lam";
  static final String INT = "int";
  static final String DEF = "def";

  static int nextId;
  static int seed;
  static boolean failed;

  static final class Cons {
    final Object car;
    @Nullable Cons cdr;

    Cons(Object car, @Nullable Cons cdr) {
      this.car = car;
      this.cdr = cdr;
    }
  }

  static final class Variable {
    int id = -1;
    @Nullable Object binding;
  }

  record Local(Object name, Object type, @Nullable Local next) {}

  @SuppressWarnings("NullAway") // Every definition has three parts, and a type.
  public static void main(String[] args) {
    int rounds = Integer.parseInt(args[0]);
    int typed = 0;
    long sum = 0;
    seed = 1;
    String spaced = DEFINITIONS.replace("(", " ( ").replace(")", " ) ");
    Cons definitions = (Cons) read(new ArrayDeque<>(List.of(spaced.trim().split("\\s+"))));
    Map<Object, Object> globals = new HashMap<>();
    List<Object> defined = new ArrayList<>();
    for (Cons rest = definitions; rest != null; rest = rest.cdr) {
      defined.add(((Cons) rest.car).cdr.car);
    }
    Object[] names = defined.toArray();
    for (int round = 0; round < rounds; round++) {
      for (Cons rest = definitions; rest != null; rest = rest.cdr) {
        Cons definition = (Cons) rest.car;
        if (definition.car == DEF) {
          globals.put(definition.cdr.car, typeOf(definition.cdr.cdr.car, globals));
        } else if (round == 0) {
          globals.put(definition.cdr.car, definition.cdr.cdr.car);
        }
      }
      for (int sample = 0; sample < 4; sample++) {
        Object type = typeOf(generate(3, names), globals);
        if (type != null) {
          typed++;
          sum = sum * 31 + (sample == 0 ? print(type).hashCode() : nextId);
        }
      }
    }
    System.out.println("checksum " + sum + " typed " + typed + " " + print(globals.get("cross")));
  }

  static int random(int limit) {
    seed = seed * 1103515245 + 12345;
    return (seed >>> 8) % limit;
  }

  static Cons functionType(Object from, Object to) {
    return new Cons(FN, new Cons(from, new Cons(to, null)));
  }

  static @Nullable Cons map(@Nullable Cons list, UnaryOperator<Object> function) {
    Cons head = null;
    Cons last = null;
    for (; list != null; list = list.cdr) {
      Cons cell = new Cons(function.apply(list.car), null);
      if (last == null) {
        head = cell;
      } else {
        last.cdr = cell;
      }
      last = cell;
    }
    return head;
  }

  static Object prune(Object type) {
    while (type instanceof Variable variable && variable.binding != null) {
      type = variable.binding;
    }
    return type;
  }

  static boolean occurs(Variable variable, Object type) {
    Object pruned = prune(type);
    if (!(pruned instanceof Cons compound)) {
      return pruned == variable;
    }
    for (Cons rest = compound.cdr; rest != null; rest = rest.cdr) {
      if (occurs(variable, rest.car)) {
        return true;
      }
    }
    return false;
  }

  @SuppressWarnings("NullAway") // Types with the same head have the same length.
  static boolean unify(Object left, Object right) {
    Object a = prune(left);
    Object b = prune(right);
    if (a == b) {
      return true;
    }
    if (a instanceof Variable variable) {
      if (occurs(variable, b)) {
        return false;
      }
      variable.binding = b;
      return true;
    }
    if (b instanceof Variable) {
      return unify(b, a);
    }
    if (!(a instanceof Cons first) || !(b instanceof Cons second) || first.car != second.car) {
      return false;
    }
    for (Cons as = first.cdr, bs = second.cdr; as != null; as = as.cdr, bs = bs.cdr) {
      if (!unify(as.car, bs.car)) {
        return false;
      }
    }
    return true;
  }

  static Object instantiate(Object scheme, Variable[] variables) {
    if (scheme instanceof Integer index) {
      if (variables[index] == null) {
        variables[index] = new Variable();
      }
      return variables[index];
    }
    return scheme instanceof Cons compound
        ? new Cons(compound.car, map(compound.cdr, part -> instantiate(part, variables)))
        : scheme;
  }

  static Object generalize(Object type) {
    Object pruned = prune(type);
    if (pruned instanceof Variable variable) {
      if (variable.id < 0) {
        variable.id = nextId++;
      }
      return variable.id;
    }
    return pruned instanceof Cons compound
        ? new Cons(compound.car, map(compound.cdr, part -> generalize(part)))
        : pruned;
  }

  @SuppressWarnings("NullAway") // Every name is defined, and every lambda has three parts.
  static Object infer(Object expression, @Nullable Local locals, Map<Object, Object> globals) {
    if (expression instanceof Integer) {
      return INT;
    }
    if (!(expression instanceof Cons form)) {
      for (Local local = locals; local != null; local = local.next) {
        if (local.name == expression) {
          return local.type;
        }
      }
      return instantiate(globals.get(expression), new Variable[4]);
    }
    if (form.car == LAM) {
      Variable parameter = new Variable();
      return functionType(
          parameter, infer(form.cdr.cdr.car, new Local(form.cdr.car, parameter, locals), globals));
    }
    Object function = infer(form.car, locals, globals);
    for (Cons rest = form.cdr; rest != null; rest = rest.cdr) {
      Object argument = infer(rest.car, locals, globals);
      Object result = new Variable();
      if (!unify(function, functionType(argument, result))) {
        failed = true;
      }
      function = result;
    }
    return function;
  }

  /** The expression's scheme, or null if it has none. */
  static @Nullable Object typeOf(Object expression, Map<Object, Object> globals) {
    failed = false;
    nextId = 0;
    Object type = infer(expression, null, globals);
    return failed ? null : generalize(type);
  }

  static Object generate(int depth, Object[] names) {
    if (depth == 0 || random(3) == 0) {
      return names[random(names.length)];
    }
    return new Cons(generate(depth - 1, names), new Cons(generate(depth - 1, names), null));
  }

  @SuppressWarnings("NullAway") // The text has no empty list.
  static Object read(Deque<String> tokens) {
    String token = tokens.pop();
    return token.equals("(")
        ? readRest(tokens)
        : Character.isDigit(token.charAt(0)) ? Integer.valueOf(token) : token.intern();
  }

  static @Nullable Cons readRest(Deque<String> tokens) {
    if (tokens.element().equals(")")) {
      tokens.pop();
      return null;
    }
    return new Cons(read(tokens), readRest(tokens));
  }

  static StringBuilder print(Object term, StringBuilder text) {
    if (!(term instanceof Cons list)) {
      return text.append(term);
    }
    text.append('(');
    for (Cons rest = list; rest != null; rest = rest.cdr) {
      print(rest.car, text).append(rest.cdr == null ? ')' : ' ');
    }
    return text;
  }

  static String print(Object term) {
    return print(term, new StringBuilder()).toString();
  }
}
