package dev.cinnabar.lowering.inspect;

import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.parser.TermPrinter;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.symbol.ProcedureId;
import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.frontend.type.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays out the text of goals, given that of their parts. No text ends in a line break. */
final class GoalLayout {
  private static final String INDENT = "    ";

  private GoalLayout() {}

  /** A declaration and a clause. */
  static String procedure(
      ProcedureId id,
      List<Variable> parameters,
      List<Flow> flows,
      @Nullable Determinism determinism,
      String body) {
    List<String> typed =
        IntStream.range(0, parameters.size())
            .mapToObj(at -> withFlow(parameters.get(at).type(), flows.get(at)))
            .toList();
    String name = TermPrinter.printName(id.predicate().name()) + modeOf(id);
    CallableKind kind = id.predicate().kind();
    return ":- %s %s%s.\n%s :-\n%s.\n"
        .formatted(
            kind.keyword(),
            head(kind, name, typed),
            is(determinism),
            head(kind, name, parameters),
            indent(body));
  }

  static String call(ProcedureId callee, List<Variable> arguments) {
    return head(callee.predicate().kind(), nameOf(callee), arguments);
  }

  static String curry(Variable variable, ProcedureId callee, List<Variable> arguments) {
    return variable + " := " + applied(nameOf(callee), arguments);
  }

  static String closureCall(Variable closure, List<Variable> arguments) {
    return applied("call", Terms.append(List.of(closure), arguments));
  }

  static String lambda(
      Variable variable,
      List<Variable> parameters,
      List<Flow> flows,
      @Nullable Determinism determinism,
      String body) {
    List<String> moded =
        IntStream.range(0, parameters.size())
            .mapToObj(at -> withFlow(parameters.get(at), flows.get(at)))
            .toList();
    return enclosed(variable + " := (" + applied("pred", moded) + is(determinism) + " :-", body);
  }

  static String conjunction(List<String> goals) {
    return goals.isEmpty() ? "true" : String.join(",\n", goals);
  }

  static String disjunction(String remark, List<String> goals) {
    return goals.isEmpty() ? "fail" : separated(remark, ";", goals);
  }

  static String parallel(List<String> goals) {
    return separated("", "&", goals);
  }

  static String switchOn(
      Variable variable, boolean isComplete, List<List<Functor>> functors, List<String> arms) {
    List<String> cases = new ArrayList<>();
    for (List<Functor> each : functors) {
      String labels =
          each.stream()
              .map(functor -> nameOf(functor) + (functor.arity() == 0 ? "" : "/" + functor.arity()))
              .collect(Collectors.joining(", "));
      cases.add("% case " + labels + "\n" + arms.get(cases.size()));
    }
    return separated(
        (isComplete ? "complete" : "incomplete") + " switch on " + variable, ";", cases);
  }

  static String ifThenElse(List<String> parts) {
    return sections(List.of("( if", "then", "else"), parts);
  }

  static String tryGoal(Variable thrown, List<String> parts) {
    return sections(List.of("( try", "then", "else", "catch_any " + thrown + " ->"), parts);
  }

  /** A goal in parentheses after a keyword, such as {@code not}. */
  static String scope(String keyword, String goal) {
    return enclosed(keyword + " (", goal);
  }

  static String term(Functor functor, List<?> arguments) {
    if (functor instanceof Functor.Tuple) {
      return "{" + joined(arguments) + "}";
    }
    return functor.key().equals("[|]") && arguments.size() == 2
        ? "[" + arguments.get(0) + " | " + arguments.get(1) + "]"
        : applied(nameOf(functor), arguments);
  }

  static String applied(String name, List<?> arguments) {
    return arguments.isEmpty() ? name : name + "(" + joined(arguments) + ")";
  }

  static String withFlow(Object argument, Flow flow) {
    return argument + "::" + flow.name().toLowerCase(Locale.ROOT);
  }

  private static String head(CallableKind kind, String name, List<?> arguments) {
    int arity = kind.arity(arguments.size());
    return applied(name, arguments.subList(0, arity))
        + (arity < arguments.size() ? " = " + arguments.get(arity) : "");
  }

  private static String nameOf(ProcedureId id) {
    return id.predicate().module()
        + "."
        + TermPrinter.printName(id.predicate().name())
        + modeOf(id);
  }

  private static String modeOf(ProcedureId id) {
    return id.mode() == 0 ? "" : "#mode" + id.mode();
  }

  private static String nameOf(Functor functor) {
    if (!(functor instanceof Functor.Primitive primitive)) {
      return TermPrinter.printName(functor.key());
    } else if (primitive.literal() instanceof Literal.StringValue string) {
      return TermPrinter.printString(string.value());
    }
    return primitive.literal() instanceof Literal.CharacterValue
        ? TermPrinter.printName(functor.key())
        : functor.key();
  }

  private static String is(@Nullable Determinism determinism) {
    return determinism == null ? "" : " is " + determinism;
  }

  private static String separated(String remark, String separator, List<String> parts) {
    return parts.stream()
        .map(GoalLayout::indent)
        .collect(
            Collectors.joining(
                "\n" + separator + "\n", remark.isEmpty() ? "(\n" : "( % " + remark + "\n", "\n)"));
  }

  private static String sections(List<String> titles, List<String> parts) {
    return IntStream.range(0, parts.size())
        .mapToObj(at -> titles.get(at) + "\n" + indent(parts.get(at)))
        .collect(Collectors.joining("\n", "", "\n)"));
  }

  private static String enclosed(String opening, String goal) {
    return sections(List.of(opening), List.of(goal));
  }

  private static String indent(String text) {
    return INDENT + text.replace("\n", "\n" + INDENT);
  }

  private static String joined(List<?> items) {
    return items.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
