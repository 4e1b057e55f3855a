package dev.cinnabar.codegen.classes;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.names.JavaNames;
import dev.cinnabar.codegen.names.JavaText;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.module.LoweredModule;
import dev.cinnabar.routines.module.ModuleLinks;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * Writes the class that checks a module against those that it needs, and starts it. It also holds a
 * program's {@code main}, since the JVM would verify the module's own class before any check could
 * run.
 */
public final class LinkClass {
  static final String INSTANCE = "INSTANCE";

  private static final int FACTS_PER_LINE = 10;

  /** A class file holds 65,535 bytes of a string. */
  private static final int LINES_PER_LITERAL = 600;

  private LinkClass() {}

  public static Map<String, String> write(
      LoweredModule module, ModuleLinks links, JavaNames names) {
    ClassName name = names.linkClass(module.name());
    CodeBlock title = quoted(module.name());
    TypeSpec.Builder link =
        TypeSpec.classBuilder(name)
            .addJavadoc(
                "What the module $L guarantees, and what it relies on.\n",
                JavaText.code(module.name().toString()))
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .superclass(RuntimeClasses.MODULE_LINK)
            .addField(
                FieldSpec.builder(
                        RuntimeClasses.MODULE_LINK,
                        INSTANCE,
                        Modifier.PUBLIC,
                        Modifier.STATIC,
                        Modifier.FINAL)
                    .initializer("new $T()", name)
                    .build())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addStatement("super($L)", title)
                    .build())
            .addMethod(
                override("hasItsLibrary", TypeName.BOOLEAN)
                    .addStatement("return $T.is($S)", names.libraryStamp(), links.library())
                    .build())
            .addMethod(
                override("guarantees", ClassName.get(String.class))
                    .addStatement("return $L", text(links.guarantees()))
                    .build())
            .addMethod(dependencies(links, names));
    if (module.declarations().hasLifecycle()) {
      link.addMethod(
          override(Lifecycle.INITIALISE, TypeName.VOID)
              .addStatement("$T.$L()", names.stateClass(module.name()), Lifecycle.INITIALISE)
              .build());
    }
    Header main = module.lifecycle().main();
    if (main != null) {
      link.addSuperinterface(Runnable.class)
          .addMethod(
              MethodSpec.methodBuilder("run")
                  .addAnnotation(Override.class)
                  .addModifiers(Modifier.PUBLIC)
                  .addStatement("start()")
                  .addStatement(
                      "$T.$L()", names.moduleClass(module.name()), Identifiers.method(main.id()))
                  .build())
          .addMethod(
              MethodSpec.methodBuilder("main")
                  .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                  .addParameter(String[].class, "arguments")
                  .addStatement(
                      "$T.exit($T.run($L, arguments, ($T) $L))",
                      System.class,
                      RuntimeClasses.LAUNCHER,
                      title,
                      Runnable.class,
                      INSTANCE)
                  .build());
    }
    return file(name, link.build(), module.name());
  }

  /**
   * The library's class also makes sure of the runtime, and that no earlier library hides this one.
   */
  public static Map<String, String> stamp(String build, JavaNames names) {
    MethodSpec test =
        MethodSpec.methodBuilder("is")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(TypeName.BOOLEAN)
            .addParameter(String.class, "build")
            .addStatement(
                "return build.equals($1S)\n&& $2T.id().equals($2T.ID)\n&& $3T.class.isAssignableFrom($4T.class)",
                build,
                RuntimeClasses.RUNTIME_BUILD,
                RuntimeClasses.LINKED_MODULE,
                names.moduleClass(ModuleName.PRIVATE_TRAIL))
            .build();
    TypeSpec stamp =
        TypeSpec.classBuilder(names.libraryStamp())
            .addJavadoc(
                "Tells this build of the library from another of the same version number.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
            .addMethod(test)
            .build();
    return file(names.libraryStamp(), stamp, ModuleName.BUILTIN);
  }

  private static Map<String, String> file(ClassName name, TypeSpec type, ModuleName module) {
    JavaFile file =
        JavaFile.builder(name.packageName(), type)
            .addFileComment("$L", JavaText.banner(module))
            .skipJavaLangImports(true)
            .build();
    return Map.of(JavaNames.path(name, ".java"), file.toString());
  }

  private static MethodSpec dependencies(ModuleLinks links, JavaNames names) {
    MethodSpec.Builder method = override("dependencies", TypeName.VOID);
    for (ModuleLinks.Dependency each : links.dependencies()) {
      String how =
          switch (each.start()) {
            case BEFORE -> "imports";
            case AFTER -> "includes";
            case NEVER -> "uses";
          };
      CodeBlock code =
          each.isInJar()
              ? CodeBlock.of(".in($T.class)", names.moduleClass(each.module()))
              : CodeBlock.of("");
      method.addStatement(
          "seek($L)$L.$L($T.$L,$W$L)",
          quoted(each.module()),
          code,
          how,
          names.linkClass(each.module()),
          INSTANCE,
          text(each.facts()));
    }
    return method.build();
  }

  private static MethodSpec.Builder override(String name, TypeName result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PROTECTED)
        .returns(result);
  }

  private static CodeBlock quoted(ModuleName module) {
    return CodeBlock.of("$L", ((Expression.Compound) JavaText.string(module.toString())).text());
  }

  /** An expression for the facts in order, each as eight characters and a space. */
  private static CodeBlock text(List<Long> facts) {
    List<String> spelt = facts.stream().map(LinkClass::spell).sorted().distinct().toList();
    List<CodeBlock> lines =
        runsOf(spelt, FACTS_PER_LINE).stream()
            .map(line -> CodeBlock.of("$S", String.join("", line)))
            .toList();
    List<CodeBlock> literals =
        runsOf(lines, LINES_PER_LITERAL).stream().map(run -> CodeBlock.join(run, "\n+ ")).toList();
    return literals.size() == 1
        ? literals.get(0)
        : literals.isEmpty()
            ? CodeBlock.of("$S", "")
            : CodeBlock.of("$T.join($S, $L)", String.class, "", CodeBlock.join(literals, ",\n"));
  }

  private static String spell(long fact) {
    byte[] bytes = ByteBuffer.allocate(Long.BYTES).putLong(fact).array();
    return Base64.getUrlEncoder()
            .encodeToString(
                Arrays.copyOfRange(
                    bytes, Long.BYTES - ModuleLinks.FACT_BITS / Byte.SIZE, Long.BYTES))
        + " ";
  }

  private static <T> List<List<T>> runsOf(List<T> items, int length) {
    return IntStream.iterate(0, start -> start < items.size(), start -> start + length)
        .mapToObj(start -> items.subList(start, Math.min(items.size(), start + length)))
        .toList();
  }
}
