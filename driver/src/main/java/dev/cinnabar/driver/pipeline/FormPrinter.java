package dev.cinnabar.driver.pipeline;

import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.parser.TermPrinter;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Type;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints any form, which is a tree of records, for {@code --dump-after}. */
public final class FormPrinter {
  private static final int WIDTH = 100;

  /** A value as a heading, parts and an ending; {@code width} is its length on one line. */
  private record Node(String open, List<Node> parts, String close, long width) {
    static Node of(String open, List<Node> parts, String close) {
      long inner = parts.stream().mapToLong(part -> part.width + 2).sum();
      return new Node(open, parts, close, open.length() + inner + close.length());
    }

    static Node leaf(Object value) {
      return of(value.toString(), List.of(), "");
    }
  }

  private final StringBuilder out = new StringBuilder();

  private FormPrinter() {}

  public static String print(Object form) {
    FormPrinter printer = new FormPrinter();
    printer.write(node(form), 0);
    return printer.out.append('\n').toString();
  }

  private static Node node(@Nullable Object value) {
    if (value instanceof Collection<?> values) {
      return Node.of("[", values.stream().map(FormPrinter::node).toList(), "]");
    } else if (value instanceof Map<?, ?> entries) {
      return node(entries.entrySet());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return Node.of(entry.getKey() + " -> ", List.of(node(entry.getValue())), "");
    } else if (value instanceof Term term) {
      return Node.leaf(TermPrinter.print(term));
    } else if (value instanceof String text) {
      return Node.leaf(TermPrinter.printString(text));
    } else if (value instanceof Functor functor) {
      return Node.leaf(functor.key() + "/" + functor.arity());
    } else if (value instanceof Record record && !printsItself(record)) {
      return Node.of(record.getClass().getSimpleName() + "(", components(record), ")");
    }
    return Node.leaf(value == null ? "-" : value);
  }

  private static boolean printsItself(Record value) {
    return value instanceof Type
        || value instanceof Variable
        || value instanceof Symbol
        || value instanceof PredicateId
        || value instanceof Constraint;
  }

  private static List<Node> components(Record record) {
    List<Node> parts = new ArrayList<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Object value = read(component.getAccessor(), record);
      if (value instanceof PredicateDeclaration declaration) {
        parts.add(Node.leaf(declaration.id()));
      } else if (!isNoise(value)) {
        parts.add(node(value));
      }
    }
    return parts;
  }

  private static boolean isNoise(@Nullable Object value) {
    return value instanceof Span
        || value instanceof Program
        || (value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Span);
  }

  private static @Nullable Object read(Method accessor, Record record) {
    try {
      accessor.setAccessible(true);
      return accessor.invoke(record);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private void write(Node node, int depth) {
    boolean fits = 2L * depth + node.width <= WIDTH;
    out.append(node.open);
    String separator = "";
    for (Node part : node.parts) {
      out.append(separator);
      if (!fits) {
        out.append('\n').append("  ".repeat(Math.min(depth + 1, WIDTH / 2)));
      }
      write(part, depth + 1);
      separator = fits ? ", " : ",";
    }
    out.append(node.close);
  }
}
