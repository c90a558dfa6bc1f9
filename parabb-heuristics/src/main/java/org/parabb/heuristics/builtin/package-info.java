/** The heuristics that come with the solver. */
@NullMarked
package org.parabb.heuristics.builtin;

import org.jspecify.annotations.NullMarked;
