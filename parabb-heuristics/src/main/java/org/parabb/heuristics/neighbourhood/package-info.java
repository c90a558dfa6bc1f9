/** Heuristics that fix many integer columns and search the rest as a sub-MIP. */
@NullMarked
package org.parabb.heuristics.neighbourhood;

import org.jspecify.annotations.NullMarked;
