package org.parabb.conflict.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.WorkCounter;

class ProofSharingTest {
  @Test
  void aProofThatKeepsFixingIsHandedOutOnceAndFollowsEachPoolsOwnCutOff() {
    Domain home = domain();
    ProofPool finder = new ProofPool(home);
    finder.add(new Proof(new int[] {Sides.lower(0), Sides.lower(1)}, new double[] {1, 1}, 5, 100));
    assertEquals(2, upperOfSecondGivenFirst(home));
    assertTrue(finder.takeProven().isEmpty());
    fixOften(home);
    List<Proof> proven = finder.takeProven();
    assertEquals(1, proven.size());

    Domain abroad = domain();
    ProofPool adopter = new ProofPool(abroad);
    adopter.lowerCutOff(99);
    adopter.adopt(proven.get(0));
    assertEquals(1, upperOfSecondGivenFirst(abroad));
    assertEquals(5, proven.get(0).limit);
    fixOften(abroad);
    fixOften(home);
    assertTrue(adopter.takeProven().isEmpty() && finder.takeProven().isEmpty());
  }

  /** The second column's lower bound is one, and the first leaves it no more. */
  private static void fixOften(Domain domain) {
    for (int use = 0; use < 30; use++) {
      domain.decide(Sides.lower(0), 4);
      domain.propagate();
      domain.backtrack(0);
    }
  }

  private static double upperOfSecondGivenFirst(Domain domain) {
    domain.decide(Sides.lower(0), 3);
    assertTrue(domain.propagate());
    double upper = domain.upper(1);
    domain.backtrack(0);
    return upper;
  }

  private static Domain domain() {
    ModelBuilder builder = Model.builder();
    builder.addIntegerColumn("x", 0, 4);
    builder.addIntegerColumn("y", 1, 4);
    return new Domain(Problems.minimising(builder.build()), new WorkCounter());
  }
}
