package dev.cinnabar.analysis.insts;

import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.InstDefinition;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.mode.Uniqueness;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns declared insts into trees. */
public final class InstResolver {
  /** An inst may apply itself to ever larger arguments. Past this depth they count as ground. */
  private static final int GROWTH_LIMIT = 6;

  private record Use(Symbol symbol, List<InstTree> arguments) {}

  private final Program program;
  private final Map<Use, InstTree> uses = new HashMap<>();
  private final Map<Symbol, Integer> depths = new HashMap<>();
  private final Map<Inst, InstTree> leaves = new HashMap<>(Map.of(Inst.GROUND, InstTree.GROUND));

  public InstResolver(Program program) {
    this.program = program;
  }

  /**
   * Resolves the modes of a declaration or a lambda. Inst parameters that are not among {@code
   * outer} become the variables of the scheme.
   */
  public ModeScheme scheme(List<Mode> modes, List<InstVariable> outer) {
    Scope scope = new Scope(Map.of());
    outer.forEach(variable -> scope.constrained.put(variable.toString(), variable));
    List<ArgumentMode> resolved = modes.stream().map(scope::mode).toList();
    return new ModeScheme(
        scope.constrained.values().stream().skip(outer.size()).toList(), resolved);
  }

  /** The inst that a constructor's field has by its type, if that is a closure type with one. */
  public Optional<InstTree> ofField(Constructor.Field field) {
    if (field.type() instanceof Type.HigherOrder type && type.inst() != null) {
      Scope scope = new Scope(Map.of());
      return Optional.of(scope.resolve(new Inst.Ground(Uniqueness.SHARED, type.inst())));
    }
    return Optional.empty();
  }

  /** The meanings of the inst variables of one definition or declaration. */
  private final class Scope implements Inst.Visitor<InstTree> {
    final Map<String, InstTree> parameters;
    final Map<String, InstVariable> constrained;

    /** Gets the root of a definition before its parts are resolved, for them to refer to. */
    private final Consumer<InstTree> announce;

    /** This scope for the parts, whose roots are announced to nobody. */
    private final Scope ofParts;

    Scope(Map<String, InstTree> parameters) {
      this.parameters = parameters;
      this.constrained = new LinkedHashMap<>();
      this.announce = root -> {};
      this.ofParts = this;
    }

    Scope(Scope ofParts, Consumer<InstTree> announce) {
      this.parameters = ofParts.parameters;
      this.constrained = ofParts.constrained;
      this.announce = announce;
      this.ofParts = ofParts;
    }

    ArgumentMode mode(Mode mode) {
      return new ArgumentMode(resolve(mode.before()), resolve(mode.after()));
    }

    InstTree resolve(Inst inst) {
      return inst.accept(ofParts);
    }

    @Override
    public InstTree visitFree(Inst.Free inst) {
      return InstTree.FREE;
    }

    @Override
    public InstTree visitNotReached(Inst.NotReached inst) {
      return InstTree.NOT_REACHED;
    }

    @Override
    public InstTree visitGround(Inst.Ground inst) {
      return leaf(inst, InstTree.Kind.GROUND, inst.uniqueness(), inst.closure());
    }

    @Override
    public InstTree visitAny(Inst.Any inst) {
      return leaf(inst, InstTree.Kind.ANY, inst.uniqueness(), inst.closure());
    }

    @Override
    public InstTree visitVariable(Inst.Variable inst) {
      return parameters.getOrDefault(inst.name(), InstTree.GROUND);
    }

    @Override
    public InstTree visitConstrained(Inst.Constrained use) {
      if (parameters.containsKey(use.name())) {
        return parameters.get(use.name());
      }
      InstTree bound = resolve(use.bound());
      InstVariable variable =
          constrained.computeIfAbsent(use.name(), name -> new InstVariable(name, bound));
      return variable.bound().within(Set.of(variable));
    }

    private InstTree leaf(
        Inst inst, InstTree.Kind kind, Uniqueness uniqueness, Inst.@Nullable Closure closure) {
      if (closure == null) {
        return leaves.computeIfAbsent(inst, key -> InstTree.leaf(kind, uniqueness, null));
      }
      List<ArgumentMode> modes = new ArrayList<>();
      ModeScheme scheme = ModeScheme.monomorphic(modes);
      InstTree root =
          InstTree.leaf(
              kind, uniqueness, new ClosureInst(closure.kind(), scheme, closure.determinism()));
      announce.accept(root);
      closure.modes().forEach(mode -> modes.add(mode(mode)));
      return root;
    }

    @Override
    public InstTree visitBound(Inst.Bound bound) {
      Map<FunctorKey, List<InstTree>> alternatives = new LinkedHashMap<>();
      InstTree root =
          new InstTree(InstTree.Kind.BOUND, bound.uniqueness(), null, alternatives, Set.of());
      announce.accept(root);
      for (Inst.Alternative alternative : bound.alternatives()) {
        alternatives.put(
            new FunctorKey(alternative.key(), alternative.arguments().size()),
            alternative.arguments().stream().map(this::resolve).toList());
      }
      return root;
    }

    @Override
    public InstTree visitDefined(Inst.Defined defined) {
      Symbol symbol = defined.symbol();
      List<InstTree> arguments =
          depths.getOrDefault(symbol, 0) < GROWTH_LIMIT
              ? defined.arguments().stream().map(this::resolve).toList()
              : Collections.nCopies(symbol.arity(), InstTree.GROUND);
      Use use = new Use(symbol, arguments);
      // An inst that is only another name for itself has no values.
      InstTree known = uses.putIfAbsent(use, InstTree.NOT_REACHED);
      if (known != null) {
        return known;
      }
      InstDefinition definition = program.inst(symbol);
      Map<String, InstTree> bindings = new HashMap<>();
      for (int index = 0; index < arguments.size(); index++) {
        bindings.put(definition.parameters().get(index), arguments.get(index));
      }
      depths.merge(symbol, 1, Integer::sum);
      InstTree tree =
          definition
              .body()
              .accept(
                  new Scope(new Scope(bindings), announce.andThen(root -> uses.put(use, root))));
      depths.merge(symbol, -1, Integer::sum);
      uses.put(use, tree);
      return tree;
    }
  }
}
