package org.parabb.conflict.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.BoundList;
import org.parabb.model.core.EntryList;

class ConflictTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, 0, 2, -7, 32_767, 32_768, -32_768, -32_769, 65_537, 1e15})
  void aBoundOfAnySizeStaysWithItsSide(double bound) {
    EntryList literals = new EntryList();
    literals.add(Sides.lower(0), bound);
    literals.add(Sides.lower(1), 1);
    literals.add(Sides.upper(2), 0);
    Conflict conflict = new Conflict(BoundList.of(literals));
    conflict.swap(0, 2);
    assertEquals(Sides.upper(2), conflict.sides[0]);
    assertEquals(0, conflict.bound(0));
    assertEquals(1, conflict.bound(1));
    assertEquals(Sides.lower(0), conflict.sides[2]);
    assertEquals(bound, conflict.bound(2));
  }
}
