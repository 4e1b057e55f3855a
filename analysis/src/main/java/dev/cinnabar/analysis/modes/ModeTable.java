package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.insts.InstResolver;
import dev.cinnabar.analysis.insts.TypeShapes;
import dev.cinnabar.analysis.typed.TypedGoal;
import dev.cinnabar.analysis.typed.TypedModule;
import dev.cinnabar.frontend.declaration.ModeDeclaration;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The modes of everything that one module can call. */
final class ModeTable {
  private final ModuleName module;
  private final TypeShapes shapes;
  private final InstResolver resolver;
  private final @Nullable ModeInference inference;
  private final Map<PredicateId, List<CalleeMode>> declared = new HashMap<>();

  ModeTable(TypedModule typed, Program program, boolean infersModes) {
    module = typed.declarations().name();
    shapes = new TypeShapes(program);
    resolver = new InstResolver(program);
    inference = infersModes ? new ModeInference(typed.predicates(), this) : null;
  }

  TypeShapes shapes() {
    return shapes;
  }

  InstResolver resolver() {
    return resolver;
  }

  Optional<ModeInference> inference() {
    return Optional.ofNullable(inference);
  }

  /** Without inference, a predicate that has no modes has been reported at its declaration. */
  ModeInference requireInference() {
    return inference().orElseThrow(Rejection::consequence);
  }

  CalleeMode inferMode(TypedGoal.Call call, ModeState state) {
    requireOwn(call.callee(), call.span());
    return requireInference().modeFor(call, state);
  }

  List<CalleeMode> modesOf(PredicateDeclaration callee, Span use) {
    List<CalleeMode> modes = declared.computeIfAbsent(callee.id(), id -> resolve(callee));
    if (modes.stream().anyMatch(mode -> mode.determinism() == null)) {
      requireOwn(callee, use);
    }
    return modes;
  }

  /** What is inferred of a predicate is not known to its submodules. */
  private void requireOwn(PredicateDeclaration callee, Span use) {
    if (!callee.id().module().equals(module)) {
      throw callee.visibility() == Visibility.EXPORTED
          ? Rejection.consequence()
          : ModeError.INFERRED_ELSEWHERE.reject(use, ModeErrors.name(callee));
    }
  }

  private List<CalleeMode> resolve(PredicateDeclaration callee) {
    List<CalleeMode> modes = new ArrayList<>();
    for (ModeDeclaration mode : callee.modes()) {
      Determinism determinism = mode.determinism();
      modes.add(
          new CalleeMode(
              modes.size(),
              resolver.scheme(mode.arguments(), List.of()),
              determinism,
              determinism == null || determinism.canSucceed(),
              mode.span()));
    }
    return modes;
  }
}
