package org.parabb.model.io.common;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.parabb.model.ModelBuilder;
import org.parabb.model.SpecialOrderedSet;

/** A special ordered set whose members are still being read. */
public final class OpenSet {
  private final ModelBuilder model;
  private final String name;
  private final int type;
  private final Map<Integer, Double> weights = new LinkedHashMap<>();

  public OpenSet(ModelBuilder model, String name, int type) {
    this.model = model;
    this.name = name;
    this.type = type;
  }

  /** Adds a member whose weight is its place in the file. */
  public void add(int column) {
    add(column, weights.size() + 1);
  }

  /** Adds a member, or throws {@link IllegalArgumentException} as the model's builder would. */
  public void add(int column, double weight) {
    if (!Double.isFinite(weight)) {
      throw refusal(column, " needs a finite weight");
    }
    if (weights.put(column, weight) != null) {
      throw refusal(column, " is listed twice");
    }
  }

  /** Adds the set to the model. */
  public void close() {
    model.addSpecialOrderedSet(
        new SpecialOrderedSet(
            name, type, new ArrayList<>(weights.keySet()), new ArrayList<>(weights.values())));
  }

  private IllegalArgumentException refusal(int column, String fault) {
    return new IllegalArgumentException("member " + model.variable(column) + " of a set" + fault);
  }
}
