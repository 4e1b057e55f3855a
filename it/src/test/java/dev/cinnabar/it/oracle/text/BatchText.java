package dev.cinnabar.it.oracle.text;

import dev.cinnabar.it.oracle.syntax.Definition;
import dev.cinnabar.it.oracle.syntax.Feature;
import dev.cinnabar.it.oracle.syntax.Goal;
import dev.cinnabar.it.oracle.syntax.Program;
import dev.cinnabar.it.oracle.syntax.Vocabulary;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes many programs as one, so that one compilation serves them all. It prints a line for each
 * query: the number of the program, that of the query, and the answer. Modules {@code upper} and
 * {@code lower} import each other, and a program is private to the first or is spread over both.
 */
public final class BatchText {
  public static final String MAIN = "batch.m";

  private record Module(String name, StringBuilder exported, StringBuilder hidden) {
    Module(String name) {
      this(name, new StringBuilder(), new StringBuilder());
    }
  }

  private final Vocabulary vocabulary;
  private final Module upper = new Module("upper");
  private final Module lower = new Module("lower");
  private final StringBuilder queries = new StringBuilder();
  private int programs;

  public BatchText(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  public void add(Program program, Style style, Collection<Integer> asked) {
    Naming naming = new Naming(programs++, style, program.features().contains(Feature.MUTABLES));
    TermText terms = new TermText(vocabulary, naming);
    for (Goal.Assign state : naming.hasMutables() ? program.states() : List.<Goal.Assign>of()) {
      upper.hidden.append(
          ":- mutable(%s, %s, %s, ground, []).\n"
              .formatted(
                  naming.mutable(state.variable()),
                  state.variable().type(),
                  terms.of(state.term())));
    }
    boolean isSpread = !naming.hasMutables() && style.prefers("several modules");
    for (Definition definition : program.definitions()) {
      DefinitionText text = new DefinitionText(definition, terms);
      boolean isEntry = definition.equals(program.entry());
      Module home =
          isSpread && style.prefers("lower " + definition.signature().name()) ? lower : upper;
      (isSpread || isEntry ? home.exported : home.hidden).append(text.declaration());
      home.hidden.append(text.pragma(program.features().contains(Feature.MEMO)));
      home.hidden.append(text.clauses()).append('\n');
    }
    queries.append(
        "    foldl(report(%d, %s), %s, !IO),\n"
            .formatted(naming.number(), naming.of(program.entry().signature()), asked));
  }

  /** The modules that hold the programs themselves. */
  public String definitions() {
    return text(upper, lower) + "\n" + text(lower, upper);
  }

  /** The text of each file, by its name. */
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("upper.m", text(upper, lower));
    files.put("lower.m", text(lower, upper));
    files.put("words.m", VocabularyText.of(vocabulary));
    files.put(
        MAIN,
        """
        :- module batch.
        :- interface.
        :- import_module io.
        :- pred main(io::di, io::uo) is cc_multi.
        :- implementation.
        :- import_module exception, list, lower, solutions, string, upper.

        main(!IO) :-
        %s    true.

        :- pred report(int::in, pred(int, string)::in(pred(in, out) is nondet), int::in,
            io::di, io::uo) is cc_multi.
        report(Program, Entry, Query, !IO) :-
            ( try [] solutions((pred(Found::out) is nondet :- Entry(Query, Found)), All)
            then Answer = join_list(" ; ", All)
            catch Number -> Answer = "threw " ++ from_int(Number)
            catch_any Other -> Answer = "crashed: " ++ string(Other)
            ),
            io.format("%%d %%d %%s\\n", [i(Program), i(Query), s(Answer)], !IO).
        """
            .formatted(queries));
    return files;
  }

  private String text(Module module, Module other) {
    return """
        :- module %s.
        :- interface.
        :- import_module words, %s.
        %s
        :- implementation.
        :- import_module %s.

        %s"""
        .formatted(
            module.name,
            VocabularyText.imports(vocabulary),
            module.exported,
            other.name,
            module.hidden);
  }
}
