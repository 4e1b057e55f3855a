package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.ModeDeclaration;
import dev.cinnabar.frontend.declaration.ModuleStorage;
import dev.cinnabar.frontend.declaration.NativeBody;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.mode.Uniqueness;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Declares the predicates that a type's definition implies, and helps other items to do so. */
final class ImpliedPredicates {
  private static final Inst UNIQUE = new Inst.Ground(Uniqueness.UNIQUE, null);
  private static final Inst ANY = new Inst.Any(Uniqueness.SHARED, null);
  private static final Type COMPARISON_RESULT =
      new Type.Named(new Symbol(ModuleName.BUILTIN, "comparison_result", 0), List.of());

  static final Mode UO = new Mode(Inst.FREE, UNIQUE);
  static final Mode DI = new Mode(UNIQUE, new Inst.Ground(Uniqueness.CLOBBERED, null));

  /** An argument of an implied predicate. */
  record Parameter(Type type, Mode mode) {}

  private final ModuleDraft module;
  private final List<String> typeVariables;
  private final Span span;

  ImpliedPredicates(ModuleDraft module, List<String> typeVariables, Span span) {
    this.module = module;
    this.typeVariables = typeVariables;
    this.span = span;
  }

  /** The type, with the predicates that call its user's equality and comparison. */
  static TypeDefinition declareFor(
      TypeDefinition type, TypeAttributes attributes, ModuleDraft module) {
    ImpliedPredicates implied = new ImpliedPredicates(module, type.parameters(), type.span());
    if (type.body() instanceof TypeDefinition.Solver solver) {
      module.diagnostics.attempt(
          () -> {
            implied.conversions(
                type, "ground", Inst.GROUND, solver.representation(), solver.groundInst());
            implied.conversions(type, "any", ANY, solver.representation(), solver.anyInst());
          });
    }
    if (!attributes.isNoncanonical()) {
      return type;
    } else if (type.bodyVisibility() == Visibility.EXPORTED) {
      TypeAttributes.OF_FOREIGN.forEach(
          role ->
              attributes
                  .get(role)
                  .ifPresent(name -> module.exportedComparisons.put(name, type.symbol())));
    }
    return new TypeDefinition(
        type.symbol(),
        type.parameters(),
        type.visibility(),
        type.bodyVisibility(),
        type.body(),
        implied.equality(type, attributes),
        attributes.get("comparison").map(name -> implied.comparison(type, name)).orElse(null),
        type.span());
  }

  private PredicateId equality(TypeDefinition type, TypeAttributes attributes) {
    Optional<Term> equality = attributes.get("equality");
    Term name = equality.or(() -> attributes.get("comparison")).orElseThrow();
    return predicate(
            "equality of " + arityName(type),
            Purity.PURE,
            Determinism.SEMIDET,
            operand(type),
            operand(type))
        .imply(
            equality.isPresent()
                ? new ImpliedClause.UserComparison(nameIn(name), name.span(), span)
                : new ImpliedClause.EqualityByComparison(nameIn(name), name.span(), span));
  }

  private PredicateId comparison(TypeDefinition type, Term name) {
    Parameter result = new Parameter(COMPARISON_RESULT, UO);
    return predicate(
            "comparison of " + arityName(type),
            Purity.PURE,
            Determinism.DET,
            result,
            operand(type),
            operand(type))
        .imply(new ImpliedClause.UserComparison(nameIn(name), name.span(), span));
  }

  private static QualifiedName nameIn(Term name) {
    return Application.nameAlone(name).orElseThrow();
  }

  private static Parameter operand(TypeDefinition type) {
    boolean isSolver = type.body() instanceof TypeDefinition.Solver;
    return new Parameter(type.generic(), isSolver ? new Mode(ANY, ANY) : Mode.IN);
  }

  private static String arityName(TypeDefinition type) {
    return type.symbol().name() + "/" + type.symbol().arity();
  }

  private void conversions(
      TypeDefinition type, String state, Inst inst, Type representation, Inst represented) {
    String suffix = state + " " + arityName(type);
    conversion("representation of " + suffix, type.generic(), inst, representation, represented);
    conversion("representation to " + suffix, representation, represented, type.generic(), inst);
  }

  private void conversion(String name, Type from, Inst given, Type to, Inst made) {
    List<Parameter> parameters =
        List.of(
            new Parameter(from, new Mode(given, given)),
            new Parameter(to, new Mode(Inst.FREE, made)));
    module
        .declare(
            declaration(CallableKind.FUNCTION, name, Purity.IMPURE, Determinism.DET, parameters))
        .define(new NativeBody.Cast());
  }

  PredicateDraft predicate(
      String name, Purity purity, Determinism determinism, Parameter... parameters) {
    return module.declare(
        declaration(CallableKind.PREDICATE, name, purity, determinism, List.of(parameters)));
  }

  PredicateDeclaration declaration(
      CallableKind kind,
      String name,
      Purity purity,
      Determinism determinism,
      List<Parameter> parameters) {
    return new PredicateDeclaration(
        new PredicateId(kind, new Symbol(module.name, name, kind.arity(parameters.size()))),
        Visibility.PRIVATE,
        PredicateDeclaration.Origin.GENERATED,
        new Quantifier(typeVariables, List.of()),
        Quantifier.NONE,
        parameters.stream().map(Parameter::type).toList(),
        purity,
        List.of(
            new ModeDeclaration(
                parameters.stream().map(Parameter::mode).toList(), determinism, span)),
        Set.of(PredicateDeclaration.Marker.NO_DETERMINISM_WARNING),
        span);
  }

  /**
   * Declares a predicate that gives a value made once, before all the user's initialisers. The
   * clause that makes it follows from the predicate that stores it.
   */
  PredicateId constant(String name, Type type, Function<PredicateId, ImpliedClause> maker) {
    module.mutables.add(new ModuleStorage.Mutable(name, type, false));
    PredicateId getter =
        predicate(name, Purity.PURE, Determinism.DET, new Parameter(type, Mode.OUT))
            .define(new NativeBody.ReadMutable(name));
    PredicateId store =
        predicate("store " + name, Purity.IMPURE, Determinism.DET, new Parameter(type, Mode.IN))
            .define(new NativeBody.WriteMutable(name));
    module.initialisers.add(0, hook("initialise " + name, maker.apply(store)));
    return getter;
  }

  /** Declares an initialiser or a finaliser. */
  PredicateId hook(String name, ImpliedClause clause) {
    return predicate(name, Purity.IMPURE, Determinism.DET).imply(clause);
  }
}
