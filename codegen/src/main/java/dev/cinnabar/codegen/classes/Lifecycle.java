package dev.cinnabar.codegen.classes;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.names.JavaNames;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.frontend.declaration.ModuleStorage;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes what checks a module when it loads, and what initialises it. */
public final class Lifecycle {
  static final String INITIALISE = "initialise";

  private Lifecycle() {}

  /**
   * The JVM loads this class when a mutable is first touched, so a module is initialised in time
   * even if its caller is Java.
   */
  static Optional<TypeSpec> state(LoweredModule module, Target target) {
    if (!module.declarations().hasLifecycle() && module.storage().mutables().isEmpty()) {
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
    if (!module.lifecycle().initialisers().isEmpty()) {
      start.addStatement("$T.beginInitialising()", RuntimeClasses.LAUNCHER).beginControlFlow("try");
      module.lifecycle().initialisers().forEach(each -> start.addStatement(call(each, target)));
      start
          .nextControlFlow("finally")
          .addStatement("$T.endInitialising()", RuntimeClasses.LAUNCHER)
          .endControlFlow();
    }
    for (Header finaliser : module.lifecycle().finalisers()) {
      start.addStatement(
          "$T.addFinaliser(() -> $L)", RuntimeClasses.LAUNCHER, call(finaliser, target));
    }
    MethodSpec load =
        MethodSpec.methodBuilder(INITIALISE).addModifiers(Modifier.PUBLIC, Modifier.STATIC).build();
    return Optional.of(state.addStaticBlock(start.build()).addMethod(load).build());
  }

  /** Lets a program be started by the name of any of its main module's classes. */
  public static MethodSpec.Builder mainMethod(Target target) {
    return MethodSpec.methodBuilder("main")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addParameter(String[].class, "arguments")
        .addStatement("$T.main(arguments)", target.names().linkClass(target.module()));
  }

  static CodeBlock checkOnLoading(Target target) {
    return target.names().isWritingLibrary()
        ? CodeBlock.of("refuseUnlinkedCallers();\n")
        : CodeBlock.of("$L;\n", checkedLink(target));
  }

  /** An expression for the link of a module outside the library, which throws if that is stale. */
  public static CodeBlock checkedLink(Target target) {
    return CodeBlock.of("$L.checked()", link(target));
  }

  public static CodeBlock link(Target target) {
    return CodeBlock.of("$T.$L", target.names().linkClass(target.module()), LinkClass.INSTANCE);
  }

  /** Runs the initialisers of a module and of all that it needs, unless they have run. */
  static CodeBlock initialisation(Target target) {
    JavaNames names = target.names();
    if (!names.isWritingLibrary()) {
      return CodeBlock.of("$L.start();\n", link(target));
    }
    return target.program().hasLifecycle(target.module())
        ? CodeBlock.of("$T.$L();\n", names.stateClass(target.module()), INITIALISE)
        : CodeBlock.of("");
  }

  private static CodeBlock call(Header routine, Target target) {
    return CodeBlock.of(
        "$T.$L()", target.names().moduleClass(target.module()), Identifiers.method(routine.id()));
  }
}
