package org.parabb.parallel.balance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parabb.tree.message.Tuning;
import org.parabb.tree.node.Node;
import org.parabb.tree.node.NodeQueue;
import org.parabb.tree.node.Path;

/** Nodes reach the workers by rank and by load, and each worker is tuned to what it got. */
class DealingTest {
  private static final long BUDGET = 100;

  private final List<Hand> hands = List.of(new Hand(0), new Hand(0));

  @Test
  void theBestNodesGoRoundRobinAndTheRestByLoad() {
    Dealer.deal(queueOf(20), 7, hands, BUDGET, node -> node.depth() == 0 ? 90 : 10);
    assertEquals(List.of(0, 2), ranks(hands.get(0)));
    assertEquals(List.of(1, 3, 4, 5, 6), ranks(hands.get(1)));
  }

  @ParameterizedTest
  @CsvSource({"50, 400", "10, 280", "1, 184"})
  void dealingStopsAtAMarginThatShrinksAsNodesGetLighter(double nodeLoad, double handLoad) {
    NodeQueue queue = queueOf(500);
    Dealer.deal(queue, 500, hands, BUDGET, node -> nodeLoad);
    assertEquals(handLoad, hands.get(0).load());
    assertEquals(handLoad, hands.get(1).load());
    assertEquals(500, queue.size() + 2 * hands.get(0).nodes().size());
  }

  @Test
  void aHugePredictionCountsForOneBudget() {
    Dealer.deal(queueOf(500), 500, hands, BUDGET, node -> 1e12);
    assertEquals(Dealer.MARGIN, hands.get(0).nodes().size());
  }

  @Test
  void aScarceNodeGoesToTheWorkerWithNothingUnderWay() {
    List<Hand> squad = List.of(new Hand(50), new Hand(0));
    Dealer.deal(queueOf(1), 5, squad, BUDGET, node -> 10);
    assertEquals(List.of(), ranks(squad.get(0)));
    assertEquals(List.of(0), ranks(squad.get(1)));
  }

  @Test
  void anOverloadedWorkerPassesNodesOnAndKeepsItsBest() {
    Dealer.deal(queueOf(4), 4, hands, BUDGET, node -> node.depth() % 2 == 0 ? 80 : 5);
    Rebalancer.rebalance(hands);
    assertEquals(List.of(0), ranks(hands.get(0)));
    assertEquals(List.of(1, 3, 2), ranks(hands.get(1)));
  }

  @Test
  void loadsNearTheMeanAreLeftAlone() {
    Dealer.deal(queueOf(4), 4, hands, BUDGET, node -> node.depth() == 0 ? 14 : 7);
    Rebalancer.rebalance(hands);
    assertEquals(List.of(0, 2), ranks(hands.get(0)));
  }

  @Test
  void controlActsOnlyWhenSomeWorkerIsShortOfWork() {
    List<Hand> fed = List.of(new Hand(100), new Hand(900));
    assertEquals(DiveControl.BALANCED, DiveControl.of(fed.get(1), fed, BUDGET));
    assertEquals(BUDGET, DiveControl.budget(fed, BUDGET));
    List<Hand> uneven = List.of(new Hand(10), new Hand(900));
    assertEquals(DiveControl.UNDERUSED, DiveControl.of(uneven.get(0), uneven, BUDGET));
    assertEquals(DiveControl.OVERLOADED, DiveControl.of(uneven.get(1), uneven, BUDGET));
    assertEquals(BUDGET / 2, DiveControl.budget(uneven, BUDGET));
  }

  @Test
  void effortMovesFromOverloadedToUnderusedWorkers() {
    Tuning.Share lane = Tuning.Share.ALONE;
    Tuning usual =
        new Tuning(
            6,
            30,
            1,
            2000,
            60,
            0.75,
            Double.POSITIVE_INFINITY,
            900,
            5000,
            600,
            Double.POSITIVE_INFINITY,
            lane);
    assertEquals(usual, DiveControl.BALANCED.adjust(usual));
    assertEquals(
        new Tuning(
            9,
            45,
            1,
            2000,
            90,
            1.125,
            Double.POSITIVE_INFINITY,
            900,
            5000,
            900,
            Double.POSITIVE_INFINITY,
            lane),
        DiveControl.UNDERUSED.adjust(usual));
    assertEquals(
        new Tuning(
            4,
            20,
            1,
            2000,
            40,
            0.5,
            Double.POSITIVE_INFINITY,
            600,
            5000,
            400,
            Double.POSITIVE_INFINITY,
            lane),
        DiveControl.OVERLOADED.adjust(usual));
  }

  /** Returns nodes whose depth is their rank. */
  private static NodeQueue queueOf(int size) {
    NodeQueue queue = new NodeQueue();
    for (int rank = 0; rank < size; rank++) {
      queue.add(new Node(Path.ROOT, rank, rank, rank, null, rank, 0, 0));
    }
    return queue;
  }

  private static List<Integer> ranks(Hand hand) {
    return hand.nodes().stream().map(Node::depth).toList();
  }
}
