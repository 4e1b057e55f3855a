package dev.cinnabar.driver.linking;

import dev.cinnabar.codegen.ClassNames;
import dev.cinnabar.driver.encoding.ShortHash;
import dev.cinnabar.driver.summary.DeclarationWriter;
import dev.cinnabar.driver.summary.LinkSection.Fact;
import dev.cinnabar.driver.summary.RoutineTable;
import dev.cinnabar.frontend.declaration.ClassDefinition;
import dev.cinnabar.frontend.declaration.DeclarationReads;
import dev.cinnabar.frontend.declaration.InstanceDefinition;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.ProcedureId;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.lowering.effects.Effect;
import dev.cinnabar.routines.form.Tag;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * States facts about declarations. The module that guarantees one and the module that relies on it
 * both state it here, so their hashes agree unless the thing has changed.
 */
final class FactHashes {
  private final Program program;
  private final ClassNames names;

  FactHashes(Program program, Function<ModuleName, String> packages) {
    this.program = program;
    this.names = new ClassNames(program, packages);
  }

  /** Empty for a primitive type, which has no definition. */
  Optional<Fact> definition(DeclarationReads.Definition kind, Symbol symbol) {
    return switch (kind) {
      case TYPE ->
          program
              .type(symbol)
              .map(
                  type ->
                      fact(
                          "the type `" + symbol + "`",
                          names.ofType(symbol),
                          out -> out.type(type)));
      case INST ->
          Optional.of(
              fact("the inst `" + symbol + "`", List.of(), out -> out.inst(program.inst(symbol))));
      case CLASS ->
          Optional.of(
              fact(
                  "the class `" + symbol + "`",
                  List.of(names.ofClass(symbol)),
                  out -> {
                    ClassDefinition definition = program.typeClass(symbol);
                    out.typeClass(definition);
                    definition
                        .methods()
                        .forEach(
                            method ->
                                out.predicate(program.predicate(method).withMarkers(Set.of())));
                  }));
    };
  }

  /** Neither pragmas nor other modes are any part of it. */
  Fact signature(ProcedureId id) {
    PredicateDeclaration declaration = program.predicate(id.predicate());
    PredicateDeclaration bare =
        declaration.withMarkers(Set.of()).withModes(List.of(declaration.modes().get(id.mode())));
    return fact("the signature of " + describe(id), List.of(), out -> out.predicate(bare));
  }

  /** Neither its place among the instances nor its methods are any part of it. */
  Fact instance(InstanceDefinition instance) {
    InstanceDefinition bare =
        new InstanceDefinition(
            instance.module(),
            0,
            instance.head(),
            instance.universal(),
            instance.visibility(),
            List.of(),
            Span.NONE);
    return fact(
        "the instance `" + instance.head() + "`",
        List.of(names.ofInstance(Tag.Instance.of(instance))),
        out -> out.instance(bare));
  }

  /** Without it, a caller would go on using an old copy in the old package. */
  static Fact place(ModuleName module, String javaPackage) {
    String subject = "`" + module + "` being in the package `" + javaPackage + "`";
    return new Fact(subject, ShortHash.of(subject));
  }

  static Fact body(RoutineTable.Row offer) {
    String subject = "the clauses of `" + offer.id() + "`";
    return new Fact(subject, ShortHash.of(subject) + ShortHash.of(offer.body()));
  }

  static Fact absence(Effect effect, ModuleName module) {
    return absence(effect, "`" + module + "`");
  }

  static Fact absence(Effect effect, ProcedureId id) {
    return absence(effect, describe(id));
  }

  private static Fact absence(Effect effect, String where) {
    String subject =
        "there being no "
            + (effect == Effect.TRAILS ? "trailing" : "minimal model tabling")
            + " in "
            + where;
    return new Fact(subject, ShortHash.of(subject));
  }

  private static String describe(ProcedureId id) {
    return (id.mode() == 0 ? "" : "mode " + (id.mode() + 1) + " of ")
        + "the "
        + id.predicate().kind()
        + " `"
        + id.predicate().symbol()
        + "`";
  }

  private static Fact fact(
      String subject, List<String> classes, Consumer<DeclarationWriter> declaration) {
    return new Fact(
        subject,
        ShortHash.of(
            out -> {
              out.string(subject);
              out.list(classes, out::string);
              declaration.accept(new DeclarationWriter(out, null));
            }));
  }
}
