package org.parabb.tree.node;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** A parent's statistics survive their packing. */
class LineageTest {
  @Test
  void eachStatisticKeepsItsOwnLogarithmEvenBesideAnOverflow() {
    long packed =
        Lineage.ITERATIONS.pack(7)
            | Lineage.TICKS.pack(Long.MAX_VALUE)
            | Lineage.FIXED.pack(-3)
            | Lineage.SEARCH_INDEX.pack(1_000_000);
    assertEquals(3, Lineage.ITERATIONS.log2(packed));
    assertEquals(32, Lineage.TICKS.log2(packed), 0.25);
    assertEquals(0, Lineage.FRACTIONAL.log2(packed));
    assertEquals(0, Lineage.FIXED.log2(packed));
    assertEquals(19.93, Lineage.SEARCH_INDEX.log2(packed), 0.25);
  }

  @Test
  void theWorkerLeavesTheDepthAlone() {
    Node node = new Node(Path.ROOT, 3, 0, 0, null, 0, 0, Lineage.ofWorker(63));

    assertEquals(63, Lineage.worker(node.lineage()));
    assertEquals(3, node.depth());
  }
}
