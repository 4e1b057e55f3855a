package dev.cinnabar.analysis.lowering;

import dev.cinnabar.analysis.lowered.ForeignVariable;
import dev.cinnabar.analysis.lowered.Header;
import dev.cinnabar.analysis.lowered.Local;
import dev.cinnabar.analysis.lowered.Operand;
import dev.cinnabar.analysis.lowered.Operation;
import dev.cinnabar.analysis.lowered.Outcome;
import dev.cinnabar.analysis.lowered.Step;
import dev.cinnabar.analysis.procedure.Flow;
import dev.cinnabar.analysis.procedure.Signature;
import dev.cinnabar.frontend.declaration.ClassDefinition;
import dev.cinnabar.frontend.declaration.NativeBody;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lowers the body of a procedure that has no clauses. */
final class NativeLowering {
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
    return new NativeLowering(signature, context, inputs, outputs).lower(body);
  }

  private Step lower(NativeBody body) {
    if (body instanceof NativeBody.Foreign foreign) {
      return foreign(foreign);
    } else if (body instanceof NativeBody.Method) {
      return dispatch(signature, context, inputs, outputs);
    } else if (body instanceof NativeBody.ReadMutable read) {
      return Step.apply(new Operation.Mutable(read.name()), List.of(), outputs);
    } else if (body instanceof NativeBody.WriteMutable write) {
      return Step.apply(new Operation.Mutable(write.name()), inputs, List.of());
    } else if (body instanceof NativeBody.Cast) {
      return Intrinsics.cast(inputs, outputs);
    }
    return Intrinsics.expand(signature, inputs, outputs)
        .orElseGet(
            () -> Intrinsics.raise(signature.id().predicate() + " is external, with no code"));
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

  private Step foreign(NativeBody.Foreign foreign) {
    PredicateDeclaration declaration = signature.declaration();
    List<ForeignVariable> arguments = new ArrayList<>();
    for (Type declared : declaration.argumentTypes()) {
      String name = foreign.argumentNames().get(arguments.size());
      arguments.add(variable(name, context.program().expand(declared), foreign.intAsLong()));
    }
    List<ForeignVariable> in = evidence(declaration.universal());
    in.addAll(Headers.select(arguments, signature.flows(), Flow.IN));
    List<ForeignVariable> out =
        new ArrayList<>(Headers.select(arguments, signature.flows(), Flow.OUT));
    out.addAll(evidence(declaration.existential()));
    Outcome outcome = Outcome.of(signature.determinism()).committed();
    return Step.apply(
        new Operation.Foreign(foreign.code(), List.copyOf(in), List.copyOf(out), outcome),
        inputs,
        outputs);
  }

  private static List<ForeignVariable> evidence(Quantifier quantifier) {
    return Stream.concat(
            quantifier.variables().stream().map(name -> "TypeInfo_for_" + name),
            quantifier.constraints().stream().map(constraint -> "_"))
        .map(name -> new ForeignVariable(name, ForeignVariable.Passing.UNCHANGED, ""))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private ForeignVariable variable(String name, Type type, boolean intAsLong) {
    TypeDefinition.Body body =
        context.program().definitionOf(type).map(TypeDefinition::body).orElse(null);
    boolean isBoxed = context.shapes().of(type).isUnknown();
    if (body instanceof TypeDefinition.Solver solver && !isBoxed) {
      return variable(name, context.program().expand(solver.representation()), intAsLong);
    } else if (body instanceof TypeDefinition.Foreign foreign && isBoxed) {
      return new ForeignVariable(name, ForeignVariable.Passing.OPAQUE, foreign.javaType());
    } else if (!intAsLong && type.equals(Type.INT)) {
      return new ForeignVariable(name, ForeignVariable.Passing.NARROWED, "int");
    } else if (!intAsLong && type.equals(Type.integer(IntegerType.UINT))) {
      return new ForeignVariable(name, ForeignVariable.Passing.NARROWED_UNSIGNED, "int");
    }
    return new ForeignVariable(name, ForeignVariable.Passing.UNCHANGED, "");
  }
}
