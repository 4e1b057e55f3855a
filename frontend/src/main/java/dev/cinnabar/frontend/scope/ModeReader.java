package dev.cinnabar.frontend.scope;

import dev.cinnabar.frontend.declaration.ModeDefinition;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.mode.Uniqueness;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Literal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads terms as insts and modes. */
public final class ModeReader {
  private static final Map<String, Inst> BUILTIN =
      Map.ofEntries(
          Map.entry("free", Inst.FREE),
          Map.entry("not_reached", Inst.NOT_REACHED),
          Map.entry("ground", Inst.GROUND),
          Map.entry("unique", new Inst.Ground(Uniqueness.UNIQUE, null)),
          Map.entry("mostly_unique", new Inst.Ground(Uniqueness.MOSTLY_UNIQUE, null)),
          Map.entry("clobbered", new Inst.Ground(Uniqueness.CLOBBERED, null)),
          Map.entry("mostly_clobbered", new Inst.Ground(Uniqueness.MOSTLY_CLOBBERED, null)),
          Map.entry("any", new Inst.Any(Uniqueness.SHARED, null)),
          Map.entry("unique_any", new Inst.Any(Uniqueness.UNIQUE, null)),
          Map.entry("mostly_unique_any", new Inst.Any(Uniqueness.MOSTLY_UNIQUE, null)),
          Map.entry("clobbered_any", new Inst.Any(Uniqueness.CLOBBERED, null)),
          Map.entry("mostly_clobbered_any", new Inst.Any(Uniqueness.MOSTLY_CLOBBERED, null)));

  private static final Map<String, Uniqueness> BOUND =
      Map.of(
          "bound", Uniqueness.SHARED,
          "bound_unique", Uniqueness.UNIQUE,
          "unique", Uniqueness.UNIQUE,
          "mostly_unique", Uniqueness.MOSTLY_UNIQUE,
          "clobbered", Uniqueness.CLOBBERED,
          "mostly_clobbered", Uniqueness.MOSTLY_CLOBBERED);

  private final Scope scope;

  /** The constraints on inst variables that have been read so far. */
  private final Map<String, Inst> bounds = new HashMap<>();

  /** A reader serves one declaration, since that is the scope of an inst variable. */
  public ModeReader(Scope scope) {
    this.scope = scope;
  }

  public static boolean isBuiltinInst(String name) {
    return BUILTIN.containsKey(name) || BOUND.containsKey(name);
  }

  /** The modes of a procedure, given its {@code I =< inst} constraints. Every variable gets one. */
  public List<Mode> readArguments(List<Term> terms, List<Term> constraints) {
    constraints.forEach(this::readInst);
    List<Mode> modes = terms.stream().map(this::readMode).toList();
    return modes.stream().map(mode -> mode.map(this::constrain)).toList();
  }

  public Inst constrain(Inst inst) {
    return inst instanceof Inst.Variable variable
        ? new Inst.Constrained(variable.name(), bounds.getOrDefault(variable.name(), Inst.GROUND))
        : inst.mapChildren(this::constrain);
  }

  public Mode readMode(Term term) {
    if (term.is(">>", 2)) {
      return new Mode(readInst(term.argument(0)), readInst(term.argument(1)));
    } else if (term.is("is", 2)) {
      Inst closure = readInst(term);
      return new Mode(closure, closure);
    }
    Application use = Syntax.application("a mode", term);
    Symbol symbol = scope.resolve(Namespace.MODE, use);
    ModeDefinition definition = scope.mode(symbol);
    Map<String, Inst> arguments = bind(definition.parameters(), readInsts(use.arguments()));
    return definition.body().map(inst -> inst.substitute(arguments));
  }

  public static Map<String, Inst> bind(List<String> parameters, List<Inst> arguments) {
    return IntStream.range(0, parameters.size())
        .boxed()
        .collect(Collectors.toMap(parameters::get, arguments::get));
  }

  public Inst readInst(Term term) {
    if (term instanceof Term.Variable variable) {
      return new Inst.Variable(Syntax.nameOf(variable));
    } else if (term.is("=<", 2)) {
      return constrained(term);
    } else if (term.is("is", 2)) {
      return closure(term);
    }
    Application use = Syntax.application("an inst", term);
    String name = use.name().name();
    if (ModuleName.BUILTIN.endsWith(use.name().qualifier())) {
      Inst builtin = BUILTIN.get(name);
      Uniqueness uniqueness = BOUND.get(name);
      if (use.arity() == 0 && builtin != null) {
        return builtin;
      } else if (use.arity() == 1 && uniqueness != null) {
        return readBound(uniqueness, use.arguments().get(0));
      }
    }
    return new Inst.Defined(scope.resolve(Namespace.INST, use), readInsts(use.arguments()));
  }

  /** Reads functors that semicolons separate. */
  public Inst.Bound readBound(Uniqueness uniqueness, Term functors) {
    Map<String, Inst.Alternative> alternatives = new LinkedHashMap<>();
    for (Term term : Terms.chain(";", functors)) {
      Inst.Alternative alternative = alternative(term);
      int arity = alternative.arguments().size();
      if (alternatives.put(alternative.key() + "/" + arity, alternative) != null) {
        throw NameError.FUNCTOR_TWICE.reject(term.span(), alternative.key(), arity);
      }
    }
    return new Inst.Bound(uniqueness, List.copyOf(alternatives.values()));
  }

  private Inst.Alternative alternative(Term term) {
    Optional<Literal> literal = Syntax.literal(term);
    if (literal.isPresent()) {
      return new Inst.Alternative(literal.get().key(), List.of());
    }
    Application functor = Syntax.application("a functor", term);
    return new Inst.Alternative(functor.name().name(), readInsts(functor.arguments()));
  }

  private List<Inst> readInsts(List<Term> terms) {
    return terms.stream().map(this::readInst).toList();
  }

  private Inst constrained(Term term) {
    String name = Syntax.variable("an inst variable", term.argument(0));
    Inst bound = readInst(term.argument(1));
    if (!bounds.computeIfAbsent(name, key -> bound).equals(bound)) {
      throw NameError.INCONSISTENT_BOUND.reject(term.span(), name);
    }
    return new Inst.Constrained(name, bound);
  }

  private Inst closure(Term term) {
    ClosureSyntax syntax =
        ClosureSyntax.of(term).orElseThrow(() -> Syntax.expected("an inst", term));
    Inst.Closure closure =
        new Inst.Closure(
            syntax.kind(),
            syntax.arguments().stream().map(this::readMode).toList(),
            Syntax.determinism(term.argument(1)));
    return syntax.any()
        ? new Inst.Any(Uniqueness.SHARED, closure)
        : new Inst.Ground(Uniqueness.SHARED, closure);
  }
}
