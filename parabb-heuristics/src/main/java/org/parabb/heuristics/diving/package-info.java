/** Heuristics that round a few columns and solve the LP again, until its solution is integral. */
@NullMarked
package org.parabb.heuristics.diving;

import org.jspecify.annotations.NullMarked;
