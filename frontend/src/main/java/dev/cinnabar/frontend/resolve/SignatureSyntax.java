package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.term.Application;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A {@code pred}, {@code func} or {@code mode} declaration, with all that surrounds its head. */
final class SignatureSyntax {
  final List<Term> universal = new ArrayList<>();
  final List<Term> existential = new ArrayList<>();
  final List<Term> universalConstraints = new ArrayList<>();
  final List<Term> existentialConstraints = new ArrayList<>();
  final List<Term> instConstraints = new ArrayList<>();
  Purity purity = Purity.PURE;
  @Nullable Term determinism;
  @Nullable Term withInst;
  @Nullable Term withType;
  final String keyword;
  final Term head;

  SignatureSyntax(Term declaration) {
    Term core = undecorated(declaration);
    keyword = Terms.nameOf(core);
    Term rest = core.argument(0);
    while (rest.is("<=", 2) || rest.is("=>", 2)) {
      rest = peel(rest);
    }
    if (rest.is("is", 2)
        && (Terms.argumentsOf(rest.argument(1)).isEmpty()
            && !(rest.argument(1) instanceof Term.Variable))) {
      determinism = rest.argument(1);
      rest = rest.argument(0);
    }
    if (rest.is("with_inst", 2)) {
      withInst = rest.argument(1);
      rest = rest.argument(0);
    }
    if (!keyword.equals("mode") && (rest.is("with_type", 2) || rest.is(":", 2))) {
      withType = rest.argument(1);
      rest = rest.argument(0);
    }
    head = rest;
  }

  private Term undecorated(Term declaration) {
    Term term = declaration;
    while (!Set.of("pred", "func", "mode").contains(Terms.nameOf(term))) {
      term = peel(term);
    }
    return term;
  }

  private Term peel(Term term) {
    switch (Terms.nameOf(term)) {
      case "some", "all" -> {
        (term.is("some", 2) ? existential : universal)
            .addAll(Syntax.list("type variables", term.argument(0)));
        return term.argument(1);
      }
      case "=>" -> existentialConstraints.addAll(Terms.chain(",", term.argument(1)));
      case "<=" ->
          Terms.chain(",", term.argument(1))
              .forEach(
                  each -> (each.is("=<", 2) ? instConstraints : universalConstraints).add(each));
      default -> purity = purity.worse(Syntax.purity(term).purity());
    }
    return term.argument(0);
  }

  /** The name that the declaration is about, if that much can be told. */
  Optional<String> name() {
    return Application.of(head.is("=", 2) ? head.argument(0) : head)
        .map(each -> each.name().name());
  }
}
