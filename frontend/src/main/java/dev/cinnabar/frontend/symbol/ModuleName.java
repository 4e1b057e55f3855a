package dev.cinnabar.frontend.symbol;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The full name of a module, such as {@code stream.string_writer}. */
public final class ModuleName {
  public static final ModuleName BUILTIN = of("builtin");
  public static final ModuleName PRIVATE_BUILTIN = of("private_builtin");

  public static final ModuleName PRIVATE_TABLING = of("private_tabling");
  public static final ModuleName PRIVATE_TRAIL = of("private_trail");
  public static final ModuleName TABLE_STATISTICS = of("table_statistics");

  private final List<String> parts;

  /** Names are compared and hashed more than anything else in the compiler. */
  private final String dotted;

  public ModuleName(List<String> parts) {
    this.parts = parts;
    this.dotted = String.join(".", parts);
  }

  public List<String> parts() {
    return parts;
  }

  public static ModuleName of(String dotted) {
    return new ModuleName(List.of(dotted.split("\\.", -1)));
  }

  public String simpleName() {
    return parts.get(parts.size() - 1);
  }

  public ModuleName child(String name) {
    return new ModuleName(Stream.concat(parts.stream(), Stream.of(name)).toList());
  }

  /** The modules that enclose this one, outermost first. */
  public List<ModuleName> ancestors() {
    return IntStream.range(1, parts.size())
        .mapToObj(length -> new ModuleName(parts.subList(0, length)))
        .toList();
  }

  /** Whether this is the given module or one nested in it. */
  public boolean isWithin(ModuleName other) {
    return parts.size() >= other.parts.size()
        && parts.subList(0, other.parts.size()).equals(other.parts);
  }

  /** Whether a qualifier, which may leave out leading parts, can denote this module. */
  public boolean endsWith(List<String> qualifier) {
    return qualifier.size() <= parts.size()
        && parts.subList(parts.size() - qualifier.size(), parts.size()).equals(qualifier);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof ModuleName that
            && hashCode() == that.hashCode()
            && parts.equals(that.parts));
  }

  @Override
  public int hashCode() {
    return dotted.hashCode();
  }

  @Override
  public String toString() {
    return dotted;
  }
}
