package dev.cinnabar.driver.summary;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.cinnabar.frontend.declaration.ClassDefinition;
import dev.cinnabar.frontend.declaration.Constructor;
import dev.cinnabar.frontend.declaration.Import;
import dev.cinnabar.frontend.declaration.InstDefinition;
import dev.cinnabar.frontend.declaration.InstanceDefinition;
import dev.cinnabar.frontend.declaration.ModeDeclaration;
import dev.cinnabar.frontend.declaration.ModeDefinition;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.Obsolescence;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Submodule;
import dev.cinnabar.frontend.declaration.TypeDefinition;
import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.mode.Uniqueness;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Constraint;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ModuleSummaryTest {
  private static final ModuleName MODULE = ModuleName.of("shop.basket");
  private static final SourceFile HOME = new SourceFile("basket.m", ":- import_module list.");
  private static final Span NONE = Span.NONE;
  private static final Visibility EXPORTED = Visibility.EXPORTED;
  private static final Visibility PRIVATE = Visibility.PRIVATE;
  private static final Type T = new Type.Variable("T");
  private static final Constraint PRICED = new Constraint(symbol("priced", 1), List.of(T));
  private static final Quantifier ALL_T = new Quantifier(List.of("T"), List.of(PRICED));
  private static final PredicateId TOTAL =
      new PredicateId(CallableKind.FUNCTION, symbol("total", 1));
  private static final Inst.Closure CLOSURE =
      new Inst.Closure(CallableKind.PREDICATE, List.of(Mode.IN, Mode.OUT), Determinism.CC_NONDET);

  private static Symbol symbol(String name, int arity) {
    return new Symbol(MODULE, name, arity);
  }

  private static TypeDefinition type(String name, TypeDefinition.Body body) {
    return new TypeDefinition(
        symbol(name, 1), List.of("T"), EXPORTED, PRIVATE, body, TOTAL, null, NONE);
  }

  /** Has every kind of declaration, type and inst. */
  private static ModuleDeclarations everything() {
    Type closure =
        new Type.HigherOrder(
            CallableKind.PREDICATE, Purity.SEMIPURE, List.of(T, Type.INT), CLOSURE);
    List<Constructor.Field> fields =
        List.of(
            new Constructor.Field("rule", closure),
            new Constructor.Field(null, new Type.Tuple(List.of(T, T))));
    List<Inst> insts =
        List.of(
            Inst.NOT_REACHED,
            new Inst.Any(Uniqueness.MOSTLY_UNIQUE, CLOSURE),
            new Inst.Ground(Uniqueness.CLOBBERED, CLOSURE),
            new Inst.Defined(symbol("full", 1), List.of(new Inst.Variable("I"))),
            new Inst.Constrained("J", Inst.GROUND));
    Inst bound =
        new Inst.Bound(Uniqueness.UNIQUE, List.of(new Inst.Alternative("\"é\ud800\"", insts)));
    return new ModuleDeclarations(
        MODULE,
        List.of(new Import(ModuleName.BUILTIN, true, PRIVATE, NONE)),
        List.of(new Submodule(MODULE.child("tax"), EXPORTED, NONE)),
        List.of(
            type(
                "offer",
                new TypeDefinition.Union(
                    List.of(new Constructor("offer", 300, ALL_T, fields, NONE)), T)),
            type("price", new TypeDefinition.Equivalence(Type.FLOAT)),
            type("till", new TypeDefinition.Foreign("java.util.List<String>")),
            type("unknown", new TypeDefinition.Solver(Type.INT, Inst.GROUND, bound))),
        List.of(new InstDefinition(symbol("full", 1), List.of("I"), EXPORTED, bound, NONE)),
        List.of(
            new ModeDefinition(
                symbol("fill", 0), List.of(), PRIVATE, new Mode(Inst.FREE, bound), NONE)),
        List.of(
            new ClassDefinition(
                symbol("taxed", 2),
                List.of("T", "U"),
                EXPORTED,
                PRIVATE,
                List.of(PRICED),
                List.of(new ClassDefinition.Dependency(List.of(0), List.of(1))),
                List.of(TOTAL),
                NONE)),
        List.of(new InstanceDefinition(MODULE, 2, PRICED, ALL_T, PRIVATE, List.of(TOTAL), NONE)),
        List.of(
            new PredicateDeclaration(
                TOTAL,
                EXPORTED,
                PredicateDeclaration.Origin.CLASS_METHOD,
                ALL_T,
                Quantifier.NONE,
                List.of(T, Type.INT),
                Purity.IMPURE,
                List.of(
                    new ModeDeclaration(CLOSURE.modes(), Determinism.ERRONEOUS, NONE),
                    new ModeDeclaration(CLOSURE.modes(), null, NONE)),
                EnumSet.allOf(PredicateDeclaration.Marker.class),
                NONE)),
        List.of(TOTAL),
        List.of(),
        Set.of(symbol("price", 1)),
        List.of(
            new Obsolescence(
                new PredicateId(CallableKind.PREDICATE, symbol("old", 1)), 1, List.of("new/1"))));
  }

  private static byte[] encoded() {
    return ModuleSummary.of(everything(), HOME, "com.shop").encode();
  }

  @Test
  void keepsEveryDeclaration() throws UnreadableSummaryException {
    ModuleSummary summary = ModuleSummary.decode(encoded());
    assertEquals(everything(), summary.declarations());
    assertEquals("com.shop", summary.javaPackage());
  }

  @Test
  void aDecodedSummaryEncodesToTheSameBytes() throws UnreadableSummaryException {
    ModuleDeclarations decoded = ModuleSummary.decode(encoded()).declarations();
    assertArrayEquals(encoded(), ModuleSummary.of(decoded, HOME, "com.shop").encode());
  }

  @Test
  void aToolWithTheSourceGetsThePlaces() throws UnreadableSummaryException {
    Span place = new Span(HOME, 17, 21);
    ModuleDeclarations module =
        new ModuleDeclarations(
            MODULE,
            List.of(new Import(ModuleName.of("list"), false, PRIVATE, place)),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            Set.of(),
            List.of());
    ModuleSummary summary = ModuleSummary.decode(ModuleSummary.of(module, HOME, "p").encode());
    assertEquals("list", summary.declarationsIn(HOME).imports().get(0).span().text());
    assertEquals(NONE, summary.declarations().imports().get(0).span());
  }

  @Test
  void theSourceSectionOfAnotherFormatStillOpens() throws UnreadableSummaryException {
    SourceSection source =
        new SourceSection(
            CompileOptions.defaults("p"), MODULE, "basket.m", Map.of("rates.facts", "rate(1)."));
    byte[] bytes = ModuleSummary.of(everything(), HOME, "p").with(source).encode();
    assertEquals(Optional.empty(), ModuleSummary.decode(bytes).whyOutdated());
    ByteBuffer.wrap(bytes).putInt(Integer.BYTES, 999);
    ModuleSummary summary = ModuleSummary.decode(bytes);
    assertEquals(
        Optional.of("its summary has format 999, and this version of Cinnabar uses format 2"),
        summary.whyOutdated());
    assertEquals(Optional.of(source), summary.source());
  }

  @Property(seed = "1", tries = 300)
  void refusesADamagedOrShortenedSummary(
      @ForAll @IntRange(max = 9999) int place, @ForAll @IntRange(max = 7) int bit) {
    byte[] bytes = encoded();
    int index = place % bytes.length;
    assertThrows(
        UnreadableSummaryException.class, () -> ModuleSummary.decode(Arrays.copyOf(bytes, index)));
    bytes[index] ^= (byte) (1 << bit);
    boolean isInFormatNumber = index / Integer.BYTES == 1;
    if (!isInFormatNumber) {
      assertThrows(UnreadableSummaryException.class, () -> ModuleSummary.decode(bytes));
    }
  }

  @Test
  void aModuleNameCannotLeaveTheFolderOfSummaries() {
    assertEquals(
        "META-INF/cinnabar/..%2Fup%2A.summary",
        ModuleSummary.resourceName(new ModuleName(List.of("../up*"))));
  }
}
