package dev.cinnabar.codegen.names;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.cinnabar.frontend.declaration.ClassDefinition;
import dev.cinnabar.frontend.declaration.InstanceDefinition;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.Tag;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The classes of every module, as the code of one module refers to them. */
public final class JavaNames {
  private record Descriptor(Symbol type) {}

  private record Dictionary(Symbol typeClass) {}

  private final Program program;
  private final ModuleName current;
  private final Function<ModuleName, String> packages;
  private final Map<ModuleName, Map<Object, ClassName>> members = new HashMap<>();
  private final Map<ModuleName, ClassName> moduleClasses = new HashMap<>();
  private final Set<String> reserved = new HashSet<>(Set.of("java", "dev"));

  /** {@code packages} gives the package that a user chose for each module. */
  public JavaNames(Program program, ModuleName current, Function<ModuleName, String> packages) {
    this.program = program;
    this.current = current;
    this.packages = packages;
  }

  /** What a variable would hide from the classes that have been named so far. */
  public Set<String> reserved() {
    return Collections.unmodifiableSet(reserved);
  }

  public ClassName moduleClass(ModuleName module) {
    return moduleClasses.computeIfAbsent(
        module, key -> topLevel(key, Identifiers.moduleClass(key)));
  }

  /** Whether a module comes from the standard library, which is whatever holds {@code builtin}. */
  public boolean isInLibrary(ModuleName module) {
    return !module.equals(current)
        && packages.apply(module).equals(packages.apply(ModuleName.BUILTIN));
  }

  /** Whether the module that is being written is part of the standard library. */
  public boolean isWritingLibrary() {
    return packages.apply(current).equals(packages.apply(ModuleName.BUILTIN));
  }

  /** The class that checks a module against those that it needs, and starts them. */
  public ClassName linkClass(ModuleName module) {
    return topLevel(module, Identifiers.moduleClass(module) + "Link");
  }

  /** The class that says which build of the library is on the class path. */
  public ClassName libraryStamp() {
    return topLevel(ModuleName.BUILTIN, "LibraryStamp");
  }

  /** The file of a top-level class, or one beside it, under a root. */
  public static String path(ClassName topLevel, String extension) {
    return topLevel.canonicalName().replace('.', '/') + extension;
  }

  public ClassName foreignClass() {
    reserved.add(Identifiers.foreignClass(current));
    return foreignClass(current);
  }

  public ClassName foreignClass(ModuleName module) {
    return topLevel(module, Identifiers.foreignClass(module));
  }

  private ClassName topLevel(ModuleName module, String name) {
    String chosen = packages.apply(module);
    String internal = chosen.isEmpty() ? "internal" : chosen + ".internal";
    reserved.add(internal.split("\\.", -1)[0]);
    return ClassName.get(internal, name);
  }

  /**
   * A class nested in a module's. For another module's, JavaPoet is told that the outer class is a
   * package, because it imports only what it takes for a top-level class.
   */
  public ClassName nested(ModuleName module, String name) {
    ClassName outer = moduleClass(module);
    return module.equals(current)
        ? outer.nestedClass(name)
        : ClassName.get(outer.canonicalName(), name);
  }

  /** The class of a type's values, or of the constants of an enumeration. */
  public ClassName valueClass(Symbol type) {
    return member(type.module(), type);
  }

  public ClassName descriptorClass(Symbol type) {
    return member(type.module(), new Descriptor(type));
  }

  public ClassName dictionaryClass(Symbol typeClass) {
    return member(typeClass.module(), new Dictionary(typeClass));
  }

  public ClassName instanceClass(Tag.Instance instance) {
    return member(instance.module(), instance.key());
  }

  /** The class that holds a module's mutables, and whose loading initialises the module. */
  public ClassName stateClass(ModuleName module) {
    return moduleClass(module).nestedClass("State");
  }

  private ClassName member(ModuleName module, Object key) {
    if (!members.containsKey(module)) {
      members.put(module, nameMembers(module));
    }
    return requireNonNull(requireNonNull(members.get(module)).get(key), key::toString);
  }

  /** The affixes keep these apart from the JDK's classes and from those with fixed names. */
  private Map<Object, ClassName> nameMembers(ModuleName module) {

    NameTable table = new NameTable(moduleClass(module).simpleName(), "Main");
    Map<Object, ClassName> named = new HashMap<>();
    BiConsumer<Object, String> name =
        (key, preferred) -> named.put(key, nested(module, table.claim(preferred)));
    for (TypeDefinition type : program.types(module)) {
      String stem = Identifiers.pascal(type.symbol().name());
      name.accept(type.symbol(), "M" + stem);
      name.accept(new Descriptor(type.symbol()), stem + "Type");
    }
    for (ClassDefinition each : program.classes(module)) {
      name.accept(
          new Dictionary(each.symbol()), Identifiers.pascal(each.symbol().name()) + "Class");
    }
    for (InstanceDefinition each : program.instances(module)) {
      String types =
          each.head().arguments().stream()
              .map(type -> type instanceof Type.Named known ? known.symbol().name() : "other")
              .collect(Collectors.joining("_"));
      name.accept(
          Tag.Instance.of(each).key(),
          Identifiers.pascal(each.head().typeClass().name() + "_" + types) + "Instance");
    }
    return named;
  }
}
