package org.parabb.parallel.knowledge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.collections.api.factory.Lists;
import org.junit.jupiter.api.Test;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.BoundList;
import org.parabb.conflict.domain.Domain;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.WorkCounter;

class ConflictExchangeTest {
  private static final int ONE = 0;
  private static final int ZERO = 1;

  private final ConflictExchange exchange = new ConflictExchange(domain());

  @Test
  void eachConflictGoesOutOnceAndTheShortestFirst() {
    exchange.merge(Lists.immutable.of(allSet(2, 3, 4), allSet(2, 3), allSet(3, 2)));
    assertEquals(signatures(allSet(2, 3), allSet(2, 3, 4)), news());
    assertTrue(news().isEmpty());
    assertEquals(2, exchange.latest().size());
  }

  @Test
  void globalBoundsShortenAConflictOrMakeItIrrelevant() {
    exchange.merge(Lists.immutable.of(allSet(ONE, 2, 3), allSet(ZERO, 4)));
    assertEquals(signatures(allSet(2, 3)), news());
  }

  private List<Long> news() {
    return exchange.takeNews().collect(BoundList::signature).castToList();
  }

  private static List<Long> signatures(BoundList... conflicts) {
    return Lists.immutable.of(conflicts).collect(BoundList::signature).castToList();
  }

  private static BoundList allSet(int... columns) {
    EntryList bounds = new EntryList();
    for (int column : columns) {
      bounds.add(Sides.lower(column), 1);
    }
    return BoundList.of(bounds);
  }

  private static Domain domain() {
    ModelBuilder builder = Model.builder();
    for (int column = 0; column < 5; column++) {
      builder.addIntegerColumn("x" + column, column == ONE ? 1 : 0, column == ZERO ? 0 : 1);
    }
    return new Domain(Problems.minimising(builder.build()), new WorkCounter());
  }
}
