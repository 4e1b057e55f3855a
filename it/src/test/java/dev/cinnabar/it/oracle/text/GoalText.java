package dev.cinnabar.it.oracle.text;

import dev.cinnabar.it.oracle.syntax.Goal;
import dev.cinnabar.it.oracle.syntax.Signature;
import dev.cinnabar.it.oracle.syntax.Term;
import dev.cinnabar.it.oracle.syntax.Term.Variable;
import dev.cinnabar.it.oracle.syntax.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Writes goals. Those of a grammar rule have their {@code hidden} state threaded by the DCG. */
record GoalText(TermText terms, StateForm states, Optional<Variable> hidden) {
  GoalText(TermText terms, StateForm states) {
    this(terms, states, Optional.empty());
  }

  static String indented(String text) {
    return "    " + text.replace("\n", "\n    ");
  }

  private static String bracketed(String text) {
    return "(\n" + indented(text) + "\n)";
  }

  private boolean prefers(String question) {
    return terms.naming().style().prefers(question);
  }

  /** The text can stand as a conjunct. */
  String of(Goal goal) {
    if (hidden.filter(state -> !goal.touches(state)).isPresent()
        && (!hasBranches(goal) || prefers("braces around branches"))) {
      return "{ " + new GoalText(terms, states).unbracketed(goal) + " }";
    }
    return hasBranches(goal) ? bracketed(unbracketed(goal)) : unbracketed(goal);
  }

  private static boolean hasBranches(Goal goal) {
    return goal instanceof Goal.Disjunction
        || goal instanceof Goal.Switch
        || goal instanceof Goal.IfThenElse
        || goal instanceof Goal.Parallel;
  }

  private String unbracketed(Goal goal) {
    if (goal instanceof Goal.Conjunction all) {
      return all.goals().isEmpty()
          ? "true"
          : all.goals().stream().map(this::of).collect(Collectors.joining(",\n"));
    } else if (goal instanceof Goal.Parallel all) {
      return all.goals().stream().map(this::of).collect(Collectors.joining("\n&\n"));
    } else if (goal instanceof Goal.Disjunction any) {
      return alternatives(
          goal, any.goals().stream().<Supplier<String>>map(each -> () -> of(each)).toList());
    } else if (goal instanceof Goal.Switch choice) {
      return alternatives(
          goal,
          choice.arms().stream()
              .<Supplier<String>>map(arm -> () -> match(choice, arm) + ",\n" + of(arm.goal()))
              .toList());
    } else if (goal instanceof Goal.IfThenElse branch) {
      return conditional(branch);
    } else if (goal instanceof Goal.Not not) {
      return (prefers("not") ? "not " : "\\+ ") + bracketed(states.aside(() -> of(not.goal())));
    } else if (goal instanceof Goal.Call call) {
      return call(call);
    }
    return onState(goal).or(() -> scope(goal)).orElseGet(() -> simple(goal));
  }

  private String alternatives(Goal whole, List<Supplier<String>> branches) {
    return String.join("\n;\n", states.branches(whole, branches));
  }

  private String match(Goal.Switch choice, Goal.Arm arm) {
    String text =
        arm.patterns().stream()
            .map(pattern -> choice.subject().name() + " = " + terms.pattern(pattern))
            .collect(Collectors.joining(" ; "));
    return (hidden.isPresent() ? "{ %s }" : arm.patterns().size() > 1 ? "( %s )" : "%s")
        .formatted(text);
  }

  private String conditional(Goal.IfThenElse branch) {
    boolean isArrow = prefers("arrows");
    List<String> parts =
        states.branches(
            branch,
            List.of(
                () ->
                    of(branch.condition()) + (isArrow ? "\n->\n" : "\nthen\n") + of(branch.then()),
                () -> of(branch.otherwise())));
    return (isArrow ? "%s\n;\n%s" : "if %s\nelse\n%s").formatted(parts.get(0), parts.get(1));
  }

  private String call(Goal.Call call) {
    Signature callee = call.callee();
    Naming naming = terms.naming();
    List<String> arguments = new ArrayList<>(terms.of(call.inputs()));
    if (naming.isFunction(callee)) {
      return call.outputs().get(0).name() + " = " + TermText.applied(naming.of(callee), arguments);
    }
    arguments.addAll(terms.of(call.outputs()));
    for (int at = 0; at < callee.states().size() && !naming.hasMutables(); at++) {
      Variable state = callee.states().get(at);
      if (!call.passesStates()) {
        arguments.addAll(terms.of(List.of(call.initial().get(at), call.last().get(at))));
      } else if (!hidden.equals(Optional.of(state))) {
        arguments.addAll(states.pass(state));
      }
    }
    String text = TermText.applied(naming.of(callee), arguments);
    return naming.isImpure(callee) ? impure(call, "impure " + text) : text;
  }

  private String impure(Goal.Call call, String bare) {
    String text = bare;
    for (int at = 0; at < call.initial().size(); at++) {
      text =
          new Mutables(terms.naming())
              .around(
                  text,
                  call.callee().states().get(at),
                  terms.of(call.initial().get(at)),
                  call.last().get(at).name());
    }
    return call.passesStates() ? text : "promise_pure " + bracketed(text);
  }

  /** In a grammar rule, these are left only if they are on its hidden state. */
  private Optional<String> onState(Goal goal) {
    boolean isHidden = hidden.isPresent();
    if (goal instanceof Goal.Get get) {
      String output = get.output().name();
      String field = selector(get.field());
      return Optional.of(
          !isHidden
              ? states.get(get.state(), field, output)
              : field.isEmpty() ? "=(" + output + ")" : output + " =" + field.strip());
    } else if (goal instanceof Goal.Put put) {
      String value = terms.of(put.value());
      String field = selector(put.field());
      return Optional.of(
          !isHidden
              ? states.put(put.state(), field, value)
              : field.isEmpty() ? ":=(" + value + ")" : field.strip() + " := " + value);
    } else if (goal instanceof Goal.Take take) {
      String output = take.output().name();
      return Optional.of(isHidden ? "[" + output + "]" : states.take(take.state(), output));
    }
    return Optional.empty();
  }

  private static String selector(Optional<Integer> field) {
    return field.map(at -> " ^ " + Vocabulary.fieldName(at)).orElse("");
  }

  private Optional<String> scope(Goal goal) {
    if (goal instanceof Goal.Exists exists) {
      List<String> forms =
          List.of("some [%s] %s", "not ( all [%s] not %s )", "( if %2$s then true else fail )");
      String form =
          exists.mayBeNegated() ? terms.naming().style().among("some", forms) : forms.get(0);
      return Optional.of(form.formatted(exists.local().name(), bracketed(of(exists.goal()))));
    } else if (goal instanceof Goal.CommittedChoice choice) {
      return Optional.of(
          "promise_equivalent_solutions %s %s"
              .formatted(terms.of(choice.outputs()), bracketed(of(choice.goal()))));
    } else if (goal instanceof Goal.Solutions search) {
      String query =
          "(pred(%s::out) is nondet :-\n%s\n)"
              .formatted(TermText.typed(search.element()), indented(of(search.goal())));
      return Optional.of(
          (prefers("solutions as a function") ? "%2$s = solutions(%1$s)" : "solutions(%s, %s)")
              .formatted(query, TermText.typed(search.list())));
    } else if (goal instanceof Goal.Try guarded) {
      return Optional.of(
          "try [] %s\nthen %s\nelse %s\ncatch %s -> %s"
              .formatted(
                  bracketed(of(guarded.attempt())),
                  bracketed(of(guarded.then())),
                  bracketed(of(guarded.otherwise())),
                  TermText.typed(guarded.caught()),
                  bracketed(of(guarded.handler()))));
    }
    return Optional.empty();
  }

  private String simple(Goal goal) {
    if (goal instanceof Goal.Assign assign) {
      return (prefers("results on the right") ? "%2$s = %1$s" : "%s = %s")
          .formatted(assign.variable().name(), terms.of(assign.term()));
    } else if (goal instanceof Goal.Test test) {
      return terms.of(test.test(), "");
    } else if (goal instanceof Goal.Generate generate) {
      return terms.of(generate.generator(), generate.output().name());
    } else if (goal instanceof Goal.Throw raise) {
      return "throw(" + terms.of(raise.exception()) + ")";
    } else if (goal instanceof Goal.NewUnknown made) {
      return "logic_var.init(" + TermText.typed(made.unknown()) + ")";
    } else if (goal instanceof Goal.Settle settle) {
      return TermText.applied(
          "settle", terms.of(List.of(settle.unknown(), settle.fallback(), settle.output())));
    }
    Goal.Constrain posted = (Goal.Constrain) goal;
    String form =
        switch (posted.relation()) {
          case EQUAL -> "%s = %s";
          case DIFFERENT -> "dif(%s, %s)";
          case FOLLOWS -> "follows(%s, %s)";
        };
    return form.formatted(side(posted.left()), side(posted.right()));
  }

  private String side(List<Term> operands) {
    List<String> texts =
        operands.stream()
            .map(
                each -> each instanceof Variable ? terms.of(each) : "known(" + terms.of(each) + ")")
            .toList();
    return texts.size() == 1 ? texts.get(0) : texts.toString();
  }
}
