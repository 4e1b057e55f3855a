package dev.cinnabar.it.oracle;

import dev.cinnabar.it.oracle.meaning.Evaluator;
import dev.cinnabar.it.oracle.random.Choices;
import dev.cinnabar.it.oracle.random.RandomProgram;
import dev.cinnabar.it.oracle.syntax.Program;
import dev.cinnabar.it.oracle.syntax.Vocabulary;
import dev.cinnabar.it.oracle.text.Style;
import java.util.SortedMap;

/** A program in one form, with the choices that made it and the answer to each of its queries. */
record Trial(Choices.Tree tree, Program program, SortedMap<Integer, String> answers, Style style) {
  static Trial of(Choices choices, Vocabulary vocabulary, Style style) {
    Program program = RandomProgram.of(choices, vocabulary);
    return new Trial(choices.tree(), program, Evaluator.answers(program), style);
  }

  Trial in(Style other) {
    return new Trial(tree, program, answers, other);
  }
}
