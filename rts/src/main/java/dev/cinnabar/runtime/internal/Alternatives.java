package dev.cinnabar.runtime.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The constructors of one union, in declared and in lexical order. */
public final class Alternatives {
  private static final Comparator<Alternative> LEXICAL_ORDER = new LexicalOrder();

  private final List<Alternative> declared = new ArrayList<>();
  private final List<Alternative> lexical = new ArrayList<>();

  Alternatives() {}

  public Alternative add(String name) {
    Alternative alternative = new Alternative(name, declared.size());
    declared.add(alternative);
    return alternative;
  }

  void finish() {
    lexical.addAll(declared);
    lexical.sort(LEXICAL_ORDER);
    for (int index = 0; index < lexical.size(); index++) {
      lexical.get(index).lexicalIndex = index;
    }
  }

  int size() {
    return declared.size();
  }

  Alternative declared(int ordinal) {
    return declared.get(ordinal);
  }

  Alternative lexical(int index) {
    return lexical.get(index);
  }

  /** The ordinal of the constructor with the name and arity of one from a related type. */
  int like(Alternative other) {
    return lexical.get(Collections.binarySearch(lexical, other, LEXICAL_ORDER)).ordinal();
  }

  private static final class LexicalOrder implements Comparator<Alternative> {
    @Override
    public int compare(Alternative left, Alternative right) {
      int order = left.name().compareTo(right.name());
      return order == 0 ? Integer.compare(left.arity(), right.arity()) : order;
    }
  }
}
