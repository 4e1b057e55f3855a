package dev.cinnabar.codegen.control;

import dev.cinnabar.codegen.layout.Layout;
import dev.cinnabar.codegen.layout.Literals;
import dev.cinnabar.codegen.names.JavaText;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Literal;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Tag;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a constant in the form that the runtime's {@code PackedTerm} reads. */
final class ConstantPacker {
  /** Whether the constant is plain data, as every large one in the source is. */
  static boolean canPack(Constant constant) {
    Tag tag = constant.tag();
    if (!(tag instanceof Tag.Primitive
        || tag instanceof Tag.Variant
        || tag instanceof Tag.Tuple
        || tag == Tag.Blank.DUMMY)) {
      return false;
    }
    for (Constant argument : constant.arguments()) {
      if (!canPack(argument)) {
        return false;
      }
    }
    return true;
  }

  static Expression pack(Constant constant, Layout layout) {
    ConstantPacker packer = new ConstantPacker();
    packer.write(constant);
    List<Expression> descriptors = packer.types.keySet().stream().map(layout::descriptor).toList();
    List<Expression> arguments = new ArrayList<>();
    arguments.add(Expression.array(RuntimeClasses.UNION_TYPE, descriptors));
    arguments.addAll(JavaText.pieces(packer.text.toString()));
    return Expression.call(RuntimeClasses.PACKED_TERM, "decode", arguments);
  }

  private final StringBuilder text = new StringBuilder();
  private final Map<Symbol, Integer> types = new LinkedHashMap<>();

  private ConstantPacker() {}

  private void write(Constant constant) {
    for (Constant argument : constant.arguments()) {
      write(argument);
    }
    int arity = constant.arguments().size();
    if (constant.tag() instanceof Tag.Variant variant) {
      int type = types.computeIfAbsent(variant.type(), symbol -> types.size());
      text.append(type).append(',').append(variant.ordinal()).append(',').append(arity).append('c');
    } else if (constant.tag() instanceof Tag.Primitive primitive) {
      write(primitive.literal());
    } else {
      text.append(arity).append(constant.tag() instanceof Tag.Tuple ? 't' : 'i');
    }
  }

  private void write(Literal literal) {
    if (literal instanceof Literal.IntegerValue integer) {
      int width = Integer.numberOfTrailingZeros(integer.integerType().bits() / Byte.SIZE);
      text.append(Literals.signed(integer)).append("bhil".charAt(width));
    } else if (literal instanceof Literal.FloatValue number) {
      text.append(Double.doubleToLongBits(number.value())).append('d');
    } else if (literal instanceof Literal.StringValue string) {
      text.append(string.value().length()).append('s').append(string.value());
    } else {
      text.append(((Literal.CharacterValue) literal).codePoint()).append('i');
    }
  }
}
