package dev.cinnabar.runtime.internal;

import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.StreamCorruptedException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Stands for a Mercury value in a stream of objects. The value is written as a program for a stack
 * machine, arguments first, so that no depth of it needs recursion and shared parts stay shared.
 */
final class SerialValue implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int LEAF = 0;
  private static final int BUILD = 1;
  private static final int REPEAT = 2;
  private static final int END = 3;
  private static final int TYPE = 4;
  private static final int SET = 5;

  /** A value whose arguments have been written. */
  private record Ready(TypedValue value) {}

  private transient TypedValue held;

  SerialValue(TypedValue held) {
    this.held = held;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    Map<TypeInfo, SerialType> types = new HashMap<>();
    out.writeObject(SerialType.of(held.type(), types));
    IdentityHashMap<Object, Integer> built = new IdentityHashMap<>();
    int count = 0;
    Deque<Object> pending = new ArrayDeque<>(List.of(held));
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      TypedValue part = next instanceof Ready ready ? ready.value : (TypedValue) next;
      Object value = part.value();
      if (next instanceof Ready) {
        UnionType union = (UnionType) part.type().constructor();
        out.writeByte(BUILD);
        out.writeObject(SerialType.of(union, types));
        out.writeInt(union.ordinalOf(value));
        built.put(value, count++);
      } else if (built.containsKey(value)) {
        out.writeByte(REPEAT);
        out.writeInt(built.get(value));
      } else if (JavaForm.of(part.type()) == JavaForm.SET) {
        // A set can hold closures that have yet to run, so only its members go.
        out.writeByte(SET);
        out.writeObject(SerialType.of(part.type(), types));
        out.writeObject(new ArrayList<>(new SetView<>(part)));
      } else if (value instanceof Data || part.type().kind() == TypeKind.TUPLE) {
        pending.push(new Ready(part));
        pushParts(part, pending);
      } else {
        out.writeByte(value instanceof TypeInfo ? TYPE : LEAF);
        out.writeObject(
            value instanceof TypeInfo type
                ? SerialType.of(type, types)
                : ForeignType.unwrap(value));
      }
    }
    out.writeByte(END);
  }

  private static void pushParts(TypedValue whole, Deque<Object> pending) throws IOException {
    TypedValue[] arguments = whole.type().argumentsOf(whole.value());
    Object[] fields = ((UnionType) whole.type().constructor()).fieldsOf(whole.value());
    int hidden = whole.type().alternativeOf(whole.value()).hiddenTypes();
    if (hidden + arguments.length < fields.length) {
      throw new NotSerializableException(
          "a " + whole.type() + " holds an instance of a type class");
    }
    for (int index = fields.length - 1; index >= 0; index--) {
      pending.push(
          index < hidden
              ? new TypedValue(JavaObjectType.INFO, fields[index])
              : arguments[index - hidden]);
    }
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    TypeInfo type = ((SerialType) in.readObject()).resolve();
    IdentityHashMap<SerialType, TypeInfo> unions = new IdentityHashMap<>();
    List<Object> built = new ArrayList<>();
    Deque<Object> stack = new ArrayDeque<>();
    for (int step = in.readByte(); step != END; step = in.readByte()) {
      switch (step) {
        case LEAF -> stack.push(ForeignType.wrap(in.readObject()));
        case TYPE -> stack.push(((SerialType) in.readObject()).resolve());
        case SET ->
            stack.push(
                Boundary.toMercury(
                    ((SerialType) in.readObject()).resolve(), in.readObject(), "set"));
        case REPEAT -> stack.push(built.get(in.readInt()));
        case BUILD -> {
          UnionType union =
              (UnionType) unions.computeIfAbsent((SerialType) in.readObject(), SerialType::resolve);
          Alternative alternative = union.alternative(in.readInt());
          Object[] fields = new Object[alternative.hiddenTypes() + alternative.arity()];
          for (int index = fields.length - 1; index >= 0; index--) {
            fields[index] = stack.pop();
          }
          stack.push(union.build(alternative.ordinal(), fields));
          built.add(stack.element());
        }
        default -> throw new StreamCorruptedException("not a Mercury value");
      }
    }
    boolean hasMaps = unions.values().stream().anyMatch(it -> JavaForm.of(it) == JavaForm.MAP);
    held = new TypedValue(type, hasMaps ? StoredMaps.sortAll(type, stack.pop()) : stack.pop());
  }

  private Object readResolve() {
    return Outgoing.convert(held.type(), held.value());
  }
}
