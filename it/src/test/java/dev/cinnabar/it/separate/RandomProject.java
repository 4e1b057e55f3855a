package dev.cinnabar.it.separate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Modules that import each other in a ring, and use each other's types, modes, insts, instances and
 * clauses.
 */
final class RandomProject {
  /** One way in which a module can be changed. Each is a number that its text depends on. */
  enum Aspect {
    SMALL_CLAUSE,
    LARGE_CLAUSE,
    HIGHER_ORDER_CLAUSE,
    COMMENT_ABOVE,
    ORDER_OF_CONSTANTS,
    EXTRA_CONSTRUCTOR,
    FIELD_TYPE,
    HIDDEN_TYPE,
    ALIAS,
    MODE_DEFINITION,
    INST_DEFINITION,
    ORDER_OF_MODES,
    DETERMINISM,
    INLINING_PRAGMA,
    OBSOLETE_PRAGMA,
    MEMO_PRAGMA,
    MINIMAL_MODEL,
    TRAIL,
    MUTABLE,
    INSTANCE_ORDER,
    OVERLOAD,
    FACT_FILE,
    FOREIGN_CONSTANT,
    SUBMODULE,
    WARNING,
    MISTAKE,
    FILE
  }

  private final Path folder;
  private final List<Map<Aspect, Integer>> modules = new ArrayList<>();
  private final Random random;
  private final Deque<Aspect> untried = new ArrayDeque<>();
  private int mistaken = -1;

  RandomProject(Path folder, int size, long seed) throws IOException {
    this.folder = folder;
    this.random = new Random(seed);
    IntStream.range(0, size).forEach(index -> modules.add(new EnumMap<>(Aspect.class)));
    save();
  }

  /** Changes one aspect of one module, or mends the last mistake, and says what it did. */
  String edit() throws IOException {
    if (untried.isEmpty()) {
      List<Aspect> all = new ArrayList<>(List.of(Aspect.values()));
      Collections.shuffle(all, random);
      untried.addAll(all);
    }
    Aspect aspect = mistaken < 0 ? untried.remove() : Aspect.MISTAKE;
    int module = mistaken < 0 ? random.nextInt(modules.size()) : mistaken;
    mistaken = aspect == Aspect.MISTAKE && mistaken < 0 ? module : -1;
    return edit(module, aspect);
  }

  String edit(int module, Aspect aspect) throws IOException {
    modules.get(module).merge(aspect, 1, Integer::sum);
    save();
    return aspect + " of m" + module;
  }

  private void save() throws IOException {
    for (int index = 0; index < modules.size(); index++) {
      Text text = new Text(index);
      Files.writeString(folder.resolve("m" + index + ".m"), text.module());
      Files.writeString(
          folder.resolve("m" + index + ".facts"),
          "fact(1).\nfact(%d).\n".formatted(2 + text.of(Aspect.FACT_FILE)));
      Path extra = folder.resolve("extra" + index + ".m");
      if (text.isOn(Aspect.FILE)) {
        Files.writeString(
            extra,
            ":- module extra%d.\n:- interface.\n:- func bonus = int.\n:- implementation.\nbonus = %d.\n"
                .formatted(index, text.of(Aspect.FILE)));
      } else {
        Files.deleteIfExists(extra);
      }
    }
  }

  /** In the text, {@code #} is the number of the module and {@code @} that of the next. */
  private final class Text {
    private final int index;

    Text(int index) {
      this.index = index;
    }

    int of(Aspect aspect) {
      return modules.get(index).getOrDefault(aspect, 0);
    }

    boolean isOn(Aspect aspect) {
      return of(aspect) % 2 == 1;
    }

    String pick(Aspect aspect, String... choices) {
      return choices[of(aspect) % choices.length];
    }

    String module() {
      return (declarations() + clauses() + pragmas())
          .replace("#", "" + index)
          .replace("@", "" + (index + 1) % modules.size());
    }

    private String declarations() {
      return String.join(
          "\n",
          "% A comment.\n".repeat(of(Aspect.COMMENT_ABOVE)) + ":- module m#.",
          ":- interface.",
          ":- import_module io, list.",
          ":- pred main(io::di, io::uo) is det.",
          ":- type colour# ---> "
              + pick(Aspect.ORDER_OF_CONSTANTS, "red# ; green# ; blue#", "blue# ; red# ; green#")
              + ".",
          ":- type shape# ---> dot# ; box#(width# :: int, "
              + pick(Aspect.FIELD_TYPE, "int", "float", "string")
              + ")"
              + pick(Aspect.EXTRA_CONSTRUCTOR, "", " ; ring#(int)")
              + ".",
          ":- type secret#.",
          ":- type amount# == " + pick(Aspect.ALIAS, "int", "string", "list(int)") + ".",
          ":- inst warm# ---> " + pick(Aspect.INST_DEFINITION, "red#", "red# ; green#") + ".",
          ":- mode give# == " + pick(Aspect.MODE_DEFINITION, "out", "uo") + ".",
          ":- typeclass sized#(T) where [func size#(T) = int].",
          pick(Aspect.INSTANCE_ORDER, "", ":- instance sized#(int)."),
          ":- instance sized#(shape#).",
          pick(
              Aspect.OVERLOAD,
              "",
              ":- func small#(int, int) = int.\n:- func length(secret#) = int."),
          ":- func small#(int) = int.",
          ":- func large#(int) = int.",
          ":- func each#(func(T) = int, list(T)) = int.",
          ":- func sample# = shape#.",
          ":- func secret# = secret#.",
          ":- func amount# = amount#.",
          ":- func warm# = (colour#::out(warm#)) is det.",
          ":- pred seven#(int::give#) is det.",
          ":- pred shift#(int, int).",
          pick(
              Aspect.ORDER_OF_MODES,
              ":- mode shift#(in, out) is det.\n:- mode shift#(out, in) is det.",
              ":- mode shift#(out, in) is det.\n:- mode shift#(in, out) is det."),
          ":- pred fits#(int::in, int::out) is "
              + pick(Aspect.DETERMINISM, "semidet", "nondet")
              + ".",
          ":- pred reach#(int::out) is nondet.",
          pick(Aspect.OBSOLETE_PRAGMA, "", ":- pragma obsolete(sample#/0)."),
          ":- implementation.",
          ":- import_module m@, int, solutions, string" + pick(Aspect.FILE, "", ", extra#") + ".",
          ":- mode take# == give@.",
          ":- type secret# ---> "
              + pick(Aspect.HIDDEN_TYPE, "one# ; two#", "two# ; one#", "one# ; two# ; many#(int)")
              + ".",
          "");
    }

    private String clauses() {
      return String.join(
          "\n",
          pick(Aspect.INSTANCE_ORDER, "", ":- instance sized#(int) where [size#(N) = N]."),
          ":- instance sized#(shape#) where [size#(S) = ( if S = box#(W, _) then W else 0 )].",
          pick(Aspect.OVERLOAD, "", "small#(X, Y) = X + Y.\nlength(_) = 1."),
          "small#(X) = X + " + of(Aspect.SMALL_CLAUSE) + pick(Aspect.FILE, "", " + bonus") + ".",
          "large#(N) = Total :-",
          "    Text = string(sample@) ++ string(secret@) ++ string(amount@) ++ string(blue@),",
          "    ( if fits@(N, M), M > 2 then Fit = 1 else Fit = 0 ),",
          "    ( if warm@ = red@ then Heat = 1 else Heat = 0 ),",
          "    shift@(Back, N), seven(Seven), solutions(reach@, Reached),",
          pick(Aspect.WARNING, "", "    Unused = 1,"),
          "    Total = list.length(Reached) + string.length(Text) + Fit + Heat + Back + Seven + small@(N) + size@(sample@) + foreign#",
          "        + each@(func(X) = X * N, [1, 2, N]) + "
              + of(Aspect.LARGE_CLAUSE)
              + pick(Aspect.MISTAKE, "", " + \"text\"", "", " + missing")
              + ".",
          "each#(_, []) = " + of(Aspect.HIGHER_ORDER_CLAUSE) + ".",
          "each#(F, [X | Xs]) = F(X) + each#(F, Xs).",
          "sample# = box#(3, " + pick(Aspect.FIELD_TYPE, "4", "4.0", "\"4\"") + ").",
          "secret# = two#.",
          "amount# = " + pick(Aspect.ALIAS, "1", "\"1\"", "[1]") + ".",
          "warm# = red#.",
          "seven#(7).",
          ":- pred seven(int::take#) is det.",
          "seven(N) :- seven@(N).",
          "shift#(X, X + 1).",
          "fits#(N, M) :- N > 0, "
              + pick(Aspect.TRAIL, "", "promise_pure impure set_marks(N), ")
              + pick(Aspect.DETERMINISM, "M = N.", "( M = N ; M = N + 1 )."),
          "reach#(N) :- fact(N), N > 0.",
          "main(!IO) :- io.print_line(large#(3), !IO).",
          "");
    }

    private String pragmas() {
      return String.join(
          "\n",
          ":- pred fact(int::out) is multi.",
          ":- pragma fact_table(fact/1, \"m#.facts\").",
          ":- func foreign# = int.",
          index > 1
              ? "foreign# = 0."
              : ":- pragma foreign_proc(\"Java\", foreign# = (N::out), [promise_pure], \"N = jmercury.m1.LIMIT;\").",
          index != 1
              ? ""
              : ":- pragma foreign_code(\"Java\", \"public static final int LIMIT = "
                  + modules.stream()
                      .mapToInt(each -> each.getOrDefault(Aspect.FOREIGN_CONSTANT, 0))
                      .sum()
                  + ";\").",
          pick(
              Aspect.INLINING_PRAGMA,
              "",
              ":- pragma no_inline(func(small#/1)).",
              ":- pragma inline(large#/1)."),
          pick(Aspect.MEMO_PRAGMA, "", ":- pragma memo(secret#/0)."),
          pick(Aspect.MINIMAL_MODEL, "", ":- pragma minimal_model(reach#/1)."),
          pick(Aspect.TRAIL, "", ":- mutable(marks, int, 0, ground, [trailed])."),
          pick(Aspect.MUTABLE, "", ":- mutable(count, int, 0, ground, [untrailed])."),
          pick(
              Aspect.SUBMODULE,
              "",
              ":- module m#.part.\n:- interface.\n:- func part = int.\n:- implementation.\npart = small#(1).\n:- end_module m#.part."),
          "");
    }
  }
}
