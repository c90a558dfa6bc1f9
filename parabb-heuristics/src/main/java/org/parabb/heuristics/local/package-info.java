/** Heuristics that move a point a column at a time, with no LP. */
@NullMarked
package org.parabb.heuristics.local;

import org.jspecify.annotations.NullMarked;
