package org.parabb.bench.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.parabb.bench.common.Table;
import org.parabb.model.core.Decimals;
import org.parabb.model.numerics.Tolerances;
import org.parabb.parallel.runtime.Machine;

/**
 * What holds for every solve of a comparison. Results under different rules must not be mixed.
 *
 * @param seconds the time limit
 * @param pinned whether a solve has only as many cores as threads
 * @param flags ParaBB's own options
 */
record Rules(int threads, double seconds, boolean pinned, List<String> flags) {
  static final double GAP = Tolerances.RELATIVE_GAP;

  /** Returns the rules, and what else decides a time, by the names that a user knows. */
  Map<String, String> described() {
    Map<String, String> names = new LinkedHashMap<>();
    names.put("--threads", Integer.toString(threads));
    names.put("--time-limit", Decimals.toText(seconds));
    names.put("--pin", pinned ? "yes" : "no");
    names.put("Gap", Table.objective(GAP).digits());
    names.put("Cores", Integer.toString(Machine.cores()));
    names.put("Java", System.getProperty("java.version"));
    names.put("JAVA_OPTS", System.getenv().getOrDefault("JAVA_OPTS", ""));
    names.put("ParaBB's flags", String.join(" ", flags));
    return names;
  }
}
