package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.InstDefinition;
import dev.cinnabar.frontend.declaration.ModeDeclaration;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.scope.ModeReader;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.scope.TypeReader;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the type and mode declarations of predicates, functions and methods. */
final class Signatures {
  private final ModuleDraft module;
  private final Program program;
  private final Item item;
  private final SignatureSyntax syntax;

  private Signatures(ModuleDraft module, Program program, Item item) {
    this.module = module;
    this.program = program;
    this.item = item;
    this.syntax = new SignatureSyntax(item.term());
  }

  static void read(ModuleDraft module, Program program) {
    module.forEach(Item.Kind.PREDICATE, item -> declare(item, null, module, program));
    module.forEach(Item.Kind.MODE_DECLARATION, item -> addMode(item, false, module, program));
  }

  /** Declares a predicate, or with {@code ofClass} a method of that class. */
  static PredicateDraft declare(
      Item item, @Nullable Constraint ofClass, ModuleDraft module, Program program) {
    Signatures reader = new Signatures(module, program, item);
    return reader.spoilingOnError(() -> reader.declare(ofClass));
  }

  static void addMode(Item item, boolean inClass, ModuleDraft module, Program program) {
    Signatures reader = new Signatures(module, program, item);
    reader.spoilingOnError(() -> reader.addMode(inClass));
  }

  private PredicateDraft spoilingOnError(Supplier<PredicateDraft> step) {
    try {
      return step.get();
    } catch (Rejection rejection) {
      syntax.name().ifPresent(module.catalogue::markBroken);
      throw rejection;
    }
  }

  private PredicateDraft declare(@Nullable Constraint ofClass) {
    CallableKind kind =
        syntax.keyword.equals("func") ? CallableKind.FUNCTION : CallableKind.PREDICATE;
    Application head = head(kind, syntax.withType == null);
    boolean hasModes = Head.hasModes(head.arguments());
    TypeReader reader = module.typeReader(item);
    List<Type> types =
        Terms.append(
            reader.readAll(hasModes ? Head.sides(head.arguments(), 0) : head.arguments()),
            moreTypes(kind));
    PredicateId id =
        new PredicateId(kind, module.own(head.name(), kind.arity(types.size()), head.span()));

    List<String> hidden = Definition.distinctVariables(syntax.existential);
    Definition.distinctVariables(Terms.append(syntax.universal, syntax.existential));
    List<Constraint> required =
        Stream.concat(
                Stream.ofNullable(ofClass),
                syntax.universalConstraints.stream().map(reader::readConstraint))
            .toList();
    List<Constraint> provided =
        syntax.existentialConstraints.stream().map(reader::readConstraint).toList();
    List<String> variables =
        Stream.of(
                Stream.ofNullable(ofClass).flatMap(Constraint::variables),
                types.stream().flatMap(Type::variables),
                required.stream().flatMap(Constraint::variables))
            .flatMap(names -> names)
            .filter(name -> !hidden.contains(name))
            .distinct()
            .toList();

    Optional<ModeDeclaration> combined = combinedMode(kind, head, hasModes, types.size());
    boolean isDefault = combined.isEmpty() && kind == CallableKind.FUNCTION;
    List<ModeDeclaration> modes =
        isDefault
            ? List.of(
                new ModeDeclaration(
                    Mode.defaultsOfFunction(id.symbol().arity()), Determinism.DET, item.span()))
            : combined.stream().toList();
    PredicateDraft draft =
        module.declare(
            new PredicateDeclaration(
                id,
                item.visibility(),
                ofClass == null
                    ? PredicateDeclaration.Origin.DECLARED
                    : PredicateDeclaration.Origin.CLASS_METHOD,
                new Quantifier(variables, required),
                new Quantifier(hidden, provided),
                types,
                syntax.purity,
                modes,
                Set.of(),
                item.span()));
    draft.hasCombinedMode = combined.isPresent();
    draft.hasDefaultMode = isDefault;
    return draft;
  }

  private Application head(CallableKind kind, boolean hasResult) {
    if (kind == CallableKind.PREDICATE) {
      return Head.named(syntax.head);
    } else if (!hasResult) {
      return Head.function(syntax.head);
    } else if (!syntax.head.is("=", 2)) {
      throw DeclarationError.NO_RESULT.reject(syntax.head.span());
    }
    return Head.of(syntax.head).application();
  }

  private List<Type> moreTypes(CallableKind kind) {
    Term written = syntax.withType;
    if (written == null) {
      return List.of();
    }
    Type type = module.typeReader(item).read(written);
    TypeDefinition definition = program.definitionOf(type).orElse(null);
    while (definition != null
        && definition.body() instanceof TypeDefinition.Equivalence equivalence) {
      type = equivalence.type().substitute(Type.bind(definition.parameters(), type.arguments()));
      definition = program.definitionOf(type).orElse(null);
    }
    if (type instanceof Type.HigherOrder closure && closure.kind() == kind) {
      syntax.purity = syntax.purity.worse(closure.purity());
      return closure.arguments();
    }
    throw type.equals(Type.BROKEN)
        ? Rejection.consequence()
        : Syntax.expected("the type of a " + kind, written);
  }

  private Optional<ModeDeclaration> combinedMode(
      CallableKind kind, Application head, boolean hasModes, int count) {
    boolean hasAll = hasModes || head.arguments().isEmpty();
    if (hasModes || (hasAll && (syntax.determinism != null || syntax.withInst != null))) {
      ModeDeclaration mode = mode(Head.sides(head.arguments(), 1), kind);
      if (mode.arguments().size() != count) {
        throw DeclarationError.WITH_INST_ARITY.reject(item.span());
      }
      return Optional.of(mode);
    } else if (syntax.determinism != null && kind == CallableKind.FUNCTION) {
      Determinism determinism = Syntax.determinism(syntax.determinism);
      return Optional.of(
          new ModeDeclaration(Mode.defaultsOfFunction(count - 1), determinism, item.span()));
    } else if (syntax.determinism != null || syntax.withInst != null) {
      throw DeclarationError.DETERMINISM_WITHOUT_MODES.reject(item.span());
    }
    return Optional.empty();
  }

  private ModeDeclaration mode(List<Term> arguments, CallableKind kind) {
    ModeReader reader = module.modeReader(item);
    List<Mode> modes = reader.readArguments(arguments, syntax.instConstraints);
    if (syntax.withInst == null) {
      return new ModeDeclaration(
          modes,
          syntax.determinism == null ? null : Syntax.determinism(syntax.determinism),
          item.span());
    }
    Inst.Closure rest = moreModes(syntax.withInst).map(reader::constrain);
    if (rest.kind() != kind || syntax.determinism != null) {
      throw DeclarationError.WITH_INST_FORM.reject(item.span(), kind);
    }
    return new ModeDeclaration(Terms.append(modes, rest.modes()), rest.determinism(), item.span());
  }

  private Inst.Closure moreModes(Term written) {
    Inst inst = module.modeReader(item).readInst(written);
    while (inst instanceof Inst.Defined use) {
      InstDefinition definition = program.inst(use.symbol());
      inst =
          definition.body().substitute(ModeReader.bind(definition.parameters(), use.arguments()));
    }
    if (inst instanceof Inst.Ground ground && ground.closure() != null) {
      return ground.closure();
    }
    throw Syntax.expected("a higher-order inst", written);
  }

  private PredicateDraft addMode(boolean inClass) {
    if (syntax.purity != Purity.PURE
        || !syntax.universalConstraints.isEmpty()
        || !syntax.existentialConstraints.isEmpty()) {
      throw DeclarationError.DECORATED_MODE.reject(item.span());
    }
    CallableKind kind =
        syntax.withInst == null ? Head.of(syntax.head).kind() : moreModes(syntax.withInst).kind();
    Application head = head(kind, syntax.withInst == null);
    ModeDeclaration mode = mode(head.arguments(), kind);
    Symbol symbol = module.own(head.name(), kind.arity(mode.arguments().size()), head.span());
    PredicateId id = new PredicateId(kind, symbol);
    PredicateDraft draft =
        (inClass
                ? Optional.ofNullable(module.predicates.get(id))
                : Clauses.declaredOrInferred(id, item, module))
            .orElseThrow(
                () -> module.undeclared("this mode", kind.toString(), symbol, item.span()));
    PredicateDeclaration declaration = draft.declaration;
    if (inClass != (declaration.origin() == PredicateDeclaration.Origin.CLASS_METHOD)) {
      throw DeclarationError.MODE_OUTSIDE_CLASS.reject(item.span(), draft);
    } else if (draft.hasCombinedMode) {
      throw DeclarationError.MODE_AFTER_COMBINED.reject(item.span(), draft);
    } else if (declaration.visibility() != item.visibility()) {
      throw DeclarationError.MODE_IN_OTHER_SECTION.reject(item.span(), draft);
    }
    draft.declaration =
        declaration.withModes(
            Terms.append(draft.hasDefaultMode ? List.of() : declaration.modes(), List.of(mode)));
    draft.hasDefaultMode = false;
    return draft;
  }
}
