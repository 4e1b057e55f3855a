package dev.cinnabar.driver.summary;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Tag;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads any tree of records, enums, lists and sets. The declared types say what comes
 * next, and a sealed interface adds the number of the class that implements it.
 */
final class RecordCodec {
  private static final ClassValue<Description> DESCRIPTIONS =
      new ClassValue<>() {
        @Override
        protected Description computeValue(Class<?> type) {
          return new Description(type);
        }
      };

  private RecordCodec() {}

  static byte[] write(Record value) {
    ByteWriter out = new ByteWriter();
    write(value.getClass(), value, out);
    return out.toByteArray();
  }

  static <R extends Record> R read(Class<R> type, byte[] bytes) {
    return type.cast(requireNonNull(read(type, new ByteReader(bytes))));
  }

  private static void write(Type declared, @Nullable Object value, ByteWriter out) {
    if (value instanceof Collection<?> values) {
      Type element = ((ParameterizedType) declared).getActualTypeArguments()[0];
      out.list(values, each -> write(element, each, out));
    } else if (value instanceof String text) {
      out.string(text);
    } else if (value instanceof Boolean flag) {
      out.flag(flag);
    } else if (value instanceof Integer number) {
      out.count(number);
    } else if (value instanceof Number number) {
      out.string(number.toString());
    } else if (value == null) {
      out.count(0);
    } else {
      out.count(
          DESCRIPTIONS.get((Class<?>) declared).implementations.indexOf(value.getClass()) + 1);
      if (value instanceof Enum<?> constant) {
        out.count(constant.ordinal());
      } else if (!isShared(value.getClass()) || out.isNew(value)) {
        for (Method accessor : DESCRIPTIONS.get(value.getClass()).accessors) {
          write(accessor.getGenericReturnType(), reflect(() -> accessor.invoke(value)), out);
        }
      }
    }
  }

  /** A local is written each time, because equal ones may differ in name. */
  private static boolean isShared(Class<?> type) {
    return type == Header.class
        || type == Symbol.class
        || type == ModuleName.class
        || Tag.class.isAssignableFrom(type);
  }

  private static @Nullable Object read(Type declared, ByteReader in) {
    if (declared instanceof ParameterizedType collection) {
      List<Object> values =
          in.list(() -> requireNonNull(read(collection.getActualTypeArguments()[0], in)));
      return collection.getRawType() == Set.class ? Set.copyOf(values) : values;
    } else if (declared == String.class) {
      return in.string();
    } else if (declared == boolean.class) {
      return in.flag();
    } else if (declared == int.class || declared == Integer.class) {
      return in.count();
    } else if (declared == long.class) {
      return Long.valueOf(in.string());
    } else if (declared == double.class) {
      return Double.valueOf(in.string());
    }
    int number = in.count();
    if (number == 0) {
      return null;
    }
    Class<?> type = DESCRIPTIONS.get((Class<?>) declared).implementations.get(number - 1);
    if (type.isEnum()) {
      return type.getEnumConstants()[in.count()];
    }
    return isShared(type)
        ? in.shared(Object.class, () -> readRecord(type, in))
        : readRecord(type, in);
  }

  private static Object readRecord(Class<?> type, ByteReader in) {
    Description description = DESCRIPTIONS.get(type);
    @Nullable Object[] components = new Object[description.accessors.size()];
    for (int index = 0; index < components.length; index++) {
      components[index] = read(description.accessors.get(index).getGenericReturnType(), in);
    }
    return requireNonNull(
        reflect(() -> requireNonNull(description.constructor).newInstance(components)));
  }

  private interface Reflection<T extends @Nullable Object> {
    T run() throws ReflectiveOperationException;
  }

  private static <T extends @Nullable Object> T reflect(Reflection<T> action) {
    try {
      return action.run();
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
  }

  /** What reflection says of a class, asked once. */
  private static final class Description {
    final List<Class<?>> implementations = new ArrayList<>();
    final List<Method> accessors = new ArrayList<>();
    final @Nullable Constructor<?> constructor;

    Description(Class<?> type) {
      addImplementations(type);
      implementations.sort(Comparator.comparing(Class::getName));
      if (type.isRecord()) {
        Arrays.stream(type.getRecordComponents())
            .map(RecordComponent::getAccessor)
            .forEach(accessors::add);
      }
      Class<?>[] parameters =
          accessors.stream().map(Method::getReturnType).toArray(Class<?>[]::new);
      constructor = type.isRecord() ? reflect(() -> type.getDeclaredConstructor(parameters)) : null;
    }

    private void addImplementations(Class<?> type) {
      if (type.isInterface()) {
        Arrays.stream(type.getPermittedSubclasses()).forEach(this::addImplementations);
      } else {
        implementations.add(type);
      }
    }
  }
}
