package dev.cinnabar.analysis.determinism;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.insts.FunctorKey;
import dev.cinnabar.analysis.insts.TypeShapes;
import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Determinism.Solutions;
import dev.cinnabar.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says why a goal lacks a determinism: where it can fail, and where it can succeed again. */
final class MismatchExplanation {
  private static final int PLACES_SHOWN = 4;
  private static final int FUNCTORS_SHOWN = 8;

  private final TypeShapes shapes;
  private final List<Diagnostic.Label> labels = new ArrayList<>();
  private final Failures failures = new Failures();
  private @Nullable String missingCase;
  private MissingPatterns patterns = new MissingPatterns(ModedGoal.succeed(Span.NONE));
  private int room;

  MismatchExplanation(TypeShapes shapes) {
    this.shapes = shapes;
  }

  static String name(PredicateDeclaration predicate) {
    return "`" + predicate.id().name() + "`";
  }

  static String name(Variable variable) {
    return variable.isNamed() ? "`" + variable.name() + "`" : "this term";
  }

  /** Functors that have no case. None are given if there are too many to list. */
  static String list(List<?> functors) {
    if (functors.isEmpty()) {
      return "the other values";
    }
    return functors.stream()
        .limit(FUNCTORS_SHOWN)
        .map(functor -> "`" + functor + "`")
        .collect(Collectors.joining(", ", "", functors.size() > FUNCTORS_SHOWN ? " and more" : ""));
  }

  /**
   * For the body of a procedure or a lambda, where the declaration may be what is wrong. No hint
   * offers a determinism that would be refused in its turn.
   */
  Diagnostic ofDeclared(
      String subject,
      Determinism declared,
      Determined body,
      Span place,
      Predicate<Determinism> isAllowed) {
    Diagnostic error = of(subject + " is declared " + declared, declared, body, place);
    Determinism actual = body.determinism();
    boolean onlyFails = ScopeRules.isWithin(Determinism.of(false, actual.solutions()), declared);
    if (isAllowed.test(actual)) {
      return error.withHint(
          missingCase != null && onlyFails
              ? DeterminismError.ADD_CASE.text(missingCase, subject, actual)
              : DeterminismError.DECLARE.text(subject, actual));
    } else if (actual.canFail() && !declared.canFail()) {
      return error.withHint(
          missingCase != null
              ? DeterminismError.ADD_ONLY_CASE.text(missingCase)
              : DeterminismError.HANDLE_FAILURE.text());
    }
    return error.withHint(
        isAllowed.test(Determinism.CC_MULTI)
            ? DeterminismError.DECLARE_COMMITTED.text(subject)
            : DeterminismError.CHOOSE_ONE.text());
  }

  /** For a goal that the language or a scope makes a demand of. */
  Diagnostic ofRequired(String subject, Determinism required, Determined goal, Span place) {
    return of(subject + " must be " + required, required, goal, place);
  }

  /** For a goal that must neither fail nor be backtracked into. */
  Diagnostic ofForwardOnly(String subject, Determined goal, Span place) {
    return of(subject + " must be det or cc_multi", Determinism.CC_MULTI, goal, place);
  }

  private Diagnostic of(String demand, Determinism wanted, Determined goal, Span place) {
    Determinism actual = goal.determinism();
    List<String> faults = new ArrayList<>();
    if (actual.canFail() && !wanted.canFail()) {
      faults.add("can fail");
      room = PLACES_SHOWN;
      patterns = new MissingPatterns(goal.goal());
      findFailures(goal);
    }
    if (actual.canSucceed() && !wanted.canSucceed()) {
      faults.add("can succeed");
    } else if (actual.solutions().compareTo(wanted.solutions()) > 0) {
      faults.add("can succeed more than once");
      room = PLACES_SHOWN;
      findSecondSolutions(goal);
    }
    Diagnostic error =
        DeterminismError.NOT_AS_WANTED.at(
            place, demand, faults.isEmpty() ? "is " + actual : String.join(" and ", faults));
    for (Diagnostic.Label label : labels) {
      error = error.withLabel(label.span(), label.text());
    }
    return error;
  }

  private void label(Span span, DeterminismError wording, Object... arguments) {
    Diagnostic.Label label = new Diagnostic.Label(span, wording.text(arguments));
    if (room > 0 && !labels.contains(label)) {
      room--;
      labels.add(label);
    }
  }

  private void findFailures(Determined node) {
    if (room > 0 && node.determinism().canFail()) {
      node.accept(failures).forEach(this::findFailures);
    }
  }

  /** Labels a goal that can fail by itself, and gives the parts whose failure is the goal's. */
  private final class Failures implements Determined.Visitor<List<Determined>> {
    @Override
    public List<Determined> visitStep(ModedGoal.Step goal, Determined node) {
      label(goal.span(), DeterminismError.TEST_FAILS);
      return List.of();
    }

    @Override
    public List<Determined> visitMatch(ModedGoal.Match goal, Determined node) {
      Variable variable = goal.goal().variable();
      FunctorKey tested = FunctorKey.of(goal.goal().functor());
      uncovered(
          goal.span(),
          variable,
          shapes
              .possibleFunctors(variable.type(), goal.inst())
              .map(
                  all -> all.filter(key -> !key.equals(tested)).limit(FUNCTORS_SHOWN + 1L).toList())
              .orElse(List.of()));
      return List.of();
    }

    @Override
    public List<Determined> visitCall(ModedGoal.Call goal, Determined node) {
      return partsOf(node);
    }

    @Override
    public List<Determined> visitCallClosure(ModedGoal.CallClosure goal, Determined node) {
      return partsOf(node);
    }

    @Override
    public List<Determined> visitCurry(ModedGoal.Curry goal, Determined node) {
      return partsOf(node);
    }

    @Override
    public List<Determined> visitLambda(ModedGoal.Lambda goal, Determined node) {
      return partsOf(node);
    }

    @Override
    public List<Determined> visitConjunction(ModedGoal.Conjunction goal, Determined node) {
      return partsOf(node);
    }

    @Override
    public List<Determined> visitParallel(ModedGoal.Parallel goal, Determined node) {
      return partsOf(node);
    }

    @Override
    public List<Determined> visitDisjunction(ModedGoal.Disjunction goal, Determined node) {
      return partsOf(node);
    }

    @Override
    public List<Determined> visitSwitch(ModedGoal.Switch goal, Determined node) {
      if (goal.complete()) {
        return partsOf(node);
      }
      uncovered(goal.span(), goal.variable(), goal.missing());
      return node.parts();
    }

    @Override
    public List<Determined> visitNot(ModedGoal.Not goal, Determined node) {
      label(goal.span(), DeterminismError.NEGATION_FAILS);
      return List.of();
    }

    @Override
    public List<Determined> visitIfThenElse(ModedGoal.IfThenElse goal, Determined node) {
      return reachedBranches(node);
    }

    @Override
    public List<Determined> visitScope(ModedGoal.Scope goal, Determined node) {
      return partsOf(node);
    }

    @Override
    public List<Determined> visitTry(ModedGoal.Try goal, Determined node) {
      return reachedBranches(node);
    }

    /** A goal without parts has only itself to blame. */
    private List<Determined> partsOf(Determined node) {
      if (node.parts().isEmpty()) {
        labelCall(node, DeterminismError.ALWAYS_FAILS);
      }
      return node.parts();
    }
  }

  private void uncovered(Span span, Variable variable, List<FunctorKey> functors) {
    List<String> missing = functors.stream().map(each -> patterns.of(variable, each)).toList();
    label(span, DeterminismError.NO_CASE, list(missing));
    if (missingCase == null && !missing.isEmpty()) {
      missingCase = missing.get(0);
    }
  }

  /** The branches that the condition of an if-then-else or a try goal can lead to. */
  private static List<Determined> reachedBranches(Determined node) {
    Determinism condition = node.part(0).determinism();
    return IntStream.range(1, node.parts().size())
        .filter(index -> index == 1 ? condition.canSucceed() : index > 2 || condition.canFail())
        .mapToObj(node::part)
        .toList();
  }

  private void findSecondSolutions(Determined node) {
    if (room == 0 || node.determinism().solutions().compareTo(Solutions.ONE) <= 0) {
      return;
    } else if (node.parts().isEmpty()) {
      labelCall(node, DeterminismError.MAKES_CHOICE);
    } else if (node.goal() instanceof ModedGoal.Disjunction) {
      List<Determined> rivals =
          node.parts().stream().filter(part -> part.determinism().canSucceed()).limit(2).toList();
      if (rivals.size() == 2) {
        label(start(rivals.get(0)), DeterminismError.SUCCEEDS);
        label(start(rivals.get(1)), DeterminismError.SUCCEEDS_TOO);
      }
    }
    node.parts().forEach(this::findSecondSolutions);
  }

  /** Where an alternative begins in the source, even if it has become a switch. */
  private static Span start(Determined alternative) {
    return alternative.goal() instanceof ModedGoal.Disjunction && !alternative.parts().isEmpty()
        ? start(alternative.part(0))
        : alternative.goal().span();
  }

  private void labelCall(Determined node, DeterminismError otherwise) {
    ModedGoal goal = node.goal();
    if (goal instanceof ModedGoal.Call call) {
      Determinism declared =
          Objects.requireNonNullElse(call.mode().determinism(), node.determinism());
      label(goal.span(), DeterminismError.CALLEE_IS, name(call.callee()), declared);
    } else if (goal instanceof ModedGoal.CallClosure call) {
      label(
          goal.span(),
          DeterminismError.CALLEE_IS,
          name(call.closure()),
          requireNonNull(call.mode().determinism()));
    } else {
      label(goal.span(), otherwise);
    }
  }
}
