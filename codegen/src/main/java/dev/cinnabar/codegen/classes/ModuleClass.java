package dev.cinnabar.codegen.classes;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.cinnabar.codegen.control.MethodBody;
import dev.cinnabar.codegen.control.Target;
import dev.cinnabar.codegen.fitting.CodeSize;
import dev.cinnabar.codegen.layout.MethodConvention;
import dev.cinnabar.codegen.lines.CallSites;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.names.JavaNames;
import dev.cinnabar.codegen.names.JavaText;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.module.LoweredModule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;

/** Writes the Java files of one module, whose routines already fit the JVM. */
public final class ModuleClass {
  /** How much code a class takes before its constant pool, of 65,535 entries, is at risk. */
  private static final int CLASS_CAPACITY = 40_000;

  /** The class {@code jmercury.MODULE} by its path, if the module exports anything to Java. */
  public static Map<String, String> alias(LoweredModule module, Target target) {
    boolean exports =
        !module.foreignExports().isEmpty() || !module.storage().foreignConstants().isEmpty();
    return JmercuryNames.alias(target)
        .filter(each -> exports)
        .map(each -> Map.ofEntries(each))
        .orElse(Map.of());
  }

  /** The sources by their paths, and the calls in the one that holds the routines. */
  public record Written(SortedMap<String, String> sources, List<CallSites.Site> sites) {}

  public static Written write(LoweredModule module, Target target) {
    return new ModuleClass(module, target).write();
  }

  private final LoweredModule module;
  private final Target target;
  private final ClassName name;
  private final ForeignClass foreign;

  private ModuleClass(LoweredModule module, Target target) {
    this.module = module;
    this.target = target;
    this.name = target.names().moduleClass(module.name());
    this.foreign = new ForeignClass(module, target);
  }

  private Written write() {
    TypeSpec.Builder main =
        TypeSpec.classBuilder(name)
            .addJavadoc("The module $L.\n", JavaText.code(module.name().toString()))
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    main.superclass(RuntimeClasses.LINKED_MODULE).addStaticBlock(Lifecycle.checkOnLoading(target));
    if (module.lifecycle().main() != null) {
      main.addMethod(Lifecycle.mainMethod(target).build());
    }
    addRoutines(main);
    addDeclarations(main);
    Lifecycle.state(module, target).ifPresent(main::addType);
    main.addTypes(target.carriers().declarations()).addTypes(target.staticData().holders());
    String banner = JavaText.banner(module.name());
    SortedMap<String, String> sources = new TreeMap<>();
    JavaFile.Builder file = JavaFile.builder(name.packageName(), main.build());
    String marked = file.addFileComment("$L", banner).skipJavaLangImports(true).build().toString();
    CallSites.Located located = target.methods().sites().locate(marked);
    sources.put(JavaNames.path(name, ".java"), located.text());
    if (!foreign.isEmpty()) {
      sources.put(JavaNames.path(target.names().foreignClass(), ".java"), foreign.source(banner));
    }
    return new Written(sources, located.sites());
  }

  private void addRoutines(TypeSpec.Builder main) {
    List<List<Routine>> classes = new ArrayList<>(List.of(new ArrayList<>()));
    int load = 0;
    for (Routine routine : module.routines()) {
      int index = 0;
      if (!target.hasOtherCallers(routine)) {
        load += CodeSize.of(routine.body());
        index = Math.min(load / CLASS_CAPACITY, classes.size());
      }
      if (index == classes.size()) {
        classes.add(new ArrayList<>());
      }
      if (index > 0) {
        target.annex(routine.id(), name.nestedClass("Annex" + index));
      }
      classes.get(index).add(routine);
    }
    for (Routine routine : classes.get(0)) {
      if (target.hasOtherCallers(routine)) {
        declaredMethod(routine).ifPresent(main::addMethod);
      }
      main.addMethod(method(routine));
    }
    for (int index = 1; index < classes.size(); index++) {
      main.addType(
          TypeSpec.classBuilder("Annex" + index)
              .addModifiers(Modifier.STATIC, Modifier.FINAL)
              .addMethods(classes.get(index).stream().map(this::method).toList())
              .build());
    }
  }

  /** The method that follows from the header alone, if the routine's own takes a carrier too. */
  private Optional<MethodSpec> declaredMethod(Routine routine) {
    Header header = routine.header();
    MethodConvention declared = target.carriers().convention(header);
    if (declared.takesCarrier() || !target.convention(header).takesCarrier()) {
      return Optional.empty();
    }
    List<JavaVariable> parameters = declared.parameters();
    List<Statement> body = MethodBody.forwarding(header, parameters, header, List.of(), target);
    return Optional.of(method(routine, declared, parameters, body));
  }

  private MethodSpec method(
      Routine routine,
      MethodConvention convention,
      List<JavaVariable> parameters,
      List<Statement> body) {
    return target
        .methods()
        .method(Identifiers.method(routine.id()), convention.resultType(), parameters, body)
        .addJavadoc("$L\n", JavaText.describe(routine.origin()))
        .addModifiers(Modifier.STATIC)
        .build();
  }

  private MethodSpec method(Routine routine) {
    return CompilerFault.about(
        routine.id(),
        () -> {
          MethodConvention convention = target.convention(routine.header());
          List<JavaVariable> parameters = convention.parameters();
          List<Statement> body =
              routine.body() instanceof Step.Apply apply
                      && apply.operation() instanceof Operation.Foreign code
                  ? List.of(
                      foreign
                          .add(routine.header(), code, parameters)
                          .map(call -> call.at(apply.position()), UnaryOperator.identity()))
                  : MethodBody.of(routine, parameters, target);
          return method(routine, convention, parameters, body);
        });
  }

  private void addDeclarations(TypeSpec.Builder main) {
    for (TypeDefinition type : module.declarations().types()) {
      if (type.body() instanceof TypeDefinition.Union && !Shapes.isSubtype(type)) {
        main.addType(ValueClasses.of(type, target));
      }
      if (!(type.body() instanceof TypeDefinition.Equivalence)) {
        main.addType(Descriptors.of(type, target));
      }
    }
    module.classes().forEach(each -> main.addType(DictionaryClasses.ofClass(each, target)));
    module.instances().forEach(each -> main.addType(DictionaryClasses.ofInstance(each, target)));
  }
}
