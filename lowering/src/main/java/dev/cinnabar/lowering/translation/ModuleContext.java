package dev.cinnabar.lowering.translation;

import dev.cinnabar.analysis.classes.Entailment;
import dev.cinnabar.analysis.insts.TypeShapes;
import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Shapes;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What the lowering of each part of a module shares. */
record ModuleContext(
    Program program,
    Shapes shapes,
    FunctorTags tags,
    TypeShapes contents,
    RoutineNames names,
    Headers headers,
    Entailment entailment,
    Map<PredicateId, List<Signature>> signatures) {

  static ModuleContext of(CheckedModule module, Program program, Predicate<ModuleName> isLibrary) {
    Shapes shapes = new Shapes(program);
    RoutineNames names = new RoutineNames(program, isLibrary);
    return new ModuleContext(
        program,
        shapes,
        new FunctorTags(shapes),
        new TypeShapes(program),
        names,
        new Headers(shapes, names),
        new Entailment(program, module.declarations().name(), program::expand),
        module.procedures().stream()
            .map(Procedure::signature)
            .sorted(Comparator.comparingInt(signature -> signature.id().mode()))
            .collect(Collectors.groupingBy(signature -> signature.id().predicate())));
  }

  /** The modes of a predicate of this module. */
  List<Signature> modesOf(PredicateId predicate) {
    return signatures.getOrDefault(predicate, List.of());
  }

  Header firstMode(PredicateId predicate) {
    return headers.of(modesOf(predicate).get(0));
  }
}
