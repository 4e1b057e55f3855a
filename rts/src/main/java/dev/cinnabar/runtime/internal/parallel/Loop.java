package dev.cinnabar.runtime.internal.parallel;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.runtime.Workers;
import dev.cinnabar.runtime.internal.Closure;
import dev.cinnabar.runtime.internal.UntypedClosure;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A recursion through the last conjunct. The calling thread makes the turns, and forks the other
 * conjuncts of each. What a turn has to do after its recursive call waits on the heap.
 *
 * <p>As a closure, it takes a closure for the turns, and gives the outputs of the outermost.
 */
public final class Loop extends Fork implements Closure {
  private static final int TASKS_FOR_EACH_WORKER = 8;

  private final int outputCount;
  private final int window = TASKS_FOR_EACH_WORKER * Workers.count();
  private final Deque<Closure> deferred = new ArrayDeque<>();

  /** Stands for the turns still to be made, which come after every task so far. */
  private final Task rest = new Task(null);

  private @Nullable Object result;

  public Loop(int outputCount) {
    this.outputCount = outputCount;
  }

  @Override
  public Task addTask() {
    if (tasks.size() == window) {
      joinUntil(window / 2);
    }
    Task task = super.addTask();
    task.standBeside(rest);
    return task;
  }

  public void start(Task task) {
    rest.follow(task);
    Scheduler.offer(task);
  }

  /** Adds a closure from the outputs of a turn's recursive call to those of the turn. */
  public void defer(Closure remainder) {
    deferred.push(remainder);
  }

  @Override
  public @Nullable Object call(Object turns) {
    rest.run((Closure.Of0) () -> result = ((Closure) turns).call());
    joinUntil(0);
    rest.join();
    while (!deferred.isEmpty()) {
      result = UntypedClosure.apply(deferred.pop(), spread(requireNonNull(result)));
    }
    return result;
  }

  private Object[] spread(Object outputs) {
    return switch (outputCount) {
      case 0 -> new Object[0];
      case 1 -> new Object[] {outputs};
      default -> (Object[]) outputs;
    };
  }
}
