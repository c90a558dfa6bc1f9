package org.parabb.parallel.runtime;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.ArrayList;
import java.util.List;

/**
 * Measures the room in the heap as a share of what can hold live data.
 *
 * <p>{@link Runtime} cannot tell that. Its maximum includes a survivor space, up to an eighth of it
 * under the parallel collector, in which nothing is ever allocated. And its use includes the young
 * garbage since the last collection.
 */
final class HeapPools {
  private final List<MemoryPoolMXBean> pools = new ArrayList<>();
  private final List<GarbageCollectorMXBean> collectors =
      ManagementFactory.getGarbageCollectorMXBeans();

  HeapPools() {
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      if (pool.getType() == MemoryType.HEAP) {
        pools.add(pool);
      }
    }
  }

  /** Returns the number of collections so far. */
  long collections() {
    long count = 0;
    for (GarbageCollectorMXBean collector : collectors) {
      count += collector.getCollectionCount();
    }
    return count;
  }

  /** Returns the room if all that has outlived a collection were live. */
  double room() {
    long used = 0;
    for (MemoryPoolMXBean pool : pools) {
      // Only the pools of lasting objects have a threshold.
      used += pool.isUsageThresholdSupported() ? pool.getUsage().getUsed() : survived(pool);
    }
    return 1 - used / capacity();
  }

  /** Returns the room that the last collection of each pool left. */
  double roomAfterCollection() {
    long used = 0;
    for (MemoryPoolMXBean pool : pools) {
      used += survived(pool);
    }
    return 1 - used / capacity();
  }

  private static long survived(MemoryPoolMXBean pool) {
    MemoryUsage usage = pool.getCollectionUsage();
    return usage == null ? 0 : usage.getUsed();
  }

  /** Pools that share the whole heap each give its size as their maximum, or give none. */
  private double capacity() {
    long sum = 0;
    for (MemoryPoolMXBean pool : pools) {
      if (!pool.getName().contains("Survivor")) {
        sum += Math.max(0, pool.getUsage().getMax());
      }
    }
    long most = Runtime.getRuntime().maxMemory();
    return (double) (sum == 0 ? most : Math.min(sum, most));
  }
}
