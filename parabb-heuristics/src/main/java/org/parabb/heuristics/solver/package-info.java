/** Finds solutions of a model by heuristics alone, with no tree. */
@NullMarked
package org.parabb.heuristics.solver;

import org.jspecify.annotations.NullMarked;
