package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One module's declarations by symbol and by spelling. It is shared by all who read them. */
final class DeclarationIndex {
  final ModuleDeclarations declarations;
  final Map<Symbol, TypeDefinition> types = new HashMap<>();
  final Map<Symbol, InstDefinition> insts = new HashMap<>();
  final Map<Symbol, ClassDefinition> classes = new HashMap<>();
  final Map<PredicateId, PredicateDeclaration> predicates = new HashMap<>();
  private volatile @Nullable Map<String, Program.Values> values;

  DeclarationIndex(ModuleDeclarations declarations) {
    this.declarations = declarations;
    declarations.types().forEach(each -> types.put(each.symbol(), each));
    declarations.insts().forEach(each -> insts.put(each.symbol(), each));
    declarations.classes().forEach(each -> classes.put(each.symbol(), each));
    declarations.predicates().forEach(each -> predicates.put(each.id(), each));
  }

  Program.Values values(String name) {
    Map<String, Program.Values> index = values;
    if (index == null) {
      index = indexValues();
      values = index;
    }
    return index.getOrDefault(name, Program.Values.NONE);
  }

  private Map<String, Program.Values> indexValues() {
    Map<String, Program.Values> index = new HashMap<>();
    Function<String, Program.Values> entry =
        name ->
            index.computeIfAbsent(
                name, key -> new Program.Values(new ArrayList<>(), new ArrayList<>()));
    declarations.predicates().forEach(each -> entry.apply(each.id().name()).predicates().add(each));
    for (TypeDefinition type : declarations.types()) {
      for (Constructor each : type.constructors()) {
        entry.apply(each.name()).members().add(new Program.Member(type, each, -1));
        for (int field = 0; field < each.arity(); field++) {
          String name = each.fields().get(field).name();
          if (name != null) {
            entry.apply(name).members().add(new Program.Member(type, each, field));
          }
        }
      }
    }
    return index;
  }
}
