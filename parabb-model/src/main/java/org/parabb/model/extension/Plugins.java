package org.parabb.model.extension;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.parabb.model.Plugin;
import org.parabb.model.PluginException;

/**
 * The implementations of one plug-in interface, highest priority first and then by name, since the
 * order in which {@link ServiceLoader} finds them is not specified. Immutable.
 *
 * <p>A plug-in is <em>built in</em> if it is a service whose class lies in the interface's own
 * module, in or below the interface's package. Any other is a <em>user's</em>, and runs behind a
 * {@link Guard}. Apart from that, it is <em>model-space</em> if it {@link Plugin#usesModel()}.
 *
 * @param <T> the interface
 */
public final class Plugins<T extends Plugin> {
  private record Entry<T>(
      String name,
      int priority,
      boolean isUsers,
      boolean usesModel,
      Supplier<? extends T> factory) {}

  private final String kind;
  private final List<Entry<T>> entries;

  private Plugins(String kind, List<Entry<T>> entries) {
    this.kind = kind;
    this.entries = entries;
  }

  /**
   * Finds the implementations that the interface's own class loader or the thread's context class
   * loader can see, built-in ones included.
   *
   * @param kind what messages call one, such as "separator"
   * @param registered makes instances of further ones
   */
  public static <T extends Plugin> Plugins<T> load(
      Class<T> service, String kind, List<Supplier<? extends T>> registered) {
    List<Entry<T>> entries = new ArrayList<>();
    try {
      for (ServiceLoader.Provider<T> provider : providers(service)) {
        Supplier<T> factory = () -> newInstance(provider);
        entries.add(
            isBuiltIn(service, provider.type())
                ? entry(factory, factory.get(), false)
                : userEntry(kind + " " + provider.type().getName(), factory));
      }
    } catch (ServiceConfigurationError | LinkageError broken) {
      String reason = broken.getCause() == null ? "" : ": " + broken.getCause();
      throw new PluginException(
          "cannot load a " + kind + ": " + broken.getMessage() + reason, broken);
    }
    for (int index = 0; index < registered.size(); index++) {
      entries.add(
          userEntry("registered " + kind + " number " + (index + 1), registered.get(index)));
    }
    entries.sort(
        (first, second) ->
            first.priority() == second.priority()
                ? first.name().compareTo(second.name())
                : Integer.compare(second.priority(), first.priority()));
    return new Plugins<>(kind, entries);
  }

  private static <T> Collection<ServiceLoader.Provider<T>> providers(Class<T> service) {
    Plugins.class.getModule().addUses(service);
    Map<String, ServiceLoader.Provider<T>> byClass = new TreeMap<>();
    boolean seesBuiltIns = false;
    for (ServiceLoader.Provider<T> provider : ServiceLoader.load(service).stream().toList()) {
      byClass.put(provider.type().getName(), provider);
      seesBuiltIns |= isBuiltIn(service, provider.type());
    }
    // In a container, the context class loader may not see the solver's own jars.
    if (!seesBuiltIns && service.getClassLoader() != null) {
      for (ServiceLoader.Provider<T> provider :
          ServiceLoader.load(service, service.getClassLoader()).stream().toList()) {
        byClass.putIfAbsent(provider.type().getName(), provider);
      }
    }
    return byClass.values();
  }

  /** On the class path, each class loader has one unnamed module. */
  private static boolean isBuiltIn(Class<?> service, Class<?> provider) {
    return provider.getModule().equals(service.getModule())
        && provider.getName().startsWith(service.getPackageName() + ".");
  }

  /** A provider wraps whatever its constructor throws, but a full heap must be known for one. */
  private static <T> T newInstance(ServiceLoader.Provider<T> provider) {
    try {
      return provider.get();
    } catch (ServiceConfigurationError failure) {
      if (failure.getCause() instanceof OutOfMemoryError exhausted) {
        throw exhausted;
      }
      throw failure;
    }
  }

  private static <T extends Plugin> Entry<T> userEntry(
      String culprit, Supplier<? extends T> factory) {
    T sample = Guard.call(culprit, factory::get);
    Entry<T> entry = Guard.call(culprit, () -> entry(factory, sample, true));
    if (entry.name() == null || entry.name().isBlank() || entry.name().contains(",")) {
      throw new PluginException(
          culprit + " has the name '" + entry.name() + "'; give it one with no comma", null);
    }
    return entry;
  }

  private static <T extends Plugin> Entry<T> entry(
      Supplier<? extends T> factory, T sample, boolean isUsers) {
    return new Entry<>(sample.name(), sample.priority(), isUsers, sample.usesModel(), factory);
  }

  /** Returns these without the named ones. */
  public Plugins<T> without(List<String> names) {
    List<Entry<T>> kept = new ArrayList<>();
    for (Entry<T> entry : entries) {
      if (!names.contains(entry.name())) {
        kept.add(entry);
      }
    }
    return new Plugins<>(kind, kept);
  }

  /**
   * Returns these, if no two have one name.
   *
   * @throws PluginException otherwise
   */
  public Plugins<T> requireDistinctNames() {
    List<String> names = names();
    for (int index = 0; index < names.size(); index++) {
      if (names.indexOf(names.get(index)) < index) {
        throw new PluginException(
            "two " + kind + "s are named '" + names.get(index) + "'; rename one", null);
      }
    }
    return this;
  }

  /** Requires each of some names to be that of one of these. */
  public void requireKnown(Collection<String> names) {
    List<String> known = names();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException(
            "no " + kind + " is named '" + name + "'; use one of " + String.join(", ", known));
      }
    }
  }

  /** Returns all names, in order. */
  public List<String> names() {
    return entries.stream().map(Entry::name).toList();
  }

  /** Returns the names of the user's plug-ins. */
  public List<String> userNames() {
    return entries.stream().filter(Entry::isUsers).map(Entry::name).toList();
  }

  /** Returns the names of the model-space plug-ins. */
  public List<String> modelSpaceNames() {
    return entries.stream().filter(Entry::usesModel).map(Entry::name).toList();
  }

  /** Returns the number of plug-ins. */
  public int size() {
    return entries.size();
  }

  /** Returns a plug-in's name. */
  public String name(int index) {
    return entries.get(index).name();
  }

  /** Returns whether a plug-in is a user's. */
  public boolean isUsers(int index) {
    return entries.get(index).isUsers();
  }

  /** Returns whether a plug-in is model-space, and so needs a {@link ModelView}. */
  public boolean usesModel(int index) {
    return entries.get(index).usesModel();
  }

  /** Returns what a message calls a plug-in. */
  public String title(int index) {
    return kind + " " + name(index);
  }

  /** Requires an instance to be of the index-based interface, unless its plug-in is model-space. */
  public void requireKind(int index, T instance, Class<? extends T> indexed) {
    if (!usesModel(index) && !indexed.isInstance(instance)) {
      throw new PluginException(
          title(index)
              + " returns false from usesModel(); implement "
              + indexed.getSimpleName()
              + ", or leave that method as it is",
          null);
    }
  }

  /** Returns a new instance of each plug-in, in order. */
  public List<T> instantiate() {
    List<T> instances = new ArrayList<>();
    for (int index = 0; index < entries.size(); index++) {
      instances.add(instantiate(index));
    }
    return instances;
  }

  /** Returns a new instance of one plug-in. */
  public T instantiate(int index) {
    Supplier<? extends T> factory = entries.get(index).factory();
    return isUsers(index) ? Guard.call(title(index), factory::get) : factory.get();
  }
}
