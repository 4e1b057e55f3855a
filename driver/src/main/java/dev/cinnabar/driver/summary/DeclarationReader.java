package dev.cinnabar.driver.summary;

import dev.cinnabar.frontend.declaration.ClassDefinition;
import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.Import;
import dev.cinnabar.frontend.declaration.InstDefinition;
import dev.cinnabar.frontend.declaration.InstanceDefinition;
import dev.cinnabar.frontend.declaration.ModeDeclaration;
import dev.cinnabar.frontend.declaration.ModeDefinition;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.Obsolescence;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Submodule;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Purity;
import java.util.List;
import java.util.Set;

/** Reads what {@link DeclarationWriter} wrote. Every span is {@link Span#NONE}. */
final class DeclarationReader {
  private final ByteReader in;
  private final TypeReader parts;

  private DeclarationReader(byte[] bytes) {
    in = new ByteReader(bytes);
    parts = new TypeReader(in);
  }

  static ModuleDeclarations read(byte[] bytes) {
    return new DeclarationReader(bytes).module();
  }

  private ModuleDeclarations module() {
    return new ModuleDeclarations(
        parts.module(),
        in.list(this::dependency),
        in.list(this::submodule),
        in.list(this::type),
        in.list(this::inst),
        in.list(this::mode),
        in.list(this::typeClass),
        in.list(this::instance),
        in.list(this::predicate),
        predicateIds(),
        predicateIds(),
        // The first release wrote no more than the above.
        in.isAtEnd() ? Set.of() : Set.copyOf(in.list(parts::symbol)),
        in.isAtEnd() ? List.of() : in.list(this::obsolescence));
  }

  private Obsolescence obsolescence() {
    return new Obsolescence(parts.predicateId(), in.optional(in::count), parts.names());
  }

  private List<PredicateId> predicateIds() {
    return in.list(parts::predicateId);
  }

  private Visibility visibility() {
    return Visibility.valueOf(in.string());
  }

  private Import dependency() {
    return new Import(parts.module(), in.flag(), visibility(), Span.NONE);
  }

  private Submodule submodule() {
    return new Submodule(parts.module(), visibility(), Span.NONE);
  }

  private TypeDefinition type() {
    return new TypeDefinition(
        parts.symbol(),
        parts.names(),
        visibility(),
        visibility(),
        typeBody(),
        in.optional(parts::predicateId),
        in.optional(parts::predicateId),
        Span.NONE);
  }

  private TypeDefinition.Body typeBody() {
    return switch (in.string()) {
      case "union" ->
          new TypeDefinition.Union(in.list(this::constructor), in.optional(parts::type));
      case "equivalence" -> new TypeDefinition.Equivalence(parts.type());
      case "foreign" -> new TypeDefinition.Foreign(in.string());
      case "solver" -> new TypeDefinition.Solver(parts.type(), parts.inst(), parts.inst());
      default -> throw new IllegalStateException("an unknown kind of type definition");
    };
  }

  private Constructor constructor() {
    return new Constructor(
        in.string(), in.count(), parts.quantifier(), in.list(this::field), Span.NONE);
  }

  private Constructor.Field field() {
    return new Constructor.Field(in.optional(in::string), parts.type());
  }

  private InstDefinition inst() {
    return new InstDefinition(parts.symbol(), parts.names(), visibility(), parts.inst(), Span.NONE);
  }

  private ModeDefinition mode() {
    return new ModeDefinition(parts.symbol(), parts.names(), visibility(), parts.mode(), Span.NONE);
  }

  private ClassDefinition typeClass() {
    return new ClassDefinition(
        parts.symbol(),
        parts.names(),
        visibility(),
        visibility(),
        in.list(parts::constraint),
        in.list(this::functionalDependency),
        predicateIds(),
        Span.NONE);
  }

  private ClassDefinition.Dependency functionalDependency() {
    return new ClassDefinition.Dependency(in.list(in::count), in.list(in::count));
  }

  private InstanceDefinition instance() {
    return new InstanceDefinition(
        parts.module(),
        in.count(),
        parts.constraint(),
        parts.quantifier(),
        visibility(),
        predicateIds(),
        Span.NONE);
  }

  private PredicateDeclaration predicate() {
    return new PredicateDeclaration(
        parts.predicateId(),
        visibility(),
        PredicateDeclaration.Origin.valueOf(in.string()),
        parts.quantifier(),
        parts.quantifier(),
        parts.types(),
        Purity.valueOf(in.string()),
        in.list(this::modeDeclaration),
        Set.copyOf(in.list(() -> PredicateDeclaration.Marker.valueOf(in.string()))),
        Span.NONE);
  }

  private ModeDeclaration modeDeclaration() {
    return new ModeDeclaration(in.list(parts::mode), in.optional(parts::determinism), Span.NONE);
  }
}
