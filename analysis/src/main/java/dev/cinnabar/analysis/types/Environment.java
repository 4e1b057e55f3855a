package dev.cinnabar.analysis.types;

import dev.cinnabar.analysis.classes.Entailment;
import dev.cinnabar.analysis.classes.Proof;
import dev.cinnabar.analysis.insts.TypeShapes;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Subtyping;
import dev.cinnabar.frontend.scope.Scope;
import dev.cinnabar.frontend.scope.ValueScope;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Type;
import java.util.Collection;
import java.util.Optional;

/** What all the clauses of one module are checked against. */
final class Environment {
  final Program program;
  final Scope scope;
  final ValueScope values;
  final Candidates candidates;
  final Entailment entailment;
  final Subtyping subtyping;
  final TypeShapes shapes;
  final TypeHints hints = new TypeHints(this);

  Environment(Program program, Scope scope) {
    this.program = program;
    this.scope = scope;
    this.shapes = new TypeShapes(program);
    this.values = new ValueScope(scope, program);
    this.candidates = new Candidates(values, this::expand);
    this.entailment = new Entailment(program, scope.module(), this::expand);
    this.subtyping = new Subtyping(program, scope::seesBodyOf);
  }

  /** Whether a constraint holds. The modules of the instances that prove it count as used. */
  boolean proves(Constraint wanted, Collection<Constraint> given) {
    Optional<Proof> proof = entailment.prove(wanted, given);
    proof.ifPresent(this::markUsed);
    return proof.isPresent();
  }

  private void markUsed(Proof proof) {
    if (proof instanceof Proof.Instance step) {
      scope.markUsed(step.instance().module());
      step.premises().forEach(this::markUsed);
    }
  }

  /** Expands the equivalences that the module can see, and no others. */
  Type expand(Type type) {
    return program.expand(type, scope::seesBodyOf);
  }
}
