package dev.cinnabar.codegen.tree;

/** Says whether a statement can complete normally, so that the one after it is reached. */
enum Completion implements Statement.Visitor<Boolean> {
  RULES;

  @Override
  public Boolean visit(Statement.Declare declaration) {
    return true;
  }

  @Override
  public Boolean visit(Statement.Assign assignment) {
    return true;
  }

  @Override
  public Boolean visit(Statement.Evaluate evaluation) {
    return true;
  }

  @Override
  public Boolean visit(Statement.Verbatim verbatim) {
    return true;
  }

  @Override
  public Boolean visit(Statement.Return result) {
    return false;
  }

  @Override
  public Boolean visit(Statement.Throw raise) {
    return false;
  }

  @Override
  public Boolean visit(Statement.Break jump) {
    return false;
  }

  @Override
  public Boolean visit(Statement.Continue jump) {
    return false;
  }

  @Override
  public Boolean visit(Statement.If branch) {
    return Statement.completes(branch.then()) || Statement.completes(branch.otherwise());
  }

  @Override
  public Boolean visit(Statement.Switch selection) {
    return selection.arms().stream().anyMatch(arm -> Statement.completes(arm.body()));
  }

  @Override
  public Boolean visit(Statement.Block block) {
    return Statement.completes(block.body()) || block.contains(new Statement.Break(block.label()));
  }

  @Override
  public Boolean visit(Statement.Loop loop) {
    return !loop.condition().equals(Expression.TRUE);
  }

  @Override
  public Boolean visit(Statement.Try guarded) {
    return Statement.completes(guarded.body()) || Statement.completes(guarded.handler());
  }
}
