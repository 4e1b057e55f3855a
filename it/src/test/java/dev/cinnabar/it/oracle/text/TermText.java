package dev.cinnabar.it.oracle.text;

import dev.cinnabar.it.oracle.syntax.Term;
import dev.cinnabar.it.oracle.syntax.Type;
import dev.cinnabar.it.oracle.syntax.Vocabulary;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes terms, each so that it can stand as an operand of anything. */
record TermText(Vocabulary vocabulary, Naming naming) {
  private static final Pattern OPERAND = Pattern.compile("\\$(\\d)");

  static String typed(Term.Variable variable) {
    return "(" + variable.name() + " : " + variable.type() + ")";
  }

  static String applied(String name, List<String> arguments) {
    return arguments.isEmpty() ? name : name + "(" + String.join(", ", arguments) + ")";
  }

  List<String> of(List<? extends Term> terms) {
    return terms.stream().map(this::of).toList();
  }

  String of(Term term) {
    if (term instanceof Term.Variable variable) {
      return variable.name();
    } else if (term instanceof Term.Literal literal) {
      return literal.text();
    } else if (term instanceof Term.Construct made) {
      return constructed(made);
    } else if (term instanceof Term.Apply apply) {
      return of(apply, "");
    } else if (term instanceof Term.Call call) {
      return applied(naming.of(call.callee()), of(call.arguments()));
    } else if (term instanceof Term.Conditional branch) {
      return (naming.style().prefers("arrows in terms")
              ? "( %s -> %s ; %s )"
              : "( if %s then %s else %s )")
          .formatted(goals().of(branch.condition()), of(branch.then()), of(branch.otherwise()));
    } else if (term instanceof Term.Lambda lambda) {
      return lambda.parameters().stream()
          .map(TermText::typed)
          .collect(Collectors.joining(", ", "(func(", ") = " + of(lambda.result()) + ")"));
    }
    Term.Filter filter = (Term.Filter) term;
    return "(pred(%s::in) is semidet :- %s)"
        .formatted(typed(filter.parameter()), goals().of(filter.test()));
  }

  private String constructed(Term.Construct made) {
    if (made.constructor().name().equals("[|]")) {
      return "[" + elements(made) + "]";
    }
    String text = made.constructor().applyTo(of(made.arguments()));
    return isAmbiguous(made.type(), made.constructor().name())
        ? "(" + text + " : " + made.type() + ")"
        : text;
  }

  private String elements(Term.Construct cell) {
    String head = of(cell.arguments().get(0));
    if (cell.arguments().get(1) instanceof Term.Construct tail) {
      return tail.arguments().isEmpty() ? head : head + ", " + elements(tail);
    }
    return head + " | " + of(cell.arguments().get(1));
  }

  /** The variable that is matched gives a pattern its type. */
  String pattern(Term pattern) {
    return pattern instanceof Term.Construct shape
        ? shape.constructor().applyTo(shape.arguments().stream().map(this::pattern).toList())
        : of(pattern);
  }

  String of(Term.Apply apply, String output) {
    List<String> spellings = apply.operator().spellings();
    List<String> operands = of(apply.arguments());
    return OPERAND
        .matcher(naming.style().among(spellings.get(0), spellings))
        .replaceAll(
            found -> {
              int place = Integer.parseInt(found.group(1));
              return Matcher.quoteReplacement(place == 0 ? output : operands.get(place - 1));
            });
  }

  private GoalText goals() {
    return new GoalText(this, new StateVariables());
  }

  private boolean isAmbiguous(Type type, String constructor) {
    return List.of("[]", "no").contains(constructor)
        || vocabulary.union(type).filter(union -> !type.arguments().isEmpty()).isPresent()
        || vocabulary.unions().stream()
            .filter(union -> union.supertype().isPresent())
            .flatMap(union -> union.constructors().stream())
            .anyMatch(each -> each.name().equals(constructor));
  }
}
