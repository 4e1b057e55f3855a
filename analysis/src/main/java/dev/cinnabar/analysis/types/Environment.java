package dev.cinnabar.analysis.types;

import dev.cinnabar.analysis.classes.Entailment;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Subtyping;
import dev.cinnabar.frontend.scope.Scope;
import dev.cinnabar.frontend.scope.ValueScope;
import dev.cinnabar.frontend.type.Type;

/** What all the clauses of one module are checked against. */
final class Environment {
  final Program program;
  final Scope scope;
  final ValueScope values;
  final Candidates candidates;
  final Entailment entailment;
  final Subtyping subtyping;

  Environment(Program program, Scope scope) {
    this.program = program;
    this.scope = scope;
    this.values = new ValueScope(scope, program);
    this.candidates = new Candidates(values, this::expand);
    this.entailment = new Entailment(program, scope.module(), this::expand);
    this.subtyping = new Subtyping(program, scope::seesBodyOf);
  }

  /** Expands the equivalences that the module can see, and no others. */
  Type expand(Type type) {
    return program.expand(type, scope::seesBodyOf);
  }
}
