package dev.cinnabar.it.oracle.text;

import dev.cinnabar.it.oracle.syntax.Definition;
import dev.cinnabar.it.oracle.syntax.Determinism;
import dev.cinnabar.it.oracle.syntax.Goal;
import dev.cinnabar.it.oracle.syntax.Signature;
import dev.cinnabar.it.oracle.syntax.Term;
import dev.cinnabar.it.oracle.syntax.Term.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes one definition: as a clause or several, with its states in one of their forms. */
record DefinitionText(Definition definition, TermText terms) {
  private static final Pattern VARIABLE = Pattern.compile("\\bV\\d+\\b");

  private enum Threading {
    NUMBERED,
    STATE_VARIABLES,
    GRAMMAR
  }

  private Signature signature() {
    return definition.signature();
  }

  private Naming naming() {
    return terms.naming();
  }

  private boolean prefers(String question) {
    return naming().style().prefers(question + " for " + signature().name());
  }

  private String head(List<String> arguments) {
    int last = arguments.size() - 1;
    String name = naming().of(signature());
    return naming().isFunction(signature())
        ? TermText.applied(name, arguments.subList(0, last)) + " = " + arguments.get(last)
        : TermText.applied(name, arguments);
  }

  /** The type and the mode of each argument. */
  private List<String> parameters() {
    List<String> all = new ArrayList<>();
    signature().inputs().forEach(type -> all.add("(" + type + "::in)"));
    signature().outputs().forEach(type -> all.add("(" + type + "::out)"));
    for (Variable state : naming().hasMutables() ? List.<Variable>of() : signature().states()) {
      all.addAll(List.of("(" + state.type() + "::in)", "(" + state.type() + "::out)"));
    }
    return all;
  }

  String declaration() {
    return ":- %s%s %s is %s%s%s.\n"
        .formatted(
            naming().isImpure(signature()) ? "impure " : "",
            naming().isFunction(signature()) ? "func" : "pred",
            head(parameters()),
            signature().kind() == Signature.Kind.COMMITTED ? "cc_" : "",
            signature().determinism().name().toLowerCase(Locale.ROOT),
            signature().isPolymorphic() ? " <= thing(T)" : "");
  }

  /** None of these but {@code minimal_model} changes what the definition means. */
  String pragma(boolean mayMemo) {
    List<String> pragmas = new ArrayList<>(List.of("", "", "", "", "inline", "no_inline"));
    if (signature().hasMinimalModel()) {
      pragmas = List.of("minimal_model");
    } else if (mayMemo && !naming().isImpure(signature())) {
      pragmas.addAll(List.of("memo", "memo", "memo", "memo", "loop_check"));
    }
    String pragma = naming().style().among("a pragma for " + signature().name(), pragmas);
    int arity = parameters().size() - (naming().isFunction(signature()) ? 1 : 0);
    return pragma.isEmpty()
        ? ""
        : ":- pragma %s(%s/%d).\n".formatted(pragma, naming().of(signature()), arity);
  }

  String clauses() {
    Goal body = definition.body();
    // Clauses bind the states, so they are not pruned as a disjunction without outputs is.
    boolean isPruned =
        signature().determinism() != Determinism.NONDET && !signature().states().isEmpty();
    if (body instanceof Goal.Disjunction any && !isPruned && prefers("clauses")) {
      return any.goals().stream().map(each -> clause(Map.of(), each)).collect(Collectors.joining());
    } else if (body instanceof Goal.Switch choice && prefers("clauses")) {
      StringBuilder text = new StringBuilder();
      for (Goal.Arm arm : choice.arms()) {
        arm.patterns()
            .forEach(each -> text.append(clause(Map.of(choice.subject(), each), arm.goal())));
      }
      return text.toString();
    }
    return clause(Map.of(), body);
  }

  private String clause(Map<Variable, Term> patterns, Goal whole) {
    List<Goal> goals = new ArrayList<>(whole.conjuncts());
    Map<Variable, String> inHead = new HashMap<>();
    while (prefers("results in the head")
        && !goals.isEmpty()
        && goals.get(goals.size() - 1) instanceof Goal.Assign last
        && definition.outputs().contains(last.variable())) {
      inHead.put(last.variable(), terms.of(last.term()));
      goals.remove(goals.size() - 1);
    }
    Goal body = Goal.all(goals);
    GoalText form = form();
    String text = form.of(body);
    String uses = text + inHead.values();
    patterns.forEach((input, pattern) -> inHead.put(input, terms.pattern(pattern)));
    List<String> arguments = new ArrayList<>();
    for (List<Variable> group : List.of(definition.inputs(), definition.outputs())) {
      group.forEach(each -> arguments.add(argument(each, inHead.get(each), uses)));
    }
    signature().states().stream()
        .filter(state -> !form.hidden().equals(Optional.of(state)))
        .forEach(state -> arguments.addAll(form.states().inHead(state, body.touches(state))));
    boolean isRule = form.hidden().isPresent();
    String neck = isRule ? " -->\n" : " :-\n";
    return withoutSingletons(
        head(arguments)
            + (goals.isEmpty() && !isRule ? "" : neck + GoalText.indented(text))
            + ".\n");
  }

  private static String withoutSingletons(String clause) {
    Map<String, Long> counts =
        VARIABLE
            .matcher(clause)
            .results()
            .collect(Collectors.groupingBy(MatchResult::group, Collectors.counting()));
    return VARIABLE.matcher(clause).replaceAll(name -> counts.get(name.group()) > 1 ? "$0" : "_");
  }

  private static String argument(Variable variable, String term, String uses) {
    if (term == null) {
      return variable.name();
    }
    return Pattern.compile(variable.name() + "\\b").matcher(uses).find()
        ? variable.name() + " @ " + term
        : term;
  }

  private GoalText form() {
    List<Variable> states = signature().states();
    if (naming().hasMutables() || states.isEmpty()) {
      return new GoalText(terms, new Mutables(naming()));
    }
    return switch (naming().style().among(signature().name(), List.of(Threading.values()))) {
      case NUMBERED -> new GoalText(terms, new NumberedStates(states));
      case STATE_VARIABLES -> new GoalText(terms, new StateVariables());
      case GRAMMAR ->
          new GoalText(terms, new StateVariables(), Optional.of(states.get(states.size() - 1)));
    };
  }
}
