/** The scheduling of heuristics, and the context that they run in. */
@NullMarked
package org.parabb.tree.heuristic;

import org.jspecify.annotations.NullMarked;
