package dev.clp.benchmarks.apps.infer.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.intValue;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isInteger;
import static dev.clp.Clp.isNil;
import static dev.clp.Clp.list;
import static dev.clp.Clp.print;
import static dev.clp.Clp.read;
import static dev.clp.Clp.symbol;

import dev.clp.Alists;
import dev.clp.Conses;
import dev.clp.Equivalence;
import dev.clp.HashTables;
import dev.clp.ListFunction;
import dev.clp.ListRecord;
import dev.clp.Lists;
import dev.clp.Term;
import dev.clp.Vectors;

/**
 * Infers the types of some definitions and of random expressions by unification, SIZE times. In a
 * scheme, an integer is a quantified variable.
 */
@ListFunction
public class InferClp {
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
  static final @Term long FN = symbol("fn");
  static final @Term long LAM = symbol("lam");
  static final @Term long INT = symbol("int");
  static final @Term long DEF = symbol("def");

  static int nextId;
  static int seed;
  static boolean failed;

  @ListRecord("var")
  interface Variable {
    int id();

    @Term
    long binding();
  }

  public static void main(String[] args) {
    int rounds = Integer.parseInt(args[0]);
    int typed = 0;
    long sum = 0;
    seed = 1;
    long definitions = read(DEFINITIONS);
    long globals = HashTables.make(Equivalence.EQ);
    long names = Vectors.fromList(Lists.map(definitions, each -> Conses.cadr(each)));
    for (int round = 0; round < rounds; round++) {
      for (long rest = definitions; isCons(rest); rest = cdr(rest)) {
        long definition = car(rest);
        long body = Conses.caddr(definition);
        if (car(definition) == DEF) {
          HashTables.put(globals, Conses.cadr(definition), typeOf(body, globals));
        } else if (round == 0) {
          HashTables.put(globals, Conses.cadr(definition), body);
        }
      }
      for (int sample = 0; sample < 4; sample++) {
        long type = typeOf(generate(3, names), globals);
        if (!isNil(type)) {
          typed++;
          sum = sum * 31 + (sample == 0 ? print(type).hashCode() : nextId);
        }
      }
    }
    System.out.println(
        "checksum "
            + sum
            + " typed "
            + typed
            + " "
            + print(HashTables.get(globals, symbol("cross"))));
  }

  static int random(int limit) {
    seed = seed * 1103515245 + 12345;
    return (seed >>> 8) % limit;
  }

  static @Term long fresh() {
    return VariableRecord.make(-1, NIL);
  }

  static @Term long prune(@Term long type) {
    while (VariableRecord.is(type) && !isNil(VariableRecord.binding(type))) {
      type = VariableRecord.binding(type);
    }
    return type;
  }

  static boolean occurs(@Term long variable, @Term long type) {
    long pruned = prune(type);
    if (!isCons(pruned)) {
      return pruned == variable;
    }
    for (long rest = cdr(pruned); isCons(rest); rest = cdr(rest)) {
      if (occurs(variable, car(rest))) {
        return true;
      }
    }
    return false;
  }

  static boolean unify(@Term long left, @Term long right) {
    long a = prune(left);
    long b = prune(right);
    if (a == b) {
      return true;
    }
    if (VariableRecord.is(a)) {
      if (occurs(a, b)) {
        return false;
      }
      VariableRecord.setBinding(a, b);
      return true;
    }
    if (VariableRecord.is(b)) {
      return unify(b, a);
    }
    if (!isCons(a) || !isCons(b) || car(a) != car(b)) {
      return false;
    }
    for (a = cdr(a), b = cdr(b); isCons(a); a = cdr(a), b = cdr(b)) {
      if (!unify(car(a), car(b))) {
        return false;
      }
    }
    return true;
  }

  static @Term long instantiate(@Term long scheme, @Term long variables) {
    if (isInteger(scheme)) {
      int index = intValue(scheme);
      if (isNil(Vectors.get(variables, index))) {
        Vectors.set(variables, index, fresh());
      }
      return Vectors.get(variables, index);
    }
    return isCons(scheme)
        ? cons(car(scheme), Lists.map(cdr(scheme), part -> instantiate(part, variables)))
        : scheme;
  }

  static @Term long generalize(@Term long type) {
    long pruned = prune(type);
    if (VariableRecord.is(pruned)) {
      if (VariableRecord.id(pruned) < 0) {
        VariableRecord.setId(pruned, nextId++);
      }
      return VariableRecord.id(pruned);
    }
    return isCons(pruned)
        ? cons(car(pruned), Lists.map(cdr(pruned), part -> generalize(part)))
        : pruned;
  }

  static @Term long infer(@Term long expression, @Term long locals, @Term long globals) {
    if (isInteger(expression)) {
      return INT;
    }
    if (!isCons(expression)) {
      long local = Alists.assoc(locals, expression);
      return isCons(local)
          ? cdr(local)
          : instantiate(HashTables.get(globals, expression), Vectors.make(4, NIL));
    }
    if (car(expression) == LAM) {
      long parameter = fresh();
      return list(
          FN,
          parameter,
          infer(
              Conses.caddr(expression),
              cons(cons(Conses.cadr(expression), parameter), locals),
              globals));
    }
    long function = infer(car(expression), locals, globals);
    for (long rest = cdr(expression); isCons(rest); rest = cdr(rest)) {
      long argument = infer(car(rest), locals, globals);
      long result = fresh();
      if (!unify(function, list(FN, argument, result))) {
        failed = true;
      }
      function = result;
    }
    return function;
  }

  /** The expression's scheme, or nil if it has none. */
  static @Term long typeOf(@Term long expression, @Term long globals) {
    failed = false;
    nextId = 0;
    long type = infer(expression, NIL, globals);
    return failed ? NIL : generalize(type);
  }

  static @Term long generate(int depth, @Term long names) {
    if (depth == 0 || random(3) == 0) {
      return Vectors.get(names, random(Vectors.length(names)));
    }
    return list(generate(depth - 1, names), generate(depth - 1, names));
  }
}
