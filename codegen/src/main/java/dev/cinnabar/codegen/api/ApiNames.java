package dev.cinnabar.codegen.api;

import com.palantir.javapoet.ClassName;
import dev.cinnabar.codegen.names.Identifiers;
import dev.cinnabar.codegen.names.NameTable;
import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.library.LibraryType;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The classes of the Java API of every module. */
public final class ApiNames {
  /** Beyond this many constructors, the classes or constants would be too much for the JVM. */
  private static final int CONSTRUCTOR_LIMIT = 1000;

  /** The library's types that Java callers know under the JDK's names. */
  private static final Map<Symbol, Class<?>> FAMILIAR =
      Map.of(
          LibraryType.BOOL.symbol(), Boolean.class,
          LibraryType.LIST.symbol(), List.class,
          LibraryType.SET_ORDLIST.symbol(), Set.class,
          LibraryType.TREE234.symbol(), Map.class,
          LibraryType.MAYBE.symbol(), Optional.class,
          LibraryType.PAIR.symbol(), Map.Entry.class,
          LibraryType.INTEGER.symbol(), BigInteger.class);

  /** The library's types that are held as another is, and that Java callers know by its class. */
  private static final Map<Symbol, LibraryType> CLASS_OF =
      Map.of(
          LibraryType.SET_BBBTREE.symbol(), LibraryType.SET_TREE234,
          LibraryType.SET_CTREE234.symbol(), LibraryType.SET_TREE234,
          LibraryType.SET_UNORDLIST.symbol(), LibraryType.SET_TREE234,
          LibraryType.FAT_SPARSE_BITSET.symbol(), LibraryType.SPARSE_BITSET,
          LibraryType.TREE_BITSET.symbol(), LibraryType.SPARSE_BITSET);

  private final Program program;
  private final Function<ModuleName, String> packages;
  private final Map<ModuleName, Map<Symbol, ClassName>> classes = new HashMap<>();

  public ApiNames(Program program, Function<ModuleName, String> packages) {
    this.program = program;
    this.packages = packages;
  }

  public boolean isInLibrary(ModuleName module) {
    return packages.apply(module).equals(packages.apply(ModuleName.BUILTIN));
  }

  ClassName moduleClass(ModuleName module) {
    return ClassName.get(packages.apply(module), Identifiers.apiClass(module));
  }

  Optional<ClassName> familiar(Symbol type) {
    return Optional.ofNullable(FAMILIAR.get(type))
        .filter(each -> isInLibrary(type.module()))
        .map(ClassName::get);
  }

  /** The generated class of a type, if it has one. */
  public Optional<ClassName> typeClass(Symbol type) {
    Symbol owner = classOwner(type);
    return Optional.ofNullable(typeClasses(owner.module()).get(owner));
  }

  private Symbol classOwner(Symbol type) {
    LibraryType other = CLASS_OF.get(type);
    return other != null && isInLibrary(type.module()) ? other.symbol() : type;
  }

  Map<Symbol, ClassName> typeClasses(ModuleName module) {
    return classes.computeIfAbsent(module, this::name);
  }

  private Map<Symbol, ClassName> name(ModuleName module) {
    ClassName owner = moduleClass(module);
    NameTable table = new NameTable(owner.simpleName());
    Map<Symbol, ClassName> named = new LinkedHashMap<>();
    for (TypeDefinition type : program.types(module)) {
      if (type.visibility() == Visibility.EXPORTED
          && !(type.body() instanceof TypeDefinition.Equivalence)
          && !type.generic().equals(Type.IO)
          && !module.parts().get(0).startsWith("private_")
          && familiar(type.symbol()).isEmpty()
          && classOwner(type.symbol()).equals(type.symbol())
          && javaTypeOf(type).isEmpty()) {
        named.put(type.symbol(), nested(owner, type.symbol().name(), type.symbol().arity(), table));
      }
    }
    return named;
  }

  /**
   * Java forbids a nested class the name of one around it, so that one gets a suffix. A name that
   * is taken gets its arity.
   */
  static ClassName nested(ClassName owner, String name, int arity, NameTable table) {
    String pascal = Identifiers.pascal(name);
    boolean clashes = owner.simpleNames().stream().anyMatch(pascal::equalsIgnoreCase);
    String stem = clashes ? pascal + "Value" : pascal;
    return owner.nestedClass(table.claim(table.has(stem) ? stem + arity : stem));
  }

  /** The class that the interface gives for a foreign type, if it is written out in full. */
  static Optional<ClassName> javaTypeOf(TypeDefinition type) {
    return type.body() instanceof TypeDefinition.Foreign foreign
            && type.bodyVisibility() == Visibility.EXPORTED
            && !type.isNoncanonical()
            && !foreign.javaType().matches("jmercury\\.(?!runtime\\.).*")
            && foreign.javaType().matches("([a-z]\\w*\\.)+[A-Z]\\w*(\\.[A-Z]\\w*)*")
        ? Optional.of(ClassName.bestGuess(foreign.javaType()))
        : Optional.empty();
  }

  /** The constructors that Java callers can see. */
  static List<Constructor> constructorsOf(TypeDefinition type) {
    return type.bodyVisibility() == Visibility.EXPORTED
            && type.constructors().size() <= CONSTRUCTOR_LIMIT
        ? type.constructors()
        : List.of();
  }
}
