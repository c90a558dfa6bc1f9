package org.parabb.model.core;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/**
 * The implementations of one plug-in interface, highest priority first and then by name, since the
 * order in which {@link ServiceLoader} finds them is not specified. Immutable.
 *
 * @param <T> the interface
 */
public final class Plugins<T> {
  private record Entry<T>(String name, int priority, Supplier<? extends T> factory) {}

  private final List<Entry<T>> entries;

  private Plugins(List<Entry<T>> entries) {
    this.entries = entries;
  }

  /** Finds the implementations on the module path and the class path, built-in ones included. */
  public static <T> Plugins<T> load(
      Class<T> service, Function<T, String> name, ToIntFunction<T> priority) {
    Plugins.class.getModule().addUses(service);
    List<Entry<T>> entries = new ArrayList<>();
    for (ServiceLoader.Provider<T> provider : ServiceLoader.load(service).stream().toList()) {
      T sample = provider.get();
      entries.add(new Entry<>(name.apply(sample), priority.applyAsInt(sample), provider));
    }
    entries.sort(
        (first, second) ->
            first.priority() == second.priority()
                ? first.name().compareTo(second.name())
                : Integer.compare(second.priority(), first.priority()));
    return new Plugins<>(entries);
  }

  /** Returns those whose names pass a test. */
  public Plugins<T> filter(Predicate<String> keep) {
    List<Entry<T>> kept = new ArrayList<>();
    for (Entry<T> entry : entries) {
      if (keep.test(entry.name())) {
        kept.add(entry);
      }
    }
    return new Plugins<>(kept);
  }

  /** Returns the number of plug-ins. */
  public int size() {
    return entries.size();
  }

  /** Returns a plug-in's name. */
  public String name(int index) {
    return entries.get(index).name();
  }

  /** Returns a new instance of each plug-in, in order. */
  public List<T> instantiate() {
    List<T> instances = new ArrayList<>();
    for (Entry<T> entry : entries) {
      instances.add(entry.factory().get());
    }
    return instances;
  }
}
