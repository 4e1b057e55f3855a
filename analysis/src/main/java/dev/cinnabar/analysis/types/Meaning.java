package dev.cinnabar.analysis.types;

import dev.cinnabar.analysis.typed.ClauseTypes;
import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.scope.ValueScope;
import dev.cinnabar.frontend.source.Span;
import java.util.Optional;

/** One thing that a name, applied to some number of arguments, can denote. */
sealed interface Meaning {
  /** A constructor. One that {@code packs} is written with {@code new}. */
  record Data(ValueScope.Member member, boolean packs) implements Meaning {
    @Override
    public ClauseTypes.Kind kind() {
      return ClauseTypes.Kind.CONSTRUCTOR;
    }
  }

  /** The constructor of tuples, or a character. */
  record Builtin(Functor functor) implements Meaning {
    @Override
    public ClauseTypes.Kind kind() {
      return ClauseTypes.Kind.BUILTIN;
    }
  }

  /** A call of a predicate, or of a function with all its arguments. */
  record Call(PredicateDeclaration callee) implements Meaning {
    @Override
    public ClauseTypes.Kind kind() {
      return callee.id().isFunction()
          ? ClauseTypes.Kind.FUNCTION_CALL
          : ClauseTypes.Kind.PREDICATE_CALL;
    }
  }

  /** A closure over the first few arguments of a predicate or function. */
  record Curry(PredicateDeclaration callee) implements Meaning {
    @Override
    public ClauseTypes.Kind kind() {
      return callee.id().isFunction()
          ? ClauseTypes.Kind.FUNCTION_CLOSURE
          : ClauseTypes.Kind.PREDICATE_CLOSURE;
    }
  }

  /** The function that reads a field. */
  record Select(ValueScope.Member member) implements Meaning {
    @Override
    public ClauseTypes.Kind kind() {
      return ClauseTypes.Kind.FIELD_SELECTION;
    }
  }

  /** The function that replaces a field. */
  record Update(ValueScope.Member member) implements Meaning {
    @Override
    public ClauseTypes.Kind kind() {
      return ClauseTypes.Kind.FIELD_UPDATE;
    }
  }

  ClauseTypes.Kind kind();

  /** The place of its declaration; for a field, that of its constructor. */
  default Span definition() {
    return predicate()
        .map(PredicateDeclaration::span)
        .or(() -> memberOfType().map(member -> member.constructor().span()))
        .orElse(Span.NONE);
  }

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
