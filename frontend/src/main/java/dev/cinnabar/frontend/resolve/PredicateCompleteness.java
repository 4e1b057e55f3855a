package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.LanguageOptions;
import dev.cinnabar.frontend.declaration.ModeDeclaration;
import dev.cinnabar.frontend.declaration.NativeBody;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.scope.ValueScope;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.type.Type;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** Checks that each predicate has the modes and the definition that it needs, or supplies them. */
final class PredicateCompleteness {
  private static final String UPDATE = " :=";

  private final ModuleDraft module;
  private final Program program;
  private final LanguageOptions options;
  private final ValueScope values;

  private PredicateCompleteness(ModuleDraft module, Program program) {
    this.module = module;
    this.program = program;
    this.options = module.options;
    this.values = new ValueScope(module.scope(Visibility.PRIVATE), program);
  }

  static void check(ModuleDraft module, Program program) {
    PredicateCompleteness rules = new PredicateCompleteness(module, program);
    for (PredicateDraft draft : module.predicates.values()) {
      draft.isBroken |= module.catalogue.isBroken(draft.declaration.id().name());
      if (!draft.isBroken) {
        boolean hasModes =
            module.diagnostics.attempt(() -> rules.checkModes(draft))
                && module.diagnostics.attempt(() -> checkDeterminisms(draft));
        draft.isBroken =
            !module.diagnostics.attempt(() -> rules.checkDefinition(draft)) || !hasModes;
        if (!hasModes) {
          module.catalogue.markBroken(draft.declaration.id().name());
        }
      }
    }
  }

  private void checkModes(PredicateDraft draft) {
    PredicateDeclaration declaration = draft.declaration;
    boolean isMethod = declaration.origin() == PredicateDeclaration.Origin.CLASS_METHOD;
    boolean isPublic = isMethod || declaration.visibility() == Visibility.EXPORTED;
    if (declaration.modes().isEmpty()) {
      if (isPublic || !(options.inferModes() || declaration.argumentTypes().isEmpty())) {
        throw DeclarationError.NO_MODE.reject(declaration.span(), draft);
      } else if (!options.inferModes()) {
        draft.declaration =
            declaration.withModes(
                List.of(new ModeDeclaration(List.of(), null, declaration.span())));
      }
    }
  }

  private static void checkDeterminisms(PredicateDraft draft) {
    PredicateDeclaration declaration = draft.declaration;
    boolean isMethod = declaration.origin() == PredicateDeclaration.Origin.CLASS_METHOD;
    for (ModeDeclaration mode : declaration.modes()) {
      if (mode.determinism() == null
          && (isMethod || declaration.visibility() == Visibility.EXPORTED)) {
        throw DeclarationError.NO_DETERMINISM.reject(
            mode.span(), draft, isMethod ? "is a method" : "is exported");
      }
    }
  }

  private void checkDefinition(PredicateDraft draft) {
    PredicateDeclaration declaration = draft.declaration;
    Span span = declaration.span();
    if (declaration.origin() == PredicateDeclaration.Origin.CLASS_METHOD) {
      return;
    } else if (isFieldAccess(declaration) && !draft.hasClauses() && draft.nativeBodies.isEmpty()) {
      draft.imply(new ImpliedClause.FieldAccess(span));
    }
    if (draft.foreignPurity.isWorseThan(declaration.purity())
        && declaration.promisedPurity().isEmpty()) {
      throw DeclarationError.FOREIGN_PURITY.reject(
          span, draft, draft.foreignPurity, declaration.purity());
    }
    boolean isMixed =
        draft.hasClauses()
            && draft.nativeBodies.values().stream().anyMatch(NativeBody.Foreign.class::isInstance);
    if (isMixed && declaration.mustNotDifferByMode()) {
      throw DeclarationError.MIXED_DEFINITIONS.reject(span, draft);
    }
    if (declaration.modes().isEmpty() && draft.hasClauses()) {
      return;
    }
    Set<Integer> defined = new HashSet<>(draft.nativeBodies.keySet());
    draft.clauses.forEach(clause -> defined.add(clause.mode().orElse(-1)));
    draft.implied.forEach(clause -> defined.add(clause.mode().orElse(-1)));
    for (int mode = 0; mode < Math.max(1, declaration.modes().size()); mode++) {
      if (defined.contains(mode) || defined.contains(-1)) {
        continue;
      }
      if (options.allowStubs()) {
        draft.imply(
            new ImpliedClause.Stub(
                defined.isEmpty() ? OptionalInt.empty() : OptionalInt.of(mode), span));
        draft.mark(PredicateDeclaration.Marker.NO_DETERMINISM_WARNING);
        defined.add(defined.isEmpty() ? -1 : mode);
      } else if (!draft.otherLanguages.isEmpty()) {
        throw DeclarationError.NO_JAVA_BODY.reject(
            span, draft, String.join(" and ", draft.otherLanguages));
      } else if (defined.isEmpty()) {
        throw DeclarationError.NO_CLAUSES.reject(span, draft);
      } else {
        throw DeclarationError.NO_CLAUSES_FOR_MODE.reject(
            declaration.modes().get(mode).span(), draft);
      }
    }
  }

  /** Whether a function is the user's declaration of one that a field of this module implies. */
  private boolean isFieldAccess(PredicateDeclaration function) {
    String name = function.id().name();
    boolean isUpdate = name.endsWith(UPDATE);
    if (!function.id().isFunction()
        || function.origin() != PredicateDeclaration.Origin.DECLARED
        || function.id().symbol().arity() != (isUpdate ? 2 : 1)) {
      return false;
    }
    String field = isUpdate ? name.substring(0, name.length() - UPDATE.length()) : name;
    Type owner = program.expand(function.argumentTypes().get(0));
    for (ValueScope.Member member :
        values.lookup(new QualifiedName(module.name.parts(), field)).fields()) {
      if (member.type().symbol().module().equals(module.name)
          && member.type().generic().hasConstructorOf(owner)) {
        if (member.type().bodyVisibility() == Visibility.EXPORTED
            && function.visibility() == Visibility.PRIVATE) {
          throw DeclarationError.FIELD_FUNCTION_PRIVATE.reject(function.span(), field);
        }
        return true;
      }
    }
    return false;
  }
}
