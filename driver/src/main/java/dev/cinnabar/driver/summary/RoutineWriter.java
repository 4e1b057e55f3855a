package dev.cinnabar.driver.summary;

import dev.cinnabar.driver.encoding.ByteWriter;
import dev.cinnabar.frontend.type.Literal;
import dev.cinnabar.optimizer.reuse.Contract;
import dev.cinnabar.optimizer.reuse.Parts;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Position;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;

/** Writes a routine that other modules can copy. {@link RoutineReader} is its mirror. */
final class RoutineWriter
    implements Step.Visitor<ByteWriter>, Operation.Visitor<ByteWriter>, Tag.Visitor<ByteWriter> {
  private final ByteWriter out;
  private final TypeWriter parts;

  private RoutineWriter(ByteWriter out) {
    this.out = out;
    this.parts = new TypeWriter(out);
  }

  static byte[] write(Routine routine) {
    return ByteWriter.encode(out -> new RoutineWriter(out).routine(routine));
  }

  static byte[] write(Contract contract) {
    return ByteWriter.encode(
        out -> {
          RoutineWriter writer = new RoutineWriter(out);
          out.list(contract.kept(), writer::cells);
          out.list(contract.keptOnFailure(), writer::cells);
          out.list(contract.owned(), writer::cells);
        });
  }

  private void cells(Parts cells) {
    out.flag(cells.isNone());
    out.list(
        cells.gaps().entrySet(),
        gap -> {
          tag(gap.getKey().tag());
          out.count(gap.getKey().index());
          cells(gap.getValue());
        });
  }

  private void routine(Routine routine) {
    header(routine.header());
    out.list(routine.inputs(), this::local);
    out.list(routine.outputs(), this::local);
    step(routine.body());
    out.constants(routine.traits());
    out.string(routine.origin().text());
    out.string(routine.origin().file());
    out.count(routine.origin().line());
  }

  private void id(RoutineId id) {
    if (out.isNew(id)) {
      out.module(id.module());
      out.string(id.name());
      out.string(id.variant());
    }
  }

  private void header(Header header) {
    if (out.isNew(header)) {
      id(header.id());
      out.list(header.inputs(), this::shape);
      out.list(header.outputs(), this::shape);
      outcome(header.outcome());
    }
  }

  private void outcome(Outcome outcome) {
    out.flag(outcome.canFail());
    out.flag(outcome.canSucceed());
    out.flag(outcome.backtracks());
  }

  private void shape(Shape shape) {
    if (!out.isNew(shape)) {
      return;
    }
    if (shape instanceof Shape.Union union) {
      out.string("union");
      parts.symbol(union.type());
    } else if (shape instanceof Shape.Dictionary dictionary) {
      out.string("dictionary");
      parts.symbol(dictionary.typeClass());
    } else if (shape instanceof Shape.Generic generic) {
      out.string("generic");
      out.string(generic.variable());
    } else {
      out.string("basic");
      out.constant((Shape.Basic) shape);
    }
  }

  /** A local is written each time, because equal ones may differ in name. */
  private void local(Local local) {
    out.count(local.id());
    out.string(local.name());
    shape(local.shape());
  }

  private void operand(Operand operand) {
    out.flag(operand instanceof Local);
    if (operand instanceof Local local) {
      local(local);
    } else {
      constant((Constant) operand);
    }
  }

  private void constant(Constant constant) {
    tag(constant.tag());
    out.list(constant.arguments(), this::constant);
  }

  private void position(Position position) {
    if (out.isNew(position)) {
      id(position.procedure());
      out.count(position.line());
      out.optional(position.caller(), this::position);
    }
  }

  private void step(Step step) {
    step.accept(this);
  }

  private void tag(Tag tag) {
    if (out.isNew(tag)) {
      tag.accept(this);
    }
  }

  private ByteWriter begin(String kind) {
    out.string(kind);
    return out;
  }

  private ByteWriter compound(String kind, Step step) {
    begin(kind).list(step.children(), this::step);
    outcome(step.outcome());
    return out;
  }

  @Override
  public ByteWriter visit(Step.Apply apply) {
    begin("apply");
    apply.operation().accept(this);
    out.list(apply.reads(), this::operand);
    out.list(apply.binds(), this::local);
    out.optional(apply.position(), this::position);
    return out;
  }

  @Override
  public ByteWriter visit(Step.Sequence sequence) {
    return compound("sequence", sequence);
  }

  @Override
  public ByteWriter visit(Step.Choice choice) {
    return compound("choice", choice);
  }

  @Override
  public ByteWriter visit(Step.If branch) {
    return compound("if", branch);
  }

  @Override
  public ByteWriter visit(Step.Commit commit) {
    return compound("commit", commit);
  }

  @Override
  public ByteWriter visit(Step.Switch selection) {
    compound("switch", selection);
    operand(selection.subject());
    out.list(selection.cases(), each -> out.list(each.tags(), this::tag));
    return out;
  }

  @Override
  public ByteWriter visit(Step.Try guarded) {
    compound("try", guarded);
    local(guarded.thrown());
    return out;
  }

  @Override
  public ByteWriter visit(Operation.Simple simple) {
    begin("simple").constant(simple);
    return out;
  }

  @Override
  public ByteWriter visit(Operation.Build build) {
    return withTag("build", build.tag());
  }

  @Override
  public ByteWriter visit(Operation.Is test) {
    return withTag("is", test.tag());
  }

  @Override
  public ByteWriter visit(Operation.Field field) {
    withTag("field", field.tag()).count(field.index());
    return out;
  }

  @Override
  public ByteWriter visit(Operation.Fill fill) {
    withTag("fill", fill.tag()).count(fill.index());
    return out;
  }

  @Override
  public ByteWriter visit(Operation.Compute compute) {
    begin("compute").constant(compute.operator());
    parts.type(compute.type());
    return out;
  }

  @Override
  public ByteWriter visit(Operation.Call call) {
    begin("call");
    header(call.callee());
    return out;
  }

  @Override
  public ByteWriter visit(Operation.CallClosure call) {
    begin("call_closure");
    outcome(call.outcome());
    return out;
  }

  @Override
  public ByteWriter visit(Operation.Dispatch dispatch) {
    begin("dispatch");
    parts.symbol(dispatch.typeClass());
    header(dispatch.slot());
    return out;
  }

  @Override
  public ByteWriter visit(Operation.Mutable mutable) {
    throw neverCopied(mutable);
  }

  @Override
  public ByteWriter visit(Operation.Foreign foreign) {
    throw neverCopied(foreign);
  }

  @Override
  public ByteWriter visit(Operation.Update update) {
    throw neverCopied(update);
  }

  @Override
  public ByteWriter visit(Operation.Lookup lookup) {
    throw neverCopied(lookup);
  }

  @Override
  public ByteWriter visit(Operation.Repeat repeat) {
    throw neverCopied(repeat);
  }

  @Override
  public ByteWriter visit(Tag.Primitive primitive) {
    Literal literal = primitive.literal();
    if (literal instanceof Literal.IntegerValue integer) {
      begin("integer").wide(integer.value());
      out.constant(integer.integerType());
    } else if (literal instanceof Literal.FloatValue number) {
      begin("float").wide(Double.doubleToRawLongBits(number.value()));
    } else if (literal instanceof Literal.StringValue text) {
      begin("string").string(text.value());
    } else {
      begin("character").count(((Literal.CharacterValue) literal).codePoint());
    }
    return out;
  }

  @Override
  public ByteWriter visit(Tag.Variant variant) {
    begin("variant");
    parts.symbol(variant.type());
    out.count(variant.ordinal());
    out.string(variant.name());
    shape(variant.shape());
    return out;
  }

  @Override
  public ByteWriter visit(Tag.Tuple tuple) {
    begin("tuple").count(tuple.arity());
    return out;
  }

  @Override
  public ByteWriter visit(Tag.Closure closure) {
    begin("closure");
    header(closure.target());
    return out;
  }

  @Override
  public ByteWriter visit(Tag.TypeOf type) {
    begin("type");
    parts.type(type.head());
    shape(type.values());
    out.constant(type.comparison());
    return out;
  }

  @Override
  public ByteWriter visit(Tag.Instance instance) {
    begin("instance").module(instance.module());
    out.string(instance.key());
    parts.symbol(instance.typeClass());
    out.list(instance.fields(), this::shape);
    return out;
  }

  @Override
  public ByteWriter visit(Tag.Table table) {
    throw neverCopied(table);
  }

  @Override
  public ByteWriter visit(Tag.Blank blank) {
    begin("blank").constant(blank);
    return out;
  }

  private ByteWriter withTag(String kind, Tag tag) {
    begin(kind);
    tag(tag);
    return out;
  }

  private static IllegalArgumentException neverCopied(Object part) {
    return new IllegalArgumentException("no other module can hold " + part);
  }
}
