package org.parabb.lp.simplex;

import java.util.Arrays;

/**
 * A reusable copy of an optimal tableau, to return to after strong branching or a dive. Unlike a
 * {@link Basis} it belongs to one LP, and returning to it recomputes nothing: the factorisation
 * just takes its later updates back.
 */
public final class Checkpoint {
  /** The version of the rows and costs at the time of saving. */
  long modelVersion = -1;

  private long factorVersion;
  private double[] lower = new double[0];
  private double[] upper = new double[0];
  private double[] value = new double[0];
  private double[] dual = new double[0];
  private byte[] move = new byte[0];
  private int[] basic = new int[0];
  private double[] basicValue = new double[0];
  private double[] weight = new double[0];

  /** Creates a checkpoint that holds nothing yet. */
  public Checkpoint() {}

  void save(Tableau tableau) {
    Variables variables = tableau.variables;
    int count = variables.count;
    int rows = tableau.rowCount();
    if (count > lower.length || rows > basic.length) {
      lower = new double[variables.unit.length];
      upper = new double[lower.length];
      value = new double[lower.length];
      dual = new double[lower.length];
      move = new byte[lower.length];
      basic = new int[tableau.basic.length];
      basicValue = new double[basic.length];
      weight = new double[basic.length];
    }
    System.arraycopy(variables.lower, 0, lower, 0, count);
    System.arraycopy(variables.upper, 0, upper, 0, count);
    System.arraycopy(variables.value, 0, value, 0, count);
    System.arraycopy(variables.dual, 0, dual, 0, count);
    System.arraycopy(variables.move, 0, move, 0, count);
    System.arraycopy(tableau.basic, 0, basic, 0, rows);
    System.arraycopy(tableau.basicValue, 0, basicValue, 0, rows);
    System.arraycopy(tableau.weight, 0, weight, 0, rows);
    factorVersion = tableau.factor.version();
    tableau.work.add(50L + count + rows);
  }

  /** Restores all, working bounds included; returns false if the basis had to be repaired. */
  boolean restore(Tableau tableau) {
    Variables variables = tableau.variables;
    int count = variables.count;
    int rows = tableau.rowCount();
    System.arraycopy(lower, 0, variables.lower, 0, count);
    System.arraycopy(upper, 0, variables.upper, 0, count);
    System.arraycopy(value, 0, variables.value, 0, count);
    System.arraycopy(dual, 0, variables.dual, 0, count);
    System.arraycopy(move, 0, variables.move, 0, count);
    System.arraycopy(basic, 0, tableau.basic, 0, rows);
    System.arraycopy(basicValue, 0, tableau.basicValue, 0, rows);
    System.arraycopy(weight, 0, tableau.weight, 0, rows);
    Arrays.fill(variables.position, 0, count, Variables.NONBASIC);
    for (int position = 0; position < rows; position++) {
      variables.position[basic[position]] = position;
      tableau.loadBasicBounds(position);
    }
    for (int column = 0; column < tableau.matrix.columnCount; column++) {
      tableau.updateActivity(column);
    }
    tableau.boundsModified = false;
    if (tableau.costsModified) {
      tableau.restoreCosts();
    }
    tableau.work.add(50 + 4L * count + 3L * rows);
    if (tableau.factor.revertTo(factorVersion)) {
      return true;
    }
    boolean isRegular = tableau.factorize();
    factorVersion = isRegular ? tableau.factor.version() : factorVersion;
    return isRegular;
  }
}
