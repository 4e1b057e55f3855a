package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.ModuleStorage;
import dev.cinnabar.frontend.declaration.NativeBody;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.item.Item;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Type;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Reads mutables, initialisers and finalisers, in the order in which they run. */
final class MutablesAndHooks {
  private static final Set<String> ATTRIBUTES =
      Set.of("trailed", "untrailed", "attach_to_io_state", "constant", "thread_local");

  private static final List<List<String>> CONFLICTS =
      List.of(
          List.of("trailed", "untrailed"),
          List.of("trailed", "constant"),
          List.of("trailed", "thread_local"),
          List.of("constant", "attach_to_io_state"),
          List.of("constant", "thread_local"));

  static final ImpliedPredicates.Parameter IO_IN =
      new ImpliedPredicates.Parameter(Type.IO, ImpliedPredicates.DI);
  static final ImpliedPredicates.Parameter IO_OUT =
      new ImpliedPredicates.Parameter(Type.IO, ImpliedPredicates.UO);

  private final ModuleDraft module;
  private final Program program;
  private final Item item;
  private final ImpliedPredicates implied;

  private MutablesAndHooks(ModuleDraft module, Program program, Item item) {
    this.module = module;
    this.program = program;
    this.item = item;
    this.implied = new ImpliedPredicates(module, List.of(), item.span());
  }

  static void read(ModuleDraft module, Program program) {
    for (Item item : Terms.append(module.constraintStores, module.parsed.items())) {
      if (item.kind() == Item.Kind.MUTABLE) {
        if (!module.diagnostics.attempt(new MutablesAndHooks(module, program, item)::readMutable)) {
          module.catalogue.markBroken("get_" + Terms.nameOf(item.term().argument(0)));
          module.catalogue.markBroken("set_" + Terms.nameOf(item.term().argument(0)));
        }
      } else if (item.kind() == Item.Kind.INITIALISE || item.kind() == Item.Kind.FINALISE) {
        module.diagnostics.attempt(new MutablesAndHooks(module, program, item)::readHook);
      }
    }
  }

  private void readMutable() {
    List<Term> arguments = Terms.argumentsOf(item.term());
    String name = Syntax.name("the name of the mutable", arguments.get(0)).name();
    for (Term part : List.of(arguments.get(1), arguments.get(3))) {
      for (Term.Variable variable : Terms.variables(part)) {
        module.diagnostics.report(
            PragmaError.MUTABLE_VARIABLE.at(variable.span(), variable.name()));
      }
    }
    Type type = module.typeReader(item).read(arguments.get(1));
    Inst inst = module.modeReader(item).readInst(arguments.get(3));
    if (!InstRules.isShared(inst, program)) {
      throw PragmaError.MUTABLE_INST.reject(arguments.get(3).span());
    }
    Term list = arguments.size() > 4 ? arguments.get(4) : Terms.compound("[]", item.span());
    Set<String> attributes = attributes(list);
    boolean isConstant = attributes.contains("constant");

    ImpliedPredicates.Parameter read =
        new ImpliedPredicates.Parameter(type, new Mode(Inst.FREE, inst));
    ImpliedPredicates.Parameter written =
        new ImpliedPredicates.Parameter(type, new Mode(inst, inst));
    Optional<String> field = javaField(list, attributes);
    boolean isTrailed =
        Collections.disjoint(attributes, Set.of("untrailed", "constant", "thread_local"));
    Purity readPurity = isConstant ? Purity.PURE : Purity.SEMIPURE;
    PredicateId getter =
        implied
            .predicate("get_" + name, readPurity, Determinism.DET, read)
            .define(
                field
                    .map(each -> access("Value$ = " + each + ";"))
                    .orElse(new NativeBody.ReadMutable(name)));
    PredicateId store =
        implied
            .predicate(
                (isConstant || isTrailed ? "store " : "set_") + name,
                Purity.IMPURE,
                Determinism.DET,
                written)
            .define(
                field
                    .map(each -> access(each + " = Value$;"))
                    .orElse(new NativeBody.WriteMutable(name)));
    PredicateId setter = isTrailed ? trailedSetter(name, getter, store, written) : store;
    if (attributes.contains("attach_to_io_state")) {
      attachToIo(getter, Purity.SEMIPURE, read);
      attachToIo(setter, Purity.IMPURE, written);
    }
    field.ifPresentOrElse(
        each -> module.foreignFields.add(new ModuleStorage.ForeignField(each, type)),
        () ->
            module.mutables.add(
                new ModuleStorage.Mutable(name, type, attributes.contains("thread_local"))));

    module.initialisers.add(
        implied.hook(
            "initialise " + name,
            new ImpliedClause.InitialValue(
                arguments.get(2), arguments.get(1), store, item.span())));
  }

  /** The static field of the foreign code that holds the mutable, if it is given a Java name. */
  private Optional<String> javaField(Term list, Set<String> attributes) {
    if (attributes.contains(ForeignPragmas.JAVA) && attributes.contains("thread_local")) {
      throw PragmaError.CONFLICT.reject(list.span(), "thread_local", "foreign_name");
    }
    return Syntax.list("attributes", list).stream()
        .filter(
            each ->
                each.is("foreign_name", 2)
                    && ForeignPragmas.language(each.argument(0)).equals(ForeignPragmas.JAVA))
        .map(
            each ->
                ForeignPragmas.javaName(
                    Syntax.string("the foreign name", each.argument(1)), each.span()))
        .findFirst();
  }

  private NativeBody access(String code) {
    return new NativeBody.Foreign(code, List.of("Value$"), false, item.span());
  }

  private Set<String> attributes(Term list) {
    Set<String> found = new HashSet<>();
    for (Term attribute : Syntax.list("attributes", list)) {
      if (attribute.is("foreign_name", 2)) {
        Syntax.string("the foreign name", attribute.argument(1));
        if (!found.add(ForeignPragmas.language(attribute.argument(0)))) {
          throw DeclarationError.ATTRIBUTE_TWICE.reject(attribute.span(), "foreign_name");
        }
      } else {
        found.add(Pragmas.attribute(attribute, ATTRIBUTES));
      }
    }
    Pragmas.refuseConflicts(found, CONFLICTS, list.span());
    return found;
  }

  private PredicateId trailedSetter(
      String name, PredicateId getter, PredicateId store, ImpliedPredicates.Parameter written) {
    PredicateId stamp =
        implied.constant(
            "stamp of " + name,
            new Type.Named(new Symbol(ModuleName.PRIVATE_BUILTIN, "stamp", 0), List.of()),
            storeStamp -> new ImpliedClause.NewStamp(storeStamp, item.span()));
    return implied
        .predicate("set_" + name, Purity.IMPURE, Determinism.DET, written)
        .imply(new ImpliedClause.TrailedUpdate(stamp, getter, store, item.span()));
  }

  private void attachToIo(PredicateId accessor, Purity purity, ImpliedPredicates.Parameter value) {
    PredicateDraft draft =
        implied.predicate(accessor.name(), Purity.PURE, Determinism.DET, value, IO_IN, IO_OUT);
    draft.mark(PredicateDeclaration.Marker.PROMISE_PURE);
    draft.imply(new ImpliedClause.AttachedToIo(accessor, purity, item.span()));
  }

  private void readHook() {
    Span span = item.span();
    Application named = Syntax.nameAndArity(item.term().argument(0));
    PredicateId id = module.own(CallableKind.PREDICATE, named);
    PredicateDraft target = module.predicates.get(id);
    if (target == null) {
      throw module.undeclared("this declaration", "predicate", id.symbol(), span);
    } else if (!canBeHook(target.declaration)) {
      throw PragmaError.HOOK_SIGNATURE.reject(span, target);
    }
    ImpliedClause clause = new ImpliedClause.Hook(id, target.declaration.purity(), span);
    List<PredicateId> hooks =
        item.kind() == Item.Kind.INITIALISE ? module.initialisers : module.finalisers;
    hooks.add(
        implied.hook(
            item.kind().name().toLowerCase(Locale.ROOT) + " " + (hooks.size() + 1), clause));
  }

  private boolean canBeHook(PredicateDeclaration target) {
    List<Type> types = target.argumentTypes().stream().map(program::expand).toList();
    boolean usesIo = target.purity() == Purity.PURE;
    List<Mode> modes = usesIo ? List.of(IO_IN.mode(), IO_OUT.mode()) : List.of();
    return target.purity() != Purity.SEMIPURE
        && types.equals(usesIo ? List.of(Type.IO, Type.IO) : List.of())
        && target.modes().size() == 1
        && target.modes().get(0).arguments().equals(modes)
        && (target.modes().get(0).determinism() == Determinism.DET
            || target.modes().get(0).determinism() == Determinism.CC_MULTI);
  }
}
