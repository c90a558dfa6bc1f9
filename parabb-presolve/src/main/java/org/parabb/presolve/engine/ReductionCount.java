package org.parabb.presolve.engine;

/**
 * What one reduction achieved.
 *
 * @param name the reduction's name
 * @param rows the rows that it removed, less those that it added
 * @param columns the columns that it removed
 * @param edits all its changes to entries, bounds and costs
 */
public record ReductionCount(String name, int rows, int columns, long edits) {}
