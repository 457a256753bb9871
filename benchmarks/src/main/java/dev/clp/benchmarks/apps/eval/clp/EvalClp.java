package dev.clp.benchmarks.apps.eval.clp;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.list;
import static dev.clp.Clp.print;
import static dev.clp.Clp.read;
import static dev.clp.Clp.symbol;

import dev.clp.ListFunction;
import dev.clp.Lists;
import dev.clp.Term;

/** Evaluates a Lisp program (sorting, search trees, derivatives, lazy streams) SIZE times. */
@ListFunction
public class EvalClp {
  static final @Term long PROGRAM =
      read(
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
    Primitives.install();
    Lists.forEach(PROGRAM, form -> Evaluator.eval(form, NIL));
    long result = NIL;
    for (int round = 0; round < rounds; round++) {
      result = Evaluator.eval(list(symbol("run"), round), NIL);
    }
    System.out.println("checksum " + print(result));
  }
}
