package dev.cinnabar.benchmarks.everyday;

import dev.cinnabar.benchmarks.everyday.twins.StackMachineTwin.Instruction;
import dev.cinnabar.benchmarks.everyday.twins.StackMachineTwin.Opcode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** The stack machine's input: code that counts the Collatz steps of a run of numbers. */
final class CollatzCode {
  /** Register 0 is the starting number, 1 is the present one, and 2 is the count. */
  @SuppressWarnings("InlineFormatString") // It is a program, and reads better apart.
  private static final String ASSEMBLY =
      """
      push %d; store 0
      next: load 0; store 1
      step: load 1; push 1; subtract; jump_if_zero done
      load 2; push 1; add; store 2
      load 1; push 2; remainder; jump_if_zero even
      load 1; push 3; multiply; push 1; add; store 1; jump step
      even: load 1; push 2; divide; store 1; jump step
      done: load 0; push 1; subtract; store 0
      load 0; push %d; subtract; jump_if_zero end
      jump next
      end: push 0
      """;

  private CollatzCode() {}

  static List<Instruction> make(Random random) {
    int lowest = 1000 + random.nextInt(1000);
    Map<String, Integer> labels = new HashMap<>();
    List<String[]> statements = new ArrayList<>();
    for (String statement :
        String.format(Locale.ROOT, ASSEMBLY, lowest + 400, lowest).strip().split("; |\n", -1)) {
      String[] parts = statement.split(": ", -1);
      if (parts.length == 2) {
        labels.put(parts[0], statements.size());
      }
      statements.add(parts[parts.length - 1].split(" "));
    }
    return statements.stream().map(words -> assemble(words, labels)).toList();
  }

  private static Instruction assemble(String[] words, Map<String, Integer> labels) {
    String operand = words.length == 2 ? words[1] : "0";
    Integer target = labels.get(operand);
    return new Instruction(
        Opcode.valueOf(words[0].toUpperCase(Locale.ROOT)),
        target == null ? Integer.parseInt(operand) : target);
  }
}
