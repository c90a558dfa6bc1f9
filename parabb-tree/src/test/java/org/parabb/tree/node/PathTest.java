package org.parabb.tree.node;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;

class PathTest {
  @Test
  void assumedBoundsComeBackExactlyWhateverTheirSizeAndOrder() {
    ModelBuilder builder = Model.builder();
    for (int column = 0; column < 20_000; column++) {
      builder.addIntegerColumn("x" + column, -1e19, 1e19);
    }
    int[] sides = {Sides.upper(19_999), Sides.lower(0), Sides.lower(64), Sides.upper(7), 9, 10};
    double[] bounds = {-1, 0, 63, -64, 0x1p53 + 2, -1e18};
    EntryList entries = new EntryList();
    for (int k = 0; k < sides.length; k++) {
      entries.add(sides[k], bounds[k]);
    }
    entries.add(Sides.lower(100), 9e18);
    Domain domain = new Domain(Problems.minimising(builder.build()), new WorkCounter());
    Path.ROOT.thenAssume(entries).applyLastStep(domain);
    for (int k = 0; k < sides.length; k++) {
      assertEquals(bounds[k], domain.bound(sides[k]), 0);
    }
    assertEquals(-1e19, domain.lower(100));
  }

  @Test
  void anyNumberOfFixedBinariesComesBack() {
    ModelBuilder builder = Model.builder();
    builder.addBinaries("x", 2000);
    Problem problem = Problems.minimising(builder.build());
    for (int count = 1; count <= 10; count++) {
      EntryList entries = new EntryList();
      for (int k = 0; k < count; k++) {
        entries.add(k % 2 == 0 ? Sides.lower(k * k * k) : Sides.upper(k), 1 - k % 2);
      }
      Domain domain = new Domain(problem, new WorkCounter());
      Path.ROOT.thenAssume(entries).applyLastStep(domain);
      assertEquals(count, domain.trail().size());
      for (int k = 0; k < count; k++) {
        assertEquals(entries.value(k), domain.bound(entries.index(k)), 0);
      }
    }
  }

  @Test
  void copiesAgreeAsFarAsTheirStepsDo() {
    EntryList fixings = new EntryList();
    fixings.add(6, 1);
    Path original = Path.ROOT.thenDecide(0, 1).thenAssume(fixings).thenDecide(2, 5);
    Path prefix = Path.ROOT.thenDecide(0, 1).thenAssume(fixings);
    assertEquals(3, original.commonLength(prefix.thenDecide(2, 5).thenDecide(4, 1)));
    assertEquals(2, original.commonLength(prefix.thenDecide(2, 6)));
    assertEquals(
        0, original.commonLength(Path.ROOT.thenDecide(1, 0).thenAssume(fixings).thenDecide(2, 5)));
    fixings.add(8, 1);
    assertEquals(1, original.commonLength(prefix.parent().thenAssume(fixings).thenDecide(2, 5)));
  }
}
