package org.parabb.bench.study;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.parabb.parallel.runtime.TaskTime;

/**
 * Simulated cores that run tasks as {@code ThreadTeam} does: a free core takes the oldest part of a
 * divided task, or else the oldest task of a round, or else a speculative one. One core is kept
 * from the speculative tasks, and these give way to all others.
 */
final class Cores {
  /** What each division costs its task where there are several cores, for waking them. */
  private static final double HAND_OVER_SECONDS = 30e-6;

  /** How long a speculative task takes to give way. */
  private static final double GIVING_WAY_SECONDS = 100e-6;

  /** A task on its way. */
  static final class Job {
    private final TaskTime task;
    private final @Nullable Job parent;
    private int stretch;
    private int openParts;
    private double endOfStretch;
    private long order;
    private boolean isSpeculative;
    private boolean givesWay = true;
    private double secondsLeft;
    private boolean hasEnded;

    private Job(TaskTime task, @Nullable Job parent) {
      this.task = task;
      this.parent = parent;
    }
  }

  private final int count;
  private final PriorityQueue<Job> running =
      new PriorityQueue<>(
          Comparator.<Job>comparingDouble(job -> job.endOfStretch)
              .thenComparingLong(job -> job.order));
  private final Deque<Job> parts = new ArrayDeque<>();
  private final Deque<Job> waiting = new ArrayDeque<>();
  private final Deque<Job> speculative = new ArrayDeque<>();
  private final Deque<Job> suspended = new ArrayDeque<>();
  private int speculating;
  private long begun;
  private double now;
  private double busySeconds;

  Cores(int count) {
    this.count = count;
  }

  double now() {
    return now;
  }

  /** Returns the sum of the time that each core has worked. */
  double busySeconds() {
    return busySeconds;
  }

  /** Queues a task; a speculative one runs its parts itself. */
  Job post(TaskTime task, boolean isSpeculative) {
    Job job = new Job(isSpeculative ? TaskTime.of(task.seconds()) : task, null);
    (isSpeculative ? speculative : waiting).add(job);
    return job;
  }

  /** Takes a core from the speculative tasks' share, from now on and for some time. */
  void reserve(double seconds) {
    Job job = new Job(TaskTime.of(seconds), null);
    job.givesWay = false;
    speculative.addFirst(job);
    dispatch();
  }

  /** Runs the master's own work. If no core is free, it delays the task that is nearest its end. */
  void work(TaskTime task) {
    dispatch();
    Job job = new Job(task, null);
    if (running.size() < count || suspendOne()) {
      begin(job, 0);
    } else {
      Job delayed = running.remove();
      delayed.endOfStretch += task.seconds();
      running.add(delayed);
      double until = now + task.seconds();
      while (!running.isEmpty() && running.element().endOfStretch <= until) {
        endNextStretch();
        dispatch();
      }
      advanceTo(until);
      job.hasEnded = true;
    }
    await(job);
  }

  /**
   * Waits for a speculative task. The master runs it if no core has begun it, and otherwise those
   * that are next in line.
   */
  void awaitSpeculative(Job job) {
    dispatch();
    while (!job.hasEnded && !speculative.isEmpty()) {
      Job own = speculative.remove(job) ? job : speculative.remove();
      waiting.addFirst(own);
      await(own);
    }
    await(job);
  }

  /** Lets time pass until a task has ended. */
  void await(Job job) {
    dispatch();
    while (!job.hasEnded) {
      endNextStretch();
      dispatch();
    }
  }

  private void dispatch() {
    while (!parts.isEmpty() || !waiting.isEmpty()) {
      boolean isFree = running.size() < count;
      if (!isFree && !suspendOne()) {
        return;
      }
      begin(parts.isEmpty() ? waiting.remove() : parts.remove(), isFree ? 0 : GIVING_WAY_SECONDS);
    }
    while (running.size() < count && !suspended.isEmpty()) {
      Job job = suspended.remove();
      job.endOfStretch = now + job.secondsLeft;
      running.add(job);
    }
    while (running.size() < count && !speculative.isEmpty() && speculating < count - 1) {
      Job job = speculative.remove();
      job.isSpeculative = true;
      speculating++;
      begin(job, 0);
    }
  }

  /** Frees the core of the speculative task that began last, and returns whether there is one. */
  private boolean suspendOne() {
    Optional<Job> last =
        running.stream()
            .filter(job -> job.isSpeculative && job.givesWay)
            .max(Comparator.comparingLong(job -> job.order));
    last.ifPresent(
        job -> {
          running.remove(job);
          job.secondsLeft = job.endOfStretch - now;
          suspended.add(job);
        });
    return last.isPresent();
  }

  private void begin(Job job, double delay) {
    TaskTime.Stretch stretch = job.task.stretches().get(job.stretch);
    boolean handsOver = count > 1 && !stretch.parts().isEmpty();
    job.endOfStretch = now + delay + stretch.seconds() + (handsOver ? HAND_OVER_SECONDS : 0);
    job.order = begun++;
    running.add(job);
  }

  private void endNextStretch() {
    advanceTo(running.element().endOfStretch);
    Job job = running.remove();
    for (TaskTime part : job.task.stretches().get(job.stretch++).parts()) {
      parts.add(new Job(part, job));
      job.openParts++;
    }
    if (job.openParts == 0) {
      resume(job);
    }
  }

  private void resume(Job job) {
    if (job.stretch < job.task.stretches().size()) {
      begin(job, 0);
      return;
    }
    job.hasEnded = true;
    speculating -= job.isSpeculative ? 1 : 0;
    if (job.parent != null && --job.parent.openParts == 0) {
      resume(job.parent);
    }
  }

  private void advanceTo(double time) {
    busySeconds += running.size() * (time - now);
    now = time;
  }
}
