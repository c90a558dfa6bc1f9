package org.parabb.tree.branch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.parabb.conflict.Sides;
import org.parabb.model.Model;
import org.parabb.model.extension.Plugins;
import org.parabb.tree.BranchingRule;
import org.parabb.tree.BranchingView;
import org.parabb.tree.IndexedBranchingRule;
import org.parabb.tree.SolvedRoot;
import org.parabb.tree.branch.Brancher.Verdict;

/** Reliability branching, and its place after the user's rules. */
class BrancherTest {
  private static final Model FORKS = Forks.withGains(1, 7, 3).build();

  private SolvedRoot root;

  private record Rule(String name, int priority, ToIntFunction<BranchingView> call)
      implements IndexedBranchingRule {
    @Override
    public int choose(BranchingView view) {
      return call.applyAsInt(view);
    }
  }

  private Brancher brancher(Model model, Rule... rules) {
    root = SolvedRoot.of(model);
    List<Supplier<? extends BranchingRule>> factories =
        Arrays.stream(rules).<Supplier<? extends BranchingRule>>map(rule -> () -> rule).toList();
    return new Brancher(
        Plugins.load(BranchingRule.class, "branching rule", factories),
        null,
        Forks.candidatesAt(root));
  }

  private void teach(int column, double gain) {
    root.pseudocosts().observeGain(Sides.lower(column), 0.5, gain);
    root.pseudocosts().observeGain(Sides.upper(column), 0.5, gain);
  }

  @Test
  void unreliableCandidatesAreTriedAndTheBestIsChosen() {
    Brancher brancher = brancher(FORKS);
    assertEquals(Verdict.BRANCH, brancher.select(1, 100, 1, true));
    assertEquals(2, brancher.best().column);
    assertEquals(7, brancher.provenBound(), 1e-6);
  }

  @Test
  void reliablePseudocostsAreTrustedWithNoTrial() {
    Brancher brancher = brancher(FORKS);
    teach(0, 2);
    teach(2, 1);
    teach(4, 9);
    assertEquals(Verdict.BRANCH, brancher.select(1, 100, 1, true));
    assertEquals(4, brancher.best().column);
    assertEquals(Double.NEGATIVE_INFINITY, brancher.provenBound());
    assertEquals(12, brancher.estimate(), 1e-9);

    assertEquals(Verdict.BRANCH, brancher.select(2, 100, 1, true));
    assertEquals(2, brancher.best().column);
  }

  @Test
  void trialsEndAfterEightThatFindNothingBetter() {
    double[] gains = IntStream.range(0, 20).mapToDouble(fork -> fork == 0 ? 50 : 1).toArray();
    Brancher brancher = brancher(Forks.withGains(gains).build());
    brancher.select(1, 100, 1, true);
    assertEquals(0, brancher.best().column);
    assertEquals(
        9, IntStream.range(0, 20).map(fork -> root.pseudocosts().reliability(2 * fork)).sum());
  }

  @Test
  void pausesChangeNothing() {
    Brancher brancher = brancher(FORKS);
    root.replica().work().grant(0);
    Verdict verdict = brancher.select(1, 100, 1, true);
    int pauses = 0;
    for (; verdict == Verdict.PAUSED && pauses < 1000; pauses++) {
      root.replica().work().grant(100);
      verdict = brancher.resume();
    }
    assertTrue(pauses > 1);
    assertEquals(Verdict.BRANCH, verdict);
    assertEquals(2, brancher.best().column);
    assertEquals(1, root.pseudocosts().reliability(2));
  }

  @Test
  void aPrunedChildShrinksTheNodeWhereThatIsAllowed() {
    Model model = Forks.withNoWayUp(Forks.withGains(1, 7, 3), 4);
    Brancher brancher = brancher(model);
    assertEquals(Verdict.TIGHTEN, brancher.select(1, 100, 1, true));
    assertEquals(Sides.lower(4), brancher.prunedChildren().get(0).side());
    assertEquals(Verdict.BRANCH, brancher(model).select(1, 100, 1, false));
  }

  @Test
  void theFirstUsersRuleThatDoesNotDeclineChooses() {
    Rule declining = new Rule("declining", 2, view -> IndexedBranchingRule.DECLINED);
    Brancher brancher =
        brancher(FORKS, new Rule("first", 0, view -> 0), declining, new Rule("last", 1, view -> 4));
    brancher.select(1, 100, 1, true);
    assertEquals(4, brancher.best().column);

    brancher = brancher(FORKS, declining);
    brancher.select(1, 100, 1, true);
    assertEquals(2, brancher.best().column);
  }

  @Test
  void aTrialThatARuleLeavesPausedIsTakenBack() {
    Brancher brancher =
        brancher(
            FORKS,
            new Rule(
                "hasty",
                0,
                view -> {
                  assertEquals(BranchingView.Trial.PAUSED, view.tryChild(Sides.lower(0), 100));
                  return 4;
                }));
    root.replica().work().grant(0);
    assertEquals(Verdict.BRANCH, brancher.select(1, 100, 1, true));
    assertEquals(0, root.replica().domain().trail().size());
  }
}
