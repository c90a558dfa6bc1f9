package org.parabb.heuristics.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.parabb.heuristics.Heuristic;
import org.parabb.model.Model;
import org.parabb.model.PluginException;
import org.parabb.model.convert.Formulation;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.extension.Plugins;

/**
 * Looks for good solutions of a model on the calling thread, with no presolve, cuts or tree. It
 * runs the built-in heuristics, those that are services and those that are registered, all but
 * their sub-MIPs.
 *
 * <pre>{@code
 * Optional<Point> start = new HeuristicSolver().withWorkLimit(2).solve(model).best();
 * }</pre>
 *
 * <p>The result depends on the model and the settings alone, and every solution is checked on the
 * model. A solver is immutable, and any number of threads may use one at once. Interrupting a
 * thread ends its solve as {@code INTERRUPTED}, and leaves the interrupt set.
 */
public final class HeuristicSolver {
  private final long seed;
  private final long tickLimit;
  private final List<Supplier<? extends Heuristic>> registered;
  private final List<String> disabled;

  /** Creates a solver with the seed 0 and no limit. */
  public HeuristicSolver() {
    this(0, Long.MAX_VALUE, List.of(), List.of());
  }

  private HeuristicSolver(
      long seed,
      long tickLimit,
      List<Supplier<? extends Heuristic>> registered,
      List<String> disabled) {
    this.seed = seed;
    this.tickLimit = tickLimit;
    this.registered = registered;
    this.disabled = disabled;
  }

  /** Returns a solver that makes other random choices. */
  public HeuristicSolver withSeed(long newSeed) {
    return new HeuristicSolver(newSeed, tickLimit, registered, disabled);
  }

  /**
   * Returns a solver whose solves end as {@code WORK_LIMIT} after so many work units. A unit is
   * about a second, but the limit repeats exactly.
   *
   * @throws IllegalArgumentException if the limit is negative or NaN
   */
  public HeuristicSolver withWorkLimit(double units) {
    if (!(units >= 0)) {
      throw new IllegalArgumentException("the work limit is " + units + "; use zero or more");
    }
    return new HeuristicSolver(
        seed, (long) (units * WorkCounter.TICKS_PER_UNIT), registered, disabled);
  }

  /** Returns a solver with one more heuristic, of which {@code factory} makes new instances. */
  public HeuristicSolver withHeuristic(Supplier<? extends Heuristic> factory) {
    List<Supplier<? extends Heuristic>> more = new ArrayList<>(registered);
    more.add(Objects.requireNonNull(factory, "a heuristic's factory is null"));
    return new HeuristicSolver(seed, tickLimit, List.copyOf(more), disabled);
  }

  /**
   * Returns a solver with some heuristics switched off.
   *
   * @throws IllegalArgumentException if a name is none of the {@link #heuristicNames}
   */
  public HeuristicSolver without(Collection<String> names) {
    load().requireKnown(names);
    List<String> more = new ArrayList<>(disabled);
    more.addAll(names);
    return new HeuristicSolver(seed, tickLimit, registered, List.copyOf(more));
  }

  /** Returns the names of all heuristics, switched off or not, in the order in which they run. */
  public List<String> heuristicNames() {
    return load().names();
  }

  /**
   * Searches a model.
   *
   * @throws PluginException if a user's heuristic fails or breaks a rule
   */
  public HeuristicResult solve(Model model) {
    Objects.requireNonNull(model, "model");
    return new HeuristicRun(Formulation.of(model), load().without(disabled), seed, tickLimit)
        .solve();
  }

  private Plugins<Heuristic> load() {
    return Plugins.load(Heuristic.class, "heuristic", registered).requireDistinctNames();
  }
}
