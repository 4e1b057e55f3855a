package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a module puts in its Java classes besides procedures, and other modules never see. {@code
 * header} is the place of its {@code :- module} declaration.
 */
public record ModuleStorage(
    Span header,
    List<Mutable> mutables,
    List<ForeignText> foreignDeclarations,
    List<ForeignText> foreignCode,
    List<ForeignField> foreignFields,
    List<ForeignConstant> foreignConstants,
    Map<PredicateId, String> foreignExports,
    List<TabledProcedure> tables,
    List<TailRecursion> tailRecursions,
    boolean expectsTrailing) {

  /** A {@code require_tail_recursion} pragma. It is about every mode if it lists none. */
  public record TailRecursion(
      PredicateId predicate,
      List<Integer> modes,
      boolean isError,
      boolean includesMutual,
      Span span) {}

  /** A module-level variable. */
  public record Mutable(String name, Type type, boolean threadLocal) {}

  /** The Java text of a {@code foreign_decl} or {@code foreign_code} pragma. */
  public record ForeignText(String text, Span span) {}

  /** Holds a mutable that has a {@code foreign_name}. */
  public record ForeignField(String name, Type type) {}

  /** A name that {@code foreign_export_enum} gives to a constant, by its place in its type. */
  public record ForeignConstant(String name, Type type, int ordinal) {}

  public boolean hasForeignMembers() {
    return Stream.of(
            foreignDeclarations,
            foreignCode,
            foreignFields,
            foreignConstants,
            foreignExports.keySet())
        .anyMatch(each -> !each.isEmpty());
  }
}
