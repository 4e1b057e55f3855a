package dev.cinnabar.benchmarks.speed;

import dev.cinnabar.benchmarks.internal.AutomatonModule;
import dev.cinnabar.benchmarks.internal.DerivativeModule;
import dev.cinnabar.benchmarks.internal.HistogramModule;
import dev.cinnabar.benchmarks.internal.InterpreterModule;
import dev.cinnabar.benchmarks.internal.KnapsackModule;
import dev.cinnabar.benchmarks.internal.LedgerModule;
import dev.cinnabar.benchmarks.internal.MandelbrotModule;
import dev.cinnabar.benchmarks.internal.Naive_ReverseModule;
import dev.cinnabar.benchmarks.internal.Number_ListsModule;
import dev.cinnabar.benchmarks.internal.PipelineModule;
import dev.cinnabar.benchmarks.internal.QueensModule;
import dev.cinnabar.benchmarks.internal.QuicksortModule;
import dev.cinnabar.benchmarks.internal.Ray_TracerModule;
import dev.cinnabar.benchmarks.internal.SemiringsModule;
import dev.cinnabar.benchmarks.internal.TriplesModule;
import dev.cinnabar.benchmarks.twins.Automaton;
import dev.cinnabar.benchmarks.twins.Formula;
import dev.cinnabar.benchmarks.twins.Histogram;
import dev.cinnabar.benchmarks.twins.Interpreter;
import dev.cinnabar.benchmarks.twins.Knapsack;
import dev.cinnabar.benchmarks.twins.Ledger;
import dev.cinnabar.benchmarks.twins.LongList;
import dev.cinnabar.benchmarks.twins.Mandelbrot;
import dev.cinnabar.benchmarks.twins.NaiveReverse;
import dev.cinnabar.benchmarks.twins.Pipeline;
import dev.cinnabar.benchmarks.twins.Queens;
import dev.cinnabar.benchmarks.twins.Quicksort;
import dev.cinnabar.benchmarks.twins.RayTracer;
import dev.cinnabar.benchmarks.twins.Semirings;
import dev.cinnabar.benchmarks.twins.Triples;
import java.util.Locale;
import java.util.function.Supplier;

/** The programs that are timed, each in Mercury and in Java. */
public enum Program {
  QUEENS(() -> Task.of(9L, QueensModule::count), () -> Task.of(9, Queens::count)),
  NAIVE_REVERSE(
      () ->
          Task.of(
              Number_ListsModule.scattered(400),
              Naive_ReverseModule::naiveReverse,
              Number_ListsModule::fingerprint),
      () -> Task.of(LongList.scattered(400), NaiveReverse::reverse, LongList::fingerprint)),
  QUICKSORT(
      () ->
          Task.of(
              Number_ListsModule.scattered(5000),
              QuicksortModule::quicksort,
              Number_ListsModule::fingerprint),
      () ->
          Task.of(
              LongList.scattered(5000),
              list -> Quicksort.sortOnto(list, null),
              LongList::fingerprint)),
  DERIVATIVE(
      () ->
          Task.of(
              DerivativeModule.example(),
              formula -> DerivativeModule.differentiate(6, formula),
              DerivativeModule::fingerprint),
      () -> Task.of(Formula.example(), formula -> formula.differentiate(6), Formula::fingerprint)),
  TRIPLES(() -> Task.of(150L, TriplesModule::perimeters), () -> Task.of(150L, Triples::perimeters)),
  HISTOGRAM(
      () -> Task.of(Number_ListsModule.scattered(5000), HistogramModule::collisions),
      () -> Task.of(LongList.scattered(5000), Histogram::collisions)),
  PIPELINE(
      () -> Task.of(Number_ListsModule.scattered(50_000), list -> PipelineModule.score(5, list)),
      () -> Task.of(LongList.scattered(50_000), list -> Pipeline.score(5, list))),
  KNAPSACK(
      () -> Task.of(Number_ListsModule.scattered(100), items -> KnapsackModule.best(2000, items)),
      () -> Task.of(LongList.scattered(100), items -> Knapsack.best(2000, items))),
  SEMIRINGS(() -> Task.of(5000L, SemiringsModule::powers), () -> Task.of(5000L, Semirings::powers)),
  LEDGER(
      () -> Task.of(Number_ListsModule.scattered(2000), LedgerModule::roundTrip),
      () -> Task.of(LongList.scattered(2000), Ledger::roundTrip)),
  MANDELBROT(() -> Task.of(100L, MandelbrotModule::total), () -> Task.of(100, Mandelbrot::total)),
  RAY_TRACER(() -> Task.of(60L, Ray_TracerModule::render), () -> Task.of(60, RayTracer::render)),
  AUTOMATON(() -> Task.of(10L, AutomatonModule::states), () -> Task.of(10L, Automaton::states)),
  INTERPRETER(
      () -> Task.of(Scripts.MIXED, InterpreterModule::run),
      () -> Task.of(Scripts.MIXED, Interpreter::run));

  private final Supplier<Task<?>> mercury;
  private final Supplier<Task<?>> java;

  Program(Supplier<Task<?>> mercury, Supplier<Task<?>> java) {
    this.mercury = mercury;
    this.java = java;
  }

  Task<?> inMercury() {
    return mercury.get();
  }

  Task<?> inJava() {
    return java.get();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A time means nothing unless both versions do the same work. */
  void checkAgreement() {
    long ours = inMercury().answer();
    long twin = inJava().answer();
    if (ours != twin) {
      throw new IllegalStateException(
          this + " gives " + ours + " in Mercury and " + twin + " in Java");
    }
  }
}
