package org.parabb.parallel;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.parabb.model.numerics.RandomStream;
import org.parabb.parallel.runtime.TaskRunner;

/** Passes tasks on in a random order and after random delays. */
final class ErraticRunner implements TaskRunner {
  private static final int LONGEST_DELAY_NANOS = 2_000_000;

  private final TaskRunner team;
  private final RandomStream random;
  private final Set<String> threadNames = ConcurrentHashMap.newKeySet();

  ErraticRunner(TaskRunner team, long seed) {
    this.team = team;
    random = new RandomStream(seed);
  }

  int threadCount() {
    return threadNames.size();
  }

  @Override
  public void runAll(int count, IntConsumer task) {
    team.runAll(count, disturb(count, task));
  }

  @Override
  public Barrier start(int count, IntConsumer task) {
    return team.start(count, disturb(count, task));
  }

  @Override
  public Barrier startSpeculative(Runnable task) {
    IntConsumer disturbed = disturb(1, index -> task.run());
    return team.startSpeculative(() -> disturbed.accept(0));
  }

  /** Any thread may divide, so the parts are only reversed. */
  @Override
  public void divide(int count, IntConsumer part) {
    team.divide(count, index -> part.accept(count - 1 - index));
  }

  @Override
  public void giveWay() {
    team.giveWay();
  }

  private IntConsumer disturb(int count, IntConsumer task) {
    int[] order = new int[count];
    int[] delays = new int[count];
    Arrays.setAll(order, index -> index);
    Arrays.setAll(delays, index -> random.nextInt(LONGEST_DELAY_NANOS));
    random.shuffle(order, count);
    return index -> {
      threadNames.add(Thread.currentThread().getName());
      LockSupport.parkNanos(delays[index]);
      task.accept(order[index]);
    };
  }
}
