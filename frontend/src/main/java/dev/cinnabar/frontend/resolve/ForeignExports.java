package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.ModeDeclaration;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.scope.ValueScope;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.QualifiedName;
import dev.cinnabar.frontend.term.Term;
import java.util.List;
import java.util.Set;

/** Reads {@code pragma foreign_export}, as a new procedure that calls the one exported. */
final class ForeignExports {
  private ForeignExports() {}

  static void read(Item item, ModuleDraft module, Program program) {
    List<Term> arguments = Pragmas.arguments(item.term().argument(0), 3, 3);
    String language = ForeignPragmas.language(arguments.get(0));
    String name = Syntax.string("the foreign name", arguments.get(2));
    Head head = Head.of(arguments.get(1));
    PredicateDeclaration exported = find(head, module, program);
    List<Mode> modes = module.modeReader(item).readArguments(head.arguments(), List.of());
    ModeDeclaration mode =
        exported
            .modes()
            .get(new PredicateDraft(exported).requireMode(modes, head.application().span()));
    if (mode.determinism() != null && mode.determinism().backtracks()) {
      throw PragmaError.FOREIGN_BACKTRACKS.reject(
          item.span(), "`foreign_export`", mode.determinism());
    } else if (language.equals(ForeignPragmas.JAVA)) {
      PredicateDraft caller = declareCaller(exported, mode, item.span(), module);
      module.foreignExports.put(
          caller.declaration.id(), ForeignPragmas.javaName(name, arguments.get(2).span()));
    }
  }

  private static PredicateDeclaration find(Head head, ModuleDraft module, Program program) {
    Application named = head.application();
    int arity = head.kind().arity(named.arity());
    List<PredicateDeclaration> found =
        new ValueScope(module.scope(Visibility.PRIVATE), program)
            .lookup(named.name()).predicates().stream()
                .filter(
                    each -> each.id().kind() == head.kind() && each.id().symbol().arity() == arity)
                .toList();
    if (found.size() > 1) {
      throw PragmaError.EXPORT_AMBIGUOUS.reject(
          named.span(), found.get(0).id().symbol(), found.get(1).id().symbol());
    } else if (found.isEmpty() || module.catalogue.isBroken(named.name().name())) {
      throw module.undeclared(
          "this pragma",
          head.kind().toString(),
          new Symbol(module.name, named.name().name(), arity),
          named.span());
    }
    module.scope(Visibility.PRIVATE).markUsed(found.get(0).id().module());
    return found.get(0);
  }

  private static PredicateDraft declareCaller(
      PredicateDeclaration exported, ModeDeclaration mode, Span span, ModuleDraft module) {
    PredicateId id = exported.id();
    String name = "export " + id.name() + " " + (module.foreignExports.size() + 1);
    PredicateDraft caller =
        module.declare(
            new PredicateDeclaration(
                new PredicateId(id.kind(), new Symbol(module.name, name, id.symbol().arity())),
                Visibility.PRIVATE,
                PredicateDeclaration.Origin.GENERATED,
                exported.universal(),
                exported.existential(),
                exported.argumentTypes(),
                exported.purity(),
                List.of(new ModeDeclaration(mode.arguments(), mode.determinism(), span)),
                Set.of(PredicateDeclaration.Marker.NO_DETERMINISM_WARNING),
                span));
    caller.imply(
        new ImpliedClause.Forwarding(new QualifiedName(id.module().parts(), id.name()), span));
    return caller;
  }
}
