package org.parabb.conflict.clique;

import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.Explainer;
import org.parabb.conflict.domain.Premises;
import org.parabb.conflict.domain.Propagator;
import org.parabb.conflict.domain.Trail;
import org.parabb.model.numerics.Tolerances;

/**
 * Propagates cliques and implications. A true literal makes its neighbours false and its implied
 * bounds hold; a bound that contradicts an implied one makes that literal false.
 *
 * <p>Each conclusion has a single premise. Its {@code reason} on the trail is the premise's side,
 * and that side's last change before the conclusion explains it. That one literal of an equality
 * clique must be true is left to its row.
 */
public final class ImplicationPropagator extends Propagator implements Explainer {
  private final CliqueTable cliques;
  private final Implications implications;
  private final boolean withRowCliques;
  private long entriesRead;

  /** Joins a domain whose trail is empty, for the learnt facts; the rows do the rest. */
  public ImplicationPropagator(Domain domain, ImplicationStore store) {
    this(domain, store.cliques(), store.implications(), false);
  }

  /**
   * Joins a domain whose trail is empty.
   *
   * @param withRowCliques whether to propagate the cliques that come from rows as well
   */
  public ImplicationPropagator(
      Domain domain, CliqueTable cliques, Implications implications, boolean withRowCliques) {
    super(domain);
    this.cliques = cliques;
    this.implications = implications;
    this.withRowCliques = withRowCliques;
  }

  @Override
  protected boolean hasPendingWork() {
    return false;
  }

  @Override
  protected void backtrack(int size) {}

  @Override
  protected void propagate() {
    Trail trail = domain.trail();
    boolean hasImplications = implications.size() > 0;
    for (; seen < trail.size() && !domain.isInfeasible(); seen++) {
      int side = trail.side(seen);
      if (domain.isAuxiliary(side)) {
        continue;
      }
      excludeNeighbours(side);
      if (hasImplications) {
        applyImplications(side);
        refutePremises(side);
      }
    }
    domain.work().add(5 + 2 * entriesRead);
    entriesRead = 0;
  }

  @Override
  public void explain(int premise, int side, double bound, int end, Premises premises) {
    int refuted = Sides.opposite(side);
    for (int k = 0; k < implications.countOf(refuted); k++) {
      int implication = implications.implicationOf(refuted, k);
      if (implications.side(implication) == Sides.opposite(premise)) {
        premises.addContradiction(premise, implications.bound(implication), end);
        return;
      }
    }
    premises.add(premise, Double.POSITIVE_INFINITY, end);
  }

  private void excludeNeighbours(int literal) {
    int first = withRowCliques ? cliques.occurrenceStart(literal) : cliques.learntStart(literal);
    int end = cliques.occurrenceEnd(literal);
    for (int entry = first; entry < end; entry++) {
      excludeOthers(cliques.occurrences()[entry], literal);
    }
    entriesRead += 2;
  }

  private void excludeOthers(int clique, int literal) {
    int[] literals = cliques.literals();
    double[] bounds = domain.bounds();
    int end = cliques.end(clique);
    for (int member = cliques.start(clique); member < end; member++) {
      int negation = Sides.opposite(literals[member]);
      if (!Literals.isTrue(negation, bounds) && literals[member] != literal) {
        domain.tighten(negation, Sides.fixingBound(negation), cause, literal);
      }
    }
    entriesRead += 3 + cliques.size(clique);
  }

  private void applyImplications(int literal) {
    int count = implications.countOf(literal);
    for (int k = 0; k < count; k++) {
      int implication = implications.implicationOf(literal, k);
      domain.tighten(
          implications.side(implication), implications.bound(implication), cause, literal);
    }
    entriesRead += 2 + 4L * count;
  }

  private void refutePremises(int side) {
    int opposite = Sides.opposite(side);
    double limit = Tolerances.FEASIBILITY - domain.bound(side);
    int end = implications.end(opposite);
    for (int k = implications.start(opposite); k < end && implications.bound(k) > limit; k++) {
      int negation = Sides.opposite(implications.literal(k));
      domain.tighten(negation, Sides.fixingBound(negation), cause, side);
      entriesRead += 2;
    }
  }
}
