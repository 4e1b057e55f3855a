package dev.cinnabar.codegen.tree;

import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.function.UnaryOperator;

/** A parameter or a local variable of generated code. */
public final class JavaVariable implements Expression {
  private final TypeName type;
  private final String fallbackName;
  private String userName = "";
  private boolean pinned;

  /** {@code fallbackName} serves unless a user's name is suggested. */
  public JavaVariable(TypeName type, String fallbackName) {
    this.type = type;
    this.fallbackName = fallbackName;
  }

  public TypeName type() {
    return type;
  }

  /** Offers a name that the user wrote. The first offer wins. */
  public JavaVariable suggest(String name) {
    if (userName.isEmpty()) {
      userName = name;
    }
    return this;
  }

  public String preferredName() {
    return userName.isEmpty() ? fallbackName : userName;
  }

  public boolean hasUserName() {
    return !userName.isEmpty();
  }

  /** Keeps the variable from being replaced by its initialiser. */
  public JavaVariable pin() {
    pinned = true;
    return this;
  }

  public boolean isPinned() {
    return pinned;
  }

  @Override
  public Expression map(UnaryOperator<Expression> operand, UnaryOperator<List<Statement>> body) {
    return this;
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.visit(this);
  }
}
