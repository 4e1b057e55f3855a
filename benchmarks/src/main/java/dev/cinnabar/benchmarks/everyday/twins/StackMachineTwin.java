package dev.cinnabar.benchmarks.everyday.twins;

import java.util.Arrays;
import java.util.List;

/** The twin of {@code stack_machine.m}. */
public final class StackMachineTwin {
  public enum Opcode {
    PUSH,
    LOAD,
    STORE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    JUMP,
    JUMP_IF_ZERO
  }

  /** The operand is a constant, the number of a register, the target of a jump, or unused. */
  public record Instruction(Opcode opcode, int operand) {}

  private final long[] registers = new long[3];
  private long[] stack = new long[16];
  private int depth;
  private int counter;
  private long steps;

  private StackMachineTwin() {}

  public static List<Long> run(List<Instruction> instructions) {
    Instruction[] code = instructions.toArray(Instruction[]::new);
    StackMachineTwin machine = new StackMachineTwin();
    while (machine.counter < code.length) {
      machine.steps++;
      machine.execute(code[machine.counter++]);
    }
    return List.of(machine.registers[0], machine.registers[1], machine.registers[2], machine.steps);
  }

  private void execute(Instruction instruction) {
    switch (instruction.opcode) {
      case PUSH -> push(instruction.operand);
      case LOAD -> push(registers[instruction.operand]);
      case STORE -> registers[instruction.operand] = pop();
      case ADD -> push(pop() + pop());
      case MULTIPLY -> push(pop() * pop());
      case SUBTRACT -> {
        long right = pop();
        push(pop() - right);
      }
      case DIVIDE -> {
        long right = pop();
        push(pop() / right);
      }
      case REMAINDER -> {
        long right = pop();
        push(pop() % right);
      }
      case JUMP -> counter = instruction.operand;
      case JUMP_IF_ZERO -> {
        if (pop() == 0) {
          counter = instruction.operand;
        }
      }
    }
  }

  private void push(long value) {
    if (depth == stack.length) {
      stack = Arrays.copyOf(stack, 2 * depth);
    }
    stack[depth++] = value;
  }

  private long pop() {
    if (depth == 0) {
      throw new IllegalStateException("the stack is empty");
    }
    return stack[--depth];
  }
}
