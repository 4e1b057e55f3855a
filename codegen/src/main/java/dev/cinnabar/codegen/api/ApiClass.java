package dev.cinnabar.codegen.api;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.cinnabar.codegen.classes.Lifecycle;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.names.JavaText;
import dev.cinnabar.codegen.names.NameTable;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.module.Entry;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the public class of a module. The standard library's have its types, but no methods. */
public final class ApiClass {
  /** No name that comes from Mercury has a dollar sign. */
  private static final String LINK = "$link";

  private final LoweredModule module;
  private final Target target;
  private final ApiTypes types;
  private final ClassName name;
  private final TypeSpec.Builder builder;
  private final Set<String> signatures = new HashSet<>();
  private final List<String> notOffered = new ArrayList<>();

  private ApiClass(LoweredModule module, Target target, ApiNames names) {
    this.module = module;
    this.target = target;
    this.types = new ApiTypes(target, names);
    this.name = names.moduleClass(module.name());
    this.builder = TypeSpec.classBuilder(name);
  }

  /** Empty if the module offers nothing. */
  public static Optional<JavaFile> of(LoweredModule module, Target target, ApiNames names) {
    List<Entry> entries =
        module.entries().stream()
            .filter(
                each -> !names.isInLibrary(module.name()) && !each.routine().equals(mainOf(module)))
            .toList();
    Map<Symbol, ClassName> classes = names.typeClasses(module.name());
    return entries.isEmpty() && classes.isEmpty() && mainOf(module) == null
        ? Optional.empty()
        : Optional.of(new ApiClass(module, target, names).write(entries, classes));
  }

  private static @Nullable RoutineId mainOf(LoweredModule module) {
    Header main = module.lifecycle().main();
    return main == null ? null : main.id();
  }

  private JavaFile write(List<Entry> entries, Map<Symbol, ClassName> classes) {
    List<String> classNames =
        Stream.concat(Stream.of(name), classes.values().stream())
            .map(ClassName::simpleName)
            .toList();
    classes.forEach(
        (symbol, each) ->
            builder.addType(
                TypeClass.of(
                    target.program().type(symbol).orElseThrow(), each, classNames, target, types)));
    ProcedureMethod.Owner owner =
        new ProcedureMethod.Owner(
            name,
            new NameTable(classNames.toArray(String[]::new)),
            classNames,
            CodeBlock.of("$L.start();\n", LINK),
            target,
            types);
    Map<RoutineId, Header> headers =
        module.routines().stream().collect(Collectors.toMap(Routine::id, Routine::header));
    if (mainOf(module) != null) {
      builder.addMethod(
          Lifecycle.mainMethod(target)
              .addJavadoc("Runs the program, and exits with its status.\n")
              .build());
    }
    for (Entry entry : entries) {
      try {
        ProcedureMethod method = new ProcedureMethod(entry, owner);
        builder.addMethod(
            method.write(claim(method, entry), requireNonNull(headers.get(entry.routine()))));
        builder.addTypes(method.declaredClasses());
      } catch (NotOffered reason) {
        notOffered.add(
            JavaText.code(entry.description())
                + ": "
                + JavaText.escape(String.valueOf(reason.getMessage())));
      }
    }
    builder.addJavadoc(
        SourceComments.javadoc(module.storage().header(), "module " + module.name()));
    if (!notOffered.isEmpty()) {
      builder.addJavadoc("\n<p>These cannot be called from Java:\n<ul>\n");
      notOffered.forEach(each -> builder.addJavadoc("<li>$L\n", each));
      builder.addJavadoc("</ul>\n");
    }
    if (!target.names().isWritingLibrary()) {
      // A program checks its link once it has started, so that a refusal is reported without a
      // stack trace.
      builder.addField(
          FieldSpec.builder(
                  RuntimeClasses.MODULE_LINK,
                  LINK,
                  Modifier.PRIVATE,
                  Modifier.STATIC,
                  Modifier.FINAL)
              .initializer(
                  mainOf(module) == null ? Lifecycle.checkedLink(target) : Lifecycle.link(target))
              .build());
    }
    builder
        .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
        .addFields(types.constants())
        .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    // Without imports of java.lang, a module named `string` or `object` would hide its classes.
    return JavaFile.builder(name.packageName(), builder.build())
        .addFileComment("$L", JavaText.banner(module.name()))
        .skipJavaLangImports(false)
        .build();
  }

  /** Of two procedures with one name and number of parameters, the first declared keeps it. */
  private String claim(ProcedureMethod method, Entry entry) {
    PredicateId id = entry.signature().id().predicate();
    String base = method.baseName();
    boolean isForbidden =
        SourceVersion.isKeyword(base) || List.of(Identifiers.inheritedMethods()).contains(base);
    String chosen = isForbidden ? base + "_" : base;
    for (int attempt = 1; !signatures.add(chosen + "/" + method.parameterCount()); attempt++) {
      chosen =
          base
              + Identifiers.pascal(id.kind().keyword())
              + id.symbol().arity()
              + (attempt == 1 ? "" : "_" + attempt);
    }
    return chosen;
  }
}
