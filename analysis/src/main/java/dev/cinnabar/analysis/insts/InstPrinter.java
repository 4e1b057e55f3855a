package dev.cinnabar.analysis.insts;

import dev.cinnabar.frontend.mode.Uniqueness;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes an inst as a user would, cut short so that a message stays on one line. */
public final class InstPrinter {
  private static final int DEPTH = 3;
  private static final int ALTERNATIVES = 5;

  private final Set<InstTree> enclosing = new HashSet<>();

  private InstPrinter() {}

  static String print(InstTree inst) {
    return new InstPrinter().inst(inst);
  }

  /** A parenthesised list of modes. */
  public static String print(List<ArgumentMode> modes) {
    return new InstPrinter().modes(modes);
  }

  private String inst(InstTree inst) {
    if (!inst.variables().isEmpty()) {
      return inst.variables().iterator().next().toString();
    } else if (enclosing.size() == DEPTH || !enclosing.add(inst)) {
      return inst.alternatives().isEmpty() && inst.closure() == null ? root(inst) : "...";
    }
    ClosureInst closure = inst.closure();
    String text = closure == null ? root(inst) : closure(closure, inst.kind());
    enclosing.remove(inst);
    return text;
  }

  private String root(InstTree inst) {
    boolean shared = inst.uniqueness() == Uniqueness.SHARED;
    String uniqueness = inst.uniqueness().name().toLowerCase(Locale.ROOT);
    return switch (inst.kind()) {
      case FREE -> "free";
      case NOT_REACHED -> "not_reached";
      case GROUND -> shared ? "ground" : uniqueness;
      case ANY -> shared ? "any" : uniqueness + "_any";
      case BOUND -> (shared ? "bound" : uniqueness) + "(" + alternatives(inst) + ")";
    };
  }

  private String alternatives(InstTree inst) {
    String shown =
        inst.alternatives().entrySet().stream()
            .limit(ALTERNATIVES)
            .map(each -> each.getKey().applied(each.getValue().stream().map(this::inst).toList()))
            .collect(Collectors.joining(" ; "));
    return inst.alternatives().size() > ALTERNATIVES ? shown + " ; ..." : shown;
  }

  private String closure(ClosureInst closure, InstTree.Kind kind) {
    List<ArgumentMode> modes = closure.scheme().modes();
    int arity = closure.kind().arity(modes.size());
    return (kind == InstTree.Kind.ANY ? "any_" : "")
        + closure.kind().keyword()
        + (arity == 0 ? "" : modes(modes.subList(0, arity)))
        + (arity == modes.size() ? "" : " = " + mode(modes.get(arity)))
        + " is "
        + closure.determinism();
  }

  private String modes(List<ArgumentMode> modes) {
    return modes.stream().map(this::mode).collect(Collectors.joining(", ", "(", ")"));
  }

  private String mode(ArgumentMode mode) {
    String before = inst(mode.before());
    String after = inst(mode.after());
    return switch (before + " >> " + after) {
      case "ground >> ground" -> "in";
      case "free >> ground" -> "out";
      case "unique >> clobbered" -> "di";
      case "unique >> unique" -> "ui";
      case "free >> unique" -> "uo";
      case "mostly_unique >> mostly_clobbered" -> "mdi";
      case "mostly_unique >> mostly_unique" -> "mui";
      case "free >> mostly_unique" -> "muo";
      case "free >> free" -> "unused";
      default -> {
        if (before.equals(after)) {
          yield "in(" + after + ")";
        }
        yield mode.before().isFree() ? "out(" + after + ")" : before + " >> " + after;
      }
    };
  }
}
