package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.NativeBody;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Purity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** One predicate, while its modes, clauses and pragmas are collected. */
final class PredicateDraft {
  PredicateDeclaration declaration;
  final List<ResolvedClause> clauses = new ArrayList<>();
  final List<ImpliedClause> implied = new ArrayList<>();
  final Map<Integer, NativeBody> nativeBodies = new TreeMap<>();

  /** The languages other than Java that it has a {@code foreign_proc} in. */
  final Set<String> otherLanguages = new TreeSet<>();

  /** Its Java code that says neither that it may modify the trail nor that it will not. */
  final List<String> codeSilentOnTrail = new ArrayList<>();

  /** The tabling pragma of each mode that has one. */
  final Map<Integer, String> tabling = new HashMap<>();

  /** The least that the attributes of its Java code promise. */
  Purity foreignPurity = Purity.PURE;

  boolean hasCombinedMode;
  boolean hasDefaultMode;

  /** Part of it has a reported mistake, so the rest would only give misleading messages. */
  boolean isBroken;

  PredicateDraft(PredicateDeclaration declaration) {
    this.declaration = declaration;
  }

  void mark(PredicateDeclaration.Marker marker) {
    Set<PredicateDeclaration.Marker> markers = EnumSet.of(marker);
    markers.addAll(declaration.markers());
    declaration = declaration.withMarkers(Collections.unmodifiableSet(markers));
  }

  /** Which declared mode a clause or a pragma spells out, up to the names of inst variables. */
  OptionalInt findMode(List<Mode> written) {
    List<Mode> wanted = canonical(written);
    return IntStream.range(0, declaration.modes().size())
        .filter(index -> canonical(declaration.modes().get(index).arguments()).equals(wanted))
        .findFirst();
  }

  int requireMode(List<Mode> written, Span span) {
    return findMode(written).orElseThrow(() -> DeclarationError.NO_SUCH_MODE.reject(span, this));
  }

  private static List<Mode> canonical(List<Mode> modes) {
    Map<String, Inst> renaming = new HashMap<>();
    return modes.stream().map(mode -> mode.map(inst -> canonical(inst, renaming))).toList();
  }

  private static Inst canonical(Inst inst, Map<String, Inst> renaming) {
    if (inst instanceof Inst.Constrained variable) {
      Inst next = new Inst.Variable(Integer.toString(renaming.size()));
      return renaming.computeIfAbsent(variable.name(), name -> next);
    }
    return inst.mapChildren(child -> canonical(child, renaming));
  }

  PredicateId id() {
    return declaration.id();
  }

  /** Gives it a clause that is still to be written, and returns its name. */
  PredicateId imply(ImpliedClause clause) {
    implied.add(clause);
    return id();
  }

  /** Gives its only mode a native body, and returns its name. */
  PredicateId define(NativeBody body) {
    nativeBodies.put(0, body);
    return id();
  }

  /** Whether it has a clause, written or implied. */
  boolean hasClauses() {
    return !clauses.isEmpty() || !implied.isEmpty();
  }

  Span firstClause() {
    return implied.isEmpty() ? clauses.get(0).span() : implied.get(0).span();
  }

  ResolvedPredicate finish() {
    return new ResolvedPredicate(
        declaration,
        clauses.stream().filter(clause -> needsClauses(clause.mode())).toList(),
        implied.stream().filter(clause -> needsClauses(clause.mode())).toList(),
        Collections.unmodifiableMap(nativeBodies));
  }

  private boolean needsClauses(OptionalInt mode) {
    boolean allNative =
        !nativeBodies.isEmpty() && nativeBodies.size() == declaration.modes().size();
    return !allNative && !nativeBodies.containsKey(mode.orElse(-1));
  }

  @Override
  public String toString() {
    PredicateId id = declaration.id();
    return id.kind() + " `" + id.name() + "/" + id.symbol().arity() + "`";
  }
}
