package dev.cinnabar.frontend.imply;

import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.resolve.ImpliedClause;
import dev.cinnabar.frontend.resolve.ResolvedClause;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Writes one implied clause as terms. Its calls are qualified, so that no import can capture them.
 */
final class ClauseWriter implements ImpliedClause.Visitor<ResolvedClause> {
  private final PredicateDeclaration predicate;
  private final OptionalInt mode;
  private final Span span;

  private ClauseWriter(PredicateDeclaration predicate, OptionalInt mode, Span span) {
    this.predicate = predicate;
    this.mode = mode;
    this.span = span;
  }

  static ResolvedClause write(ImpliedClause implied, PredicateDeclaration predicate) {
    return implied.accept(new ClauseWriter(predicate, implied.mode(), implied.span()));
  }

  @Override
  public ResolvedClause visitUserComparison(ImpliedClause.UserComparison implied) {
    List<Term> arguments = parameters();
    return clause(arguments, implied.predicate().applyTo(arguments, implied.named()));
  }

  @Override
  public ResolvedClause visitEqualityByComparison(ImpliedClause.EqualityByComparison implied) {
    List<Term> values = parameters();
    List<Term> compared = Terms.append(List.of(term("=")), values);
    return clause(values, implied.comparison().applyTo(compared, implied.named()));
  }

  @Override
  public ResolvedClause visitForwarding(ImpliedClause.Forwarding implied) {
    int arity = predicate.id().symbol().arity();
    List<Term> arguments = parameters();
    Term call = implied.callee().applyTo(arguments.subList(0, arity), span);
    Term goal = predicate.id().isFunction() ? term("=", arguments.get(arity), call) : call;
    return clause(arguments, marked(predicate.purity(), goal));
  }

  /** Inside its own clause, the name of such a function denotes the field itself. */
  @Override
  public ResolvedClause visitFieldAccess(ImpliedClause.FieldAccess implied) {
    List<Term> arguments = variables(predicate.id().symbol().arity());
    Term access = call(predicate.id(), Purity.PURE, arguments);
    return clause(Terms.append(arguments, List.of(access)), term("true"));
  }

  @Override
  public ResolvedClause visitStub(ImpliedClause.Stub implied) {
    Term name = text(predicate.id().described());
    return clause(parameters(), call(ModuleName.PRIVATE_BUILTIN, "no_clauses", List.of(name)));
  }

  @Override
  public ResolvedClause visitEmptyFactTable(ImpliedClause.EmptyFactTable implied) {
    return clause(parameters(), term("fail"));
  }

  @Override
  public ResolvedClause visitInitialValue(ImpliedClause.InitialValue implied) {
    Term value = variables(1).get(0);
    return storing(
        value, term("=", term(":", value, implied.type()), implied.value()), implied.store());
  }

  @Override
  public ResolvedClause visitNewStamp(ImpliedClause.NewStamp implied) {
    return storing(call(ModuleName.PRIVATE_BUILTIN, "new_stamp", List.of()), implied.store());
  }

  /** Saves a closure that stores the old value, once for each choice point. */
  @Override
  public ResolvedClause visitTrailedUpdate(ImpliedClause.TrailedUpdate implied) {
    List<Term> variables = variables(3);
    List<Term> value = variables.subList(0, 1);
    List<Term> old = variables.subList(1, 2);
    Term stamp = variables.get(2);
    Term restorer =
        term(
            ":-",
            marked(Purity.IMPURE, term("is", term("pred"), term("det"))),
            call(implied.store(), Purity.IMPURE, old));
    return clause(
        value,
        call(implied.stamp(), Purity.PURE, List.of(stamp)),
        call(implied.getter(), Purity.SEMIPURE, old),
        marked(Purity.IMPURE, call(ModuleName.PRIVATE_BUILTIN, "save", List.of(stamp, restorer))),
        call(implied.store(), Purity.IMPURE, value));
  }

  @Override
  public ResolvedClause visitAttachedToIo(ImpliedClause.AttachedToIo implied) {
    List<Term> variables = variables(2);
    Term value = variables.get(0);
    Term io = variables.get(1);
    return clause(
        List.of(value, io, io), call(implied.accessor(), implied.purity(), List.of(value)));
  }

  /** A trace goal is what supplies an I/O state and commits to one solution. */
  @Override
  public ResolvedClause visitHook(ImpliedClause.Hook implied) {
    boolean usesIo = implied.target().symbol().arity() > 0;
    Term io = term("!", new Term.Variable("IO", span));
    Term parameters = usesIo ? term("[|]", term("io", io), term("[]")) : term("[]");
    Term goal = call(implied.target(), implied.purity(), usesIo ? List.of(io) : List.of());
    return clause(List.of(), term("trace", parameters, goal));
  }

  @Override
  public ResolvedClause visitNewTable(ImpliedClause.NewTable implied) {
    PredicateId tabled = implied.tabled();
    Term table =
        call(
            ModuleName.PRIVATE_TABLING,
            implied.counts() ? "new_counting_table" : "new_table",
            List.of(
                text(tabled.kind().keyword() + " " + tabled.symbol()),
                text(implied.method().name().toLowerCase(Locale.ROOT))));
    return storing(table, implied.store());
  }

  @Override
  public ResolvedClause visitTableReset(ImpliedClause.TableReset implied) {
    return onTable(implied.holder(), "reset");
  }

  @Override
  public ResolvedClause visitTableStatistics(ImpliedClause.TableStatistics implied) {
    return onTable(implied.holder(), "statistics");
  }

  /** Fetches a table, and passes it to an operation ahead of the predicate's own arguments. */
  private ResolvedClause onTable(PredicateId holder, String operation) {
    List<Term> variables = variables(1 + predicate.argumentTypes().size());
    return clause(
        variables.subList(1, variables.size()),
        call(holder, Purity.PURE, variables.subList(0, 1)),
        call(ModuleName.PRIVATE_TABLING, operation, variables));
  }

  private ResolvedClause storing(Term made, PredicateId store) {
    Term value = variables(1).get(0);
    return storing(value, term("=", value, made), store);
  }

  private ResolvedClause storing(Term value, Term binding, PredicateId store) {
    return clause(
        List.of(), marked(Purity.IMPURE, binding), call(store, Purity.IMPURE, List.of(value)));
  }

  private ResolvedClause clause(List<Term> arguments, Term... goals) {
    Term body = Stream.of(goals).reduce((first, second) -> term(",", first, second)).orElseThrow();
    return new ResolvedClause(arguments, body, ResolvedClause.Form.GENERATED, mode, span);
  }

  private Term call(PredicateId callee, Purity purity, List<Term> arguments) {
    return marked(purity, call(callee.module(), callee.name(), arguments));
  }

  private Term call(ModuleName module, String name, List<Term> arguments) {
    return new QualifiedName(module.parts(), name).applyTo(arguments, span);
  }

  private Term marked(Purity purity, Term goal) {
    return purity == Purity.PURE ? goal : term(purity.toString(), goal);
  }

  private List<Term> parameters() {
    return variables(predicate.argumentTypes().size());
  }

  private List<Term> variables(int count) {
    return Terms.hiddenVariables(count, span);
  }

  private Term term(String name, Term... arguments) {
    return Terms.compound(name, span, arguments);
  }

  private Term text(String value) {
    return new Term.StringLiteral(value, span);
  }
}
