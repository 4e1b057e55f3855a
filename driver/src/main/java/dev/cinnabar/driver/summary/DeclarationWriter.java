package dev.cinnabar.driver.summary;

import dev.cinnabar.driver.encoding.ByteWriter;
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
import dev.cinnabar.frontend.symbol.Symbol;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes declarations. {@link DeclarationReader} is its mirror. */
public final class DeclarationWriter {
  private final ByteWriter out;
  private final TypeWriter parts;
  private final @Nullable SourceFile home;

  /**
   * Places are kept if they are in {@code home}. Without it, declarations that mean the same are
   * written alike.
   */
  public DeclarationWriter(ByteWriter out, @Nullable SourceFile home) {
    this.out = out;
    this.parts = new TypeWriter(out);
    this.home = home;
  }

  public void module(ModuleDeclarations module) {
    out.module(module.name());
    out.list(module.imports(), this::dependency);
    out.list(module.submodules(), this::submodule);
    out.list(module.types(), this::type);
    out.list(module.insts(), this::inst);
    out.list(module.modes(), this::mode);
    out.list(module.classes(), this::typeClass);
    out.list(module.instances(), this::instance);
    out.list(module.predicates(), this::predicate);
    out.list(module.initialisers(), parts::predicateId);
    out.list(module.finalisers(), parts::predicateId);
    out.list(
        module.laterAdditions().stream().sorted(Comparator.comparing(Symbol::toString)).toList(),
        parts::symbol);
    out.list(module.obsolete(), this::obsolescence);
  }

  public void obsolescence(Obsolescence pragma) {
    parts.predicateId(pragma.predicate());
    out.optional(pragma.mode(), out::count);
    parts.names(pragma.replacements());
  }

  public void dependency(Import dependency) {
    out.module(dependency.module());
    out.flag(dependency.qualifiedOnly());
    out.constant(dependency.visibility());
    out.span(dependency.span(), home);
  }

  public void submodule(Submodule submodule) {
    out.module(submodule.name());
    out.constant(submodule.visibility());
    out.span(submodule.span(), home);
  }

  private void heading(Symbol symbol, List<String> parameters, Visibility visibility) {
    parts.symbol(symbol);
    parts.names(parameters);
    out.constant(visibility);
  }

  public void type(TypeDefinition type) {
    heading(type.symbol(), type.parameters(), type.visibility());
    out.constant(type.bodyVisibility());
    typeBody(type.body());
    out.optional(type.equality(), parts::predicateId);
    out.optional(type.comparison(), parts::predicateId);
    out.span(type.span(), home);
  }

  private void typeBody(TypeDefinition.Body body) {
    if (body instanceof TypeDefinition.Union union) {
      out.string("union");
      out.list(union.constructors(), this::constructor);
      out.optional(union.supertype(), parts::type);
    } else if (body instanceof TypeDefinition.Equivalence equivalence) {
      out.string("equivalence");
      parts.type(equivalence.type());
    } else if (body instanceof TypeDefinition.Foreign foreign) {
      out.string("foreign");
      out.string(foreign.javaType());
    } else {
      TypeDefinition.Solver solver = (TypeDefinition.Solver) body;
      out.string("solver");
      parts.type(solver.representation());
      parts.inst(solver.groundInst());
      parts.inst(solver.anyInst());
    }
  }

  private void constructor(Constructor constructor) {
    out.string(constructor.name());
    out.count(constructor.ordinal());
    parts.quantifier(constructor.existential());
    out.list(constructor.fields(), this::field);
    out.span(constructor.span(), home);
  }

  private void field(Constructor.Field field) {
    out.optional(field.name(), out::string);
    parts.type(field.type());
  }

  public void inst(InstDefinition inst) {
    heading(inst.symbol(), inst.parameters(), inst.visibility());
    parts.inst(inst.body());
    out.span(inst.span(), home);
  }

  public void mode(ModeDefinition mode) {
    heading(mode.symbol(), mode.parameters(), mode.visibility());
    parts.mode(mode.body());
    out.span(mode.span(), home);
  }

  public void typeClass(ClassDefinition typeClass) {
    heading(typeClass.symbol(), typeClass.parameters(), typeClass.visibility());
    out.constant(typeClass.bodyVisibility());
    out.list(typeClass.superclasses(), parts::constraint);
    out.list(typeClass.dependencies(), this::functionalDependency);
    out.list(typeClass.methods(), parts::predicateId);
    out.span(typeClass.span(), home);
  }

  private void functionalDependency(ClassDefinition.Dependency dependency) {
    out.list(dependency.domain(), out::count);
    out.list(dependency.range(), out::count);
  }

  public void instance(InstanceDefinition instance) {
    out.module(instance.module());
    out.count(instance.ordinal());
    parts.constraint(instance.head());
    parts.quantifier(instance.universal());
    out.constant(instance.visibility());
    out.list(instance.methods(), parts::predicateId);
    out.span(instance.span(), home);
  }

  public void predicate(PredicateDeclaration predicate) {
    parts.predicateId(predicate.id());
    out.constant(predicate.visibility());
    out.constant(predicate.origin());
    parts.quantifier(predicate.universal());
    parts.quantifier(predicate.existential());
    parts.types(predicate.argumentTypes());
    out.constant(predicate.purity());
    out.list(predicate.modes(), this::modeDeclaration);
    out.constants(predicate.markers());
    out.span(predicate.span(), home);
  }

  private void modeDeclaration(ModeDeclaration mode) {
    out.list(mode.arguments(), parts::mode);
    out.optional(mode.determinism(), out::constant);
    out.span(mode.span(), home);
  }
}
