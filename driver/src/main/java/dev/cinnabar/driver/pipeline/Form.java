package dev.cinnabar.driver.pipeline;

import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.routines.inspect.RoutineChecker;
import dev.cinnabar.routines.inspect.RoutinePrinter;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** How to print one module in some form, and how to check that form's invariants. */
record Form<F>(Function<F, String> printer, Consumer<F> checker) {
  static final Form<CheckedModule> PROCEDURES = records();

  static final Form<LoweredModule> ROUTINES =
      new Form<>(RoutinePrinter::print, module -> RoutineChecker.check(module.routines()));

  /** A form whose records cannot express what an earlier pass removed, and so need no checker. */
  static <F> Form<F> records() {
    return new Form<>(FormPrinter::print, form -> {});
  }

  /** The form of something that holds a module in this form. */
  <W> Form<W> inside(Function<W, F> part) {
    return new Form<>(printer.compose(part), whole -> checker.accept(part.apply(whole)));
  }

  Form<Optional<F>> ifPresent() {
    return new Form<>(form -> form.map(printer).orElse(""), form -> form.ifPresent(checker));
  }

  /** Tests run with assertions on, and so check the result of every pass. */
  List<F> checked(List<F> modules) {
    if (Form.class.desiredAssertionStatus()) {
      modules.forEach(checker);
    }
    return modules;
  }

  String print(List<F> modules) {
    return modules.stream().map(printer).collect(Collectors.joining("\n"));
  }
}
