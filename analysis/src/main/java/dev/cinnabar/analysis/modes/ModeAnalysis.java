package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.insts.ModeScheme;
import dev.cinnabar.analysis.moded.Head;
import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.moded.ModedModule;
import dev.cinnabar.analysis.moded.ModedProcedure;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.typed.TypedModule;
import dev.cinnabar.analysis.typed.TypedPredicate;
import dev.cinnabar.frontend.declaration.LanguageOptions;
import dev.cinnabar.frontend.declaration.ModeDeclaration;
import dev.cinnabar.frontend.declaration.NativeBody;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes a procedure of each mode of each predicate, and reports those that are not well moded. */
public final class ModeAnalysis {
  private final TypedModule module;
  private final ModeTable table;
  private final List<ModedProcedure> procedures = new ArrayList<>();
  private final List<Diagnostic> errors = new ArrayList<>();

  private ModeAnalysis(TypedModule module, ModeTable table) {
    this.module = module;
    this.table = table;
  }

  public static ModedModule run(
      TypedModule module, Program program, LanguageOptions options, Diagnostics diagnostics) {
    ModeTable table = new ModeTable(module, program, options.inferModes());
    ModeAnalysis analysis = new ModeAnalysis(module, table);
    List<ModedProcedure> inferred = List.of();
    if (options.inferModes()) {
      inferred = table.requireInference().settle(analysis::checkDeclared);
    } else {
      analysis.checkDeclared();
    }
    analysis.errors.forEach(diagnostics::report);
    analysis.procedures.addAll(inferred);
    return new ModedModule(module.declarations(), module.storage(), analysis.procedures);
  }

  private void checkDeclared() {
    procedures.clear();
    errors.clear();
    for (TypedPredicate predicate : module.predicates()) {
      errors.addAll(CompilerFault.about(predicate.declaration().id(), () -> check(predicate)));
    }
  }

  /**
   * A mistake that shows in several modes, or in the same words in several clauses, counts once.
   */
  private List<Diagnostic> check(TypedPredicate predicate) {
    PredicateDeclaration declaration = predicate.declaration();
    List<Diagnostic> found = new ArrayList<>(duplicateModes(declaration));
    for (int mode = 0; mode < declaration.modes().size(); mode++) {
      found.addAll(check(predicate, mode));
    }
    Set<Span> places = new HashSet<>();
    Set<String> messages = new HashSet<>();
    found.removeIf(error -> !places.add(error.span()));
    found.removeIf(error -> !messages.add(error.message()));
    return found;
  }

  private List<Diagnostic> check(TypedPredicate predicate, int mode) {
    ModeDeclaration declared = predicate.declaration().modes().get(mode);
    ModeScheme scheme = table.resolver().scheme(declared.arguments(), List.of());
    Head head =
        ClauseChecker.head(predicate.parameters(), scheme, declared.determinism(), declared.span());
    ProcedureChecker checker = new ProcedureChecker(predicate, scheme, table);
    NativeBody body = predicate.nativeBodies().get(mode);
    if (body != null) {
      if (declared.determinism() == null) {
        return List.of(
            ModeError.NATIVE_WITHOUT_DETERMINISM.at(
                declared.span(), ModeErrors.name(predicate.declaration())));
      }
      procedures.add(checker.procedure(mode, head, nativeStep(body, head, declared.determinism())));
      return List.of();
    }
    List<Diagnostic> found = new ArrayList<>();
    for (TypedPredicate.Clause clause : predicate.clauses()) {
      try {
        if (clause.mode().orElse(mode) == mode) {
          checker.check(clause);
        }
      } catch (Blocked blocked) {
        found.add(ModeErrors.inMode(blocked.diagnostic(), predicate.declaration(), declared));
      } catch (Rejection rejection) {
        found.add(rejection.diagnostic());
      }
    }
    if (found.isEmpty()) {
      procedures.add(checker.procedure(mode, head));
    }
    return found;
  }

  private static ModedGoal nativeStep(NativeBody body, Head head, Determinism determinism) {
    return new ModedGoal.Step(
        new Goal.Native(body, head.parameters(), determinism),
        ModedGoal.select(head.parameters(), head.flows(), Flow.IN),
        ModedGoal.select(head.parameters(), head.flows(), Flow.OUT),
        head.span());
  }

  /** Two modes may have the same insts only if one is the committed-choice form of the other. */
  private List<Diagnostic> duplicateModes(PredicateDeclaration declaration) {
    if (declaration.origin() == PredicateDeclaration.Origin.INSTANCE_METHOD) {
      return List.of();
    }
    Map<List<Object>, ModeDeclaration> seen = new HashMap<>();
    List<Diagnostic> found = new ArrayList<>();
    for (ModeDeclaration mode : declaration.modes()) {
      Determinism determinism = mode.determinism();
      boolean committed =
          determinism != null && determinism.solutions() == Determinism.Solutions.FIRST_OF_MANY;
      ModeDeclaration earlier = seen.putIfAbsent(List.of(mode.arguments(), committed), mode);
      if (earlier != null) {
        found.add(
            ModeError.DUPLICATE_MODE
                .at(mode.span(), ModeErrors.name(declaration))
                .withLabel(earlier.span(), ModeError.FIRST_DECLARED.text()));
      }
    }
    return found;
  }
}
