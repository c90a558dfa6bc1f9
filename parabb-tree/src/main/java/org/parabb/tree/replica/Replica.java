package org.parabb.tree.replica;

import java.util.List;
import org.parabb.conflict.clique.ImplicationPropagator;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.IndicatorPropagator;
import org.parabb.conflict.domain.RowPropagator;
import org.parabb.conflict.domain.Sums;
import org.parabb.cuts.engine.SeparatorSlot;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/**
 * The parts of one worker's copy of the solver's state. It only serves to put a worker together: a
 * class is given, or picks in its constructor, the parts that it needs, and none keeps the whole.
 * Only the thread that runs the worker may touch them.
 *
 * @param shared what all replicas have in common
 * @param domain the bounds of the current subproblem
 * @param sums the definitions of its auxiliary columns
 * @param audit the checks against a debug solution
 */
public record Replica(
    SharedProblem shared,
    WorkCounter work,
    RandomStream random,
    Domain domain,
    Sums sums,
    LazyRows lazyRows,
    Incumbent incumbent,
    Audit audit,
    Learning learning,
    NodePropagator propagator,
    Relaxation relaxation) {

  /**
   * Builds the state for a problem, with room for some auxiliary columns. The LP is built only when
   * it is first used.
   */
  public static Replica of(SharedProblem shared, int auxiliaries, WorkCounter work, long seed) {
    Problem problem = shared.problem();
    RandomStream random = new RandomStream(seed);
    Domain domain = new Domain(problem, auxiliaries, work);
    Sums sums = new Sums(domain);
    // Propagators run in the order in which they join the domain.
    if (shared.implications().hasLearntFacts()) {
      new ImplicationPropagator(domain, shared.implications());
    }
    if (!problem.indicators().isEmpty()) {
      new IndicatorPropagator(domain, problem.indicators());
    }
    new RowPropagator(domain, shared.rows());
    RowPropagator objectiveRow = new RowPropagator(domain, shared.objective());
    LazyRows lazyRows = new LazyRows(shared.toolkit(), domain);
    Incumbent incumbent = new Incumbent(shared, lazyRows, work);
    Audit audit = new Audit(problem, domain, sums, incumbent);
    Learning learning = new Learning(shared, domain, audit);
    NodePropagator propagator =
        new NodePropagator(domain, objectiveRow, problem.offset(), incumbent, learning, audit);
    Relaxation relaxation =
        new Relaxation(problem, shared.scaling(), random.nextLong(), domain, incumbent, learning);
    return new Replica(
        shared,
        work,
        random,
        domain,
        sums,
        lazyRows,
        incumbent,
        audit,
        learning,
        propagator,
        relaxation);
  }

  /** Returns the problem being searched. */
  public Problem problem() {
    return shared.problem();
  }

  /** Returns a new instance of each separator, seeded from this replica's stream. */
  public List<SeparatorSlot> newSeparators() {
    return SeparatorSlot.of(shared.toolkit().separators(), shared.toolkit().view(), random, work);
  }
}
