package dev.cinnabar.codegen.classes;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.names.JavaText;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.ModuleStorage;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes what starts a program, and what initialises a module. */
public final class Lifecycle {
  private static final String INITIALISE = "initialise";

  private Lifecycle() {}

  /**
   * The JVM loads this class when a mutable is first touched, so a module is initialised in time
   * even if its caller is Java.
   */
  static Optional<TypeSpec> state(LoweredModule module, Target target) {
    if (!hasLifecycle(module.declarations()) && module.storage().mutables().isEmpty()) {
      return Optional.empty();
    }
    TypeSpec.Builder state =
        TypeSpec.classBuilder(target.names().stateClass(module.name()).simpleName())
            .addJavadoc("The module's mutables. Loading this class runs its initialisers.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL);
    for (ModuleStorage.Mutable mutable : module.storage().mutables()) {
      String field = target.fieldOf(mutable);
      ClassName perThread = RuntimeClasses.THREAD_LOCAL_MUTABLE;
      TypeName type = target.types().of(target.shapes().ofDeclared(mutable.type()));
      state.addField(
          mutable.threadLocal()
              ? target.methods().constant(perThread, field, Expression.create(perThread, List.of()))
              : FieldSpec.builder(type, field, Modifier.STATIC).build());
    }
    CodeBlock.Builder start = CodeBlock.builder();
    module.lifecycle().initialisers().forEach(each -> start.addStatement(call(each, target)));
    for (Header finaliser : module.lifecycle().finalisers()) {
      start.addStatement(
          "$T.addFinaliser(() -> $L)", RuntimeClasses.LAUNCHER, call(finaliser, target));
    }
    MethodSpec load =
        MethodSpec.methodBuilder(INITIALISE).addModifiers(Modifier.PUBLIC, Modifier.STATIC).build();
    return Optional.of(state.addStaticBlock(start.build()).addMethod(load).build());
  }

  static MethodSpec mainMethod(Header main, Target target) {
    MethodSpec.Builder run =
        MethodSpec.methodBuilder("run").addAnnotation(Override.class).addModifiers(Modifier.PUBLIC);
    run.addCode(initialisation(target));
    TypeSpec program =
        TypeSpec.anonymousClassBuilder("")
            .addSuperinterface(Runnable.class)
            .addMethod(run.addStatement(call(main, target)).build())
            .build();
    Expression.Compound name = (Expression.Compound) JavaText.string(target.module().toString());
    return MethodSpec.methodBuilder("main")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addParameter(String[].class, "arguments")
        .addCode("$T program = $L;\n", Runnable.class, program)
        .addStatement(
            "$T.exit($T.run($L, arguments, program))",
            System.class,
            RuntimeClasses.LAUNCHER,
            name.text())
        .build();
  }

  /** Runs the initialisers of a module and of all that it needs, unless they have run. */
  public static CodeBlock initialisation(Target target) {
    CodeBlock.Builder code = CodeBlock.builder();
    dependencies(target).stream()
        .filter(module -> hasLifecycle(target.program().module(module)))
        .forEach(
            module -> code.addStatement("$T.$L()", target.names().stateClass(module), INITIALISE));
    return code.build();
  }

  private static CodeBlock call(Header routine, Target target) {
    return CodeBlock.of(
        "$T.$L()", target.names().moduleClass(target.module()), Identifiers.method(routine.id()));
  }

  private static boolean hasLifecycle(ModuleDeclarations module) {
    return !module.initialisers().isEmpty() || !module.finalisers().isEmpty();
  }

  /**
   * A module and all that it needs, in the order of their initialisation. The standard library is
   * left to initialise itself, since a program uses little of it.
   */
  static List<ModuleName> dependencies(Target target) {
    List<ModuleName> order = new ArrayList<>();
    visit(target.module(), target, new HashSet<>(), order);
    return order;
  }

  private static void visit(
      ModuleName name, Target target, Set<ModuleName> seen, List<ModuleName> order) {
    if (!seen.add(name) || target.names().isInLibrary(name)) {
      return;
    }
    ModuleDeclarations module = target.program().module(name);
    name.ancestors().forEach(ancestor -> visit(ancestor, target, seen, order));
    module.imports().stream()
        .filter(each -> !each.module().isWithin(name))
        .forEach(each -> visit(each.module(), target, seen, order));
    order.add(name);
    module.submodules().forEach(each -> visit(each.name(), target, seen, order));
  }
}
