package dev.cinnabar.analysis.types;

import dev.cinnabar.frontend.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type under inference: unknown, linked to another, or a constructor applied to nodes. */
final class TypeNode {
  final int id;

  /** A type with this node's constructor. A type variable here is opaque: it equals only itself. */
  final @Nullable Type shape;

  final List<TypeNode> arguments;
  @Nullable TypeNode link;

  /** The final type, once it has been asked for. */
  @Nullable Type solved;

  TypeNode(int id, @Nullable Type shape, List<TypeNode> arguments) {
    this.id = id;
    this.shape = shape;
    this.arguments = arguments;
  }

  TypeNode root() {
    TypeNode node = this;
    while (node.link != null) {
      node = node.link;
    }
    return node;
  }

  boolean isUnknown() {
    return root().shape == null;
  }
}
