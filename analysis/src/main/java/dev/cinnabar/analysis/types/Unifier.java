package dev.cinnabar.analysis.types;

import dev.cinnabar.frontend.diagnostic.Rejection;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Makes and unifies the type nodes of one predicate, with a trail to take trials back. */
final class Unifier {
  private static final String UNKNOWN = "?";

  /** Whether what does not fit is passed over, to learn what can be learnt of a wrong clause. */
  final boolean forgives;

  private final List<Runnable> trail = new ArrayList<>();
  private final Map<String, TypeNode> unknowns = new HashMap<>();
  private int nodeCount;
  private int opaqueCount;

  Unifier(boolean forgives) {
    this.forgives = forgives;
  }

  TypeNode fresh() {
    return new TypeNode(nodeCount++, null, List.of());
  }

  List<TypeNode> fresh(int count) {
    List<TypeNode> nodes = new ArrayList<>(count);
    while (nodes.size() < count) {
      nodes.add(fresh());
    }
    return nodes;
  }

  /** The type behind an existential variable, which differs from every other type. */
  TypeNode opaque(String name) {
    opaqueCount++;
    onUndo(() -> opaqueCount--);
    return node(new Type.Variable(name + "'" + opaqueCount), List.of());
  }

  TypeNode node(Type shape, List<TypeNode> arguments) {
    return new TypeNode(nodeCount++, shape, arguments);
  }

  TypeNode closure(CallableKind kind, Purity purity, List<TypeNode> arguments) {
    return node(
        new Type.HigherOrder(kind, purity, Collections.nCopies(arguments.size(), Type.VOID), null),
        arguments);
  }

  /** A variable without a binding is the unknown that {@link #current} named so, or else opaque. */
  TypeNode instantiate(Type type, Map<String, TypeNode> bindings) {
    if (type instanceof Type.Variable variable) {
      TypeNode bound = bindings.getOrDefault(variable.name(), unknowns.get(variable.name()));
      return bound == null ? node(type, List.of()) : bound;
    } else if (type.equals(Type.BROKEN)) {
      if (forgives) {
        return fresh();
      }
      throw Rejection.consequence();
    }
    return node(type, instantiate(type.arguments(), bindings));
  }

  List<TypeNode> instantiate(List<Type> types, Map<String, TypeNode> bindings) {
    List<TypeNode> nodes = new ArrayList<>(types.size());
    for (Type type : types) {
      nodes.add(instantiate(type, bindings));
    }
    return nodes;
  }

  Map<String, TypeNode> freshBindings(List<String> names) {
    Map<String, TypeNode> bindings = new HashMap<>();
    names.forEach(name -> bindings.put(name, fresh()));
    return bindings;
  }

  /** What is known of a node so far. Each unknown part is a variable that {@link #isUnknown}. */
  Type current(TypeNode node) {
    TypeNode root = node.root();
    if (root.shape == null) {
      unknowns.put(UNKNOWN + root.id, root);
      return new Type.Variable(UNKNOWN + root.id);
    }
    return root.arguments.isEmpty()
        ? root.shape
        : root.shape.withArguments(current(root.arguments));
  }

  List<Type> current(List<TypeNode> nodes) {
    return nodes.stream().map(this::current).toList();
  }

  static boolean isUnknown(String variable) {
    return variable.startsWith(UNKNOWN);
  }

  /** Unifies two nodes, or leaves them as they were. */
  boolean unify(TypeNode left, TypeNode right) {
    int mark = mark();
    return link(left, right) || undoTo(mark);
  }

  boolean unify(List<TypeNode> left, List<TypeNode> right) {
    int mark = mark();
    return linkAll(left, right) || undoTo(mark);
  }

  private boolean linkAll(List<TypeNode> left, List<TypeNode> right) {
    for (int index = 0; index < left.size(); index++) {
      if (!link(left.get(index), right.get(index))) {
        return false;
      }
    }
    return true;
  }

  private boolean link(TypeNode first, TypeNode second) {
    TypeNode left = first.root();
    TypeNode right = second.root();
    if (left.id == right.id) {
      return true;
    } else if (left.shape == null) {
      // Linking the younger to the older keeps chains short.
      return (right.shape == null && right.id > left.id) ? bind(right, left) : bind(left, right);
    } else if (right.shape == null) {
      return bind(right, left);
    } else if (left.shape instanceof Type.Variable) {
      return left.shape.equals(right.shape);
    }
    return left.shape.hasConstructorOf(right.shape) && linkAll(left.arguments, right.arguments);
  }

  private boolean bind(TypeNode unknown, TypeNode type) {
    if (occurs(unknown, type)) {
      return false;
    }
    unknown.link = type;
    onUndo(() -> unknown.link = null);
    return true;
  }

  private static boolean occurs(TypeNode unknown, TypeNode node) {
    TypeNode root = node.root();
    for (TypeNode argument : root.arguments) {
      if (occurs(unknown, argument)) {
        return true;
      }
    }
    return root.id == unknown.id;
  }

  void onUndo(Runnable action) {
    trail.add(action);
  }

  int mark() {
    return trail.size();
  }

  /** Returns false, for the convenience of a step that has failed. */
  boolean undoTo(int mark) {
    while (trail.size() > mark) {
      trail.remove(trail.size() - 1).run();
    }
    return false;
  }

  /** Runs a step and takes back all that it did. */
  <T> T trying(Supplier<T> step) {
    int mark = mark();
    try {
      return step.get();
    } finally {
      undoTo(mark);
    }
  }
}
