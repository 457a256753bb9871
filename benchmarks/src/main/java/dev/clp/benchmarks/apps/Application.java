package dev.clp.benchmarks.apps;

import dev.clp.benchmarks.apps.bdd.clp.BddClp;
import dev.clp.benchmarks.apps.bdd.plain.BddPlain;
import dev.clp.benchmarks.apps.boyer.clp.BoyerClp;
import dev.clp.benchmarks.apps.boyer.plain.BoyerPlain;
import dev.clp.benchmarks.apps.chart.clp.ChartClp;
import dev.clp.benchmarks.apps.chart.plain.ChartPlain;
import dev.clp.benchmarks.apps.datalog.clp.DatalogClp;
import dev.clp.benchmarks.apps.datalog.plain.DatalogPlain;
import dev.clp.benchmarks.apps.destruct.clp.DestructClp;
import dev.clp.benchmarks.apps.destruct.plain.DestructPlain;
import dev.clp.benchmarks.apps.eval.clp.EvalClp;
import dev.clp.benchmarks.apps.eval.plain.EvalPlain;
import dev.clp.benchmarks.apps.infer.clp.InferClp;
import dev.clp.benchmarks.apps.infer.plain.InferPlain;
import dev.clp.benchmarks.apps.plan.clp.PlanClp;
import dev.clp.benchmarks.apps.plan.plain.PlanPlain;
import dev.clp.benchmarks.apps.poly.clp.PolyClp;
import dev.clp.benchmarks.apps.poly.plain.PolyPlain;
import dev.clp.benchmarks.apps.sat.clp.SatClp;
import dev.clp.benchmarks.apps.sat.plain.SatPlain;

/** The pairs of programs. Both of a pair take a size as their argument, and print the same line. */
enum Application {
  BDD("decision diagrams", BddClp.class, BddPlain.class, 9, 4),
  BOYER("theorem prover", BoyerClp.class, BoyerPlain.class, 400, 1),
  CHART("chart parser", ChartClp.class, ChartPlain.class, 5000, 1),
  DATALOG("Datalog engine", DatalogClp.class, DatalogPlain.class, 55, 1),
  DESTRUCT("list surgery", DestructClp.class, DestructPlain.class, 2000, 1),
  EVAL("Lisp evaluator", EvalClp.class, EvalPlain.class, 450, 1),
  INFER("type inferencer", InferClp.class, InferPlain.class, 40_000, 5),
  PLAN("planner", PlanClp.class, PlanPlain.class, 500, 1),
  POLY("polynomials", PolyClp.class, PolyPlain.class, 600, 1),
  SAT("SAT solver", SatClp.class, SatPlain.class, 300, 2);

  final String title;
  final Class<?> onClp;
  final Class<?> onPlainJava;
  final int fullSize;
  final int tinySize;

  Application(String title, Class<?> onClp, Class<?> onPlainJava, int fullSize, int tinySize) {
    this.title = title;
    this.onClp = onClp;
    this.onPlainJava = onPlainJava;
    this.fullSize = fullSize;
    this.tinySize = tinySize;
  }
}
