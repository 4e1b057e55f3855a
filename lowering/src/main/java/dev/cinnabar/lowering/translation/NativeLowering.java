package dev.cinnabar.lowering.translation;

import dev.cinnabar.frontend.declaration.ClassDefinition;
import dev.cinnabar.frontend.declaration.NativeBody;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.source.ForeignPlace;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.ForeignVariable;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.module.ForeignExport;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Lowers the body of a procedure that has no clauses. */
final class NativeLowering implements NativeBody.Visitor<Step> {
  private final Signature signature;
  private final ModuleContext context;
  private final List<Operand> inputs;
  private final List<Local> outputs;

  private NativeLowering(
      Signature signature, ModuleContext context, List<Operand> inputs, List<Local> outputs) {
    this.signature = signature;
    this.context = context;
    this.inputs = inputs;
    this.outputs = outputs;
  }

  /** The inputs and outputs are those of the procedure's header. */
  static Step run(
      NativeBody body,
      Signature signature,
      ModuleContext context,
      List<Operand> inputs,
      List<Local> outputs) {
    return body.accept(new NativeLowering(signature, context, inputs, outputs));
  }

  @Override
  public Step visitExternal(NativeBody.External external) {
    return Intrinsics.expand(signature, inputs, outputs)
        .orElseGet(
            () -> Intrinsics.raise(signature.id().predicate() + " is external, with no code"));
  }

  @Override
  public Step visitMethod(NativeBody.Method method) {
    return dispatch(signature, context, inputs, outputs);
  }

  @Override
  public Step visitReadMutable(NativeBody.ReadMutable read) {
    return Step.apply(new Operation.Mutable(read.name()), List.of(), outputs);
  }

  @Override
  public Step visitWriteMutable(NativeBody.WriteMutable write) {
    return Step.apply(new Operation.Mutable(write.name()), inputs, List.of());
  }

  @Override
  public Step visitCast(NativeBody.Cast cast) {
    return Intrinsics.cast(inputs, outputs);
  }

  /** Calls a method through the dictionary that is among the inputs of its header. */
  static Step dispatch(
      Signature method, ModuleContext context, List<Operand> inputs, List<Local> outputs) {
    Quantifier universal = method.declaration().universal();
    ClassDefinition owner = context.program().typeClass(universal.constraints().get(0).typeClass());
    int types = universal.variables().size();
    List<Operand> arguments = new ArrayList<>(List.of(inputs.get(types)));
    arguments.addAll(inputs.subList(owner.parameters().size(), types));
    arguments.addAll(inputs.subList(types + 1, inputs.size()));
    Header slot = context.headers().slot(method, owner);
    return Step.apply(new Operation.Dispatch(owner.symbol(), slot), arguments, outputs);
  }

  @Override
  public Step visitForeign(NativeBody.Foreign foreign) {
    ForeignExport seen =
        variables("", signature, foreign.argumentNames(), foreign.intAsLong(), context);
    Outcome outcome = Outcome.of(signature.determinism()).committed();
    String code = ForeignPlace.mark(foreign.code(), foreign.span());
    return Step.apply(
        new Operation.Foreign(code, seen.inputs(), seen.outputs(), outcome), inputs, outputs);
  }

  static ForeignExport export(String name, Signature signature, ModuleContext context) {
    return variables(
        name, signature, Collections.nCopies(signature.flows().size(), ""), false, context);
  }

  private static ForeignExport variables(
      String name,
      Signature signature,
      List<String> names,
      boolean isNative,
      ModuleContext context) {
    PredicateDeclaration declaration = signature.declaration();
    List<ForeignVariable> arguments = new ArrayList<>();
    for (Type declared : declaration.argumentTypes()) {
      arguments.add(
          ForeignVariable.of(
              names.get(arguments.size()),
              context.program().expand(declared),
              isNative,
              context.program()));
    }
    return new ForeignExport(
        name,
        context.headers().of(signature),
        signature.flows(),
        Terms.append(
            evidence(declaration.universal()),
            Headers.select(arguments, signature.flows(), Flow.IN)),
        Terms.append(
            Headers.select(arguments, signature.flows(), Flow.OUT),
            evidence(declaration.existential())));
  }

  private static List<ForeignVariable> evidence(Quantifier quantifier) {
    return Stream.concat(
            quantifier.variables().stream().map(name -> "TypeInfo_for_" + name),
            quantifier.constraints().stream().map(constraint -> "_"))
        .map(ForeignVariable::evidence)
        .toList();
  }
}
