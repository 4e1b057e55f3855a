package dev.cinnabar.runtime.internal.parallel;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.runtime.internal.Closure;
import java.util.ArrayDeque;
import java.util.Deque;

/** The tasks that one conjunction, or one recursion through conjunctions, has not yet joined. */
public sealed class Fork permits Loop {
  final Deque<Task> tasks = new ArrayDeque<>();

  public Task addTask() {
    Task task = new Task(tasks.peekLast());
    tasks.add(task);
    return task;
  }

  /** Runs the first task here and offers the others. */
  public final void runAll() {
    Task first = tasks.element();
    // Claimed before the others start, since one that took it could not go on at its signal.
    Closure goal = requireNonNull(first.claim());
    tasks.stream().skip(1).forEach(Scheduler::offer);
    first.run(goal);
    joinUntil(0);
  }

  /** Joins the oldest tasks until only some are left. After an exception, no other is started. */
  final void joinUntil(int left) {
    try {
      while (tasks.size() > left) {
        if (tasks.element().isRunning()) {
          // Waking for each task in turn would send away the thread that stands in for this one.
          tasks.stream().skip(tasks.size() - left - 1L).findFirst().ifPresent(Task::awaitBriefly);
        }
        tasks.element().join();
        tasks.remove();
      }
    } catch (RuntimeException | Error failure) {
      tasks.forEach(Task::cancel);
      throw failure;
    }
  }
}
