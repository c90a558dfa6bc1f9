package com.example.conflict;

import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.parabb.conflict.propagation.Bound;
import org.parabb.conflict.propagation.ConflictGraph;
import org.parabb.conflict.propagation.Explanation;
import org.parabb.conflict.propagation.Implication;
import org.parabb.conflict.propagation.Propagation;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Point;
import org.parabb.model.SolutionChecker;
import org.parabb.model.Variable;

/**
 * Configures a van: says what a customer's choices entail, why one is refused, and completes the
 * rest.
 */
public final class Main {
  private final ModelBuilder builder = Model.builder();
  private final Variable camper = builder.addBinary("camper");
  private final Variable kitchen = builder.addBinary("kitchen");
  private final Variable tank = builder.addBinary("tank");
  private final Variable fridge = builder.addBinary("fridge");
  private final Variable towBar = builder.addBinary("towBar");
  private final Variable radio = builder.addBinary("radio");
  private final Variable batteries = builder.addInteger("batteries", 1, 4);
  private final Variable seats = builder.addInteger("seats", 2, 7);
  private final Model model;

  private Main() {
    builder.addConstraint("camperHasKitchen", camper.atMost(kitchen));
    builder.addConstraint("tankGoesWithKitchen", tank.equalTo(kitchen));
    builder.addConstraint("kitchenHasFridge", kitchen.atMost(fridge));
    builder.addIndicator("fridgePower", fridge, true, batteries.atLeast(3));
    builder.addConstraint("rearSpace", tank.plus(towBar).atMost(1));
    builder.addConstraint(
        "payload", seats.times(40).plus(batteries.times(30)).plus(tank.times(100)).atMost(400));
    model = builder.build();
  }

  public static void main(String[] arguments) {
    Main van = new Main();
    van.configure();
    van.findPackages();
  }

  private void configure() {
    Propagation propagation = Propagation.of(model);
    check(propagation.decide(Bound.atLeast(radio, 1), Bound.atLeast(seats, 6)), "six seats fit");

    check(!propagation.fix(camper, 1), "a camper has no six seats");
    Explanation refusal = propagation.explainFailure();
    System.out.println(refusal.decisions() + " clash in " + refusal.rows());
    System.out.println("No van has " + propagation.conflict());
    check(refusal.decisions().size() == 2, "the radio is not to blame");

    propagation.backtrack(0);
    check(propagation.fix(camper, 1), "there is a camper");
    Bound limit = Bound.atMost(seats, propagation.upper(seats));
    System.out.println("A camper has " + limit + " by " + propagation.explain(limit).rows());

    check(complete(propagation, 0), "the choices can be completed");
    double[] values = model.variables().stream().mapToDouble(propagation::lower).toArray();
    System.out.println("The fullest is " + Point.of(model, values).toMap());
    check(SolutionChecker.isFeasible(model, values), "that is a solution");
  }

  /** Fixes the variables from one on by depth-first search, largest value first. */
  private boolean complete(Propagation propagation, int index) {
    if (index == model.columnCount()) {
      return true;
    }
    Variable variable = model.variables().get(index);
    int depth = propagation.depth();
    for (double value = propagation.upper(variable);
        value >= propagation.lower(variable);
        value--) {
      if (propagation.fix(variable, value) && complete(propagation, index + 1)) {
        return true;
      }
      propagation.backtrack(depth);
    }
    return false;
  }

  /** Options that imply each other are a strong component of the implication graph. */
  private void findPackages() {
    ConflictGraph conflicts = ConflictGraph.of(model);
    conflicts
        .cliques()
        .forEach(clique -> System.out.println("At most one of " + clique.literals()));
    Graph<Bound, Implication> graph = conflicts.implicationGraph();
    List<Set<Bound>> components =
        new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets();
    check(
        components.contains(Set.of(Bound.atLeast(kitchen, 1), Bound.atLeast(tank, 1))),
        "kitchen and tank are one package");
  }

  private static void check(boolean holds, String claim) {
    if (!holds) {
      throw new AssertionError("expected that " + claim);
    }
  }
}
