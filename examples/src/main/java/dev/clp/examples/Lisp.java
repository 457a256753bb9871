package dev.clp.examples;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.T;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.equal;
import static dev.clp.Clp.integer;
import static dev.clp.Clp.isCons;
import static dev.clp.Clp.isNil;
import static dev.clp.Clp.isSymbol;
import static dev.clp.Clp.lessThan;
import static dev.clp.Clp.list;
import static dev.clp.Clp.minus;
import static dev.clp.Clp.plus;
import static dev.clp.Clp.print;
import static dev.clp.Clp.read;
import static dev.clp.Clp.symbol;
import static dev.clp.Clp.text;
import static dev.clp.Clp.times;

import dev.clp.Alists;
import dev.clp.Conses;
import dev.clp.HashTables;
import dev.clp.HeapFullException;
import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Numbers;
import dev.clp.Term;
import dev.clp.TermFiles;
import dev.clp.TermSyntaxException;
import dev.clp.TermText;
import dev.clp.Terms;
import dev.clp.Vectors;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * A small Lisp with closures and proper tail calls. It prints the value of each form in the files
 * on the command line, or in a sample program.
 *
 * <p>The special forms are {@code quote}, {@code if}, {@code lambda} with one body form, and {@code
 * define} of a global. Pending work is a list and not the Java stack, so recursion is limited only
 * by the heap; the evaluator is one loop, which collects its garbage as it goes round.
 */
@ListFunction
public final class Lisp {
  private static final String SAMPLE =
      """
      (define fact (lambda (n) (if (< n 2) 1 (* n (fact (- n 1))))))
      (fact 20)
      (define map (lambda (f l) (if l (cons (f (car l)) (map f (cdr l))) nil)))
      (define adder (lambda (n) (lambda (x) (+ x n))))
      (map (adder 10) '(1 2 3))
      (define depth (lambda (n) (if (= n 0) 0 (+ 1 (depth (- n 1))))))
      (depth 100000)
      """;

  /** Each primitive with the number of its arguments. */
  private static final @Term long PRIMITIVES =
      read(
          "((+ . 2) (- . 2) (* . 2) (/ . 2) (< . 2) (= . 2) (cons . 2) (car . 1) (cdr . 1) (atom . 1) (equal . 2))");

  private final @Term long globals = HashTables.make();

  /** What waits for a value: frames {@code (kind environment forms . values)}, innermost first. */
  private @Term long frames = NIL;

  /** The form to evaluate next; or, if {@link #isValue}, the value to hand to the first frame. */
  private @Term long current = NIL;

  private @Term long environment = NIL;
  private boolean isValue;

  Lisp() {
    define(NIL, NIL);
    define(T, T);
    Lists.forEach(PRIMITIVES, primitive -> define(car(primitive), car(primitive)));
  }

  public static void main(String[] args) {
    Lisp lisp = new Lisp();
    try {
      if (args.length == 0) {
        Lists.forEach(TermText.readAll(SAMPLE), lisp::evaluateAndPrint);
      }
      for (String file : args) {
        Lists.forEach(TermFiles.readForms(Path.of(file)), lisp::evaluateAndPrint);
      }
    } catch (IllegalArgumentException
        | ArithmeticException
        | UncheckedIOException
        | HeapFullException e) {
      System.err.println("Lisp: " + e.getMessage());
      System.exit(e instanceof TermSyntaxException || e instanceof UncheckedIOException ? 2 : 1);
    }
  }

  private void evaluateAndPrint(@Term long form) {
    System.out.println(TermText.pretty(evaluate(form)));
  }

  @Term
  long evaluate(@Term long form) {
    frames = NIL;
    proceed(form, NIL);
    while (!isValue || !isNil(frames)) {
      if (isValue) {
        resume();
      } else {
        start(current);
      }
    }
    return current;
  }

  private void start(@Term long form) {
    if (!isCons(form)) {
      finish(isSymbol(form) ? lookUp(form) : form);
    } else if (car(form) == symbol("quote")) {
      finish(Conses.cadr(form));
    } else if (car(form) == symbol("lambda")) {
      finish(Vectors.of(Conses.cadr(form), Conses.caddr(form), environment));
    } else if (car(form) == symbol("if")) {
      await(symbol("if"), Conses.cddr(form), NIL, Conses.cadr(form));
    } else if (car(form) == symbol("define")) {
      await(symbol("define"), Conses.cadr(form), NIL, Conses.caddr(form));
    } else {
      await(symbol("call"), cdr(form), NIL, car(form));
    }
  }

  private void resume() {
    long frame = car(frames);
    long forms = Conses.caddr(frame);
    frames = cdr(frames);
    environment = Conses.cadr(frame);
    if (car(frame) == symbol("if")) {
      proceed(isNil(current) ? Lists.second(forms) : Lists.first(forms), environment);
    } else if (car(frame) == symbol("define")) {
      define(forms, current);
      finish(forms);
    } else if (isNil(forms)) {
      long call = Lists.reverseOnto(Conses.cdddr(frame), list(current));
      apply(car(call), cdr(call));
    } else {
      await(symbol("call"), cdr(forms), cons(current, Conses.cdddr(frame)), car(forms));
    }
  }

  /** A closure is a vector of parameters, body and environment. Calling it pushes no frame. */
  private void apply(@Term long function, @Term long arguments) {
    int count = Lists.length(arguments);
    if (Vectors.isVector(function)
        && Vectors.length(function) == 3
        && Lists.length(Vectors.get(function, 0)) == count) {
      long bindings = Alists.pairlis(Vectors.get(function, 0), arguments);
      proceed(Vectors.get(function, 1), Lists.append(bindings, Vectors.get(function, 2)));
    } else if (Lists.rest(Alists.assoc(PRIMITIVES, function)) == integer(count)) {
      finish(primitive(text(function), Lists.first(arguments), Lists.second(arguments)));
    } else {
      throw new IllegalArgumentException(
          "Cannot call " + TermText.brief(function) + " with " + TermText.brief(arguments) + ".");
    }
  }

  private static @Term long primitive(String name, @Term long a, @Term long b) {
    return switch (name) {
      case "+" -> plus(a, b);
      case "-" -> minus(a, b);
      case "*" -> times(a, b);
      case "/" -> Numbers.divide(a, b);
      case "<" -> Terms.truth(lessThan(a, b));
      case "=" -> Terms.truth(Numbers.sameValue(a, b));
      case "cons" -> cons(a, b);
      case "car" -> Lists.first(a);
      case "cdr" -> Lists.rest(a);
      case "atom" -> Terms.truth(Terms.isAtom(a));
      case "equal" -> Terms.truth(equal(a, b));
      default -> throw new AssertionError(name);
    };
  }

  private @Term long lookUp(@Term long name) {
    long binding = Alists.assoc(environment, name);
    if (isCons(binding)) {
      return cdr(binding);
    }
    if (!HashTables.containsKey(globals, name)) {
      throw new IllegalArgumentException(print(name) + " is not defined.");
    }
    return HashTables.get(globals, name);
  }

  private void define(@Term long name, @Term long value) {
    HashTables.put(globals, name, value);
  }

  /** Evaluates {@code next}, with a frame that waits for its value. */
  private void await(@Term long kind, @Term long forms, @Term long values, @Term long next) {
    frames = cons(cons(kind, cons(environment, cons(forms, values))), frames);
    proceed(next, environment);
  }

  private void proceed(@Term long form, @Term long bindings) {
    current = form;
    environment = bindings;
    isValue = false;
  }

  private void finish(@Term long value) {
    current = value;
    isValue = true;
  }
}
