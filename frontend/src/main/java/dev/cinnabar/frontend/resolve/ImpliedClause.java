package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.TabledProcedure;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Term;
import java.util.OptionalInt;

/** Says what a clause must do that a declaration implies, and that nobody has written yet. */
public sealed interface ImpliedClause {
  /** The place of the declaration that implies it. */
  Span span();

  /** The one mode that it is for, unless it is for all. */
  default OptionalInt mode() {
    return OptionalInt.empty();
  }

  <R> R accept(Visitor<R> visitor);

  /** A walk that handles every kind of clause, so that it stops compiling when one is added. */
  interface Visitor<R> {
    R visitUserComparison(UserComparison clause);

    R visitEqualityByComparison(EqualityByComparison clause);

    R visitForwarding(Forwarding clause);

    R visitFieldAccess(FieldAccess clause);

    R visitStub(Stub clause);

    R visitEmptyFactTable(EmptyFactTable clause);

    R visitInitialValue(InitialValue clause);

    R visitNewStamp(NewStamp clause);

    R visitTrailedUpdate(TrailedUpdate clause);

    R visitAttachedToIo(AttachedToIo clause);

    R visitHook(Hook clause);

    R visitNewTable(NewTable clause);

    R visitTableReset(TableReset clause);

    R visitTableStatistics(TableStatistics clause);
  }

  /** Passes its arguments to the predicate that a type's definition has {@code named}. */
  record UserComparison(QualifiedName predicate, Span named, Span span) implements ImpliedClause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitUserComparison(this);
    }
  }

  /** The equality of a type whose definition has {@code named} only a comparison. */
  record EqualityByComparison(QualifiedName comparison, Span named, Span span)
      implements ImpliedClause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitEqualityByComparison(this);
    }
  }

  /** Passes its arguments on, for a method that is given by name or a foreign export. */
  record Forwarding(QualifiedName callee, Span span) implements ImpliedClause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitForwarding(this);
    }
  }

  /** Selects or updates the field that the user's function is named after. */
  record FieldAccess(Span span) implements ImpliedClause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFieldAccess(this);
    }
  }

  /** Throws, in place of the missing clauses of one mode or of all. */
  record Stub(OptionalInt mode, Span span) implements ImpliedClause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitStub(this);
    }
  }

  /** Fails, for a fact table whose file has no facts. */
  record EmptyFactTable(Span span) implements ImpliedClause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitEmptyFactTable(this);
    }
  }

  /** Evaluates the initial value of a mutable, and stores it. */
  record InitialValue(Term value, Term type, PredicateId store, Span span)
      implements ImpliedClause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitInitialValue(this);
    }
  }

  /** Makes and stores the stamp that says when a trailed mutable was last saved. */
  record NewStamp(PredicateId store, Span span) implements ImpliedClause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNewStamp(this);
    }
  }

  /** Saves the old value of a mutable on the trail, and stores the new one. */
  record TrailedUpdate(PredicateId stamp, PredicateId getter, PredicateId store, Span span)
      implements ImpliedClause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTrailedUpdate(this);
    }
  }

  /** Calls an accessor of a mutable, and passes the I/O state through. */
  record AttachedToIo(PredicateId accessor, Purity purity, Span span) implements ImpliedClause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAttachedToIo(this);
    }
  }

  /** Calls the user's initialiser or finaliser. */
  record Hook(PredicateId target, Purity purity, Span span) implements ImpliedClause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitHook(this);
    }
  }

  /**
   * Makes and stores the table of a procedure, which {@code counts} calls if it keeps statistics.
   */
  record NewTable(
      PredicateId tabled,
      TabledProcedure.Method method,
      boolean counts,
      PredicateId store,
      Span span)
      implements ImpliedClause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNewTable(this);
    }
  }

  /** Empties the table that {@code holder} gives. */
  record TableReset(PredicateId holder, Span span) implements ImpliedClause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTableReset(this);
    }
  }

  /** Reads the statistics of the table that {@code holder} gives. */
  record TableStatistics(PredicateId holder, Span span) implements ImpliedClause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTableStatistics(this);
    }
  }
}
