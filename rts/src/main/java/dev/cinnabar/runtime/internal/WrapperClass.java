package dev.cinnabar.runtime.internal;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A generated class of the Java API. Library types that are held alike can share one, and Java then
 * sees all their values as being of the type that the class was generated for.
 */
@SuppressWarnings("ReferenceEquality") // Each type constructor is one object.
final class WrapperClass {
  private static final ClassValue<WrapperClass> ALL =
      new ClassValue<>() {
        @Override
        protected WrapperClass computeValue(Class<?> generated) {
          return new WrapperClass(generated);
        }
      };

  private record Registration(TypeConstructor owner, Boundary.WrapperFactory factory) {}

  private final Class<?> generated;
  private volatile @Nullable Registration registration;

  private WrapperClass(Class<?> generated) {
    this.generated = generated;
  }

  static WrapperClass of(TypeConstructor type) {
    return ALL.get(requireNonNull(type.javaClass()));
  }

  /** Whether Java cannot tell the two apart. */
  static boolean looksTheSame(TypeConstructor one, TypeConstructor other) {
    return one.compareNames(other) == 0
        || (one.javaClass() != null && one.javaClass() == other.javaClass());
  }

  void register(TypeConstructor owner, Boundary.WrapperFactory factory) {
    registration = new Registration(owner, factory);
  }

  Object wrap(TypeInfo type, Object value) {
    if (registration == null) {
      initialise();
    }
    Registration known = requireNonNull(registration);
    int ordinal = known.owner instanceof UnionType union ? union.ordinalOf(value) : 0;
    return known.factory.wrap(ordinal, new TypedValue(withConstructor(type, known.owner), value));
  }

  private static TypeInfo withConstructor(TypeInfo type, TypeConstructor constructor) {
    if (type.constructor() == constructor) {
      return type;
    }
    TypeInfo[] arguments = new TypeInfo[type.argumentCount()];
    Arrays.setAll(arguments, type::argument);
    return constructor.of(arguments);
  }

  /** A generated class registers its factory as it loads, so that no public member exposes one. */
  private void initialise() {
    try {
      MethodHandles.publicLookup().ensureInitialized(generated);
    } catch (IllegalAccessException hidden) {
      throw new IllegalStateException(generated + " must be in an exported package", hidden);
    }
  }
}
