package org.parabb.model.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class WorkCounterTest {
  @Test
  void aBudgetCountsFromWhenItIsGranted() {
    WorkCounter work = new WorkCounter();
    work.add(100);
    work.grant(10);
    work.add(9);
    assertFalse(work.isExhausted());
    work.add(5);
    assertTrue(work.isExhausted());
    assertEquals(0, work.remaining());
    work.grant(Long.MAX_VALUE);
    assertFalse(work.isExhausted());
  }

  @Test
  void aForkStartsAtZeroAndObeysTheSameFlag() {
    CancelFlag flag = new CancelFlag();
    WorkCounter work = new WorkCounter(flag);
    work.add(100);
    WorkCounter fork = work.fork();
    assertEquals(0, fork.ticks());
    assertFalse(fork.isExhausted());
    flag.raise();
    assertTrue(fork.isExhausted());
  }

  @Test
  void workWithinANarrowedBudgetCountsAgainstTheOuterOne() {
    WorkCounter work = new WorkCounter();
    work.grant(100);
    long outer = work.narrow(30);
    work.add(40);
    assertTrue(work.isExhausted());
    work.restore(outer);
    assertEquals(60, work.remaining());
    work.narrow(1000);
    assertEquals(60, work.remaining());
  }
}
