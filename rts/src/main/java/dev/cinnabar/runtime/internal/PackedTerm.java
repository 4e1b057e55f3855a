package dev.cinnabar.runtime.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Decodes a constant that is too large to build with code.
 *
 * <p>The text is in postfix order. Each item is a decimal number and a letter: {@code b}, {@code
 * h}, {@code i} or {@code l} for an integer of that width, {@code d} for the bits of a float,
 * {@code s} for a string of that length which follows, and {@code t} for a tuple of that arity. A
 * constructor is {@code TYPE,ORDINAL,ARITYc}.
 */
public final class PackedTerm {
  private final UnionType[] types;
  private final String text;
  private final List<Object> stack = new ArrayList<>();
  private int position;

  private PackedTerm(UnionType[] types, String text) {
    this.types = types;
    this.text = text;
  }

  /** The text comes in pieces because a class file limits the length of a string. */
  public static Object decode(UnionType[] types, String... pieces) {
    PackedTerm decoder = new PackedTerm(types, String.join("", pieces));
    while (decoder.position < decoder.text.length()) {
      decoder.stack.add(decoder.item());
    }
    return decoder.stack.get(0);
  }

  private Object item() {
    long number = number();
    return switch (text.charAt(position - 1)) {
      case 'b' -> Byte.valueOf((byte) number);
      case 'h' -> Short.valueOf((short) number);
      case 'i' -> Integer.valueOf((int) number);
      case 'l' -> Long.valueOf(number);
      case 'd' -> Double.valueOf(Double.longBitsToDouble(number));
      case 's' -> {
        position += (int) number;
        yield text.substring(position - (int) number, position);
      }
      case 't' -> pop((int) number);
      default -> {
        int ordinal = (int) number();
        yield types[(int) number].build(ordinal, pop((int) number()));
      }
    };
  }

  /** Reads a number and passes the character after it. */
  private long number() {
    int start = position;
    do {
      position++;
    } while (Character.isDigit(text.charAt(position)));
    return Long.parseLong(text, start, position++, 10);
  }

  private Object[] pop(int count) {
    List<Object> top = stack.subList(stack.size() - count, stack.size());
    Object[] values = top.toArray();
    top.clear();
    return values;
  }
}
