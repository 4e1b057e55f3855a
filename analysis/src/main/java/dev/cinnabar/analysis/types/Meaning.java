package dev.cinnabar.analysis.types;

import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.scope.ValueScope;
import java.util.Optional;

/** One thing that a name, applied to some number of arguments, can denote. */
sealed interface Meaning {
  /** A constructor. One that {@code packs} is written with {@code new}. */
  record Data(ValueScope.Member member, boolean packs) implements Meaning {}

  /** The constructor of tuples, or a character. */
  record Builtin(Functor functor) implements Meaning {}

  /** A call of a predicate, or of a function with all its arguments. */
  record Call(PredicateDeclaration callee) implements Meaning {}

  /** A closure over the first few arguments of a predicate or function. */
  record Curry(PredicateDeclaration callee) implements Meaning {}

  /** The function that reads a field. */
  record Select(ValueScope.Member member) implements Meaning {}

  /** The function that replaces a field. */
  record Update(ValueScope.Member member) implements Meaning {}

  default Optional<PredicateDeclaration> predicate() {
    if (this instanceof Call call) {
      return Optional.of(call.callee);
    }
    return this instanceof Curry curry ? Optional.of(curry.callee) : Optional.empty();
  }

  /** Whether it is declared under {@code pragma later_additions}. */
  default boolean isLaterAddition(Program program) {
    return memberOfType().filter(ValueScope.Member::isMoved).isPresent()
        || memberOfType()
            .map(each -> each.type().symbol())
            .filter(type -> program.laterAdditions(type.module()).contains(type))
            .isPresent()
        || predicate()
            .filter(each -> each.markers().contains(PredicateDeclaration.Marker.LATER_ADDITION))
            .isPresent();
  }

  private Optional<ValueScope.Member> memberOfType() {
    if (this instanceof Data data) {
      return Optional.of(data.member);
    } else if (this instanceof Select select) {
      return Optional.of(select.member);
    }
    return this instanceof Update update ? Optional.of(update.member) : Optional.empty();
  }
}
