package dev.cinnabar.analysis.determinism;

import dev.cinnabar.analysis.insts.ArgumentMode;
import dev.cinnabar.analysis.insts.InstResolver;
import dev.cinnabar.analysis.insts.TypeShapes;
import dev.cinnabar.frontend.declaration.ModeDeclaration;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.PredicateDeclaration.Origin;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.mode.Uniqueness;
import dev.cinnabar.frontend.symbol.PredicateId;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The determinisms that a mode may have, whatever its clauses say. */
final class DeclarationRules {
  private final Program program;
  private final InstResolver resolver;

  DeclarationRules(Program program) {
    this.program = program;
    this.resolver = new InstResolver(program);
  }

  /** The first rule that a mode breaks. Its determinism is the declared one or the inferred one. */
  Optional<Diagnostic> check(
      PredicateDeclaration predicate, ModeDeclaration mode, @Nullable Determinism determinism) {
    String name = MismatchExplanation.name(predicate);
    if (determinism == null
        || predicate.origin() == Origin.INSTANCE_METHOD
        || predicate.origin() == Origin.GENERATED) {
      return Optional.empty();
    }
    List<ArgumentMode> arguments = resolver.scheme(mode.arguments(), List.of()).modes();
    boolean onlyForwards = ScopeRules.isWithin(determinism, Determinism.CC_MULTI);
    boolean threadsIo =
        count(predicate, arguments, ArgumentMode::consumes) == 1
            && count(predicate, arguments, each -> each.flow() == Flow.OUT) == 1;
    if (isMain(predicate) && !(threadsIo && onlyForwards && isDiThenUo(arguments))) {
      return Optional.of(DeterminismError.BAD_MAIN.at(mode.span()));
    } else if (threadsIo && !onlyForwards) {
      return Optional.of(DeterminismError.IO_BACKTRACKS.at(mode.span(), name, determinism));
    } else if (predicate.id().isFunction()
        && !ScopeRules.isWithin(determinism, Determinism.SEMIDET)
        && areGround(arguments.subList(0, arguments.size() - 1))) {
      return Optional.of(DeterminismError.FUNCTION_WITH_CHOICE.at(mode.span(), name, determinism));
    }
    return Optional.empty();
  }

  /** Whether the user could declare a mode with another determinism. A method's is its class's. */
  boolean allows(PredicateDeclaration predicate, int mode, Determinism other) {
    return predicate.origin() != Origin.INSTANCE_METHOD
        && predicate.origin() != Origin.GENERATED
        && (predicate.modes().isEmpty()
            || check(predicate, predicate.modes().get(mode), other).isEmpty());
  }

  private static boolean isDiThenUo(List<ArgumentMode> pair) {
    return pair.get(0).consumes() && pair.get(1).after().hasPart(Uniqueness.UNIQUE);
  }

  private static boolean areGround(List<ArgumentMode> inputs) {
    return inputs.stream()
        .map(ArgumentMode::before)
        .noneMatch(inst -> inst.hasHoles() || inst.hasAnyPart());
  }

  private static boolean isMain(PredicateDeclaration predicate) {
    PredicateId id = predicate.id();
    return !id.isFunction()
        && id.name().equals("main")
        && id.symbol().arity() == 2
        && predicate.origin() == Origin.DECLARED
        && predicate.visibility() == Visibility.EXPORTED;
  }

  /** How many arguments of type {@code io.state} have a certain kind of mode. */
  private long count(
      PredicateDeclaration predicate, List<ArgumentMode> arguments, Predicate<ArgumentMode> kind) {
    return IntStream.range(0, Math.min(arguments.size(), predicate.argumentTypes().size()))
        .filter(index -> kind.test(arguments.get(index)))
        .filter(index -> TypeShapes.isIoState(program.expand(predicate.argumentTypes().get(index))))
        .count();
  }
}
