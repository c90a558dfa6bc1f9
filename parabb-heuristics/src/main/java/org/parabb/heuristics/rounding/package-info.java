/** Heuristics that turn a guide, mostly an LP solution, into an integer point. */
@NullMarked
package org.parabb.heuristics.rounding;

import org.jspecify.annotations.NullMarked;
