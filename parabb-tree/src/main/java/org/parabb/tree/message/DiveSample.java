package org.parabb.tree.message;

import org.parabb.tree.node.Node;

/**
 * A finished dive: one plunge from a node that was taken off a queue. Immutable.
 *
 * @param start that node
 * @param ticks the work on the plunge's nodes, over all the turns that it lasted, less heuristics
 */
public record DiveSample(Node start, long ticks) {}
