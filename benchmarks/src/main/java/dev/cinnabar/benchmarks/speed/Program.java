package dev.cinnabar.benchmarks.speed;

import dev.cinnabar.benchmarks.Automaton;
import dev.cinnabar.benchmarks.Derivative;
import dev.cinnabar.benchmarks.Histogram;
import dev.cinnabar.benchmarks.Interpreter;
import dev.cinnabar.benchmarks.Knapsack;
import dev.cinnabar.benchmarks.Ledger;
import dev.cinnabar.benchmarks.Mandelbrot;
import dev.cinnabar.benchmarks.NaiveReverse;
import dev.cinnabar.benchmarks.NumberLists;
import dev.cinnabar.benchmarks.Pipeline;
import dev.cinnabar.benchmarks.Queens;
import dev.cinnabar.benchmarks.Quicksort;
import dev.cinnabar.benchmarks.RayTracer;
import dev.cinnabar.benchmarks.Semirings;
import dev.cinnabar.benchmarks.Triples;
import dev.cinnabar.benchmarks.twins.AutomatonTwin;
import dev.cinnabar.benchmarks.twins.Formula;
import dev.cinnabar.benchmarks.twins.HistogramTwin;
import dev.cinnabar.benchmarks.twins.InterpreterTwin;
import dev.cinnabar.benchmarks.twins.KnapsackTwin;
import dev.cinnabar.benchmarks.twins.LedgerTwin;
import dev.cinnabar.benchmarks.twins.LongList;
import dev.cinnabar.benchmarks.twins.MandelbrotTwin;
import dev.cinnabar.benchmarks.twins.NaiveReverseTwin;
import dev.cinnabar.benchmarks.twins.PipelineTwin;
import dev.cinnabar.benchmarks.twins.QueensTwin;
import dev.cinnabar.benchmarks.twins.QuicksortTwin;
import dev.cinnabar.benchmarks.twins.RayTracerTwin;
import dev.cinnabar.benchmarks.twins.SemiringsTwin;
import dev.cinnabar.benchmarks.twins.TriplesTwin;
import java.util.function.Supplier;

/** The programs that are timed, each in Mercury and in Java. */
public enum Program implements Twinned {
  QUEENS(() -> Task.of(9L, Queens::count), () -> Task.of(9, QueensTwin::count)),
  NAIVE_REVERSE(
      () ->
          Task.of(
              NumberLists.scattered(400), NaiveReverse::reverseNumbers, NumberLists::fingerprint),
      () -> Task.of(LongList.scattered(400), NaiveReverseTwin::reverse, LongList::fingerprint)),
  QUICKSORT(
      () -> Task.of(NumberLists.scattered(5000), Quicksort::quicksort, NumberLists::fingerprint),
      () ->
          Task.of(
              LongList.scattered(5000),
              list -> QuicksortTwin.sortOnto(list, null),
              LongList::fingerprint)),
  DERIVATIVE(
      () ->
          Task.of(
              Derivative.example(),
              formula -> Derivative.differentiate(6, formula),
              Derivative::fingerprint),
      () -> Task.of(Formula.example(), formula -> formula.differentiate(6), Formula::fingerprint)),
  TRIPLES(() -> Task.of(150L, Triples::perimeters), () -> Task.of(150L, TriplesTwin::perimeters)),
  HISTOGRAM(
      () -> Task.of(NumberLists.scattered(5000), Histogram::collisions),
      () -> Task.of(LongList.scattered(5000), HistogramTwin::collisions)),
  PIPELINE(
      () -> Task.of(NumberLists.scattered(50_000), list -> Pipeline.score(5, list)),
      () -> Task.of(LongList.scattered(50_000), list -> PipelineTwin.score(5, list))),
  KNAPSACK(
      () -> Task.of(NumberLists.scattered(100), items -> Knapsack.best(2000, items)),
      () -> Task.of(LongList.scattered(100), items -> KnapsackTwin.best(2000, items))),
  SEMIRINGS(() -> Task.of(5000L, Semirings::powers), () -> Task.of(5000L, SemiringsTwin::powers)),
  LEDGER(
      () -> Task.of(NumberLists.scattered(2000), Ledger::roundTrip),
      () -> Task.of(LongList.scattered(2000), LedgerTwin::roundTrip)),
  MANDELBROT(() -> Task.of(100L, Mandelbrot::total), () -> Task.of(100, MandelbrotTwin::total)),
  RAY_TRACER(() -> Task.of(60L, RayTracer::render), () -> Task.of(60, RayTracerTwin::render)),
  AUTOMATON(() -> Task.of(10L, Automaton::states), () -> Task.of(10L, AutomatonTwin::states)),
  INTERPRETER(
      () -> Task.of(Scripts.MIXED, Interpreter::run),
      () -> Task.of(Scripts.MIXED, InterpreterTwin::run));

  private final Supplier<Task<?>> mercury;
  private final Supplier<Task<?>> java;

  Program(Supplier<Task<?>> mercury, Supplier<Task<?>> java) {
    this.mercury = mercury;
    this.java = java;
  }

  @Override
  public Task<?> inMercury() {
    return mercury.get();
  }

  @Override
  public Task<?> inJava() {
    return java.get();
  }
}
