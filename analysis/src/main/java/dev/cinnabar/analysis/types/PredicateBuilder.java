package dev.cinnabar.analysis.types;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.typed.TypedPredicate;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.ModeDeclaration;
import dev.cinnabar.frontend.declaration.NativeBody;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Assembles a typed predicate from its solved clauses, and numbers its variables. */
final class PredicateBuilder {
  private final PredicateDeclaration declaration;
  private final PredicateTyping typing;
  private final Environment environment;
  private final List<TypedPredicate.Clause> clauses = new ArrayList<>();
  private final String[] parameterNames;
  private int variableCount;

  PredicateBuilder(
      PredicateDeclaration declaration, PredicateTyping typing, Environment environment) {
    this.declaration = declaration;
    this.typing = typing;
    this.environment = environment;
    this.variableCount = typing.head.size();
    this.parameterNames = new String[variableCount];
    Arrays.fill(parameterNames, "");
  }

  /** The final type of a node, with every equivalence expanded. What is still unknown is void. */
  Type solved(TypeNode node) {
    TypeNode root = node.root();
    if (root.shape == null) {
      return Type.VOID;
    } else if (root.solved == null) {
      root.solved =
          expand(root.shape.withArguments(root.arguments.stream().map(this::solved).toList()));
    }
    return root.solved;
  }

  Type expand(Type type) {
    return environment.program.expand(type);
  }

  boolean holdsNoncanonical(Type type) {
    return environment.shapes.holdsNoncanonical(type);
  }

  Variable newVariable(String name, Type type) {
    return new Variable(variableCount++, name, type);
  }

  /** A parameter, under the name that one clause has for it. */
  Variable parameter(int index, String name) {
    if (parameterNames[index].isEmpty()
        || (parameterNames[index].startsWith("_") && !name.isEmpty())) {
      parameterNames[index] = name;
    }
    return new Variable(index, name, solved(typing.head.get(index)));
  }

  void add(ClauseTyping clause) {
    OptionalInt only = clause.clause.mode();
    List<ModeDeclaration> modes =
        only.isPresent() ? List.of(declaration.modes().get(only.getAsInt())) : declaration.modes();
    clauses.add(
        new TypedPredicate.Clause(
            only, new Flattener(clause, this).clause(modes), clause.clause.span()));
  }

  TypedPredicate build(Map<Integer, NativeBody> nativeBodies) {
    List<Type> hidden = new ArrayList<>();
    for (String name : declaration.existential().variables()) {
      TypeNode node = requireNonNull(typing.typeVariables.get(name));
      if (clauses.isEmpty()) {
        // Native code decides these types at run time.
        typing.unifier.unify(node, typing.unifier.node(new Type.Variable(name), List.of()));
      }
      hidden.add(solved(node));
    }
    List<Variable> parameters =
        IntStream.range(0, parameterNames.length)
            .mapToObj(index -> parameter(index, parameterNames[index]))
            .toList();
    return new TypedPredicate(
        declaration,
        parameters,
        List.copyOf(hidden),
        List.copyOf(clauses),
        nativeBodies,
        variableCount);
  }
}
