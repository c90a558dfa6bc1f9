package org.parabb.conflict.symmetry;

import java.util.List;

/**
 * A matrix of integer variables in which every reordering of the <em>blocks</em> is a symmetry. A
 * block is a column of that matrix: all that belongs to one bin, colour or machine. Immutable.
 */
public record Orbitope(List<Row> rows) {
  /**
   * The variables that play one part, such as holding a given item.
   *
   * @param columns the problem's column in each block
   * @param packing whether they are binaries of which at most one is 1
   * @param covering whether they are binaries of which at least one is 1
   * @param lower their common lower bound in the problem
   */
  @SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
  public record Row(int[] columns, boolean packing, boolean covering, double lower) {}
}
