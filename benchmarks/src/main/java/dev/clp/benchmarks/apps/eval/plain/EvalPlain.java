package dev.clp.benchmarks.apps.eval.plain;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Evaluates a Lisp program (sorting, search trees, derivatives, lazy streams) SIZE times. */
@SuppressWarnings("ReferenceEquality") // Symbols are interned.
public class EvalPlain {
  static final Value PROGRAM =
      Reader.read(
          """
          ((define map (lambda (f xs) (if (null? xs) nil (cons (f (car xs)) (map f (cdr xs))))))
           (define fold (lambda (f acc xs) (if (null? xs) acc (fold f (f acc (car xs)) (cdr xs)))))
           (define filter
             (lambda (keep? xs)
               (cond ((null? xs) nil)
                     ((keep? (car xs)) (cons (car xs) (filter keep? (cdr xs))))
                     (t (filter keep? (cdr xs))))))
           (define append (lambda (xs ys) (if (null? xs) ys (cons (car xs) (append (cdr xs) ys)))))
           (define second (lambda (xs) (car (cdr xs))))
           (define third (lambda (xs) (car (cdr (cdr xs)))))
           (define digest (lambda (xs) (fold (lambda (h x) (mod (+ (* h 31) x) 1000003)) 7 xs)))
           (define make-random
             (lambda (seed)
               (lambda (limit)
                 (begin (set! seed (mod (* seed 48271) 2147483647)) (mod seed limit)))))
           (define repeat (lambda (n f) (if (= n 0) nil (cons (f) (repeat (- n 1) f)))))
           (define sort
             (lambda (xs)
               (if (null? xs)
                   nil
                   (let ((pivot (car xs)) (rest (cdr xs)))
                     (append (sort (filter (lambda (x) (< x pivot)) rest))
                             (cons pivot (sort (filter (lambda (x) (< pivot x)) rest))))))))
           (define insert
             (lambda (tree key)
               (cond ((null? tree) (list key nil nil))
                     ((< key (car tree)) (list (car tree) (insert (second tree) key) (third tree)))
                     (t (list (car tree) (second tree) (insert (third tree) key))))))
           (define keys
             (lambda (tree rest)
               (if (null? tree)
                   rest
                   (keys (second tree) (cons (car tree) (keys (third tree) rest))))))
           (define derive
             (lambda (e)
               (cond ((eq? e (quote x)) 1)
                     ((atom? e) 0)
                     ((eq? (car e) (quote +)) (cons (quote +) (map derive (cdr e))))
                     (t (list (quote +)
                              (list (quote *) (derive (second e)) (third e))
                              (list (quote *) (second e) (derive (third e))))))))
           (define value
             (lambda (e x)
               (cond ((eq? e (quote x)) x)
                     ((atom? e) e)
                     (t ((if (eq? (car e) (quote +)) + *)
                         (value (second e) x)
                         (value (third e) x))))))
           (define from (lambda (n) (cons n (lambda () (from (+ n 1))))))
           (define without
             (lambda (p s)
               (if (= (mod (car s) p) 0)
                   (without p ((cdr s)))
                   (cons (car s) (lambda () (without p ((cdr s))))))))
           (define primes
             (lambda (n s) (if (= n 0) nil (cons (car s) (primes (- n 1) (without (car s) s))))))
           (define total 0)
           (define note (lambda (n) (set! total (digest (list total n)))))
           (define run
             (lambda (round)
               (let ((random (make-random (+ round 1))))
                 (let ((numbers (repeat 100 (lambda () (random 1000)))))
                   (begin
                     (note (digest (sort numbers)))
                     (note (digest (keys (fold insert nil numbers) nil)))
                     (note (value (derive (derive (quote (* (+ x 3) (* (* x x) (+ (* 2 x) 5))))))
                                  (random 50)))
                     (note (digest (primes (+ 20 (random 20)) (from 2))))
                     total))))))
          """);

  public static void main(String[] args) {
    int rounds = Integer.parseInt(args[0]);
    Evaluator evaluator = new Evaluator();
    evaluator.evalSequence(PROGRAM, null);
    Value result = Symbol.NIL;
    for (int round = 0; round < rounds; round++) {
      Value call = new Pair(Symbol.of("run"), new Pair(new Int(round), Symbol.NIL));
      result = evaluator.eval(call, null);
    }
    System.out.println("checksum " + result.number());
  }

  sealed interface Value permits Symbol, Int, Pair, Closure, Primitive {
    default Value first() {
      return ((Pair) this).head();
    }

    default Value rest() {
      return ((Pair) this).tail();
    }

    default Value second() {
      return rest().first();
    }

    default Value third() {
      return rest().second();
    }

    default Value fourth() {
      return rest().third();
    }

    default long number() {
      return ((Int) this).value();
    }
  }

  /** Symbols are interned, so they can be compared by identity. */
  record Symbol(String name) implements Value {
    private static final Map<String, Symbol> TABLE = new HashMap<>();
    static final Symbol NIL = of("nil");
    static final Symbol T = of("t");

    static Symbol of(String name) {
      return TABLE.computeIfAbsent(name, Symbol::new);
    }

    static Symbol truth(boolean value) {
      return value ? T : NIL;
    }
  }

  record Int(long value) implements Value {}

  record Pair(Value head, Value tail) implements Value {}

  record Closure(Value parameters, Value body, @Nullable Binding environment) implements Value {}

  enum Primitive implements Value {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    MODULO("mod"),
    LESS("<"),
    SAME_NUMBER("="),
    EQ("eq?"),
    IS_NULL("null?"),
    IS_ATOM("atom?"),
    CONS("cons"),
    CAR("car"),
    CDR("cdr"),
    LIST("list");

    final String spelling;

    Primitive(String spelling) {
      this.spelling = spelling;
    }

    Value apply(Value arguments) {
      Value first = arguments.first();
      return switch (this) {
        case ADD -> new Int(first.number() + arguments.second().number());
        case SUBTRACT -> new Int(first.number() - arguments.second().number());
        case MULTIPLY -> new Int(first.number() * arguments.second().number());
        case MODULO -> new Int(Math.floorMod(first.number(), arguments.second().number()));
        case LESS -> Symbol.truth(first.number() < arguments.second().number());
        case SAME_NUMBER -> Symbol.truth(first.number() == arguments.second().number());
        case EQ -> Symbol.truth(first == arguments.second());
        case IS_NULL -> Symbol.truth(first == Symbol.NIL);
        case IS_ATOM -> Symbol.truth(!(first instanceof Pair));
        case CONS -> new Pair(first, arguments.second());
        case CAR -> first.first();
        case CDR -> first.rest();
        case LIST -> arguments;
      };
    }
  }

  /** One link of a chain of local variables; the empty chain is null. */
  static final class Binding {
    final Value name;
    final @Nullable Binding next;
    Value value;

    Binding(Value name, Value value, @Nullable Binding next) {
      this.name = name;
      this.value = value;
      this.next = next;
    }

    static @Nullable Binding find(@Nullable Binding chain, Value name) {
      while (chain != null && chain.name != name) {
        chain = chain.next;
      }
      return chain;
    }
  }

  static final class Evaluator {
    private static final Symbol QUOTE = Symbol.of("quote");
    private static final Symbol IF = Symbol.of("if");
    private static final Symbol COND = Symbol.of("cond");
    private static final Symbol LAMBDA = Symbol.of("lambda");
    private static final Symbol LET = Symbol.of("let");
    private static final Symbol BEGIN = Symbol.of("begin");
    private static final Symbol DEFINE = Symbol.of("define");
    private static final Symbol SET = Symbol.of("set!");

    private final Map<Value, Value> globals = new HashMap<>();

    Evaluator() {
      for (Primitive primitive : Primitive.values()) {
        globals.put(Symbol.of(primitive.spelling), primitive);
      }
    }

    Value eval(Value form, @Nullable Binding environment) {
      if (form instanceof Symbol name) {
        return name == Symbol.NIL || name == Symbol.T ? name : lookUp(name, environment);
      }
      if (!(form instanceof Pair)) {
        return form;
      }
      Value operator = form.first();
      if (operator == QUOTE) {
        return form.second();
      } else if (operator == IF) {
        boolean holds = eval(form.second(), environment) != Symbol.NIL;
        return eval(holds ? form.third() : form.fourth(), environment);
      } else if (operator == COND) {
        return evalCond(form.rest(), environment);
      } else if (operator == LAMBDA) {
        return new Closure(form.second(), form.third(), environment);
      } else if (operator == LET) {
        return evalLet(form.second(), form.third(), environment);
      } else if (operator == BEGIN) {
        return evalSequence(form.rest(), environment);
      } else if (operator == DEFINE) {
        globals.put(form.second(), eval(form.third(), environment));
        return form.second();
      } else if (operator == SET) {
        assign(form.second(), eval(form.third(), environment), environment);
        return Symbol.NIL;
      }
      Value function = eval(operator, environment);
      return apply(function, evalOperands(form.rest(), environment));
    }

    Value evalSequence(Value forms, @Nullable Binding environment) {
      Value result = Symbol.NIL;
      for (Value rest = forms; rest instanceof Pair; rest = rest.rest()) {
        result = eval(rest.first(), environment);
      }
      return result;
    }

    private Value apply(Value function, Value arguments) {
      if (function instanceof Primitive primitive) {
        return primitive.apply(arguments);
      }
      Closure closure = (Closure) function;
      Binding environment = closure.environment();
      for (Value names = closure.parameters(); names instanceof Pair; names = names.rest()) {
        environment = new Binding(names.first(), arguments.first(), environment);
        arguments = arguments.rest();
      }
      return eval(closure.body(), environment);
    }

    private Value evalOperands(Value operands, @Nullable Binding environment) {
      if (operands instanceof Pair pair) {
        return new Pair(eval(pair.head(), environment), evalOperands(pair.tail(), environment));
      }
      return Symbol.NIL;
    }

    private Value evalCond(Value clauses, @Nullable Binding environment) {
      for (Value rest = clauses; rest instanceof Pair; rest = rest.rest()) {
        if (eval(rest.first().first(), environment) != Symbol.NIL) {
          return eval(rest.first().second(), environment);
        }
      }
      return Symbol.NIL;
    }

    private Value evalLet(Value bindings, Value body, @Nullable Binding environment) {
      Binding inner = environment;
      for (Value rest = bindings; rest instanceof Pair; rest = rest.rest()) {
        inner = new Binding(rest.first().first(), eval(rest.first().second(), environment), inner);
      }
      return eval(body, inner);
    }

    private Value lookUp(Symbol name, @Nullable Binding environment) {
      Binding binding = Binding.find(environment, name);
      Value value = binding != null ? binding.value : globals.get(name);
      if (value == null) {
        throw new IllegalStateException("unbound variable " + name.name());
      }
      return value;
    }

    private void assign(Value name, Value value, @Nullable Binding environment) {
      Binding binding = Binding.find(environment, name);
      if (binding != null) {
        binding.value = value;
      } else {
        globals.put(name, value);
      }
    }
  }

  static final class Reader {
    static Value read(String text) {
      String spaced = text.replace("(", " ( ").replace(")", " ) ");
      return read(new ArrayDeque<>(List.of(spaced.trim().split("\\s+"))));
    }

    private static Value read(Deque<String> tokens) {
      String token = tokens.pop();
      if (token.equals("(")) {
        return readRest(tokens);
      }
      return token.matches("\\d+") ? new Int(Long.parseLong(token)) : Symbol.of(token);
    }

    private static Value readRest(Deque<String> tokens) {
      if (tokens.element().equals(")")) {
        tokens.pop();
        return Symbol.NIL;
      }
      return new Pair(read(tokens), readRest(tokens));
    }
  }
}
