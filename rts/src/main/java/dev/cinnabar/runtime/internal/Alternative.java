package dev.cinnabar.runtime.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One constructor of a union. Only the type's {@code describe} changes it. */
public final class Alternative {
  private final String name;
  private final int ordinal;
  private final List<TypeInfo> fieldTemplates = new ArrayList<>();
  private final List<@Nullable String> fieldNames = new ArrayList<>();
  private int hiddenTypes;
  int lexicalIndex;

  Alternative(String name, int ordinal) {
    this.name = name;
    this.ordinal = ordinal;
  }

  /** Says how many existential type variables the constructor has. */
  public Alternative hiding(int types) {
    hiddenTypes = types;
    return this;
  }

  public Alternative field(TypeInfo template) {
    return field(null, template);
  }

  public Alternative field(@Nullable String fieldName, TypeInfo template) {
    fieldNames.add(fieldName);
    fieldTemplates.add(template);
    return this;
  }

  public String name() {
    return name;
  }

  public int arity() {
    return fieldTemplates.size();
  }

  /** The constructor's place in the definition of its type. */
  public int ordinal() {
    return ordinal;
  }

  /** The constructor's place when those of its type are sorted by name, then arity. */
  public int lexicalIndex() {
    return lexicalIndex;
  }

  public @Nullable String fieldName(int index) {
    return fieldNames.get(index);
  }

  public boolean isExistential() {
    return hiddenTypes > 0;
  }

  int hiddenTypes() {
    return hiddenTypes;
  }

  TypeInfo fieldTemplate(int index) {
    return fieldTemplates.get(index);
  }
}
