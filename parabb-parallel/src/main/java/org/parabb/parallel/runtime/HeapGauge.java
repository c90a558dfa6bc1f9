package org.parabb.parallel.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Tells when live data leave so little of the heap that the JVM would do little but collect, and
 * then fail in whichever thread allocates next.
 *
 * <p>A full collection takes time in proportion to the live data, and buys as much allocation as
 * there is room. So every threshold is a share of the heap, whatever its size. A heap that looks
 * full may hold old garbage, so the gauge asks for a full collection, and that decides. It asks at
 * less room than it accepts; the program must fill the difference before it asks again.
 *
 * <p>For one thread.
 */
final class HeapGauge {
  /** How the heap stands. */
  enum Level {
    AMPLE,
    /** The search can go on, but other work should not have to compete with it for memory. */
    TIGHT,
    /** The search must end. */
    SHORT
  }

  /** The pools take a while to load, which a solve with this much room is spared. */
  private static final double CAREFREE_ROOM = 0.6;

  private static final double TIGHT_ROOM = 0.25;
  private static final double LEAST_ROOM = 0.13;
  private static final double SUSPICIOUS_ROOM = 0.08;

  private @Nullable HeapPools pools;
  private long judgedCollections;

  /** Returns the level. Without {@code mayCollect} it is at worst {@code TIGHT}. */
  Level read(boolean mayCollect) {
    if (Machine.unusedHeapShare() >= CAREFREE_ROOM) {
      return Level.AMPLE;
    }
    if (pools == null) {
      // A runtime image that was linked without it leaves only failed allocations to go by.
      if (ModuleLayer.boot().findModule("java.management").isEmpty()) {
        return Level.AMPLE;
      }
      pools = new HeapPools();
    }
    if (mayCollect && pools.room() < SUSPICIOUS_ROOM && isShort(pools)) {
      return Level.SHORT;
    }
    return pools.room() < TIGHT_ROOM ? Level.TIGHT : Level.AMPLE;
  }

  /** Where requests to collect are ignored, the JVM's own last full collection decides. */
  private boolean isShort(HeapPools heap) {
    if (heap.collections() == judgedCollections) {
      return false;
    }
    System.gc();
    judgedCollections = heap.collections();
    return heap.roomAfterCollection() < LEAST_ROOM;
  }
}
