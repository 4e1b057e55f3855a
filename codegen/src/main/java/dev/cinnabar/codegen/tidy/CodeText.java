package dev.cinnabar.codegen.tidy;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import org.jspecify.annotations.Nullable;

/** Gathers code for JavaPoet in few pieces, since each piece costs it more than the text does. */
final class CodeText {
  private final CodeBlock.Builder code = CodeBlock.builder();
  private final StringBuilder pending = new StringBuilder();

  CodeText text(String text) {
    pending.append(text);
    return this;
  }

  CodeText type(@Nullable TypeName type) {
    if (requireNonNull(type).isPrimitive()) {
      return text(type.toString());
    }
    flush().add("$T", type);
    return this;
  }

  /** A space at which a long line may break. */
  CodeText gap() {
    flush().add("$W");
    return this;
  }

  void indent() {
    flush().indent();
  }

  CodeText unindent() {
    flush().unindent();
    return this;
  }

  CodeBlock build() {
    return flush().build();
  }

  private CodeBlock.Builder flush() {
    if (!pending.isEmpty()) {
      code.add("$L", pending.toString());
      pending.setLength(0);
    }
    return code;
  }
}
