package org.parabb.bench.campaign;

import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.parabb.cuts.Separator;
import org.parabb.heuristics.Heuristic;
import org.parabb.parallel.Option;
import org.parabb.parallel.Options;
import org.parabb.parallel.Solver;

/**
 * How a model is solved.
 *
 * @param eagerRestarts whether restarts are forced
 * @param crowded whether many workers run on tiny budgets
 * @param plugins adds plug-ins to the solver
 */
record Setting(
    Options options, boolean eagerRestarts, boolean crowded, UnaryOperator<Solver> plugins) {
  /** Ends the few hard models early, and at the same point on every machine. */
  static final double WORK_LIMIT = 0.25;

  private static final List<String> PLUGINS =
      Stream.concat(
              ServiceLoader.load(Separator.class).stream().map(provider -> provider.get().name()),
              ServiceLoader.load(Heuristic.class).stream().map(provider -> provider.get().name()))
          .sorted()
          .toList();

  static Setting plain(UnaryOperator<Solver> plugins) {
    return new Setting(Options.defaults(), false, false, plugins)
        .with(Option.THREADS, 1)
        .with(Option.WORK_LIMIT, WORK_LIMIT);
  }

  /** Says whether this is the default setting, but for the work limit and the one thread. */
  boolean isDefault() {
    return !eagerRestarts && !crowded && flags().equals(plain(plugins).flags());
  }

  <T> Setting with(Option<T> option, T value) {
    return new Setting(options.with(option, value), eagerRestarts, crowded, plugins);
  }

  /** Switches these techniques off too. */
  Setting without(Stream<String> names) {
    return with(
        Option.DISABLE,
        Stream.concat(Arrays.stream(options.get(Option.DISABLE).split(",")), names)
            .filter(name -> !name.isEmpty())
            .distinct()
            .collect(Collectors.joining(",")));
  }

  /** Switches each separator and heuristic off with a probability. */
  Setting withoutPlugins(Dice dice, double probability) {
    return without(PLUGINS.stream().filter(name -> dice.chance(probability)));
  }

  Setting stressed(boolean withRestarts, boolean withCrowd) {
    return new Setting(options, withRestarts, withCrowd, plugins);
  }

  /** Returns the flags of {@code parabb solve} that give these options. */
  String flags() {
    return Option.all().stream().map(this::flag).collect(Collectors.joining());
  }

  private <T> String flag(Option<T> option) {
    T value = options.get(option);
    return value.equals(option.defaultValue())
        ? ""
        : " --" + option.name() + " " + option.format(value);
  }
}
