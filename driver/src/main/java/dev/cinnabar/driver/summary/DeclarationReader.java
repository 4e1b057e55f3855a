package dev.cinnabar.driver.summary;

import dev.cinnabar.driver.encoding.ByteReader;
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
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Purity;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what {@link DeclarationWriter} wrote. */
public final class DeclarationReader {
  private final ByteReader in;
  private final TypeReader parts;

  private final @Nullable SourceFile home;

  /** Without the file that they were declared in, their places are unknown. */
  public DeclarationReader(ByteReader in, @Nullable SourceFile home) {
    this.in = in;
    this.parts = new TypeReader(in);
    this.home = home;
  }

  public ModuleDeclarations module() {
    return new ModuleDeclarations(
        in.module(),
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
        Set.copyOf(in.list(parts::symbol)),
        in.list(this::obsolescence));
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

  public Import dependency() {
    return new Import(in.module(), in.flag(), visibility(), in.span(home));
  }

  public Submodule submodule() {
    return new Submodule(in.module(), visibility(), in.span(home));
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
        in.span(home));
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
        in.string(), in.count(), parts.quantifier(), in.list(this::field), in.span(home));
  }

  private Constructor.Field field() {
    return new Constructor.Field(in.optional(in::string), parts.type());
  }

  private InstDefinition inst() {
    return new InstDefinition(
        parts.symbol(), parts.names(), visibility(), parts.inst(), in.span(home));
  }

  private ModeDefinition mode() {
    return new ModeDefinition(
        parts.symbol(), parts.names(), visibility(), parts.mode(), in.span(home));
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
        in.span(home));
  }

  private ClassDefinition.Dependency functionalDependency() {
    return new ClassDefinition.Dependency(in.list(in::count), in.list(in::count));
  }

  private InstanceDefinition instance() {
    return new InstanceDefinition(
        in.module(),
        in.count(),
        parts.constraint(),
        parts.quantifier(),
        visibility(),
        predicateIds(),
        in.span(home));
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
        in.constants(PredicateDeclaration.Marker.class),
        in.span(home));
  }

  private ModeDeclaration modeDeclaration() {
    return new ModeDeclaration(
        in.list(parts::mode), in.optional(parts::determinism), in.span(home));
  }
}
