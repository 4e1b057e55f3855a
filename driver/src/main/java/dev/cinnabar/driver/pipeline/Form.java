package dev.cinnabar.driver.pipeline;

import dev.cinnabar.analysis.moded.ModedModule;
import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.frontend.declaration.DeclarationReads;
import dev.cinnabar.lowering.inspect.ModedPrinter;
import dev.cinnabar.lowering.inspect.ProcedureChecker;
import dev.cinnabar.lowering.inspect.ProcedurePrinter;
import dev.cinnabar.optimizer.offers.Offers;
import dev.cinnabar.optimizer.reuse.Reuse;
import dev.cinnabar.optimizer.reusecheck.ReuseChecker;
import dev.cinnabar.routines.inspect.RoutineChecker;
import dev.cinnabar.routines.inspect.RoutinePrinter;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How to print one module in some form, and how to check that form's invariants. */
record Form<F>(Function<F, String> printer, BiConsumer<F, ModuleJob> checker) {
  static final Form<ModedModule> MODED = printedBy(ModedPrinter::print);

  /** What the checker asks is not recorded, since the code must not depend on whether it ran. */
  static final Form<CheckedModule> PROCEDURES =
      new Form<>(
          ProcedurePrinter::print,
          (module, job) ->
              ProcedureChecker.check(module, job.program().readBy(DeclarationReads.NONE)));

  static final Form<LoweredModule> ROUTINES =
      new Form<>(RoutinePrinter::print, (module, job) -> RoutineChecker.check(module.routines()));

  static final Form<Offers.Result> OFFERS =
      new Form<>(Form::printOffers, ROUTINES.inside(Offers.Result::module).checker);

  static final Form<Reuse.Result> REUSED =
      new Form<>(
          reused -> RoutinePrinter.print(reused.module()),
          (reused, job) -> {
            RoutineChecker.check(reused.module().routines());
            ReuseChecker.check(
                reused.module().routines(),
                reused.claims().get(),
                job.program().readBy(DeclarationReads.NONE));
          });

  /** A form whose records cannot express what an earlier pass removed, and so need no checker. */
  static <F> Form<F> records() {
    return printedBy(FormPrinter::print);
  }

  static <F> Form<F> printedBy(Function<F, String> printer) {
    return new Form<>(printer, (form, job) -> {});
  }

  /** The form of something that holds a module in this form. */
  <W> Form<W> inside(Function<W, F> part) {
    return new Form<>(
        printer.compose(part), (whole, job) -> checker.accept(part.apply(whole), job));
  }

  Form<Optional<F>> ifPresent() {
    return new Form<>(
        form -> form.map(printer).orElse(""),
        (form, job) -> form.ifPresent(module -> checker.accept(module, job)));
  }

  /** Tests run with assertions on, and so check the result of every pass. */
  F checked(F module, ModuleJob job) {
    if (Form.class.desiredAssertionStatus()) {
      checker.accept(module, job);
    }
    return module;
  }

  String print(List<F> modules) {
    return modules.stream().map(printer).collect(Collectors.joining("\n"));
  }

  private static String printOffers(Offers.Result result) {
    Stream<String> offers =
        result.offers().stream()
            .map(
                offer ->
                    offer.routine().id()
                        + " is offered"
                        + (offer.mayInline() ? ", for inlining too" : ""));
    Stream<String> loans = result.loans().stream().map(loan -> loan.id() + " is lent");
    return Stream.concat(offers, loans)
        .map(line -> "\n" + line + "\n")
        .collect(Collectors.joining("", RoutinePrinter.print(result.module()), ""));
  }
}
